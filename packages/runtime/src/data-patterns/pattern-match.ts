import { describe } from "../describe.js";
import { MatchError } from "../match-error.js";
import { matches } from "./matches.js";

/** The union of every second item. */
type Results<Arms extends readonly unknown[], Found = never> = Arms extends readonly []
  ? Found
  : Arms extends readonly [unknown, infer Result, ...infer Rest]
    ? Results<Rest, Found | Result>
    : Found | Arms[number];

/** `Arms`, with one more item if the last pattern lacks its result. */
type Paired<Arms extends readonly unknown[], Rest = Arms> = Rest extends readonly [unknown]
  ? readonly [...Arms, result: unknown]
  : Rest extends readonly [unknown, unknown, ...infer Later]
    ? Paired<Arms, Later>
    : Arms;

/**
 * The result that follows the first pattern that `input` matches. A function is not called.
 *
 * @throws MatchError if no pattern matches.
 * @example
 * patternMatch([1, 2], [], "empty", [_, _], "two", _, "other"); // "two"
 */
export function patternMatch<const Arms extends readonly unknown[]>(
  input: unknown,
  ...arms: Arms & NoInfer<Paired<Arms>>
): Results<Arms>;
export function patternMatch(input: unknown, ...arms: unknown[]): unknown {
  if (arms.length % 2 === 1) {
    throw new TypeError(
      `patternMatch: the last pattern, ${describe(arms[arms.length - 1])}, has no result. ` +
        "Add one after it, or write `_, result` for a fallback",
    );
  }
  for (let index = 0; index < arms.length; index += 2) {
    if (matches(arms[index], input)) return arms[index + 1];
  }
  throw new MatchError(input);
}
