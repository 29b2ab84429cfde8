import { MatchError } from "../match-error.js";
import { requireFunction } from "../wrong-argument.js";
import { count, formatCount, MAX_COUNT_BITS, TOO_MANY } from "./count.js";
import { shapeOf, type FiniteType } from "./finite-type.js";
import { MAX_HELD, recipesOf } from "./recipes.js";
import type { Shape } from "./shape.js";
import { structuralSet } from "./structural-set.js";

/**
 * The number of values of a type, computed without listing them.
 *
 * @throws RangeError if the count is too large to hold or compute.
 * @example
 * cardinality(T.maybe(T.boolean)); // 3n
 */
export function cardinality(type: FiniteType<unknown>): bigint {
  const total = count(shapeOf("cardinality", "type", type));
  if (total < TOO_MANY) return total;
  throw new RangeError(
    `cardinality: the count is too large to hold: it is at least 2^${MAX_COUNT_BITS}`,
  );
}

/**
 * Each value of a type once, lazily and always in the same order.
 *
 * @example
 * const [first] = enumerate(T.tuple(...Array(64).fill(T.boolean)));
 */
export function enumerate<Value>(type: FiniteType<Value>): Generator<Value, void> {
  return valuesOf(shapeOf("enumerate", "type", type));
}

/**
 * The set of all values of a type. It finds its members by structure.
 *
 * @throws RangeError if there are more than 1,048,576.
 * @example
 * explode(T.maybe(T.boolean)); // Set { Just(false), Just(true), Nothing }
 */
export function explode<Value>(type: FiniteType<Value>): Set<Value> {
  const shape = shapeOf("explode", "type", type);
  const total = count(shape);
  if (total <= MAX_HELD) return structuralSet(valuesOf<Value>(shape));
  throw new RangeError(
    `explode: the type has ${formatCount(total)} values, and the limit is ${MAX_HELD}. ` +
      "Use enumerate(type) to get them one at a time",
  );
}

/**
 * The values of a type for which `fn` throws `MatchError`. None means that `fn` is exhaustive.
 *
 * @example
 * unmatched(T.boolean, (flag) => match (flag) { when true -> "on" }); // [false]
 */
export function unmatched<Value>(type: FiniteType<Value>, fn: (value: Value) => unknown): Value[] {
  const shape = shapeOf("unmatched", "type", type);
  requireFunction("unmatched", "fn", fn);
  const holes: Value[] = [];
  for (const make of makersOf<Value>(shape)) {
    try {
      refusePromise(fn(make()));
    } catch (error) {
      if (!(error instanceof MatchError)) throw error;
      holes.push(make());
    }
  }
  return holes;
}

function refusePromise(result: unknown): void {
  if (typeof Object(result).then !== "function") return;
  // The error below is the one to see, not an unhandled rejection on top of it.
  Promise.resolve(result).catch(() => {});
  throw new TypeError(
    "unmatched: fn returned a promise, which would hide a MatchError. " +
      "Pass a synchronous function, or await fn for each value of enumerate(type)",
  );
}

function makersOf<Value>(shape: Shape): Iterable<() => Value> {
  // Shapes are untyped. The signatures of T tie each one to the type of its values.
  return recipesOf(shape) as Iterable<() => Value>;
}

function* valuesOf<Value>(shape: Shape): Generator<Value, void> {
  for (const make of makersOf<Value>(shape)) yield make();
}
