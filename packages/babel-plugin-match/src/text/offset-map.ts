import { countBelow } from "./sorted";

export interface Range {
  start: number;
  end: number;
}

/** A range of a source, and the range of a generated text that stands for it. */
export interface Mapping extends Range {
  generated: Range;
}

/** Leads from offsets in a generated text back to the source. */
export class OffsetMap<Segment extends Mapping = Mapping> {
  /** @param segments In the order of the generated text. Several may share one generated range. */
  constructor(readonly segments: Segment[] = []) {}

  /** The segments that hold the generated character at `offset`. */
  allAt(offset: number): Segment[] {
    const first = countBelow(this.segments, offset + 1, ({ generated }) => generated.end);
    return this.segments.slice(first, this.#countStartedBy(offset));
  }

  /** The last segment that starts at or before the generated `offset`. */
  lastStartedBy(offset: number): Segment | undefined {
    return this.segments[this.#countStartedBy(offset) - 1];
  }

  #countStartedBy(offset: number): number {
    return countBelow(this.segments, offset + 1, ({ generated }) => generated.start);
  }
}
