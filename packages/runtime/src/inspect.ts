/** The key of the method that Node's `console.log` and `util.inspect` print an object with. */
export const inspectSymbol: unique symbol = /* @__PURE__ */ Symbol.for(
  "nodejs.util.inspect.custom",
);

/** `util.inspect`, which Node passes to that method. */
export type Inspect = (value: unknown, options: object) => string;
