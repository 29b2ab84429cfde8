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
 * @param asClass Set if that name's last part has a capital. A number is a slot for the class.
 * @param receiver The object that the value was reached through.
 * @param cache A slot for a predicate, or a site.
 */
export const matchesValue = (
  subject: unknown,
  value: unknown,
  name?: string | null,
  asClass?: boolean | number | null,
  receiver?: unknown,
  cache?: number | Site,
): unknown => {
  // This much is small enough to be inlined. Each type has its own `===` for the engine to specialise.
  if (typeof value === "symbol") return subject === value;
  if (typeof value === "number" && value === value) return subject === value;
  if (typeof value === "string") return subject === value;
  return !!matchesOther(subject, value, name, asClass, receiver, cache);
};

const matchesOther: typeof matchesValue = (subject, value, name, asClass, receiver, cache) => {
  const hooks = value as Hooks | null | undefined;
  if (typeof hooks?.[matchesSymbol] === "function") return hooks[matchesSymbol](subject);

  if (typeof value === "function") {
    const fn = value as PatternFunction;
    if (typeof asClass === "number" && known[asClass] === fn) return subject instanceof fn;
    // Built-ins are told by name and by their `[native code]`, so those of another realm count too.
    if (
      /^(String|Number|Boolean|BigInt|Symbol|Function|Array|Object)$/.test(fn.name) &&
      /\[nat/.test(String(fn))
    ) {
      if (fn.name === "Array") return Array.isArray(subject);
      if (fn.name === "Object") return Object(subject) === subject;
      return typeof subject === fn.name.toLowerCase();
    }
    if (asClass && !fn.prototype) throw TypeError(name + " is no class: use ^ or ===");
    const isCallable = !asClass && !isClass(fn);
    if (typeof asClass === "number") known[asClass] = fn;
    if (typeof cache === "number") {
      // Compiled code only calls it, with no `this`, so it must be no method and no constructor.
      const source = String(fn);
      if (isCallable && /=>|return/.test(source) && !/this|super/.test(source)) known[cache] = fn;
    } else if (cache && !cache.known && (asClass || isCallable)) {
      cache.known = fn;
      cache.prototype = fn.prototype;
      cache.hook = matchesSymbol;
    }
    // A bare ES5 constructor looks like a predicate. Its writes to `this` land on a throwaway.
    return (
      (fn.prototype && subject instanceof fn) ||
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
