/** Writes an `is` as one condition. */
import type * as t from "@babel/types";
import * as b from "../output/build";
import { isPure } from "../plan/effects";
import type { TestPlan } from "../plan/plan";
import { branchesOf } from "../plan/steps";
import type { Step } from "../plan/steps";
import { isStable } from "../scope/variables";
import { unwrap } from "../tree/host-nodes";
import { ActionGenerator } from "./action-generator";
import { toCondition } from "./actions";
import type { CodegenContext } from "./context";

/** Whether a step can fail with a value other than `false`. */
function isMerelyTruthy(step: Step): boolean {
  if (step.kind === "test") return ["truthy", "has-entry"].includes(step.condition.kind);
  return branchesOf(step).flat().some(isMerelyTruthy);
}

/** Gives the condition, and the variables that it assigns to. The caller must declare those. */
export function generateIs(
  { input, steps }: TestPlan,
  context: CodegenContext,
): { test: t.Expression; names: string[] } {
  const { scopes } = context;
  const generator = new ActionGenerator(context);
  const subject = unwrap(input.code);
  const variable = scopes.variableOf.get(subject);
  const isRepeatable = isStable(subject, scopes) || (variable && steps.every(isPure));
  if (isRepeatable) generator.provide(input, () => b.cloneNode(subject as t.Expression));
  const reading = isRepeatable ? undefined : generator.startReading({ kind: "read", place: input });
  const actions = generator.actions(steps);

  // The subject needs no variable if its one use is the first thing that runs.
  const [first] = steps;
  const kind = first?.kind === "test" && first.condition.kind;
  // `typeof` would hide that a name is not defined.
  const isUsedFirst = kind === "one-of" || (kind === "type" && subject.type !== "Identifier");
  const store = reading && generator.finishReading(reading, isUsedFirst && reading.uses.length > 0);
  const { test, names } = toCondition(store ? [store, ...actions] : actions, context);
  const isBoolean = !steps.some(isMerelyTruthy);
  return { test: isBoolean ? test : b.unaryExpression("!", b.unaryExpression("!", test)), names };
}
