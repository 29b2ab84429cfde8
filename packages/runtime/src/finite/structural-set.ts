import { brand, type MaybeBranded } from "../brand.js";
import { equals } from "../equals.js";
import { isObject, isPlainObject } from "../objects.js";
import type { Mapping } from "./mapping.js";

/** Equal values have the same hash. It is distinct enough to keep the values of a type apart. */
function hash(value: unknown, ancestors: unknown[] = []): string {
  if (!isObject(value)) return typeof value === "function" ? "" : String(value);
  const className = (value as MaybeBranded)?.[brand] ?? "";
  const isData = className ? className !== "Cons" : Array.isArray(value) || isPlainObject(value);
  if (!isData || ancestors.includes(value)) return "";
  const entries = className === "Mapping" ? [...(value as Mapping)] : Object.entries(value);
  const path = [...ancestors, value];
  const parts = entries.map(([key, part]) => `${hash(key, path)}:${hash(part, path)}`);
  return `${className}(${parts.sort().join()})`;
}

/**
 * A set whose `has`, `add` and `delete` find a member by structure. It is no subclass, because
 * assertion libraries would then call it unequal to an ordinary `Set` with the same members.
 *
 * @param values No two of them are equal.
 */
export function structuralSet<Value>(values: Iterable<Value>): Set<Value> {
  const set = new Set(values);
  const { has, add, delete: remove } = Set.prototype;
  // Most sets are only iterated, so the index is built by the first look-up.
  let index: Map<string, Value[]> | undefined;

  function bucketOf(value: Value): Value[] {
    if (!index) {
      index = new Map();
      for (const member of set) bucketOf(member).push(member);
    }
    const key = hash(value);
    const bucket = index.get(key) ?? [];
    index.set(key, bucket);
    return bucket;
  }

  /** The member that equals `value`, or else `value`. */
  function find(value: Value): Value {
    if (!isObject(value) || has.call(set, value)) return value;
    return bucketOf(value).find((other) => has.call(set, other) && equals(other, value)) ?? value;
  }

  const methods = {
    has: (value: Value): boolean => has.call(set, find(value)),
    delete: (value: Value): boolean => remove.call(set, find(value)),
    add(value: Value): Set<Value> {
      if (methods.has(value)) return set;
      if (index) bucketOf(value).push(value);
      return add.call(set, value);
    },
  };
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(set, name, { value, writable: true, configurable: true });
  }
  return set;
}
