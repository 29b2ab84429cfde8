/** Compiles a match to `?:`, for where statements would tear an expression apart, or cannot go. */
import type * as t from "@babel/types";
import { planMatch } from "../plan/match";
import { withoutRepeats } from "../plan/share";
import type { MatchArm, MatchExpression } from "../tree/nodes";
import { asCondition, assignedBy, assignments, Reader } from "./actions";
import type { Action, Store } from "./actions";
import * as b from "./build";
import { commentsByArm, inherit, surround } from "./comments";
import type { Prelude } from "./context";
import { enclose } from "./enclose";
import { lowerInPlace } from "./in-place";
import { deliverBody } from "./results";
import { matchError, provideSubjects } from "./subjects";
import { nameForHoisting } from "./variables";

export function matchAsExpression(match: MatchExpression, prelude: Prelude): t.Expression {
  const { context } = prelude;
  const reader = new Reader(prelude);
  const planned = planMatch(match, context.analysis);
  const comments = commentsByArm(match, context.comments);
  const raise = (error: t.Expression): t.Expression =>
    b.call(context.module.helper("raise"), error);
  nameForHoisting(match, context);

  const subjects: t.Expression[] = [];
  provideSubjects(match, planned, reader, (code) => {
    const name = context.fresh("subject");
    prelude.temporaries.add(name);
    subjects.push(b.assign(b.name(name), b.unnamed(lowerInPlace(code, prelude))));
    return b.name(name);
  });

  function valueOf({ body }: MatchArm): t.Expression {
    if (body.type === "BlockStatement")
      return enclose(deliverBody(body, "return", context), prelude);
    if (body.type === "ThrowStatement")
      return b.at(body, raise(lowerInPlace(body.argument, prelude)));
    return lowerInPlace(body, prelude);
  }

  const arms = planned.rows.map(withoutRepeats).map(({ arm, steps }) => {
    const actions = reader
      .actions(steps)
      .map((action): Action =>
        action.do === "guard"
          ? { do: "guard", guard: lowerInPlace(action.guard, prelude) }
          : action,
      );
    for (const name of actions.flatMap(assignedBy)) prelude.temporaries.add(name);
    const finalStores = actions.splice(
      actions.findLastIndex((action) => action.do !== "store") + 1,
    ) as Store[];
    const value = b.sequence(assignments(finalStores), valueOf(arm));
    surround([value], comments.get(arm) ?? {});
    return {
      condition: actions.length > 0 ? asCondition(actions).condition : undefined,
      value,
    };
  });

  const last = arms.at(-1);
  const isTotal = last !== undefined && !last.condition;
  const otherwise = isTotal ? last.value : raise(matchError(match, planned, reader));
  const chosen = (isTotal ? arms.slice(0, -1) : arms).reduceRight(
    (alternate, { condition, value }) =>
      b.conditional(condition ?? b.boolean(true), value, alternate),
    otherwise,
  );

  // Alone, `a.b` as a callee would get a `this`, and a function would get a name.
  const isBare = subjects.length === 0 && chosen === otherwise;
  const whole = b.sequence(isBare ? [b.number(0)] : subjects, chosen);
  inherit(match, [whole]);
  return whole;
}
