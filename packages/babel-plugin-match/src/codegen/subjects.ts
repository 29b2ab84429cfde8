import type * as t from "@babel/types";
import * as b from "../output/build";
import type { Input, MatchPlan } from "../plan/plan";
import { bindingsOf, emittedName, isStable } from "../scope/variables";
import { unwrap } from "../tree/host-nodes";
import type { MatchExpression } from "../tree/nodes";
import { asMatch } from "../tree/walk";
import { replaceUse } from "./action-generator";
import type { ActionGenerator } from "./action-generator";

/** A subject that is evaluated once, and the uses of its value. */
export interface PendingSubject {
  input: Input;
  uses: t.Identifier[];
}

/** Tells `generator` how to use each subject. Gives those that cannot simply be repeated. */
export function provideSubjects(
  match: MatchExpression,
  plan: MatchPlan,
  generator: ActionGenerator,
): PendingSubject[] {
  const { scopes } = generator.context;
  const bound = new Set(match.arms.flatMap((arm) => bindingsOf(arm, scopes).map(emittedName)));
  return plan.inputs.flatMap((input) => {
    const code = unwrap(input.code) as t.Expression;
    const isRepeatable =
      code.type === "Identifier"
        ? (plan.isFoldable || isStable(code, scopes)) && !bound.has(code.name)
        : plan.isFoldable && !bound.has("process");
    const uses: t.Identifier[] = [];
    generator.provide(input, () => {
      if (isRepeatable) return b.cloneNode(code);
      const use = b.identifier("");
      uses.push(use);
      return use;
    });
    return isRepeatable ? [] : { input, uses };
  });
}

/** Puts a subject where it is used, if that is the first test and nowhere else. */
export function inlineSubject(
  subjects: PendingSubject[],
  { inputs, rows }: MatchPlan,
  generator: ActionGenerator,
): boolean {
  const [subject] = subjects;
  const [use, ...others] = subject?.uses ?? [];
  const first = rows[0]?.steps[0];
  if (!subject || !use || others.length > 0 || inputs.length > 1) return false;
  if (first?.kind !== "test" || first.condition.kind !== "one-of") return false;
  // A match there reads best as statements of its own.
  if (asMatch(subject.input.code)) return false;
  replaceUse(use, generator.context.lowerCode(subject.input.code));
  return true;
}

/** Gives a subject a variable, and gives the variable's name. */
export function nameSubject({ uses }: PendingSubject, generator: ActionGenerator): string {
  const name = generator.context.newName("subject");
  for (const use of uses) use.name = name;
  return name;
}

/** `new MatchError(subject)`, mapped to the `match` keyword. */
export function generateMatchError(
  match: MatchExpression,
  { subjects }: MatchPlan,
  { use, context }: ActionGenerator,
): t.Expression {
  const values = subjects.map((subject) =>
    Array.isArray(subject) ? b.arrayExpression(subject.map(use)) : use(subject),
  );
  const [only] = values;
  const value = only && values.length === 1 ? only : b.arrayExpression(values);
  const callee = context.helpers.fromRuntime("MatchError");
  const error = { type: "NewExpression", callee, arguments: [value] } as t.NewExpression;
  return b.withLocation(match, error);
}
