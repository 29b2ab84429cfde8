import { namedGroups } from "babel-plugin-match/internal";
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
  if (groups.length === 0) return;
  for (const { name, isOptional } of namedGroups(`/${literal.pattern}/${literal.flags}`)) {
    plan.bindings.push({ name, value: `${helpers}.${isOptional ? "optionalText" : "text"}()` });
  }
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
    condition: `typeof ${reference}==="string"&&${helpers}.fitsTemplate(${reference},\`${shape}\`)`,
  });
  holes.forEach((hole, index) => {
    if (hole.type === "MatchWildcardPattern") return;
    const value = `${helpers}.hole(${reference},${first},[${texts.join()}],"${index}",0)`;
    planPattern(hole, { reference: plan.declareTemporary(value) }, plan);
  });
}
