import { equals } from "../equals.js";
import { requireFunction, wrongArgument } from "../wrong-argument.js";

/** A value to compare the scrutinee with, and what to run if they are equal. */
export interface CaseBlock<Scrutinee, Result> {
  case: Scrutinee;
  do: () => Result;
}

/**
 * Runs the first case that is deeply equal to `scrutinee`, or else `defaultBlock`.
 *
 * @example
 * patternMatch([true, "a"], [{ case: [true, "a"], do: () => "both" }], () => "other"); // "both"
 */
export function patternMatch<Scrutinee, Result>(
  // Naming a tuple makes TypeScript infer `[true, "a"]` as one, not as a mixed array.
  scrutinee: Scrutinee | [],
  cases: readonly CaseBlock<NoInfer<Scrutinee>, Result>[],
  defaultBlock: () => Result,
): Result;
export function patternMatch(
  scrutinee: unknown,
  cases: readonly CaseBlock<unknown, unknown>[],
  defaultBlock: () => unknown,
): unknown {
  if (!Array.isArray(cases)) throw wrongArgument("patternMatch", "cases", "an array", cases);
  for (const [index, block] of cases.entries()) {
    if (typeof block?.do === "function" && "case" in block) continue;
    throw wrongArgument("patternMatch", `cases[${index}]`, "{ case: value, do: function }", block);
  }
  requireFunction("patternMatch", "defaultBlock", defaultBlock);

  const found = cases.find((block) => equals(block.case, scrutinee));
  return found ? found.do() : defaultBlock();
}
