import type * as m from "babel-plugin-match/parser";
import { planElements } from "./arrays";
import { helpers, standIn } from "./code";
import type { Code } from "./code";
import type { Scrutinee, ArmPlan } from "./plan";

function typeTest(typeName: string, reference: string): string {
  if (typeName === "Array" || typeName === "Object")
    return `${helpers}.is${typeName}(${reference},0)`;
  return `typeof ${reference}==="${typeName.toLowerCase()}"`;
}

/** Declares the `Reading` of a named value, which tells by types alone which rule applies. */
function classifyValue(
  pattern: m.MatchValuePattern | m.MatchExtractorPattern,
  { reference }: Scrutinee,
  plan: ArmPlan,
): string {
  const value = [`${helpers}.read(`, plan.code(pattern.expression), `,${reference},0)`];
  return plan.declareTemporary(value, { probe: pattern, reference });
}

function callTest(named: string, pattern: m.Pattern, { reference }: Scrutinee): Code {
  return [`${named}.test(`, standIn(reference, pattern, "argument"), ")"];
}

export function planValue(pattern: m.MatchValuePattern, scrutinee: Scrutinee, plan: ArmPlan): void {
  const { reference } = scrutinee;
  const typeName = plan.state.context.analysis.typeNameOf(pattern);
  if (typeName) plan.proved.set(reference, `${helpers}.samples.${typeName}`);
  if (typeName)
    return plan.test(scrutinee, { kind: "test", condition: typeTest(typeName, reference) });

  // At most one of the three tests narrows, and the other two are made to agree with it.
  const named = classifyValue(pattern, scrutinee, plan);
  plan.proved.set(reference, `${named}.instance`);
  const isInstance = `${reference} instanceof ${named}.class`;
  plan.test(scrutinee, {
    kind: "test",
    condition: callTest(named, pattern, scrutinee),
    then: `if(${reference}!==${named}.equal||!(${isInstance}))throw 0;`,
    otherwise: `if(${reference}===${named}.equal||${isInstance})throw 0;`,
  });
}

export function planExtractor(
  pattern: m.MatchExtractorPattern,
  scrutinee: Scrutinee,
  plan: ArmPlan,
): void {
  const { reference } = scrutinee;
  const named = classifyValue(pattern, scrutinee, plan);
  const answer = plan.declareTemporary(callTest(named, pattern, scrutinee), {
    probe: pattern.expression,
    reference,
  });
  const isInstance = `${reference} instanceof ${named}.class`;
  const parts = plan.declareTemporary(`${helpers}.parts(${answer})`, { reference });
  plan.test(scrutinee, {
    kind: "test",
    condition: `${named}.test(${reference})`,
    then: `if(!(${isInstance}))throw 0;`,
    otherwise: `if(${isInstance})throw 0;`,
  });
  planElements(pattern.elements, { reference: parts }, plan);
}
