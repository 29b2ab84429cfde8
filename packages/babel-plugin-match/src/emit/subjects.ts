import type * as t from "@babel/types";
import type { PlannedMatch } from "../plan/match";
import type { MatchExpression } from "../tree/nodes";
import { unwrap } from "../tree/host-nodes";
import type { Reader } from "./actions";
import * as b from "./build";
import { bindingsOf, isStable, nameOf } from "./variables";

/**
 * Gives each subject a variable. One that cannot change, and that no binding hides, is its own.
 *
 * @param keep Evaluates a subject into a new variable.
 */
export function provideSubjects(
  match: MatchExpression,
  { inputs }: PlannedMatch,
  reader: Reader,
  keep: (code: t.Expression) => t.Identifier,
): void {
  const { scopes } = reader.environment.context.analysis;
  const bound = new Set(match.arms.flatMap((arm) => bindingsOf(arm, scopes).map(nameOf)));
  for (const { code, place } of inputs) {
    const bare = unwrap(code);
    const isOwn = bare.type === "Identifier" && isStable(bare, scopes) && !bound.has(bare.name);
    reader.provide(place, isOwn ? bare : keep(code));
  }
}

/** `new MatchError(subject)`, mapped to the `match` keyword. */
export function matchError(
  match: MatchExpression,
  { subjects }: PlannedMatch,
  reader: Reader,
): t.Expression {
  const { use, context } = reader.environment;
  const values = subjects.map((subject) =>
    Array.isArray(subject) ? b.array(subject.map(use)) : use(subject),
  );
  const [only] = values;
  const value = only && values.length === 1 ? only : b.array(values);
  return b.at(match, b.construct(context.module.helper("MatchError"), value));
}
