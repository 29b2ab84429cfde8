export interface Position {
  /** From 1. */
  line: number;
  /** From 0. */
  column: number;
}

/** The index of the last of `sorted` that is at most `value`. */
export function lastAtMost(sorted: number[], value: number): number {
  let low = 0;
  let high = sorted.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (Number(sorted[middle]) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Converts between offsets and positions in one text. */
export class Lines {
  readonly #starts = [0];

  constructor(text: string) {
    for (const lineBreak of text.matchAll(/\r\n|[\n\r\u2028\u2029]/g)) {
      this.#starts.push(lineBreak.index + lineBreak[0].length);
    }
  }

  positionAt(offset: number): Position {
    const index = lastAtMost(this.#starts, offset);
    return { line: index + 1, column: offset - Number(this.#starts[index]) };
  }

  offsetAt({ line, column }: Position): number {
    return (this.#starts[line - 1] ?? 0) + column;
  }
}
