import type { AST } from "@eslint-community/regexpp";
import { parseRegExpLiteral } from "@eslint-community/regexpp";
import type * as m from "babel-plugin-match/parser";
import { helpers } from "./code";
import { planPattern } from "./patterns";
import type { Scrutinee } from "./clauses";
import type { ArmPlan } from "./plan";

export function planRegExp(
  pattern: m.MatchRegExpPattern,
  scrutinee: Scrutinee,
  plan: ArmPlan,
): void {
  const { literal, groups } = pattern;
  plan.testInconclusively(scrutinee, pattern, `typeof ${scrutinee.reference}==="string"`);
  const certain =
    groups.length > 0 ? certainGroups(`/${literal.pattern}/${literal.flags}`) : undefined;
  for (const name of new Set(groups.map((group) => group.name))) {
    plan.bindings.push({
      name,
      value: `${helpers}.${certain?.has(name) ? "text" : "optionalText"}()`,
    });
  }
}

/** The names of the groups that take part in every match of a regular expression. */
function certainGroups(literal: string): Set<string> {
  try {
    return new Set(namesIn(parseRegExpLiteral(literal).pattern));
  } catch {
    return new Set();
  }
}

function namesIn(node: AST.Pattern | AST.Element): string[] {
  if (node.type === "Quantifier") return node.min > 0 ? namesIn(node.element) : [];
  if (!("alternatives" in node) || ("negate" in node && node.negate)) return [];
  const inner = node.alternatives
    .map(({ elements }) => elements.flatMap(namesIn))
    .reduce((left, right) => left.filter((name) => right.includes(name)));
  return "name" in node && node.name ? [node.name, ...inner] : inner;
}

export function planTemplate(
  { quasis, holes }: m.MatchTemplatePattern,
  scrutinee: Scrutinee,
  plan: ArmPlan,
): void {
  const { reference } = scrutinee;
  const [first, ...texts] = quasis.map(({ value }) => JSON.stringify(value.cooked));
  if (holes.length === 0)
    return plan.test(scrutinee, {
      kind: "literal",
      labels: [String(first)],
      condition: `${reference}===${first}`,
    });

  const shape = quasis.map(({ value }) => value.raw).join(`\${${helpers}.text()}`);
  plan.test(scrutinee, {
    kind: "test",
    condition: `${helpers}.fitsTemplate(${reference},\`${shape}\`)`,
  });
  holes.forEach((hole, index) => {
    if (hole.type === "MatchWildcardPattern") return;
    const value = `${helpers}.hole(${reference},${first},[${texts.join()}],"${index}",0)`;
    planPattern(hole, { reference: plan.declareTemporary(value) }, plan);
  });
}
