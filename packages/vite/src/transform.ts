import generate from "@babel/generator";
import { parse } from "@babel/parser";
import { compile, syntaxPlugins } from "babel-plugin-match/internal";
import type { Language, Options } from "babel-plugin-match/internal";
import { mayContainMatch } from "babel-plugin-match/parser";

export interface Transformed {
  code: string;
  map: string;
}

/** Compiles the matches, and leaves types and JSX to the bundler. Gives `null` if there are none. */
export function transform(
  source: string,
  filename: string,
  language: Language | undefined,
  options: Required<Options>,
): Transformed | null {
  if (!language || !mayContainMatch(source)) return null;
  const plugins = syntaxPlugins(source, language);
  const parserOptions = { sourceType: "module", plugins } as const;
  const file = compile({ source, filename, parserOptions, parse, options });
  if (!file) return null;
  const { code, map } = generate(file, { sourceMaps: true, sourceFileName: filename }, source);
  return { code, map: JSON.stringify(map) };
}
