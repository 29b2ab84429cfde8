import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Diagnostic } from "../diagnostics";
import type { Checker } from "../types/checker";
import type { Sources } from "./sources";

/** The compiler options that the command itself looks at. */
export interface Options {
  checkJs?: boolean;
  composite?: boolean;
  declaration?: boolean;
  emitDeclarationOnly?: boolean;
  listEmittedFiles?: boolean;
  listFiles?: boolean;
  listFilesOnly?: boolean;
  noCheck?: boolean;
  noEmit?: boolean;
  noEmitOnError?: boolean;
  noResolve?: boolean;
  preserveWatchOutput?: boolean;
  pretty?: boolean;
  project?: string;
  watch?: boolean;
}

/** A command line or a configuration file. */
export interface Config {
  options: Options;
  fileNames: string[];
  /** The paths of the projects that it refers to. */
  references: string[];
  /** The entries of `compilerOptions.plugins`, with their settings. */
  plugins: Record<string, unknown>[];
  errors: Diagnostic[];
  /** The files that it was read from. */
  configFiles: string[];
  compile(sources: Sources): Compilation;
}

export interface Compilation {
  fileNames: readonly string[];
  checker(): Checker;
  syntactic(): readonly Diagnostic[];
  /** Those of the options, and those that belong to no file. */
  global(): readonly Diagnostic[];
  semantic(): readonly Diagnostic[];
  declarationProblems(): readonly Diagnostic[];
  emitDeclarations(): {
    files: Map<string, string>;
    problems: readonly Diagnostic[];
    isSkipped: boolean;
  };
  /** Ends the process that TypeScript 7 runs in. */
  close(): void;
}

/** One version of TypeScript. */
export interface Engine {
  /** What `tsc --pretty` prints after its table of errors by file. */
  afterTable: string;
  parseCommandLine(commandLine: string[]): Config;
  /** Reads a configuration file, with the options of `commandLine` over its own. */
  parseConfigFile(path: string, commandLine: string[]): Config;
  format(problem: Diagnostic, textOf: (fileName: string) => string, isPretty: boolean): string;
  close(): void;
}

/** A mistake in how the command was called. */
export class UsageError extends Error {}

export interface Installation {
  version: string;
  tsc: string;
  require: NodeJS.Require;
}

/** The project's own TypeScript, or else the one that this package was installed with. */
export function findTypeScript(directory: string): Installation {
  for (const from of [join(directory, "index.js"), __filename]) {
    const require = createRequire(from);
    let manifest: string;
    try {
      manifest = require.resolve("typescript/package.json");
    } catch {
      continue;
    }
    const { version }: { version: string } = require(manifest);
    return { version, tsc: join(dirname(manifest), "bin/tsc"), require };
  }
  throw new UsageError(
    "TypeScript is not installed in this project. Run `npm install --save-dev typescript`.",
  );
}

export async function startEngine(installation: Installation): Promise<Engine> {
  const { version, require } = installation;
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if (major > 7 || (major === 7 && minor >= 1))
    return (await import("./native.js")).nativeEngine(require);
  if (major === 6 || (major === 5 && minor >= 9))
    return (await import("./classic.js")).classicEngine(require("typescript"));
  throw new UsageError(`TypeScript ${version} is not supported. Install 5.9, 6, or 7.1 or later.`);
}
