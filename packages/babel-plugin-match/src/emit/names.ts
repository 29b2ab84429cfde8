import { isName } from "./build";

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
    const name = numbered(
      hint,
      this.#counts,
      (each) => this.#taken.has(each) || this.#givenLocally.has(each),
    );
    this.#taken.add(name);
    return name;
  }

  isTemporary(name: string): boolean {
    return this.#givenLocally.has(name);
  }

  /** A source of names for one function. No inner function uses them, so it may repeat them. */
  forFunction(): (hint: string) => string {
    const given = new Set<string>();
    const counts = new Map<string, number>();
    return (hint) => {
      const name = numbered(hint, counts, (each) => this.#taken.has(each) || given.has(each));
      given.add(name);
      this.#givenLocally.add(name);
      return name;
    };
  }
}

function numbered(
  hint: string,
  counts: Map<string, number>,
  isTaken: (name: string) => boolean,
): string {
  const base = `_${isName(hint) ? hint.replace(/^_+/, "") : "value"}`;
  for (let count = (counts.get(base) ?? 0) + 1; ; count++) {
    const name = count === 1 ? base : `${base}${count}`;
    if (isTaken(name)) continue;
    counts.set(base, count);
    return name;
  }
}
