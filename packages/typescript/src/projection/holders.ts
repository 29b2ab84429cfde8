import { patternsOf } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import { BindingWriter } from "./bindings";
import type { Code } from "./code";
import { planPattern } from "./patterns";
import { ArmPlan } from "./plan";
import type { MatchState } from "./plan";
import type { Subject } from "./subjects";

export interface PlannedHolder {
  plan: ArmPlan;
  /** The bindings that code in the pattern refers to. */
  usedInPattern: Set<string>;
  /** @param narrowing Statements on the subjects, to run before a binding can hide one. */
  declareBindings(narrowing?: string): { open: Code; close: string };
}

/** Plans the patterns of an arm or an `is`. */
export function planHolder(
  holder: m.PatternHolder,
  subjects: Subject[],
  state: MatchState,
): PlannedHolder {
  const { context } = state;
  const variables = context.analysis.scopes.bindingScopes.get(holder)?.variables ?? new Map();
  const bindingWriter = new BindingWriter(holder, variables, context);
  const usedInPattern = new Set<string>();
  const plan = new ArmPlan(state, variables, (binding) => {
    usedInPattern.add(binding.name);
    return { kind: "declaration", ...bindingWriter.declare([binding], false, () => true) };
  });
  subjects.forEach(({ scrutinee }, index) => {
    const pattern = patternsOf(holder)[index];
    if (pattern) planPattern(pattern, scrutinee, plan);
  });

  function declareBindings(narrowing = ""): { open: Code; close: string } {
    const { open, close } = bindingWriter.declare(
      plan.bindings.map((binding) => plan.refine(binding)),
      subjects.some(({ names }) => names.some((name) => variables.has(name))),
      (name) => usedInPattern.has(name),
    );
    return { open: [narrowing, open], close };
  }
  return { plan, usedInPattern, declareBindings };
}
