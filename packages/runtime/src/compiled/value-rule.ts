import { isClass, type PatternFunction } from "../functions.js";
import { matchesSymbol } from "../matches-symbol.js";

/** What a pattern names. Of a primitive, the rule only reads hooks that it does not have. */
type PatternValue =
  ((PatternFunction | RegExp) & { [matchesSymbol]?(subject: unknown): unknown }) | null | undefined;

/** Where the output of version 0.1 keeps the first plain class or predicate that a name held. */
interface Site {
  known?: PatternFunction;
  prototype?: object;
  hook?: symbol;
}

type ValueRule<Value> = (
  subject: unknown,
  value: Value,
  name?: string | null,
  slot?: number | true | null,
  receiver?: unknown,
  site?: Site,
) => unknown;

/**
 * For compiled code: a cache with a slot for each name that may hold a class or a predicate. While
 * the name holds what its slot does, and that has no hook, the code tests for it directly.
 * No value of the user's, not even `undefined`, equals an empty slot.
 */
export const known: unknown[] = /* @__PURE__ */ Array(256).fill({});

/**
 * For compiled code: the value rule. A truthy result is a match.
 *
 * @param name How the value is written, unless it is pinned.
 * @param slot Where in `known` to keep the value: up to 191 for a class, and above that for a
 * predicate. With a `name`, the first kind says that the name has a capital, as does `true`.
 * @param receiver The object that the value was reached through.
 */
export const matchesValue: ValueRule<unknown> = (subject, value, name, slot, receiver, site) => {
  // This much is small enough to be inlined. Each type has its own `===` for the engine to specialise.
  if (typeof value === "symbol") return subject === value;
  if (typeof value === "number" && value === value) return subject === value;
  if (typeof value === "string") return subject === value;
  return !!matchesOther(subject, value as PatternValue, name, slot, receiver, site);
};

const matchesOther: ValueRule<PatternValue> = (subject, value, name, slot, receiver, site) => {
  if (typeof value?.[matchesSymbol] === "function") return value[matchesSymbol](subject);

  if (typeof value === "function") {
    const { prototype } = value;
    const isClassSlot = slot && +slot < 192;
    if (isClassSlot && known[slot as number] === value) return subject instanceof value;
    // Built-ins are told by name and by their `[native code]`, so those of another realm count too.
    if (
      prototype &&
      /^(String|Number|Boolean|BigInt|Symbol|Function|Array|Object)$/.test(value.name) &&
      /\[nat/.test(String(value))
    ) {
      if (value.name === "Array") return Array.isArray(subject);
      if (value.name === "Object") return Object(subject) === subject;
      return typeof subject === value.name.toLowerCase();
    }
    const asClass = name && isClassSlot;
    if (asClass && !prototype) throw TypeError(name + " is no class: use ^ or ===");
    const isCallable = !asClass && !isClass(value);
    // Compiled code calls a predicate with no `this`, so it must be no method and no constructor.
    const fitsSlot = isCallable
      ? slot && !isClassSlot && /=>|return/.test(String(value)) && !/this|super/.test(String(value))
      : isClassSlot;
    if (fitsSlot) known[+slot!] = value;
    if (site && !site.known && (asClass || isCallable)) {
      site.known = value;
      site.prototype = prototype;
      site.hook = matchesSymbol;
    }
    // A bare ES5 constructor looks like a predicate. Its writes to `this` land on a throwaway.
    return (
      (prototype && subject instanceof value) ||
      (isCallable && Reflect.apply(value, receiver ?? {}, [subject]) === true)
    );
  }

  // Unlike test(), search() leaves lastIndex as it found it.
  if (value?.[Symbol.search]) return typeof subject === "string" && subject.search(value) >= 0;
  if (name && value === undefined) throw TypeError(name + " is undefined: use ^" + name);
  // SameValueZero
  return subject === value || Object.is(subject, value);
};
