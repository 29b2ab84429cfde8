import type { Analysis } from "../check/analyze";
import type { Variable } from "../scope/variables";
import type * as m from "../tree/nodes";
import type { StepList } from "./step-list";
import type { Access, Loop, Place, Places, Step } from "./steps";

/** What the planning of each kind of pattern works with. `patterns.ts` implements it. */
export interface Planner {
  readonly analysis: Analysis;
  readonly places: Places;
  /** Where steps go now. */
  readonly list: StepList;
  /** Plans a pattern for a place that has been read. */
  plan(pattern: m.Pattern, place: Place): void;
  /** Plans a pattern for a place that is read only if the pattern needs it. */
  planUnread(pattern: m.Pattern | null, place: Place): void;
  /** Plans a rest, whose copy is made only if it is used. */
  planRest(rest: m.MatchRest | null | undefined, copy: Access): void;
  /** Plans the pattern of a loop. */
  planLoopBody(pattern: m.Pattern): Pick<Loop, "pattern" | "current" | "steps">;
  /** Makes a place, and reads it now. */
  read(access: Access, at: Place["at"]): Place;
  /** Collects the steps that `plan` makes, apart from those around them. */
  branch(plan: () => void): Step[];
  /** Adds steps that were made from branches. */
  addBranches(steps: Step[]): void;
  variableNamed(name: string): Variable;
}
