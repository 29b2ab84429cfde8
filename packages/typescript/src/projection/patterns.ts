import type * as m from "babel-plugin-match/parser";
import { rangeOf } from "babel-plugin-match/internal";
import { planArray } from "./arrays";
import { planNegation, planOr } from "./choices";
import { planArrayOf } from "./collections";
import { helpers } from "./code";
import type { Code } from "./code";
import { textOf } from "./context";
import { planExtractor, planValue } from "./named-values";
import { planObject } from "./objects";
import type { Scrutinee } from "./clauses";
import type { ArmPlan } from "./plan";
import { planRegExp, planTemplate } from "./strings";

/** Adds to `plan` the clauses that test `scrutinee` against `pattern`, and the names that it binds. */
export function planPattern(pattern: m.Pattern, scrutinee: Scrutinee, plan: ArmPlan): void {
  switch (pattern.type) {
    case "MatchWildcardPattern":
      return;
    case "MatchBindingPattern":
      return bind(pattern.id.name, scrutinee, plan);
    case "MatchAsPattern":
      planPattern(pattern.pattern, scrutinee, plan);
      return bind(pattern.id.name, scrutinee, plan);
    case "MatchParenthesizedPattern":
      return planPattern(pattern.pattern, scrutinee, plan);
    case "MatchAndPattern":
      return pattern.patterns.forEach((operand) => planPattern(operand, scrutinee, plan));
    case "MatchOrPattern":
      return planOr(
        pattern.patterns.map(
          (alternative) => (inner) => planPattern(alternative, scrutinee, inner),
        ),
        scrutinee,
        plan,
      );
    case "MatchNotPattern":
      return planNegation(
        (inner) => planPattern(pattern.pattern, scrutinee, inner),
        scrutinee,
        plan,
      );
    case "MatchLiteralPattern":
      return planLiteral(pattern, scrutinee, plan);
    case "MatchValuePattern":
      return planValue(pattern, scrutinee, plan);
    case "MatchIdentityPattern":
      return planIdentity(pattern, scrutinee, plan);
    case "MatchRangePattern":
      return planRange(pattern, scrutinee, plan);
    case "MatchRegExpPattern":
      return planRegExp(pattern, scrutinee, plan);
    case "MatchTemplatePattern":
      return planTemplate(pattern, scrutinee, plan);
    case "MatchArrayPattern":
      return planArray(pattern, scrutinee, plan);
    case "MatchArrayOfPattern":
      return planArrayOf(pattern, scrutinee, plan);
    case "MatchObjectPattern":
      return planObject(pattern, scrutinee, plan);
    case "MatchInstancePattern":
      planValue(pattern.name, scrutinee, plan);
      return planObject(pattern.fields, scrutinee, plan);
    case "MatchExtractorPattern":
      return planExtractor(pattern, scrutinee, plan);
    default:
      return pattern satisfies never;
  }
}

export function isPlainName({ type }: m.Pattern): boolean {
  return type === "MatchBindingPattern" || type === "MatchWildcardPattern";
}

export function bind(name: string, scrutinee: Scrutinee, plan: ArmPlan): void {
  const { reference, holder, owner } = scrutinee;
  const { context, tested } = plan.state;
  let value = scrutinee.access ?? reference;
  // TypeScript narrows a type parameter through its constraint only where a plain type is expected.
  if (context.hasTypeParameters && tested.has(reference)) {
    value = [`${helpers}.narrowed(`, value, `,${reference} satisfies unknown,0)`];
  }
  const sample = plan.samples.get(reference);
  if (sample && (owner || holder)) value = [`${helpers}.proved(`, value, `,${sample},0)`];
  if (holder) value = [`${helpers}.within(${holder},`, value, ")"];
  plan.bindings.push({ name, value, scrutinee });
}

function planLiteral(pattern: m.MatchLiteralPattern, scrutinee: Scrutinee, plan: ArmPlan): void {
  const { value, sign } = pattern;
  const { reference } = scrutinee;
  if (typeof value === "number" && !Number.isFinite(value)) {
    return plan.testInconclusively(scrutinee, pattern, `typeof ${reference}==="number"`);
  }
  if (value === 0 && sign) {
    return plan.testInconclusively(scrutinee, pattern, `${reference}===0`);
  }
  const text = textOf(plan.state.context, pattern);
  const literal: Code = { text, origins: [{ ...rangeOf(pattern), role: "mention" }] };
  plan.test(scrutinee, {
    kind: "literal",
    labels: [literal],
    condition: [reference, "===", literal],
  });
}

function planIdentity(pattern: m.MatchIdentityPattern, scrutinee: Scrutinee, plan: ArmPlan): void {
  const { operand } = pattern;
  if (operand.type === "MatchLiteralPattern") return planLiteral(operand, scrutinee, plan);
  const value = [`${helpers}.same(`, plan.copyCode(operand.expression), ")"];
  const named = plan.declareTemporary(value, { probe: pattern, scrutinee });
  plan.test(scrutinee, { kind: "test", condition: `${scrutinee.reference}===${named}.equal` });
}

function planRange(pattern: m.MatchRangePattern, scrutinee: Scrutinee, plan: ArmPlan): void {
  const { operand } = pattern;
  const bound =
    operand.type === "MatchValuePattern"
      ? plan.declareTemporary(plan.copyCode(operand.expression), { probe: pattern })
      : textOf(plan.state.context, operand);
  plan.testInconclusively(
    scrutinee,
    pattern,
    `${helpers}.comparesWith(${scrutinee.reference},${bound},0)`,
  );
}
