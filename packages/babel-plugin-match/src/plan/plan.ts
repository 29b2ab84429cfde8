/** The planning pass: decides what each match reads and tests, and in what order. */
import type * as t from "@babel/types";
import type { Analysis } from "../check/analyze";
import type { Variable } from "../scope/variables";
import { unwrap } from "../tree/host-nodes";
import type { IsExpression, MatchArm, MatchExpression } from "../tree/nodes";
import { readAheadOfBranches } from "./alternatives";
import { isOnBuildConstant } from "./build-constants";
import { buildDecisionTree, withoutRepeats } from "./decision-tree";
import type { DecisionTree } from "./decision-tree";
import { needsWholeArray, onlyReads } from "./effects";
import { reviseGuesses } from "./guess";
import { PatternPlanner } from "./patterns";
import type { Subject } from "./patterns";
import { boundBy, Places } from "./steps";
import type { Place, Row, Step } from "./steps";

export type Input = Place & { kind: "subject" };

export interface MatchPlan {
  /** What to evaluate first, in order. */
  inputs: Input[];
  subjects: Subject[];
  /** The steps of each arm by itself. */
  rows: Row[];
  /** The same steps, shared between neighbouring arms. */
  tree: DecisionTree;
  /** If set, each test of an `if` and `else` repeats the subject, so that a bundler can fold it. */
  isFoldable: boolean;
}

export interface TestPlan {
  input: Input;
  steps: Step[];
}

export interface Plans {
  ofMatch: Map<MatchExpression, MatchPlan>;
  ofTest: Map<IsExpression, TestPlan>;
}

export function planMatches(analysis: Analysis): Plans {
  const { matches, tests } = analysis.scopes;
  return {
    ofMatch: new Map(matches.map((match) => [match, planMatch(match, analysis)])),
    ofTest: new Map(tests.map((test) => [test, planTest(test, analysis)])),
  };
}

function planTest(test: IsExpression, analysis: Analysis): TestPlan {
  const places = new Places();
  const input = places.create({ kind: "subject", code: test.subject }, test.subject) as Input;
  const planner = new PatternPlanner(analysis, places, analysis.scopes.bindingScopes.get(test));
  planner.plan(test.pattern, input);
  const steps = withoutRepeats(readAheadOfBranches(planner.list.flush()));
  reviseGuesses(steps);
  return { input, steps };
}

function planMatch(match: MatchExpression, analysis: Analysis): MatchPlan {
  const places = new Places();
  const inputs: Input[] = [];
  function input(code: t.Expression): Place {
    const place = places.create({ kind: "subject", code }, code) as Input;
    inputs.push(place);
    return place;
  }
  const subjects = match.subjects.map(
    (code, index) => looseElements(code, match.arms, index)?.map(input) ?? input(code),
  );
  const rows = match.arms.map((arm) => {
    const planner = new PatternPlanner(analysis, places, analysis.scopes.bindingScopes.get(arm));
    return { arm, steps: readAheadOfBranches(planArm(arm, subjects, planner)) };
  });
  reviseGuesses(rows.flatMap(({ steps }) => steps));
  const codes = inputs.map(({ code }) => code);
  const isFoldable = isOnBuildConstant(codes, rows, analysis.scopes);
  return { inputs, subjects, rows, tree: buildDecisionTree(rows), isFoldable };
}

/** The elements of a subject like `[a, b]`, if the array can go unbuilt until one arm needs it. */
function looseElements(
  code: t.Expression,
  arms: MatchArm[],
  index: number,
): t.Expression[] | undefined {
  const subject = unwrap(code);
  if (subject.type !== "ArrayExpression") return undefined;
  const elements = subject.elements.filter(
    (element) => element !== null && element.type !== "SpreadElement",
  );
  // Two arms must see one and the same array.
  const takers = arms.filter(({ patterns }) => patterns[index] && needsWholeArray(patterns[index]));
  return elements.length === subject.elements.length && takers.length <= 1 ? elements : undefined;
}

function planArm(arm: MatchArm, subjects: Subject[], planner: PatternPlanner): Step[] {
  subjects.forEach((subject, index) => {
    const pattern = arm.patterns[index];
    if (pattern) planner.planSubject(pattern, subject);
  });
  const { list } = planner;
  if (!arm.guard) return list.flush();

  // A rest is copied after the guard, unless the guard uses it or could change its source.
  const copies = list.takeCopies();
  const isUsedByGuard = ({ references }: Variable): boolean =>
    references.some(({ id }) => id.start < arm.arrowStart);
  const canWait = copies.length > 0 && onlyReads(arm.guard) && !boundBy(copies).some(isUsedByGuard);
  const guard: Step = { kind: "guard", arm };
  return [...list.flush(), ...(canWait ? [guard, ...copies] : [...copies, guard])];
}
