import { countBelow } from "./sorted";

export interface Position {
  /** From 1. */
  line: number;
  /** From 0. */
  column: number;
}

/** Converts between offsets and positions in one text. */
export class LineTable {
  /** The offset at which each line starts. */
  readonly starts = [0];

  constructor(text: string) {
    for (const lineBreak of text.matchAll(/\r\n|[\n\r\u2028\u2029]/g)) {
      this.starts.push(lineBreak.index + lineBreak[0].length);
    }
  }

  positionAt(offset: number): Position {
    const line = countBelow(this.starts, offset + 1, Number);
    return { line, column: offset - (this.starts[line - 1] ?? 0) };
  }

  offsetAt({ line, column }: Position): number {
    return (this.starts[line - 1] ?? 0) + column;
  }
}
