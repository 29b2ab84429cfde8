/** The parser, for tools that must see a match as it was written. */
import { parse as babelParse } from "@babel/parser";
import type { ParserOptions } from "@babel/parser";
import type { File } from "@babel/types";
import { parseFile, parseWithoutMatches } from "./parse/file";
import type { HostParse } from "./parse/host";

export { MatchSyntaxError } from "./diagnostics";
export type { Diagnostic } from "./diagnostics";
export { mayContainMatch } from "./parse/text";
export { visitorKeys } from "./tree/nodes";
export type * from "./tree/nodes";

/**
 * Parses as `@babel/parser` does, and gives a `MatchExpression` node for each match.
 *
 * @param host The `parse` of another copy of `@babel/parser`, to use in place of ours.
 * @throws A `MatchSyntaxError`, or Babel's own `SyntaxError`.
 * @example
 * parse("match (x) { when 1 -> 2 }", { sourceType: "module", plugins: ["typescript"] });
 */
export function parse(
  source: string,
  options: ParserOptions = {},
  host: HostParse = babelParse,
): File {
  const parsed = parseFile(source, options, host);
  if ("file" in parsed) return parsed.file;
  const plain = parseWithoutMatches(source, options, host);
  if (plain) return plain;
  throw parsed.error;
}
