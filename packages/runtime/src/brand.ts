import { matchesSymbol } from "./matches-symbol.js";

/**
 * The key under which the prototype of each data class holds the class's name. It is registered,
 * so the ESM and CommonJS copies of a class accept each other's instances.
 */
export const brand: unique symbol = /* @__PURE__ */ Symbol.for("match-syntax.class");

export type MaybeBranded = { readonly [brand]?: string } | null | undefined;

/**
 * Gives a class its brand, its `Symbol.hasInstance` and, with `partsOf`, its extractor. They are
 * not in the class body because V8 keeps a class with a computed static in dictionary mode, which
 * makes `instanceof` several times slower.
 *
 * @param hasBrand Written out for each class: engines specialise a property read for the shapes
 * it has seen, and a shared one would see them all.
 */
export function defineHooks<Instance extends { [Symbol.toStringTag]: string }>(
  Class: (new (...fields: never) => Instance) & { prototype: NoInfer<Instance> },
  hasBrand: (value: MaybeBranded) => boolean,
  partsOf?: (instance: Instance) => unknown[],
): void {
  Object.defineProperty(Class.prototype, brand, { value: Class.prototype[Symbol.toStringTag] });

  const define = (key: symbol, value: unknown): unknown =>
    Object.defineProperty(Class, key, { value, writable: true, configurable: true });

  define(Symbol.hasInstance, function (this: typeof Class, value: MaybeBranded) {
    // A subclass inherits this method, but not every branded value is its instance.
    if (this !== Class) return Function.prototype[Symbol.hasInstance].call(this, value);
    return hasBrand(value);
  });
  if (!partsOf) return;
  define(matchesSymbol, function (this: typeof Class, subject: unknown) {
    return subject instanceof this && partsOf(subject);
  });
}
