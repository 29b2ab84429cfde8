/**
 * Has typescript-eslint build its program from projections: the text that `match-tsc` checks, in
 * which plain code with the same types stands for each match.
 */
import { relative } from "node:path";
import type * as projections from "@match-syntax/typescript/internal";
import type { Language } from "babel-plugin-match/internal";
import { mayContainMatch } from "babel-plugin-match/parser";
import type ts from "typescript";
import { typescriptDialect } from "../dialects";
import type { Options, Parsed } from "../dialects";

export interface TypedParse {
  /** The tree of the projection, or of the file itself if it has no match. */
  parsed: Parsed;
  program: ts.Program;
  projection?: projections.Projection;
  /** The file that declares the names that projections use. */
  helpers?: ts.SourceFile;
}

/** Loaded on demand, since linting without types has no use for it. */
function loadProjections(): typeof projections {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the parser is synchronous
  return require("@match-syntax/typescript/internal");
}

function project(fileName: string, text: string): projections.Projection | undefined {
  const projection = mayContainMatch(text) && loadProjections().project(fileName, text);
  return projection && projection.text !== text ? projection : undefined;
}

export function withoutTypes(options: Options): Options {
  // With `project: false`, typescript-eslint would count this as the file's one typed parse.
  return { ...options, project: null, projectService: false, programs: null };
}

/**
 * typescript-eslint has no hook for the files that it reads, so `ts.sys` is changed. That lasts for
 * one parse, because a compiler in the same process must never emit a projection.
 */
function parseReadingProjections(text: string, options: Options): Parsed {
  const { typescript, parse } = typescriptDialect();
  const { sys } = typescript;
  const { readFile } = sys;
  sys.readFile = (path, encoding) => {
    const source = readFile(path, encoding);
    return source && (project(path, source)?.text ?? source);
  };
  try {
    return parse(text, options);
  } finally {
    sys.readFile = readFile;
  }
}

const checkedPrograms = new WeakSet<ts.Program>();

/** A program that something else built has the matches as syntax errors, and wrong types from them. */
function refuseUnprojectedFiles(program: ts.Program): void {
  if (checkedPrograms.has(program)) return;
  for (const file of program.getSourceFiles()) {
    const isBroken = !file.isDeclarationFile && Object(file).parseDiagnostics?.length > 0;
    if (!isBroken || !project(file.fileName, file.text)?.tree) continue;
    throw new Error(
      `TypeScript was given ${relative(".", file.fileName)} with its matches unread, so its types are wrong. ` +
        "Use `projectService` or `project` in place of `programs`, and this parser for every file that is linted with types.",
    );
  }
  checkedPrograms.add(program);
}

function parseProjection(projection: projections.Projection, options: Options): Parsed {
  // What is wrong in the user's code is reported from the stand-in, which has their positions.
  const lenient = { ...options, allowInvalidAST: true };
  for (const each of [lenient, { ...lenient, disallowAutomaticSingleRunInference: true }]) {
    // For a single run the program is read from disk, where the text may not be ESLint's.
    const parsed = parseReadingProjections(projection.text, each);
    const { program, esTreeNodeToTSNodeMap } = parsed.services;
    if (program) refuseUnprojectedFiles(program);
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
      : parseReadingProjections(text, options);
  } catch (error) {
    // Such a file can still be linted by rules that need no types. Any other says that it has none.
    if (language === "js" && isOutsideProjects(error)) return undefined;
    throw error;
  }
  const { program } = parsed.services;
  if (!program) return undefined;
  refuseUnprojectedFiles(program);
  const helpers = projection && program.getSourceFile(loadProjections().helpersPath);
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
