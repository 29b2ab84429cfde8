import { brand, defineHooks } from "../brand.js";
import { equals } from "../equals.js";
import { isObject } from "../objects.js";
import { DataValue, inBraces, type Show } from "./data-value.js";

/**
 * A value of `T.mapping`: an immutable table whose keys are compared by structure.
 *
 * @example
 * new Mapping().bind(new Just(1), "one").get(new Just(1)); // "one"
 */
export class Mapping<Key = never, Value = never> extends DataValue {
  /**
   * No two keys are structurally equal. `equals` compares this field as it does any `Map`, which
   * makes the order of binding irrelevant.
   *
   * @internal
   */
  readonly bindings = new Map<Key, Value>();

  /**
   * A new mapping in which `key` gives `value`, in place of what it gave before.
   *
   * @example new Mapping().bind(true, 1).bind(false, 0);
   */
  bind<NewKey, NewValue>(key: NewKey, value: NewValue): Mapping<Key | NewKey, Value | NewValue> {
    return mappingOf<Key | NewKey, Value | NewValue>([
      ...this.bindings,
      [storedKey(this.bindings, key), value],
    ]);
  }

  /** @example new Mapping().bind([1], "one").get([2]); // undefined */
  get(key: Key): Value | undefined {
    return this.bindings.get(storedKey(this.bindings, key));
  }

  /** @example [...new Mapping().bind(1, 2)]; // [[1, 2]] */
  [Symbol.iterator](): IterableIterator<[Key, Value]> {
    return this.bindings.entries();
  }

  get [Symbol.toStringTag](): "Mapping" {
    return "Mapping";
  }

  /** @internal */
  override print(show: Show): string {
    return "Mapping " + inBraces([...this].map(([key, value]) => `${show(key)} => ${show(value)}`));
  }
}

defineHooks(Mapping, (value) => value?.[brand] === "Mapping");

/** Builds a mapping in linear time, by trusting that keys which are equal are identical. */
export function mappingOf<Key, Value>(entries: [Key, Value][]): Mapping<Key, Value> {
  const mapping = new Mapping<Key, Value>();
  for (const [key, value] of entries) mapping.bindings.set(key, value);
  return mapping;
}

/** The key in `bindings` that equals `key`, or else `key`. */
function storedKey<Stored, Key>(bindings: Map<Stored, unknown>, key: Key): Stored | Key {
  if (!isObject(key)) return key;
  for (const stored of bindings.keys()) if (equals(stored, key)) return stored;
  return key;
}
