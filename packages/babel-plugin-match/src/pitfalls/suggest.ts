import type { Diagnostic } from "../diagnostics";
import type { Range } from "../text/offset-map";

/** Adds a suggestion that puts `text` in place of each range. */
export function suggest(
  found: Diagnostic,
  description: string,
  text: string,
  ...ranges: Range[]
): Diagnostic {
  const edits = ranges.map(({ start, end }) => ({ start, end, text }));
  return { ...found, suggestion: { description, edits } };
}

/** The empty range at `offset`, for an insertion. */
export function emptyAt(offset: number): Range {
  return { start: offset, end: offset };
}
