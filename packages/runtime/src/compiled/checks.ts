const isNumeric = (value: unknown): boolean =>
  typeof value === "number" || typeof value === "bigint";

/** For compiled code: whether `<` would compare two values without coercing either. */
export const areComparable = (subject: unknown, bound: unknown): boolean =>
  typeof bound === "string" ? typeof subject === "string" : isNumeric(bound) && isNumeric(subject);

/** For compiled code: the test behind `exact`. */
export const hasOnlyKeys = (subject: object, keys: unknown[]): boolean =>
  Object.keys(subject).every((key) => keys.some((allowed) => String(allowed) === key));

/** For compiled code: checks an extractor's answer. */
export const partsOf = (answer: unknown, name: string): unknown =>
  !answer || Array.isArray(answer)
    ? answer
    : raise(TypeError(name + " needs a matchesSymbol hook that returns an array"));

/** For compiled code: `throw`, where only an expression fits. */
export const raise = (error: unknown): never => {
  throw error;
};
