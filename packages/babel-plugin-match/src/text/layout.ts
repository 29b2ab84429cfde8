/** How a source is laid out, so that new code can follow it. */

function lineUpTo(source: string, offset: number): string {
  const before = source.slice(0, offset);
  return before.slice(Math.max(before.lastIndexOf("\n"), before.lastIndexOf("\r")) + 1);
}

export function indentationAt(source: string, offset: number): string {
  return /^[ \t]*/.exec(lineUpTo(source, offset))?.[0] ?? "";
}

export function startsLine(source: string, offset: number): boolean {
  return lineUpTo(source, offset).trim() === "";
}

export function lineBreakOf(source: string): string {
  return /\r\n?|\n/.exec(source)?.[0] ?? "\n";
}
