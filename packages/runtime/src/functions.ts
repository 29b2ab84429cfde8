/** A function as a pattern sees it: perhaps a class, perhaps a predicate. */
export type PatternFunction = ((subject: unknown) => unknown) & { prototype?: object };

/** Whether `fn` is plainly a class, and so must never be called as a predicate. */
export const isClass = (fn: PatternFunction): boolean => {
  const { prototype } = fn;
  return (
    !!prototype &&
    // A generator's prototype inherits from another, but calling one is harmless.
    !(Symbol.toStringTag in fn) &&
    (!Object.getOwnPropertyDescriptor(fn, "prototype")?.writable ||
      Reflect.ownKeys(prototype).some((key) => key !== "constructor") ||
      // Asked this way, the answer holds for a function from another realm.
      !!Object.getPrototypeOf(Object.getPrototypeOf(prototype) ?? fn))
  );
};
