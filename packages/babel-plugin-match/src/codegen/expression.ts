/** Writes a match as a chain of `?:`. */
import type * as t from "@babel/types";
import * as b from "../output/build";
import { addComments, commentsByArm, moveComments } from "../output/comments";
import { withoutRepeats } from "../plan/decision-tree";
import type { MatchPlan } from "../plan/plan";
import type { MatchArm, MatchExpression } from "../tree/nodes";
import { ActionGenerator } from "./action-generator";
import { namesSetBy, toAssignment, toCondition } from "./actions";
import type { CodegenContext } from "./context";
import { generateMatchError, inlineSubject, nameSubject, provideSubjects } from "./subjects";

/** With more arms than this, sharing their tests in statements is worth more than a `?:`. */
export const MAX_CONDITIONAL_ARMS = 8;

export interface ConditionalForm {
  /** The variables that the chain assigns to. The caller must declare them. */
  temporaries: string[];
  /** Completes the chain. Until this is called, the caller can still choose another form. */
  finish(lowerBody: (arm: MatchArm) => t.Expression): t.Expression;
}

export function generateConditional(
  match: MatchExpression,
  plan: MatchPlan,
  context: CodegenContext,
): ConditionalForm {
  const generator = new ActionGenerator(context);
  const pending = provideSubjects(match, plan, generator);
  const lastReached = plan.rows.findIndex(({ steps }) =>
    steps.every(({ kind }) => kind === "bind"),
  );
  const arms = plan.rows.slice(0, lastReached + 1 || undefined).map(({ arm, steps }) => ({
    arm,
    actions: generator.actions(withoutRepeats(steps)),
  }));
  const isTotal = arms.at(-1)?.actions.every(({ kind }) => kind === "store");
  const error = isTotal ? undefined : generateMatchError(match, plan, generator);
  const subjects = (inlineSubject(pending, plan, generator) ? [] : pending).map((subject) => ({
    name: nameSubject(subject, generator),
    code: subject.input.code,
  }));

  function finish(lowerBody: (arm: MatchArm) => t.Expression): t.Expression {
    const comments = commentsByArm(match, context.comments);
    const branches = arms.map(({ arm, actions }) => {
      const testsEnd = actions.findLastIndex(({ kind }) => kind !== "store") + 1;
      const stores = actions.slice(testsEnd).filter((action) => action.kind === "store");
      const { test } = toCondition(actions.slice(0, testsEnd), context);
      const value = b.sequenceExpression(stores.map(toAssignment), lowerBody(arm));
      addComments([value], comments.get(arm) ?? {});
      return { test, value };
    });
    const otherwise = error
      ? b.callExpression(context.helpers.fromRuntime("raise"), error)
      : (branches.pop()?.value as t.Expression);
    const chain = branches.reduceRight(
      (alternate, { test, value }) => b.conditionalExpression(test, value, alternate),
      otherwise,
    );
    const first = subjects.map(({ name, code }) =>
      b.assignmentExpression(b.identifier(name), b.keepAnonymous(context.lowerCode(code))),
    );
    // Alone, `a.b` as a callee would get a `this`, and a function would get a name.
    const isBare = first.length === 0 && chain === otherwise;
    const whole = b.sequenceExpression(isBare ? [b.numericLiteral(0)] : first, chain);
    moveComments(match, [whole]);
    return whole;
  }

  const temporaries = [
    ...subjects.map(({ name }) => name),
    ...arms.flatMap(({ actions }) => actions.flatMap(namesSetBy)),
  ];
  return { temporaries, finish };
}
