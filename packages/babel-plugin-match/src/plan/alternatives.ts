import type { Located } from "../tree/nodes";
import { testStep } from "./step-list";
import { literalKey } from "./steps";
import type { Literal, Step } from "./steps";

/**
 * The steps for a choice between alternatives. What they start with in common is done once, and a
 * choice between literals becomes one test, which a `switch` can make.
 *
 *     { type: "a" } | { type: "b" }    →    x != null, read x.type, it is one of "a" and "b"
 */
export function eitherSteps(alternatives: Step[][], at: Located): Step[] {
  const [first = []] = alternatives;
  const isCommon = ({ key }: Step, index: number): boolean =>
    key !== undefined && alternatives.every((steps) => steps[index]?.key === key);
  const firstOwn = first.findIndex((step, index) => !isCommon(step, index));
  const common = firstOwn < 0 ? first : first.slice(0, firstOwn);
  const own = alternatives.map((steps) => steps.slice(common.length));
  return [...common, literalChoice(own, at) ?? { do: "either", alternatives: own }];
}

function literalChoice(alternatives: Step[][], at: Located): Step | undefined {
  const first = alternatives[0]?.[0];
  if (first?.do !== "test") return undefined;
  const literals = new Map<string, Literal>();
  for (const [step, ...others] of alternatives) {
    if (others.length > 0 || step?.do !== "test" || step.place !== first.place) return undefined;
    if (step.question.is !== "one-of") return undefined;
    for (const literal of step.question.literals) literals.set(literalKey(literal), literal);
  }
  return testStep(first.place, { is: "one-of", literals: [...literals.values()] }, at);
}
