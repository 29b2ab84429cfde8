import { brand, defineHooks } from "../brand.js";
import type { matchesSymbol } from "../matches-symbol.js";
import type { Part } from "../part.js";
import { DataValue } from "./data-value.js";

/**
 * The class of `Unit.INSTANCE`, the one value of `T.unit`.
 *
 * @example
 * match (Unit.INSTANCE) { when Unit -> "done" }
 */
export class Unit extends DataValue {
  static readonly INSTANCE: Unit = /* @__PURE__ */ new Unit();

  get [Symbol.toStringTag](): "Unit" {
    return "Unit";
  }
}

defineHooks(Unit, (value) => value?.[brand] === "Unit");

/**
 * The absent value of `T.maybe`.
 *
 * @example
 * match (new Nothing()) { when Nothing -> "none" }
 */
export class Nothing extends DataValue {
  get [Symbol.toStringTag](): "Nothing" {
    return "Nothing";
  }
}

defineHooks(Nothing, (value) => value?.[brand] === "Nothing");

/**
 * A present value of `T.maybe`.
 *
 * @example
 * match (new Just(1)) { when Just(n) -> n }
 */
export class Just<Value> extends DataValue {
  constructor(readonly value: Value) {
    super();
  }

  declare static readonly [matchesSymbol]: <Subject>(
    subject: Subject,
  ) => [Part<Subject, Just<unknown>, "value">] | false;

  get [Symbol.toStringTag](): "Just" {
    return "Just";
  }
}

defineHooks(
  Just,
  (value) => value?.[brand] === "Just",
  ({ value }) => [value],
);

/**
 * A value from the first type of `T.either`.
 *
 * @example
 * match (new Left("oops")) { when Left(error) -> error }
 */
export class Left<Value> extends DataValue {
  constructor(readonly value: Value) {
    super();
  }

  declare static readonly [matchesSymbol]: <Subject>(
    subject: Subject,
  ) => [Part<Subject, Left<unknown>, "value">] | false;

  get [Symbol.toStringTag](): "Left" {
    return "Left";
  }
}

defineHooks(
  Left,
  (value) => value?.[brand] === "Left",
  ({ value }) => [value],
);

/**
 * A value from the second type of `T.either`.
 *
 * @example
 * match (new Right(1)) { when Right(n) -> n }
 */
export class Right<Value> extends DataValue {
  constructor(readonly value: Value) {
    super();
  }

  declare static readonly [matchesSymbol]: <Subject>(
    subject: Subject,
  ) => [Part<Subject, Right<unknown>, "value">] | false;

  get [Symbol.toStringTag](): "Right" {
    return "Right";
  }
}

defineHooks(
  Right,
  (value) => value?.[brand] === "Right",
  ({ value }) => [value],
);

/**
 * A value of `T.pair`.
 *
 * @example
 * match (new Pair(1, 2)) { when Pair(a, b) -> a + b }
 */
export class Pair<First, Second> extends DataValue {
  constructor(
    readonly first: First,
    readonly second: Second,
  ) {
    super();
  }

  declare static readonly [matchesSymbol]: <Subject>(
    subject: Subject,
  ) =>
    | [
        Part<Subject, Pair<unknown, unknown>, "first">,
        Part<Subject, Pair<unknown, unknown>, "second">,
      ]
    | false;

  get [Symbol.toStringTag](): "Pair" {
    return "Pair";
  }
}

defineHooks(
  Pair,
  (value) => value?.[brand] === "Pair",
  ({ first, second }) => [first, second],
);
