import { isIdentifierName } from "./build";

/** Gives an unused name that is made from `hint`. */
export type NewName = (hint: string) => string;

/** Gives out names that nothing else in the file uses. Each starts with an underscore. */
export class Names {
  readonly #taken: Set<string>;
  readonly #givenLocally = new Set<string>();
  readonly #counts = new Map<string, number>();

  constructor(source: string, variables: Iterable<string>) {
    // The text also has the names of labels and types, and the variables those spelt with escapes.
    this.#taken = new Set([...(source.match(/(?<![\w$])_[\w$]*/g) ?? []), ...variables]);
  }

  /** A name that is the same thing throughout the file. */
  forFile(hint: string): string {
    const isTaken = (name: string): boolean =>
      this.#taken.has(name) || this.#givenLocally.has(name);
    const name = firstFreeName(hint, this.#counts, isTaken);
    this.#taken.add(name);
    return name;
  }

  /** A source of names for one function. No inner function uses them, so it may repeat them. */
  forFunction(): NewName {
    const given = new Set<string>();
    const counts = new Map<string, number>();
    return (hint) => {
      const name = firstFreeName(hint, counts, (each) => this.#taken.has(each) || given.has(each));
      given.add(name);
      this.#givenLocally.add(name);
      return name;
    };
  }
}

function firstFreeName(
  hint: string,
  counts: Map<string, number>,
  isTaken: (name: string) => boolean,
): string {
  const base = `_${isIdentifierName(hint) ? hint.replace(/^_+/, "") : "value"}`;
  for (let count = (counts.get(base) ?? 0) + 1; ; count++) {
    const name = count === 1 ? base : `${base}${count}`;
    if (isTaken(name)) continue;
    counts.set(base, count);
    return name;
  }
}
