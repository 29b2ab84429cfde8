import { tagOf } from "../objects.js";

/** The four forms that every finite type reduces to. `maybe` is a union of two products. */
export type Shape = Literals | Product | Functions | Union;

interface Emptiness {
  /** Known up front, so that nothing walks a huge type to find that its neighbour is empty. */
  readonly isEmpty: boolean;
}

export interface Literals extends Emptiness {
  readonly kind: "literals";
  readonly values: ReadonlySet<unknown>;
}

export interface Product extends Emptiness {
  readonly kind: "product";
  /** Two products can share values only if their labels agree, and then so do their field names. */
  readonly label: string;
  readonly fields: ReadonlyMap<string, Shape>;
  /** Makes a value from one part for each field, in order. */
  readonly assemble: (parts: unknown[]) => object;
}

export interface Functions extends Emptiness {
  readonly kind: "functions";
  readonly domain: Shape;
  readonly range: Shape;
}

export interface Union extends Emptiness {
  readonly kind: "union";
  readonly members: readonly Shape[];
}

export function literals(values: readonly unknown[]): Literals {
  return { kind: "literals", values: new Set(values), isEmpty: values.length === 0 };
}

export function product(
  fields: Record<string, Shape>,
  assemble: (parts: unknown[]) => object,
): Product {
  const shapes = Object.values(fields);
  return {
    kind: "product",
    label: labelOf(assemble(shapes.map(() => undefined))),
    fields: new Map(Object.entries(fields)),
    assemble,
    isEmpty: shapes.some((shape) => shape.isEmpty),
  };
}

export function functions(domain: Shape, range: Shape): Functions {
  return { kind: "functions", domain, range, isEmpty: range.isEmpty && !domain.isEmpty };
}

export function union(members: readonly Shape[]): Union {
  return { kind: "union", members, isEmpty: members.every((member) => member.isEmpty) };
}

/** The label of the products that could hold `value`. */
export function labelOf(value: object): string {
  return JSON.stringify([tagOf(value), ...Object.keys(value).sort()]);
}
