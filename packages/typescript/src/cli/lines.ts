/** Where each line of `text` starts. */
export function linesOf(text: string): number[] {
  const breaks = [...text.matchAll(/\r\n?|[\n\u2028\u2029]/g)];
  return [0, ...breaks.map((found) => found.index + found[0].length)];
}

/** The line and the column of an offset, both counted from zero. */
export function positionAt(
  lineStarts: number[],
  offset: number,
): { line: number; character: number } {
  const line = lineStarts.findLastIndex((start) => start <= offset);
  return { line, character: offset - Number(lineStarts[line]) };
}
