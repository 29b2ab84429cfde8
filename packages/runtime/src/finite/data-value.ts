import { brand, type MaybeBranded } from "../brand.js";
import { describe } from "../describe.js";
import { equals } from "../equals.js";
import { inspectSymbol, type Inspect } from "../inspect.js";
import { isPlainObject } from "../objects.js";

export type Show = (part: unknown) => string;

/** The base of the value classes. They print alike in a template and in Node's console. */
export abstract class DataValue {
  // Its literal type keeps classes with the same fields, such as Left and Right, apart.
  abstract get [Symbol.toStringTag](): string;

  /** @example new Just([1]).equals(new Just([1])); // true */
  equals(other: unknown): boolean {
    return equals(this, other);
  }

  /** @internal */
  print(show: Show): string {
    const parts = Object.values(this).map(show);
    return this[Symbol.toStringTag] + (parts.length === 0 ? "" : `(${parts.join(", ")})`);
  }

  /** @example `${new Just(new Pair(1, "a"))}`; // Just(Pair(1, "a")) */
  toString(): string {
    return showWithin([], this);
  }

  /** @internal */
  [inspectSymbol](depth: number | null, options: object, inspect: Inspect): string {
    return this.print((part) => inspect(part, { ...options, depth }));
  }
}

/** `{ a, b }`, or `{}`. */
export function inBraces(items: string[]): string {
  return items.length === 0 ? "{}" : `{ ${items.join(", ")} }`;
}

function showWithin(ancestors: unknown[], value: unknown): string {
  if (ancestors.includes(value)) return "[Circular]";
  const show: Show = (part) => showWithin([...ancestors, value], part);
  if (isDataValue(value)) return value.print(show);
  if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
  if (!isPlainObject(value)) return describe(value);
  return inBraces(Object.entries(value).map(([key, part]) => `${key}: ${show(part)}`));
}

function isDataValue(value: unknown): value is DataValue {
  return (value as MaybeBranded)?.[brand] !== undefined && "print" in Object(value);
}
