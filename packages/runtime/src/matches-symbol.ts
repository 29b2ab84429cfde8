/**
 * The key of the hook through which a value decides what it matches.
 *
 * @example
 * const Even = { [matchesSymbol]: (subject) => subject % 2 === 0 };
 */
export const matchesSymbol: unique symbol = /* @__PURE__ */ Symbol.for("match-syntax.matches");
