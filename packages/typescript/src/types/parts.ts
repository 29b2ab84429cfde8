import type { Variant, Union } from "./type-reader";

/** What some part holds across all the members of a union. */
export interface PartIndex {
  values: Union;
  /** The members that have the part, given some of its values. */
  ownersOf(values: Union): Union;
}

export function indexParts(owners: Union, partOf: (owner: Variant) => Union): PartIndex {
  const byPart = new Map<Variant, Variant[]>();
  for (const owner of owners) {
    for (const part of partOf(owner)) {
      if (!byPart.get(part)?.push(owner)) byPart.set(part, [owner]);
    }
  }
  const values = [...byPart.keys()];
  return {
    values,
    // A value that is none of ours was narrowed from one, and it could be any.
    ownersOf: (kept) =>
      kept === values ? owners : [...new Set(kept.flatMap((part) => byPart.get(part) ?? owners))],
  };
}

/** Remembers an answer for each list of values, so that n arms over n members take n steps. */
export class Memo<Result> {
  readonly #results = new WeakMap<Union, Map<string, Result>>();

  get(values: Union, key: string, compute: () => Result): Result {
    const known = this.#results.get(values) ?? new Map<string, Result>();
    this.#results.set(values, known);
    const result = known.get(key) ?? compute();
    known.set(key, result);
    return result;
  }
}
