import { codeFrameColumns } from "@babel/code-frame";
import type { ParserOptions } from "@babel/parser";
import type { File } from "@babel/types";
import { analyze } from "./check/analyze";
import { analyzeScopes } from "./scope/analyze-scopes";
import { diagnostic, MatchSyntaxError } from "./diagnostics";
import type { Diagnostic } from "./diagnostics";
import { hoistMatches } from "./hoist/hoist";
import { isSavingInlineSnapshots, keepOnlyMethodCalls } from "./hosts/jest-snapshots";
import type { ModuleType } from "./hosts/package-type";
import { lowerMatches } from "./lower/lower";
import type { Options } from "./options";
import { Helpers } from "./output/helpers";
import { addHelpers, isCommonJs, mayBeClassicScript } from "./output/imports";
import { Names } from "./output/names";
import { parseFile, parseWithoutMatches } from "./parse/file";
import type { HostParse } from "./parse/host";
import { findPitfalls } from "./pitfalls/find";
import { planMatches } from "./plan/plan";

export interface Job {
  source: string;
  filename: string | undefined;
  parserOptions: ParserOptions;
  parse: HostParse;
  options: Required<Options>;
  isInstrumented?: boolean;
  /** How a file with no `import` or `export` loads the runtime, where the host knows. */
  moduleType?: ModuleType;
  /** Takes each warning, which is otherwise printed. */
  warn?(found: Diagnostic): void;
}

/** Gives a tree of standard nodes, or `undefined` if the file has no match. */
export function compile(job: Job): File | undefined {
  const { source, filename, parserOptions, parse, options, isInstrumented = false } = job;

  const isForJest = isSavingInlineSnapshots();
  const parsed = parseFile(
    source,
    isForJest ? { ...parserOptions, createParenthesizedExpressions: true } : parserOptions,
    parse,
  );
  if (!parsed.sawMatch) return undefined;
  if ("error" in parsed) {
    if (parseWithoutMatches(source, parserOptions, parse)) return undefined;
    throw parsed.error;
  }

  if (isForJest) return keepOnlyMethodCalls(parsed.file, source);
  refuseEstree(parsed.file, parserOptions);

  const analysis = analyze(parsed.file, { unreachable: options.unreachable !== "off" });
  for (const found of analysis.diagnostics)
    report(found, found.code === "match/unreachable-arm" ? options.unreachable : "error", job);
  if (options.pitfalls !== "off")
    for (const found of findPitfalls(analysis, source)) report(found, options.pitfalls, job);

  const { file } = parsed;
  const { scopes } = analysis;
  const names = new Names(source, scopes.offsetsOf.keys());
  const guardSetups = hoistMatches(scopes, names, isInstrumented);
  const plans = planMatches(analysis);

  const usesRequire = isCommonJs(file.program, scopes, filename, job.moduleType);
  // A file that declares its own `require` has no way to load the runtime.
  const hidesRequire = (scopes.topLevel.get("require")?.kind ?? "ambient") !== "ambient";
  const helpers = new Helpers(
    scopes,
    names,
    usesRequire && hidesRequire,
    mayBeClassicScript(file.program, scopes),
  );
  lowerMatches(file, { scopes, plans, guardSetups, names, helpers, isInstrumented });
  addHelpers(file.program, helpers, options.runtime, usesRequire);
  return file;
}

/** `@babel/eslint-parser` asks for an ESTree, which the later passes do not know. */
function refuseEstree(file: File, { plugins = [] }: ParserOptions): void {
  const isEstree = plugins.some((plugin) => [plugin].flat()[0] === "estree");
  const scopes = isEstree ? analyzeScopes(file.program) : undefined;
  const match = scopes?.matches[0] ?? scopes?.tests[0];
  if (match) throw new MatchSyntaxError(diagnostic("estree-parser", match));
}

function report(
  found: Diagnostic,
  level: Options["pitfalls"],
  { source, filename, parserOptions, warn }: Job,
): void {
  const error = new MatchSyntaxError(found);
  if (level === "error") throw error;
  if (warn) return warn(found);
  const line = error.loc.line - ((parserOptions.startLine ?? 1) - 1);
  const frame = codeFrameColumns(source, { start: { line, column: error.loc.column + 1 } });
  console.warn(`${filename ?? "unknown"}: ${error.message}\n\n${frame}`);
}
