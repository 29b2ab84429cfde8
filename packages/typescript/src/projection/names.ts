import type * as m from "babel-plugin-match/parser";
import { planElements } from "./arrays";
import { helpers, standIn } from "./code";
import type { Code } from "./code";
import type { Place, Plan } from "./plan";

function typeTest(typeName: string, reference: string): string {
  if (typeName === "Array" || typeName === "Object")
    return `${helpers}.is${typeName}(${reference},0)`;
  return `typeof ${reference}==="${typeName.toLowerCase()}"`;
}

/** Declares the `Reading` of a named value, which tells by types alone which rule applies. */
function read(
  pattern: m.MatchValuePattern | m.MatchExtractorPattern,
  { reference }: Place,
  plan: Plan,
): string {
  const value = [`${helpers}.read(`, plan.code(pattern.expression), `,${reference},0)`];
  return plan.temporary(value, { probe: pattern, reference });
}

function callTest(reading: string, pattern: m.Pattern, { reference }: Place): Code {
  return [`${reading}.test(`, standIn(reference, pattern, "argument"), ")"];
}

export function planValue(pattern: m.MatchValuePattern, place: Place, plan: Plan): void {
  const { reference } = place;
  const typeName = plan.state.context.analysis.typeNameOf(pattern);
  if (typeName) plan.proved.set(reference, `${helpers}.samples.${typeName}`);
  if (typeName) return plan.test(place, { kind: "test", condition: typeTest(typeName, reference) });

  // At most one of the three tests narrows, and the other two are made to agree with it.
  const reading = read(pattern, place, plan);
  plan.proved.set(reference, `${reading}.instance`);
  const isInstance = `${reference} instanceof ${reading}.class`;
  plan.test(place, {
    kind: "test",
    condition: callTest(reading, pattern, place),
    then: `if(${reference}!==${reading}.equal||!(${isInstance}))throw 0;`,
    otherwise: `if(${reference}===${reading}.equal||${isInstance})throw 0;`,
  });
}

export function planExtractor(pattern: m.MatchExtractorPattern, place: Place, plan: Plan): void {
  const { reference } = place;
  const reading = read(pattern, place, plan);
  const answer = plan.temporary(callTest(reading, pattern, place), {
    probe: pattern.expression,
    reference,
  });
  const isInstance = `${reference} instanceof ${reading}.class`;
  const parts = plan.temporary(`${helpers}.parts(${answer})`, { reference });
  plan.test(place, {
    kind: "test",
    condition: `${reading}.test(${reference})`,
    then: `if(!(${isInstance}))throw 0;`,
    otherwise: `if(${isInstance})throw 0;`,
  });
  planElements(pattern.elements, { reference: parts }, plan);
}
