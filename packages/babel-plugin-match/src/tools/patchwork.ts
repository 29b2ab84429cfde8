import { countBelow } from "../sorted";
import { Lines } from "./lines";
import type { Position } from "./lines";

/** A text made of stretches of a source, in order, with filler between them. */
export class Patchwork {
  text = "";
  readonly #starts: number[] = [];
  readonly #origins: { start: number; end: number }[] = [];
  readonly #sourceLines: Lines;

  constructor(readonly source: string) {
    this.#sourceLines = new Lines(source);
  }

  copy(start: number, end: number): void {
    this.#starts.push(this.text.length);
    this.#origins.push({ start, end });
    this.text += this.source.slice(start, end);
  }

  fill(filler: string): void {
    this.text += filler;
  }

  /** Filler counts as the end of the stretch before it. */
  sourceOffset(offset: number): number {
    const { at, end } = this.#origin(offset);
    return Math.min(at, end);
  }

  isFiller(offset: number): boolean {
    const { at, end } = this.#origin(offset);
    return at >= end;
  }

  /** The source's position for a position in the text. */
  sourcePosition(position: Position): Position {
    return this.#sourceLines.positionAt(this.sourceOffset(new Lines(this.text).offsetAt(position)));
  }

  locate(start: number, end: number): { start: Position; end: Position } {
    return { start: this.#sourceLines.positionAt(start), end: this.#sourceLines.positionAt(end) };
  }

  #origin(offset: number): { at: number; end: number } {
    const index = countBelow(this.#starts, offset + 1, Number) - 1;
    const { start = 0, end = 0 } = this.#origins[index] ?? {};
    return { at: start + offset - Number(this.#starts[index]), end };
  }
}
