import generate from "@babel/generator";
import { parse } from "@babel/parser";
import type { ParserOptions } from "@babel/parser";
import { syntaxPlugins, withoutPosition } from "babel-plugin-match/internal";
import { compile } from "babel-plugin-match/internal/compile";
import type { Language, ModuleType } from "babel-plugin-match/internal/detect";
import type { Diagnostic } from "babel-plugin-match/parser";
import { SourceError } from "./messages";
import type { Options, TransformResult, Warning } from "./types";

interface FileJob {
  source: string;
  filename: string;
  language: Language;
  moduleType: ModuleType | undefined;
  retainLines: boolean | undefined;
  options: Required<Options>;
}

type SourceType = "module" | "script";

function compileAs(sourceType: SourceType, job: FileJob): TransformResult | null {
  const { source, filename, language, moduleType, retainLines, options } = job;
  const parserOptions: ParserOptions = {
    sourceType,
    plugins: syntaxPlugins(source, language),
    // These are valid in CommonJS or in a component's script. Elsewhere the next tool reports them.
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true,
  };
  const warnings: Warning[] = [];
  function warn({ message, code, start: pos, loc: { start } }: Diagnostic): void {
    const loc = { line: start.line, column: start.column };
    warnings.push({ message: `${message} [${code}]`, pos, loc });
  }
  const file = compile({ source, filename, parserOptions, parse, options, moduleType, warn });
  if (!file) return null;

  const { code, map } = generate(
    file,
    // The generator would otherwise drop the spaces of a large file, and say so on the console.
    { sourceMaps: true, sourceFileName: filename, retainLines, compact: false },
    source,
  );
  const { names = [], mappings = "" } = map ?? {};
  return {
    code,
    map: { version: 3, sources: [filename], sourcesContent: [source], names, mappings },
    warnings,
  };
}

/** A file may be a script that is not strict code. If it is neither, the later error is the true one. */
function compileAsModuleOrScript(job: FileJob): TransformResult | null {
  const errors: unknown[] = [];
  const sourceTypes: SourceType[] = job.moduleType === "module" ? ["module"] : ["module", "script"];
  for (const sourceType of sourceTypes) {
    try {
      // This also gives `null` if the parser stopped before it came to a match.
      const result = compileAs(sourceType, job);
      if (result) return result;
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length === 0) return null;
  throw errors.reduce((first, second) => (Object(second).pos > Object(first).pos ? second : first));
}

export function compileFile(job: FileJob): TransformResult | null {
  try {
    return compileAsModuleOrScript(job);
  } catch (error) {
    const { message, pos, loc } = Object(error);
    if (!loc) throw error;
    const found = {
      message: withoutPosition(message),
      pos,
      loc: { line: loc.line, column: loc.column },
    };
    throw new SourceError(found, job.source, job.filename);
  }
}
