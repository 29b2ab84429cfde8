import { languageOf, mayContainMatch, resolveOptions } from "babel-plugin-match/internal/detect";
import type { Options, TransformOptions, TransformResult } from "./types";

/** Checks the compiler's options, and fills in those that are not given. */
export function withDefaults(options: Options = {}): Required<Options> {
  return resolveOptions({ ...options, runtime: options.runtime ?? "match-syntax/runtime" });
}

/**
 * Compiles the matches in a file, and leaves its types and JSX alone.
 *
 * @returns `null` if the file has nothing to compile.
 * @throws A `SyntaxError` whose message has the place and a code frame.
 * @example
 * const { code, map } = transform("export default match (x) { when 1 -> 2 }", { filename: "a.ts" });
 */
export function transform(source: string, given: TransformOptions): TransformResult | null {
  if (typeof source !== "string" || typeof given?.filename !== "string") {
    throw new TypeError(
      'Give `transform` two strings, as in transform(source, { filename: "a.ts" }).',
    );
  }
  const { filename, language = languageOf(filename), moduleType, retainLines, ...rest } = given;
  const options = withDefaults(rest);
  if (!language || !mayContainMatch(source)) return null;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most files need no compiler
  const { compileFile }: typeof import("./compile-file") = require("./compile-file");
  return compileFile({ source, filename, language, moduleType, retainLines, options });
}
