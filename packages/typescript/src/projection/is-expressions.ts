/** Projects one `subject is pattern`. `conditions.ts` gives its bindings their scope. */
import type * as m from "babel-plugin-match/parser";
import { writeCandidates } from "./clause-tree";
import type { Clause } from "./clauses";
import { helpers, standIn, unmapped } from "./code";
import type { Code } from "./code";
import type { ProjectionContext } from "./context";
import { planHolder } from "./holders";
import { createMatchState } from "./plan";
import { projectSubject } from "./subjects";
import { subtractArms } from "./subtraction";
import { wrap } from "./wrapper";
import { findWrittenPathsAfter } from "./writes";

export interface PlannedTest {
  clauses: Clause[];
  /** Whether the subject is something that TypeScript narrows. */
  isReference: boolean;
  /**
   * Statements that run `body` if the test passes, and otherwise come out at their end.
   *
   * @param isFinal Whether control never comes out at the end of `body`.
   */
  write(body: Code, options: { isFinal: boolean; isFollowed: boolean }): Code;
  /** Statements that narrow the subject further once the test has failed. */
  subtract(): string;
}

export function planTest(test: m.IsExpression, context: ProjectionContext): PlannedTest {
  const subject = projectSubject(test.subject, [test], context);
  const { scrutinee, isReference } = subject;
  const { plan, usedInPattern, declareBindings } = planHolder(
    test,
    [subject],
    createMatchState(context, false),
  );
  const { clauses, refinements } = plan;

  /** Unlike in an arm, what was proved of the parts goes to the subject itself. */
  function refineSubject(): string {
    if (!isReference || !refinements.has(scrutinee)) return "";
    const written = findWrittenPathsAfter(test, context);
    return `${helpers}.assume(${scrutinee.reference},${refinements.apply(scrutinee, written)});`;
  }

  return {
    clauses,
    isReference,
    write(body, { isFinal, isFollowed }) {
      const { open, close } = declareBindings(refineSubject());
      const candidate = { clauses, body: [plan.narrowOwners(), open, body, close], isFinal };
      return ["{", subject.declaration, writeCandidates([candidate], isFollowed), "}"];
    },
    subtract: () =>
      isReference && usedInPattern.size === 0 ? subtractArms([], [clauses], context).code : "",
  };
}

/** The test as one `&&` chain, if it needs no statement. */
function asCondition(clauses: Clause[]): string | undefined {
  const conditions = clauses.flatMap((clause) =>
    "condition" in clause && !clause.then && !clause.otherwise ? unmapped(clause.condition) : [],
  );
  const isPlain = conditions.length > 0 && conditions.length === clauses.length;
  return isPlain ? `(${conditions.join(")&&(")})` : undefined;
}

/**
 * Writes `maybe() && (passes() || true) || fails() && false`. Each call is of a function that returns
 * only on its own outcome, and each can lead to just one branch, which so gets its narrowing.
 *
 * @param isStored Whether the answer is returned or named. TypeScript then narrows by the form of
 * the expression alone, to infer a type predicate or to follow the name.
 */
export function projectIs(
  test: m.IsExpression,
  context: ProjectionContext,
  isStored = false,
): Code {
  let planned!: PlannedTest;
  const answer = `return ${helpers}.maybe();`;
  const passes = wrap(test, context, (inner) => {
    planned = planTest(test, inner);
    return ["{", planned.write(answer, { isFinal: true, isFollowed: false }), "throw 0;}"];
  });
  const { clauses, isReference } = planned;
  const start = standIn(`(${helpers}.maybe()&&`, test);
  if (!isReference) return [start, passes, standIn(")", test)];

  const condition = isStored && asCondition(clauses);
  if (condition) return [start, passes, ",", condition.slice(0, -1), standIn("))", test)];
  const failure = writeCandidates([{ clauses, body: "throw 0;", isFinal: true }], true);
  const fails = `(()=>{${unmapped(failure)}${planned.subtract()}${answer}})()`;
  return [start, "(", passes, `||true)||${fails}&&`, standIn("false)", test)];
}
