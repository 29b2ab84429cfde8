import { parse as babelParse } from "@babel/parser";
import type { ParserOptions, ParserPlugin } from "@babel/parser";
import type { File } from "@babel/types";
import { parse, parseFile } from "../parse/file";
import type { Language } from "../text/language";

const dialects: Record<Language, ParserPlugin[]> = {
  js: ["jsx", "flow", "doExpressions", "exportDefaultFrom"],
  ts: ["typescript"],
  tsx: ["jsx", "typescript"],
};

/** The syntax plugins for a tool that has no Babel configuration to read them from. */
export function syntaxPlugins(source: string, language: Language): ParserPlugin[] {
  return [
    ...dialects[language],
    // Only the standard decorators can follow `export`, and only the legacy ones mark parameters.
    /\bexport\s+(?:default\s+)?@/.test(source) ? "decorators" : "decorators-legacy",
    "decoratorAutoAccessors",
    "deferredImportEvaluation",
    "deprecatedImportAssert",
    "sourcePhaseImports",
  ];
}

function optionsFor(source: string, language: Language, options?: ParserOptions): ParserOptions {
  return {
    sourceType: "unambiguous",
    plugins: syntaxPlugins(source, language),
    allowUndeclaredExports: true,
    attachComment: false,
    createParenthesizedExpressions: true,
    ranges: true,
    ...options,
  };
}

/** Parses a file for `writeStandIn`. What is wrong outside its matches is the tool's to say. */
export function parseForTool(source: string, language: Language, options?: ParserOptions): File {
  return parse(source, optionsFor(source, language, options));
}

/** For a file that `parseForTool` refuses: false if it met no match or `is` before it stopped. */
export function reachesMatch(source: string, language: Language, options?: ParserOptions): boolean {
  return parseFile(source, optionsFor(source, language, options), babelParse).sawMatch;
}
