/** A function as a pattern sees it: perhaps a class, perhaps a predicate. */
export type PatternFunction = ((subject: unknown) => unknown) & { prototype?: object };

/** Whether `fn` is plainly a class, and so must never be called as a predicate. */
export const isClass = (fn: PatternFunction): boolean =>
  !!fn.prototype &&
  (!Object.getOwnPropertyDescriptor(fn, "prototype")?.writable ||
    Reflect.ownKeys(fn.prototype).some((key) => key !== "constructor") ||
    // A generator function has a tag, and its prototype inherits from another too.
    (!(Symbol.toStringTag in fn) &&
      // Asked this way, the answer holds for a function from another realm.
      !!Object.getPrototypeOf(Object.getPrototypeOf(fn.prototype) ?? fn)));
