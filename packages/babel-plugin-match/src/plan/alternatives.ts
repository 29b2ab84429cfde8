import { branchesOf, constantId, testStep } from "./steps";
import type { Constant, Place, Step } from "./steps";

/**
 * The steps for a choice between alternatives. What they start with in common is done once, and a
 * choice between constants becomes one test, which a `switch` can make.
 *
 *     { type: "a" } | { type: "b" }    →    x != null, read x.type, it is one of "a" and "b"
 */
export function joinAlternatives(alternatives: Step[][]): Step[] {
  const [first = []] = alternatives;
  const isCommon = ({ id }: Step, index: number): boolean =>
    id !== undefined && alternatives.every((steps) => steps[index]?.id === id);
  const firstOwn = first.findIndex((step, index) => !isCommon(step, index));
  const common = firstOwn < 0 ? first : first.slice(0, firstOwn);
  const own = alternatives.map((steps) => steps.slice(common.length));
  return [...common, joinConstants(own) ?? { kind: "or", alternatives: own }];
}

function joinConstants(alternatives: Step[][]): Step | undefined {
  const first = alternatives[0]?.[0];
  if (first?.kind !== "test") return undefined;
  const constants = new Map<string, Constant>();
  for (const [step, ...others] of alternatives) {
    if (others.length > 0 || step?.kind !== "test" || step.place !== first.place) return undefined;
    if (step.condition.kind !== "one-of") return undefined;
    for (const constant of step.condition.constants) constants.set(constantId(constant), constant);
  }
  return testStep(first.place, { kind: "one-of", constants: [...constants.values()] });
}

function readsIn(step: Step): Step[] {
  if (step.kind === "read") return step.id === undefined ? [] : [step];
  return branchesOf(step).flatMap((steps) => steps.flatMap(readsIn));
}

/**
 * What a branch reads is gone after it. So a place that later steps read too is read ahead of the
 * branch, or a getter could give them another value than the one that was tested.
 */
export function readAheadOfBranches(steps: Step[]): Step[] {
  if (!steps.some((step) => branchesOf(step).length > 0)) return steps;
  const lastReader = new Map<Place, Step>();
  for (const step of steps)
    for (const read of readsIn(step)) if (read.kind === "read") lastReader.set(read.place, step);

  return steps.flatMap((step): Step[] => {
    if (step.kind !== "or" && step.kind !== "not") return [step];
    const early = readsIn(step).flatMap((read) =>
      read.kind === "read" && lastReader.get(read.place) !== step ? { ...read, isEarly: true } : [],
    );
    return step.kind === "or"
      ? [...early, { kind: "or", alternatives: step.alternatives.map(readAheadOfBranches) }]
      : [...early, { kind: "not", steps: readAheadOfBranches(step.steps) }];
  });
}
