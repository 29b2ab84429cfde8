import { wrongArgument } from "../wrong-argument.js";
import type { Shape } from "./shape.js";

// Registered, so that either copy of the package can use a type that the other built.
const shapeKey: unique symbol = /* @__PURE__ */ Symbol.for("match-syntax.finite.shape");

/** A type with finitely many values, built with `T`. */
export interface FiniteType<Value> {
  readonly [Symbol.toStringTag]: "FiniteType";
  /** Carries the type of the values for the type checker. It is never set. */
  readonly __value?: () => Value;
  /** @internal */
  readonly [shapeKey]: Shape;
}

/**
 * The TypeScript type of a finite type's values.
 *
 * @example
 * const Light = T.oneOf("red", "green");
 * type Light = ValueOf<typeof Light>; // "red" | "green"
 */
export type ValueOf<Type> = Type extends FiniteType<infer Value> ? Value : never;

export function typeOf<Value>(shape: Shape): FiniteType<Value> {
  return { [Symbol.toStringTag]: "FiniteType", [shapeKey]: shape };
}

/** The shape of an argument that should be a finite type. */
export function shapeOf(caller: string, parameter: string, type: FiniteType<unknown>): Shape {
  const shape = type?.[shapeKey];
  if (shape) return shape;
  throw wrongArgument(caller, parameter, "a type built with T, such as T.boolean", type);
}
