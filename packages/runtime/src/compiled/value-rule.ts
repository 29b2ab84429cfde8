import { isClass, type PatternFunction } from "../functions.js";
import { matchesSymbol } from "../matches-symbol.js";

/**
 * Where compiled code keeps the first plain class or predicate that a name held. While the name
 * still holds it, the code tests for it directly, at a call site that the engine can specialise.
 * Each field is written once, which lets the engine treat it as a constant.
 */
interface Site {
  known?: PatternFunction;
  prototype?: object;
  hook?: symbol;
}

interface Hooks {
  [matchesSymbol]?(subject: unknown): unknown;
  [Symbol.search]?: unknown;
}

/**
 * For compiled code: the value rule. A truthy result is a match.
 *
 * @param name How the value is written, unless it is pinned.
 * @param isCapitalised Whether that name's last part starts with a capital.
 * @param receiver The object that the value was reached through.
 */
export const matchesValue = (
  subject: unknown,
  value: unknown,
  name?: string | null,
  isCapitalised?: boolean | null,
  receiver?: unknown,
  site?: Site,
): unknown => {
  const hooks = value as Hooks | null | undefined;
  if (typeof hooks?.[matchesSymbol] === "function") return hooks[matchesSymbol](subject);

  if (typeof value === "function") {
    const fn = value as PatternFunction;
    // Built-ins are told by name and by their `[native code]`, so those of another realm count too.
    if (
      /^(String|Number|Boolean|BigInt|Symbol|Function|Array|Object)$/.test(fn.name) &&
      /\[nat/.test(String(fn))
    ) {
      if (fn.name === "Array") return Array.isArray(subject);
      if (fn.name === "Object") return Object(subject) === subject;
      return typeof subject === fn.name.toLowerCase();
    }
    if (isCapitalised && !fn.prototype) throw TypeError(name + " is no class: use ^ or ===");
    const isCallable = !isCapitalised && !isClass(fn);
    if (site && !site.known && (isCapitalised || isCallable)) {
      site.known = fn;
      site.prototype = fn.prototype;
      site.hook = matchesSymbol;
    }
    // A bare ES5 constructor looks like a predicate. Its writes to `this` land on a throwaway.
    return (
      (fn.prototype && subject instanceof fn) ||
      (isCallable && fn.call(receiver ?? {}, subject) === true)
    );
  }

  // Unlike test(), search() leaves lastIndex as it found it.
  if (hooks?.[Symbol.search])
    return typeof subject === "string" && subject.search(value as RegExp) >= 0;
  if (name && value === undefined) throw TypeError(name + " is undefined");
  // SameValueZero: only NaN differs from itself.
  return subject === value || (subject !== subject && value !== value);
};
