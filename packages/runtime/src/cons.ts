import { brand, defineHooks } from "./brand.js";
import { inspectSymbol, type Inspect } from "./inspect.js";
import type { matchesSymbol } from "./matches-symbol.js";
import type { Part } from "./part.js";

/** A linked list. The empty one is `null`. */
export type List<T> = Cons<T> | null;

/**
 * One cell of an immutable linked list. Each method is also a static that accepts the empty list.
 *
 * @example
 * const sum = (list) => match (list) {
 *   when null -> 0
 *   when Cons(head, tail) -> head + sum(tail)
 * };
 * sum(Cons.fromArray([1, 2, 3])); // 6
 */
export class Cons<T> implements Iterable<T> {
  readonly head: T;
  readonly tail: List<T>;

  // Not frozen: that makes building many times slower, and stops a subclass from adding fields.
  constructor(head: T, tail: List<T>) {
    requireList("new Cons", "tail", tail);
    this.head = head;
    this.tail = tail;
  }

  /** @example Cons.fromArray([1, 2]); // new Cons(1, new Cons(2, null)) */
  static fromArray<T>(items: readonly T[] & { 0: unknown }): Cons<T>;
  static fromArray<T>(items: readonly T[]): List<T>;
  static fromArray<T>(items: readonly T[]): List<T> {
    if (!Array.isArray(items)) refuse("Cons.fromArray", "items", "an array", items);
    return prepend(items, null);
  }

  /** @example Cons.toArray(null); // [] */
  static toArray<T>(list: List<T>): T[] {
    return itemsOf("Cons.toArray", list);
  }

  /** @example Cons.map(Cons.fromArray(["1", "2"]), parseInt); // 1, 2 */
  static map<T, U>(list: Cons<T>, transform: (item: T) => U): Cons<U>;
  static map<T, U>(list: List<T>, transform: (item: T) => U): List<U>;
  static map<T, U>(list: List<T>, transform: (item: T) => U): List<U> {
    const items = itemsOf("Cons.map", list);
    requireCallback("Cons.map", "transform", transform);
    const results = items.map((item) => transform(item));
    return prepend(results, null);
  }

  /** @example Cons.filter(Cons.fromArray([1, 2]), (n) => n > 5); // null */
  static filter<T, Kept extends T>(list: List<T>, keep: (item: T) => item is Kept): List<Kept>;
  static filter<T>(list: List<T>, keep: (item: T) => unknown): List<T>;
  static filter<T>(list: List<T>, keep: (item: T) => unknown): List<T> {
    const items = itemsOf("Cons.filter", list);
    requireCallback("Cons.filter", "keep", keep);
    const kept = items.filter((item) => keep(item));
    return prepend(kept, null);
  }

  /** @example Cons.reduce(Cons.fromArray([1, 2]), (sum, n) => sum + n, 0); // 3 */
  static reduce<T>(list: Cons<T>, combine: (total: T, item: T) => T): T;
  static reduce<T, U>(list: List<T>, combine: (total: U, item: T) => U, initial: U): U;
  static reduce<T>(list: List<T>, combine: (total: T, item: T) => T, ...initial: T[]): T {
    return fold(list, combine, initial);
  }

  /** @example Cons.reverse(Cons.fromArray([1, 2])); // 2, 1 */
  static reverse<T>(list: Cons<T>): Cons<T>;
  static reverse<T>(list: List<T>): List<T>;
  static reverse<T>(list: List<T>): List<T> {
    return prepend(itemsOf("Cons.reverse", list).reverse(), null);
  }

  /** @example Cons.concat(null, Cons.fromArray([1])); // 1 */
  static concat<T, U = T>(list: Cons<T>, other: List<U>): Cons<T | U>;
  static concat<T, U = T>(list: List<T>, other: List<U>): List<T | U>;
  static concat<T, U>(list: List<T>, other: List<U>): List<T | U> {
    const items = itemsOf("Cons.concat", list);
    requireList("Cons.concat", "other", other);
    return prepend<T | U>(items, other);
  }

  /** The extractor behind `when Cons(head, tail)`. */
  declare static readonly [matchesSymbol]: <Subject>(
    subject: Subject,
  ) => [Part<Subject, Cons<unknown>, "head">, Part<Subject, Cons<unknown>, "tail">] | false;

  /** @example new Cons(1, null).toArray(); // [1] */
  toArray(): T[] {
    return Cons.toArray(this);
  }

  /** @example new Cons(1, null).map((n) => n * 2); // 2 */
  map<U>(transform: (item: T) => U): Cons<U> {
    return Cons.map(this, transform);
  }

  /** @example Cons.fromArray([1, 2]).filter((n) => n > 1); // 2 */
  filter<Kept extends T>(keep: (item: T) => item is Kept): List<Kept>;
  filter(keep: (item: T) => unknown): List<T>;
  filter(keep: (item: T) => unknown): List<T> {
    return Cons.filter(this, keep);
  }

  /** @example Cons.fromArray([1, 2]).reduce((sum, n) => sum + n, 0); // 3 */
  reduce(combine: (total: T, item: T) => T): T;
  reduce<U>(combine: (total: U, item: T) => U, initial: U): U;
  reduce(combine: (total: T, item: T) => T, ...initial: T[]): T {
    return fold(this, combine, initial);
  }

  /** @example Cons.fromArray([1, 2]).reverse(); // 2, 1 */
  reverse(): Cons<T> {
    return Cons.reverse(this);
  }

  /**
   * The cells of `other` are shared, not copied.
   *
   * @example new Cons(1, null).concat(new Cons(2, null)); // 1, 2
   */
  concat<U = T>(other: List<U>): Cons<T | U> {
    return Cons.concat(this, other);
  }

  *[Symbol.iterator](): IterableIterator<T> {
    yield this.head;
    for (let cell = this.tail; cell !== null; cell = cell.tail) yield cell.head;
  }

  get [Symbol.toStringTag](): "Cons" {
    return "Cons";
  }

  /** @internal */
  [inspectSymbol](depth: number | null, options: object, inspect: Inspect): string {
    return "Cons " + inspect(this.toArray(), { ...options, depth });
  }
}

defineHooks(
  Cons,
  (value) => value?.[brand] === "Cons",
  ({ head, tail }) => [head, tail],
);

function prepend<T>(items: readonly T[], tail: List<T>): List<T> {
  let list = tail;
  // Unlike reduceRight, this keeps the holes of a sparse array, as undefined.
  for (let index = items.length - 1; index >= 0; index--) list = new Cons(items[index] as T, list);
  return list;
}

function itemsOf<T>(caller: string, list: List<T>): T[] {
  requireList(caller, "list", list);
  const items: T[] = [];
  for (let cell = list; cell !== null; cell = cell.tail) items.push(cell.head);
  return items;
}

/** `initial` is an array because an explicit `undefined` is an initial value too. */
function fold<T>(list: List<T>, combine: (total: T, item: T) => T, initial: T[]): T {
  const items = initial.slice(0, 1).concat(itemsOf("Cons.reduce", list));
  requireCallback("Cons.reduce", "combine", combine);
  if (items.length === 0) throw new TypeError("Cons.reduce: an empty list needs an initial value");
  return items.reduce((total, item) => combine(total, item));
}

function requireList(caller: string, parameter: string, value: unknown): void {
  if (value !== null && !(value instanceof Cons))
    refuse(caller, parameter, "a Cons or null", value);
}

function requireCallback(caller: string, parameter: string, value: unknown): void {
  if (typeof value !== "function") refuse(caller, parameter, "a function", value);
}

/** Names only the value's type, so that a bundle with `Cons` need not carry `describe`. */
function refuse(caller: string, parameter: string, expected: string, value: unknown): never {
  const actual = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
  throw new TypeError(`${caller}: ${parameter} must be ${expected}, but got ${actual}`);
}
