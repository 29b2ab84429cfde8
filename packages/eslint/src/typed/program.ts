/**
 * Has typescript-eslint build its program from projections: the text that `match-tsc` checks, in
 * which plain code with the same types stands for each match.
 */
import { relative } from "node:path";
import type * as Projections from "@match-syntax/typescript/internal";
import type { Language } from "babel-plugin-match/internal";
import { readCallStack } from "babel-plugin-match/internal";
import { mayContainMatch } from "babel-plugin-match/parser";
import type ts from "typescript";
import { typescriptDialect } from "../dialects";
import type { Options, Parsed } from "../dialects";

export interface TypedParse {
  /** The tree of the projection, or of the file itself if it has no match. */
  parsed: Parsed;
  program: ts.Program;
  projection?: Projections.Projection;
  /** The file that declares the names that projections use. */
  helpers?: ts.SourceFile;
}

export const missingHelpers =
  "TypeScript could not read helpers.d.ts. Install the package that has this parser again.";

/** Loaded on demand, since linting without types has no use for it. */
let projections: typeof Projections | undefined;

function project(fileName: string, text: string): Projections.Projection | undefined {
  if (!mayContainMatch(text)) return undefined;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the parser is synchronous
  projections ??= require("@match-syntax/typescript/internal") as typeof Projections;
  const projection = projections.project(fileName, text);
  return projection?.text === text ? undefined : projection;
}

export function withoutTypes(options: Options): Options {
  // With `project: false`, typescript-eslint would count this as the file's one typed parse.
  return { ...options, project: null, projectService: false, programs: null };
}

function isCalledByTypeScriptEslint(): boolean {
  return readCallStack().includes("typescript-estree");
}

/**
 * typescript-eslint has no hook for the files that it reads, so this changes `ts.sys`. That must
 * happen before any file is linted, since the first, which may be Vue's, builds the program.
 */
export function serveProjections(): void {
  let sys: ts.System;
  try {
    sys = typescriptDialect().typescript.sys;
  } catch {
    // JavaScript can be linted without it, and a file that needs it gets the error.
    return;
  }
  const { readFile } = sys;
  sys.readFile = (path, encoding) => {
    const source = readFile(path, encoding);
    // A compiler in the same process must never emit a projection.
    if (!source || !mayContainMatch(source) || !isCalledByTypeScriptEslint()) return source;
    return project(path, source)?.text ?? source;
  };
}

const checkedPrograms = new WeakSet<ts.Program>();

/** Types would be wrong if TypeScript met a match itself, or a projection without its helpers. */
function refuseMisreadProgram(program: ts.Program): void {
  if (checkedPrograms.has(program)) return;
  for (const file of program.getSourceFiles()) {
    const helpers = file.referencedFiles.find(
      ({ fileName }) => fileName === projections?.helpersPath,
    );
    if (helpers && !program.getSourceFile(helpers.fileName)) throw new Error(missingHelpers);
    const isBroken = !file.isDeclarationFile && Object(file).parseDiagnostics?.length > 0;
    if (!isBroken || !project(file.fileName, file.text)?.tree) continue;
    throw new Error(
      `TypeScript was given ${relative(".", file.fileName)} with its matches unread, so its types are wrong. ` +
        "Use `projectService` or `project` in place of `programs`.",
    );
  }
  checkedPrograms.add(program);
}

function parseProjection(projection: Projections.Projection, options: Options): Parsed {
  // What is wrong in the user's code is reported from the stand-in, which has their positions.
  const lenient = { ...options, allowInvalidAST: true };
  for (const each of [lenient, { ...lenient, disallowAutomaticSingleRunInference: true }]) {
    // For a single run the program is read from disk, where the text may not be ESLint's.
    const parsed = typescriptDialect().parse(projection.text, each);
    const { program, esTreeNodeToTSNodeMap } = parsed.services;
    if (program) refuseMisreadProgram(program);
    if (esTreeNodeToTSNodeMap.get(parsed.ast)?.getFullText() === projection.text) return parsed;
  }
  throw new Error("The TypeScript program has another text for this file. Save the file.");
}

function isOutsideProjects(error: unknown): boolean {
  return /was not found (?:by|in)|does not include this file|none of those TSConfigs include/.test(
    Object(error).message,
  );
}

/** Gives `undefined` if the options ask for no types, or for JavaScript that is in no project. */
export function parseTyped(
  text: string,
  language: Language,
  options: Options,
): TypedParse | undefined {
  if (!options.project && !options.projectService && !options.programs) return undefined;
  const projection = project(options.filePath ?? "", text);
  let parsed: Parsed;
  try {
    parsed = projection
      ? parseProjection(projection, options)
      : typescriptDialect().parse(text, options);
  } catch (error) {
    // Such a file can still be linted by rules that need no types. Any other says that it has none.
    if (language === "js" && isOutsideProjects(error)) return undefined;
    throw error;
  }
  const { program } = parsed.services;
  if (!program) return undefined;
  refuseMisreadProgram(program);
  const helpers = projections && program.getSourceFile(projections.helpersPath);
  return { parsed, program, projection, helpers };
}

/** What typescript-eslint's scope analysis takes from the tsconfig.json. */
export function scopeOptionsOf(program: ts.Program): Options {
  const { getDefaultLibFileName, JsxEmit } = typescriptDialect().typescript;
  const options = program.getCompilerOptions();
  const { jsx, jsxFactory, jsxFragmentFactory, lib = [getDefaultLibFileName(options)] } = options;
  const rootOf = (path?: string): string | undefined => path?.split(".")[0]?.trim();
  const isAutomatic = jsx === JsxEmit.ReactJSX || jsx === JsxEmit.ReactJSXDev;
  return {
    lib: lib.map((name) => /lib\.(.+)\.d\.ts$/.exec(name)?.[1] ?? "lib"),
    jsxPragma: rootOf(jsxFactory) ?? (isAutomatic ? null : undefined),
    jsxFragmentName: rootOf(jsxFragmentFactory),
  };
}
