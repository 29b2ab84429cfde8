import generate from "@babel/generator";
import { parse } from "@babel/parser";
import { syntaxPlugins } from "babel-plugin-match/internal";
import { compile } from "babel-plugin-match/internal/compile";
import type { Language, Options } from "babel-plugin-match/internal";
import { mayContainMatch } from "babel-plugin-match/parser";

export interface Transformed {
  code: string;
  map: string;
}

/** What reads the compiled file. Each has its own idea of which files are CommonJS. */
export type Host = "server" | "rolldown" | "rollup";

/** Whether the host takes a file for an ES module although it mentions the names of CommonJS. */
function isModuleDespiteCommonJs(source: string, host: Host): boolean {
  if (host === "server") return /\b(?:module|exports|require)\b/.test(source);
  // A file that asks whether CommonJS is there can run without it, but Rolldown goes by its exports.
  if (host === "rolldown" && /\bmodule\.exports\b|\bexports[.[]/.test(source)) return false;
  return /\btypeof\W+(?:module|exports|require)\b/.test(source);
}

/** Compiles the matches, and leaves types and JSX to the bundler. Gives `null` if there are none. */
export function transform(
  source: string,
  filename: string,
  language: Language | undefined,
  options: Required<Options>,
  host: Host,
): Transformed | null {
  if (!language || !mayContainMatch(source)) return null;
  const plugins = syntaxPlugins(source, language);
  const job = { filename, parserOptions: { sourceType: "module", plugins } as const, parse };
  let file = compile({ ...job, source, options });
  if (!file) return null;

  const hasImport = file.program.body.some(({ type }) => type === "ImportDeclaration");
  if (!hasImport && !/\.c[jt]s$/.test(filename) && isModuleDespiteCommonJs(source, host)) {
    // An export makes the compiler import the runtime. The first pass has reported any diagnostic.
    const quiet = { ...options, unreachable: "off" } as const;
    file = compile({ ...job, source: `${source}\nexport {};`, options: quiet }) ?? file;
  }
  const { code, map } = generate(file, { sourceMaps: true, sourceFileName: filename }, source);
  return { code, map: JSON.stringify(map) };
}
