import { withoutPosition } from "babel-plugin-match/internal";

/** An error in the shape that Prettier adds a code frame to. Its columns count from 1. */
export function syntaxError(message: string, at: { line: number; column: number }): SyntaxError {
  const start = { line: at.line, column: at.column + 1 };
  const text = `${withoutPosition(message)} (${start.line}:${start.column})`;
  return Object.assign(new SyntaxError(text), { loc: { start } });
}
