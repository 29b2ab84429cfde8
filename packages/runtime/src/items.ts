import { matchesSymbol } from "./matches-symbol.js";

/** An object of another type may be iterable too, so only a primitive has no items. */
type ItemOf<Subject> = Subject extends
  string | number | bigint | boolean | symbol | null | undefined
  ? never
  : Subject extends Iterable<infer Item>
    ? Item
    : unknown;

/**
 * An extractor for the items of any iterable object, which it reads in full. A string does not
 * match. Nor does an iterator, since reading would consume it.
 *
 * @example
 * match (new Set([1, 2])) { when Items(a, b) -> a + b };
 */
export const Items = {
  [matchesSymbol]<Subject>(subject: Subject): ItemOf<Subject>[] | false {
    type Item = ItemOf<Subject>;
    if (Object(subject) !== subject || subject instanceof String) return false;
    const iterable = subject as Partial<Iterable<Item>>;
    if (typeof iterable[Symbol.iterator] !== "function") return false;
    const iterator = (iterable as Iterable<Item>)[Symbol.iterator]();
    return iterator !== subject && Array.from({ [Symbol.iterator]: () => iterator });
  },
};
