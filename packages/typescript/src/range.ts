/** A stretch of text, as two offsets. `end` is exclusive. */
export interface Range {
  start: number;
  end: number;
}
