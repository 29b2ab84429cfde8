/**
 * Gives a binding of a whole object or array the types that were proved of its parts. TypeScript
 * narrows `s.name` to `string`, but leaves `s` as it was. A refinement is a call that builds the
 * type `S & { name: string }` from the two.
 */
import type { Scrutinee } from "./clauses";
import { helpers, unmapped } from "./code";
import type { Code } from "./code";

/** The keys on the way from a value to one of its parts, each as a string literal. */
export type KeyPath = string[];

/**
 * Wraps an expression in one with a narrower type.
 *
 * @param written The parts that the arm assigns to. They keep their declared types.
 */
export type Refinement = (base: string, written: KeyPath[]) => string;

/** The paths that go through `key`, without that first key. */
export function pathsBelow(written: KeyPath[], key: string): KeyPath[] {
  return written.flatMap(([first, ...rest]) => (first === key ? [rest] : []));
}

export function includesWhole(written: KeyPath[]): boolean {
  return written.some((path) => path.length === 0);
}

export class Refinements {
  readonly #byReference = new Map<string, Refinement[]>();

  add({ reference }: Scrutinee, refinement: Refinement): void {
    if (!this.#byReference.get(reference)?.push(refinement))
      this.#byReference.set(reference, [refinement]);
  }

  has({ reference }: Scrutinee): boolean {
    return this.#byReference.has(reference);
  }

  /** An expression with the type of `base`, and all that is proved of the parts of `scrutinee`. */
  apply({ reference }: Scrutinee, written: KeyPath[], base = reference): string {
    if (includesWhole(written)) return base;
    const refinements = this.#byReference.get(reference) ?? [];
    return refinements.reduce((inner, refine) => refine(inner, written), base);
  }

  /** @param write Gives the call, from the owner's expression and the paths written below the key. */
  addProperty(
    { owner }: Scrutinee,
    write: (base: string, key: string, written: KeyPath[]) => string,
  ): void {
    if (!owner) return;
    this.add(owner.scrutinee, (base, written) => {
      const below = pathsBelow(written, owner.key);
      return includesWhole(below) ? base : write(base, owner.key, below);
    });
  }

  /** For a property that the arm has shown to exist. */
  addPresent(part: Scrutinee): void {
    this.addProperty(
      part,
      (base, key, written) => `${helpers}.refine(${base},${key},${this.apply(part, written)},0)`,
    );
  }

  /** For a part that earlier arms tested. Some members of the owner's type may lack it. */
  addSubtracted(part: Scrutinee): void {
    const owner = part.owner?.scrutinee.reference;
    this.addProperty(part, (base, key, written) => {
      const value = `${helpers}.declares(${owner},${key})?${this.apply(part, written)}:${helpers}.nothing`;
      return `${helpers}.refineDeclared(${base},${key},${value},0)`;
    });
    // It must come before the arm's own refinements, which add keys that `declares` does not see.
    const refinements = this.#byReference.get(owner ?? "") ?? [];
    refinements.unshift(...refinements.splice(-1));
  }
}

export interface RefinedValue {
  value: Code;
  /** For a binding that is written to: its fully refined value, and the paths that are written. */
  narrowing?: { value: string; paths: KeyPath[] };
}

/**
 * After `when { state: "draft" } as doc`, both `doc.state = "sent"` and reading `"draft"` must pass.
 * So a written part is left out of the binding's type, and is narrowed as a reference instead.
 */
export function refineValue(
  value: Code,
  scrutinee: Scrutinee,
  written: KeyPath[],
  refinements: Refinements,
): RefinedValue {
  const base = unmapped(value);
  const refined = refinements.apply(scrutinee, written, base);
  const complete = refinements.apply(scrutinee, [], base);
  const paths = written.filter((path) => path.length > 0);
  return {
    value: refined === base ? value : ["(", value, `,${refined})`],
    narrowing: complete !== refined && paths.length > 0 ? { value: complete, paths } : undefined,
  };
}
