import { isClass, type PatternFunction } from "../functions.js";
import { matchesSymbol } from "../matches-symbol.js";
import { raise } from "./checks.js";

/**
 * Where compiled code keeps the first plain class or predicate that a name held. While the name
 * still holds it, the code tests for it directly, at a call site that the engine can specialise.
 * Each field is written once, which lets the engine treat it as a constant.
 */
interface Site {
  known?: PatternFunction;
  hook?: symbol;
}

interface Hooks {
  [matchesSymbol]?(subject: unknown): unknown;
  [Symbol.search]?: unknown;
}

// By name, so that those of another realm count too.
const builtIn = /^(String|Number|Boolean|BigInt|Symbol|Function|Array|Object)$/;

/** For compiled code: the value rule for a capitalised name, such as `Point` or `Color.Red`. */
export const matchesName = (subject: unknown, value: unknown, name: string, site?: Site): boolean =>
  matchesValue(subject, value, name, site, null, true);

/** For compiled code: the value rule. A pinned value has no `name`. */
export const matchesValue = (
  subject: unknown,
  value: unknown,
  name?: string | null,
  site?: Site | null,
  receiver?: unknown,
  isCapitalised?: boolean,
): boolean => {
  const hooks = value as Hooks | null | undefined;
  if (typeof hooks?.[matchesSymbol] === "function") return !!hooks[matchesSymbol](subject);

  if (typeof value === "function") {
    const fn = value as PatternFunction;
    if (fn.prototype && builtIn.test(fn.name) && /\[native/.test(String(fn))) {
      if (fn.name === "Array") return Array.isArray(subject);
      if (fn.name === "Object") return Object(subject) === subject;
      return typeof subject === fn.name.toLowerCase();
    }
    if (isCapitalised && !fn.prototype) raise(TypeError(name + " is no class: use ^ or ==="));
    const isCallable = !isCapitalised && !isClass(fn);
    if (site && !site.known && (isCapitalised || isCallable)) {
      site.known = fn;
      site.hook = matchesSymbol;
    }
    if (fn.prototype && subject instanceof fn) return true;
    // A bare ES5 constructor looks like a predicate. Its writes to `this` land on a throwaway.
    return isCallable && fn.call(receiver ?? {}, subject) === true;
  }

  // Unlike test(), search() leaves lastIndex as it found it.
  if (hooks?.[Symbol.search])
    return typeof subject === "string" && subject.search(value as RegExp) >= 0;
  if (name && value === undefined) raise(TypeError(name + " is undefined"));
  return subject === value || Object.is(subject, value);
};
