import { isClass, type PatternFunction } from "../functions.js";
import { matchesSymbol } from "../matches-symbol.js";

interface Hooks {
  [matchesSymbol]?(subject: unknown): unknown;
  [Symbol.search]?: unknown;
}

/** Where the output of version 0.1 keeps the first plain class or predicate that a name held. */
interface Site {
  known?: PatternFunction;
  prototype?: object;
  hook?: symbol;
}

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
export const matchesValue = (
  subject: unknown,
  value: unknown,
  name?: string | null,
  slot?: number | true | null,
  receiver?: unknown,
  site?: Site,
): unknown => {
  // This much is small enough to be inlined. Each type has its own `===` for the engine to specialise.
  if (typeof value === "symbol") return subject === value;
  if (typeof value === "number" && value === value) return subject === value;
  if (typeof value === "string") return subject === value;
  return !!matchesOther(subject, value, name, slot, receiver, site);
};

/** Compiled code calls a predicate with no `this`, so it must be no method and no constructor. */
const isPlainFunction = (fn: PatternFunction): boolean =>
  /=>|return/.test(String(fn)) && !/this|super/.test(String(fn));

const matchesOther: typeof matchesValue = (subject, value, name, slot, receiver, site) => {
  const hooks = value as Hooks | null | undefined;
  if (typeof hooks?.[matchesSymbol] === "function") return hooks[matchesSymbol](subject);

  if (typeof value === "function") {
    const fn = value as PatternFunction;
    const { prototype } = fn;
    const isClassSlot = slot && +slot < 192;
    // Built-ins are told by name and by their `[native code]`, so those of another realm count too.
    if (
      prototype &&
      /^(String|Number|Boolean|BigInt|Symbol|Function|Array|Object)$/.test(fn.name) &&
      /\[nat/.test(String(fn))
    ) {
      if (fn.name === "Array") return Array.isArray(subject);
      if (fn.name === "Object") return Object(subject) === subject;
      return typeof subject === fn.name.toLowerCase();
    }
    const asClass = name && isClassSlot;
    if (asClass && !prototype) throw TypeError(name + " is no class: use ^ or ===");
    const isCallable = !asClass && !isClass(fn);
    if (slot && (isClassSlot ? !isCallable : isCallable && isPlainFunction(fn))) known[+slot] = fn;
    if (site && !site.known && (asClass || isCallable)) {
      site.known = fn;
      site.prototype = prototype;
      site.hook = matchesSymbol;
    }
    // A bare ES5 constructor looks like a predicate. Its writes to `this` land on a throwaway.
    return (
      (prototype && subject instanceof fn) ||
      (isCallable && Reflect.apply(fn, receiver ?? {}, [subject]) === true)
    );
  }

  // Unlike test(), search() leaves lastIndex as it found it.
  if (hooks?.[Symbol.search])
    return typeof subject === "string" && subject.search(value as RegExp) >= 0;
  if (name && value === undefined) throw TypeError(name + " is undefined: use ^" + name);
  // SameValueZero
  return subject === value || Object.is(subject, value);
};
