/** What the command needs of TypeScript, whichever version it is. */
import type { Diagnostic } from "../diagnostics";
import type { Checker } from "../types/checker";
import type { Generation } from "../versions";

/** The compiler options that the command itself looks at. */
export interface Options {
  all?: boolean;
  checkJs?: boolean;
  composite?: boolean;
  declaration?: boolean;
  emitDeclarationOnly?: boolean;
  help?: boolean;
  ignoreConfig?: boolean;
  incremental?: boolean;
  init?: boolean;
  listEmittedFiles?: boolean;
  listFiles?: boolean;
  listFilesOnly?: boolean;
  noCheck?: boolean;
  noEmit?: boolean;
  noEmitOnError?: boolean;
  noLib?: boolean;
  noResolve?: boolean;
  preserveWatchOutput?: boolean;
  pretty?: boolean;
  project?: string;
  showConfig?: boolean;
  version?: boolean;
  watch?: boolean;
}

/** A `tsconfig.json`, or a command line with file names. */
export interface Project {
  /** Absent for a command line. */
  configPath?: string;
  options: Options;
  rootNames: string[];
  /** The configuration files of the projects that it refers to. */
  references: string[];
  /** The entries of `compilerOptions.plugins`, with their settings. */
  plugins: Record<string, unknown>[];
  configErrors: Diagnostic[];
  /** Where `tsc --incremental` keeps its own build information. */
  findTscBuildInfo(): string | undefined;
  createProgram(overrides?: Options): Program;
}

export interface Emitted {
  files: Map<string, string>;
  diagnostics: readonly Diagnostic[];
  isSkipped: boolean;
}

export interface Program {
  fileNames: readonly string[];
  getChecker(): Checker;
  getSyntacticDiagnostics(): readonly Diagnostic[];
  getOptionsDiagnostics(): readonly Diagnostic[];
  getGlobalDiagnostics(): readonly Diagnostic[];
  getSemanticDiagnostics(): readonly Diagnostic[];
  getDeclarationDiagnostics(): readonly Diagnostic[];
  /** The semantic diagnostics that a file would have if it held `text`. */
  checkWithText(fileName: string, text: string): readonly Diagnostic[];
  /** Gives the output files, and writes none. */
  emit(): Emitted;
}

export interface Engine {
  generation: Generation;
  version: string;
  parseCommandLine(args: string[]): Project;
  /**
   * Reads a configuration file, with the options of `args` over its own.
   *
   * @param isBuild Whether `args` apply to the projects that it refers to as well.
   */
  parseConfigFile(path: string, args: string[], isBuild: boolean): Project;
  /** Runs `tsc` and exits with it, unless it reads a match. Then it has written nothing. */
  runTscUntilMatch?(args: string[]): void;
  format(diagnostic: Diagnostic, textOf: (fileName: string) => string, isPretty: boolean): string;
  /** Ends the process that TypeScript 7 runs in, which remembers the files that it has read. */
  reset(): void;
}
