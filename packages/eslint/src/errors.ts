import type { Patchwork } from "babel-plugin-match/internal";
import { withoutPosition } from "babel-plugin-match/internal";

/** An error that ESLint shows at a position. Its columns count from 1. */
function syntaxErrorAt(
  message: string,
  index: number,
  at: { line: number; column: number },
): Error {
  const position = { index, lineNumber: at.line, column: at.column + 1 };
  return Object.assign(new SyntaxError(withoutPosition(message)), position);
}

export function fromBabel(error: unknown): unknown {
  const { message, pos, loc } = Object(error);
  return loc ? syntaxErrorAt(message, pos, loc) : error;
}

export function fromStandIn(error: unknown, patchwork: Patchwork): unknown {
  const { message, index } = Object(error);
  if (typeof index !== "number") return error;
  const offset = patchwork.sourceOffset(index);
  return syntaxErrorAt(message, offset, patchwork.locate(offset, offset).start);
}
