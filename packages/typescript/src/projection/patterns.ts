import type * as m from "babel-plugin-match/parser";
import { planArray } from "./arrays";
import { planChoice, planNegation } from "./choices";
import { helpers, rangeOf } from "./code";
import type { Code } from "./code";
import { textOf } from "./context";
import { planExtractor, planValue } from "./names";
import { planObject } from "./objects";
import type { Place, Plan } from "./plan";
import { planRegExp, planTemplate } from "./strings";

/** Adds to `plan` the steps that test `place` against `pattern`, and the names that it binds. */
export function planPattern(pattern: m.Pattern, place: Place, plan: Plan): void {
  switch (pattern.type) {
    case "MatchWildcardPattern":
      return;
    case "MatchBindingPattern":
      return bind(pattern.id.name, place, plan);
    case "MatchAsPattern":
      planPattern(pattern.pattern, place, plan);
      return bind(pattern.id.name, place, plan);
    case "MatchParenthesizedPattern":
      return planPattern(pattern.pattern, place, plan);
    case "MatchAndPattern":
      return pattern.patterns.forEach((operand) => planPattern(operand, place, plan));
    case "MatchOrPattern":
      return planChoice(
        pattern.patterns.map((alternative) => (inner) => planPattern(alternative, place, inner)),
        place,
        plan,
      );
    case "MatchNotPattern":
      return planNegation((inner) => planPattern(pattern.pattern, place, inner), place, plan);
    case "MatchLiteralPattern":
      return planLiteral(pattern, place, plan);
    case "MatchValuePattern":
      return planValue(pattern, place, plan);
    case "MatchIdentityPattern":
      return planIdentity(pattern, place, plan);
    case "MatchRangePattern":
      return planRange(pattern, place, plan);
    case "MatchRegExpPattern":
      return planRegExp(pattern, place, plan);
    case "MatchTemplatePattern":
      return planTemplate(pattern, place, plan);
    case "MatchArrayPattern":
      return planArray(pattern, place, plan);
    case "MatchObjectPattern":
      return planObject(pattern, place, plan);
    case "MatchInstancePattern":
      planValue(pattern.name, place, plan);
      return planObject(pattern.fields, place, plan);
    case "MatchExtractorPattern":
      return planExtractor(pattern, place, plan);
  }
}

export function bind(name: string, place: Place, plan: Plan): void {
  const { reference, holder, owner } = place;
  const { context, tested } = plan.state;
  let value = place.access ?? reference;
  // TypeScript narrows a type parameter through its constraint only where a plain type is expected.
  if (context.hasTypeParameters && tested.has(reference)) {
    value = [`${helpers}.narrowed(`, value, `,${reference} satisfies unknown,0)`];
  }
  const proved = plan.proved.get(reference);
  if (proved && (owner || holder)) value = [`${helpers}.proved(`, value, `,${proved},0)`];
  if (holder) value = [`${helpers}.within(${holder},`, value, ")"];
  plan.bindings.push({ name, value, reference });
}

function planLiteral(pattern: m.MatchLiteralPattern, place: Place, plan: Plan): void {
  const { value, sign } = pattern;
  const { reference } = place;
  if (typeof value === "number" && !Number.isFinite(value)) {
    return plan.uncertain(place, pattern, `typeof ${reference}==="number"`);
  }
  if (value === 0 && sign) {
    return plan.uncertain(place, pattern, `${reference}===0`);
  }
  const text = textOf(plan.state.context, pattern);
  const literal: Code = { text, origins: [{ ...rangeOf(pattern), role: "mention" }] };
  plan.test(place, { kind: "literal", literal, condition: [reference, "===", literal] });
}

function planIdentity(pattern: m.MatchIdentityPattern, place: Place, plan: Plan): void {
  const { operand } = pattern;
  if (operand.type === "MatchLiteralPattern") return planLiteral(operand, place, plan);
  const value = [`${helpers}.same(`, plan.code(operand.expression), ")"];
  const reading = plan.temporary(value, { probe: pattern, reference: place.reference });
  plan.test(place, { kind: "test", condition: `${place.reference}===${reading}.equal` });
}

function planRange(pattern: m.MatchRangePattern, place: Place, plan: Plan): void {
  const { operand } = pattern;
  const bound =
    operand.type === "MatchValuePattern"
      ? plan.temporary(plan.code(operand.expression))
      : textOf(plan.state.context, operand);
  plan.uncertain(place, pattern, `${helpers}.comparesWith(${place.reference},${bound})`);
}
