import { LineTable } from "../text/line-table";
import type { Position } from "../text/line-table";
import { OffsetMap } from "../text/offset-map";

/** A text made of ranges of a source, in order, with filler between them. */
export class Patchwork {
  text = "";
  readonly #map = new OffsetMap();
  readonly #sourceLines: LineTable;

  constructor(readonly source: string) {
    this.#sourceLines = new LineTable(source);
  }

  copy(start: number, end: number): void {
    const generated = { start: this.text.length, end: this.text.length + end - start };
    this.#map.segments.push({ start, end, generated });
    this.text += this.source.slice(start, end);
  }

  fill(filler: string): void {
    this.text += filler;
  }

  /** Filler counts as the end of the range before it. */
  sourceOffset(offset: number): number {
    const segment = this.#map.lastStartedBy(offset);
    return segment ? Math.min(segment.start + offset - segment.generated.start, segment.end) : 0;
  }

  isFiller(offset: number): boolean {
    return this.#map.allAt(offset).length === 0;
  }

  /** The source's position for a position in the text. */
  sourcePosition(position: Position): Position {
    const offset = new LineTable(this.text).offsetAt(position);
    return this.#sourceLines.positionAt(this.sourceOffset(offset));
  }

  locate(start: number, end: number): { start: Position; end: Position } {
    return { start: this.#sourceLines.positionAt(start), end: this.#sourceLines.positionAt(end) };
  }
}
