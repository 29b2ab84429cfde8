import { matchesSymbol } from "./matches-symbol.js";

/**
 * An extractor for the items of any iterable object, which it reads in full. A string does not
 * match. Nor does an iterator, since reading would consume it.
 *
 * @example
 * match (new Set([1, 2])) { when Items(a, b) -> a + b };
 */
export const Items = {
  [matchesSymbol]<Item = unknown>(subject: Iterable<Item> | unknown): Item[] | false {
    if (Object(subject) !== subject || subject instanceof String) return false;
    const iterable = subject as Partial<Iterable<Item>>;
    if (typeof iterable[Symbol.iterator] !== "function") return false;
    const iterator = (iterable as Iterable<Item>)[Symbol.iterator]();
    return iterator !== subject && Array.from({ [Symbol.iterator]: () => iterator });
  },
};
