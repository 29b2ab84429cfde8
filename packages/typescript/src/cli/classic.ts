/** TypeScript 5 and 6, through the compiler API. */
import type ts from "typescript";
import { checkWithText, fromClassic, textFile, toClassic } from "../report/classic";
import { classicChecker } from "../types/classic-checker";
import type { Engine, Options, Program, Project } from "./engine";
import type { Query } from "./inputs";
import type { Sources } from "./sources";

/** What TypeScript exports but does not declare. Version 6 is the last of its line, so these stay. */
interface Internals {
  executeCommandLine(system: ts.System, onProgram: () => void, args: string[]): void;
  matchFiles(...parameters: unknown[]): string[];
  sys: { getAccessibleFileSystemEntries(path: string): unknown; setBlocking(): void };
}

const pathOptions = [
  "baseUrl",
  "declarationDir",
  "outDir",
  "outFile",
  "rootDir",
  "tsBuildInfoFile",
] as const;

export function createClassicEngine(api: typeof ts, sources: Sources): Engine {
  const typescript = api as typeof ts & Internals;
  const { sys } = typescript;
  const registry = typescript.createDocumentRegistry();
  /** Files are parsed once for all the projects of a build and all the rounds of a watch. */
  const parsedFiles = new Map<string, ts.SourceFile>();
  const formatHost: ts.FormatDiagnosticsHost = {
    getCurrentDirectory: sys.getCurrentDirectory,
    getNewLine: () => sys.newLine,
    getCanonicalFileName: (name) => (sys.useCaseSensitiveFileNames ? name : name.toLowerCase()),
  };

  function logged<Answer>(query: Query, ask: (path: string) => Answer): (path: string) => Answer {
    return (path) => {
      sources.log?.add(query, path);
      return ask(path);
    };
  }

  const realpath = logged("realPath", (path) => sys.realpath?.(path) ?? path);
  const fileSystem = {
    realpath,
    readFile: (path: string) => sources.read(path),
    fileExists: logged("kind", sys.fileExists),
    directoryExists: logged("kind", sys.directoryExists),
    getDirectories: logged("entries", sys.getDirectories),
    readDirectory: (path, extensions, excludes, includes, depth) =>
      typescript.matchFiles(
        ...[path, extensions, excludes, includes, sys.useCaseSensitiveFileNames, process.cwd()],
        ...[depth, logged("entries", sys.getAccessibleFileSystemEntries), realpath],
      ),
  } satisfies Partial<ts.System>;

  function readConfig(path: string, args: string[]): ts.ParsedCommandLine {
    const { options } = typescript.parseCommandLine(args, sys.readFile);
    const toAbsolute = (name: string): string => sys.resolvePath(name).replaceAll("\\", "/");
    for (const key of pathOptions) options[key] &&= toAbsolute(options[key]);
    for (const key of ["rootDirs", "typeRoots"] as const)
      options[key] &&= options[key].map(toAbsolute);
    const errors: ts.Diagnostic[] = [];
    const host = {
      ...sys,
      ...fileSystem,
      onUnRecoverableConfigFileDiagnostic: (error: ts.Diagnostic) => errors.push(error),
    };
    const config = typescript.getParsedCommandLineOfConfigFile(path, options, host);
    return config ?? { options, fileNames: [], errors };
  }

  function createHost(options: ts.CompilerOptions, referenceArgs: string[]): ts.CompilerHost {
    // Projects can share a file if they agree on the options that affect parsing and binding.
    const optionsKey = registry.getKeyForCompilationSettings(options);
    return {
      ...typescript.createCompilerHost(options),
      ...fileSystem,
      jsDocParsingMode: typescript.JSDocParsingMode.ParseForTypeErrors,
      getParsedCommandLine: (path) =>
        fileSystem.fileExists(path) ? readConfig(path, referenceArgs) : undefined,
      getSourceFile(fileName, settings) {
        const text = sources.read(fileName);
        if (text === undefined) return undefined;
        const format = typeof settings === "object" && settings.impliedNodeFormat;
        const key = [fileName, format, optionsKey].join();
        const known = parsedFiles.get(key);
        const file =
          known?.text === text ? known : typescript.createSourceFile(fileName, text, settings);
        parsedFiles.set(key, file);
        return file;
      },
    };
  }

  function createProgram(
    config: ts.ParsedCommandLine,
    overrides: Options,
    referenceArgs: string[],
  ): Program {
    // The options hold their configuration file in a property that a spread would drop.
    const options = { configFile: config.options.configFile, ...config.options, ...overrides };
    const program = typescript.createProgram({
      rootNames: config.fileNames,
      options: Object.defineProperty(options, "configFile", { enumerable: false }),
      projectReferences: config.projectReferences,
      host: createHost(options, referenceArgs),
    });
    return {
      fileNames: program.getSourceFiles().map(({ fileName }) => fileName),
      getChecker: () => classicChecker(typescript, program),
      getSyntacticDiagnostics: () => program.getSyntacticDiagnostics().map(fromClassic),
      getOptionsDiagnostics: () => program.getOptionsDiagnostics().map(fromClassic),
      getGlobalDiagnostics: () => program.getGlobalDiagnostics().map(fromClassic),
      getSemanticDiagnostics: () => program.getSemanticDiagnostics().map(fromClassic),
      getDeclarationDiagnostics: () => program.getDeclarationDiagnostics().map(fromClassic),
      checkWithText: (fileName, text) => checkWithText(typescript, program, fileName, text),
      emit() {
        const files = new Map<string, string>();
        const { diagnostics, emitSkipped } = program.emit(undefined, (name, text, hasMark) => {
          files.set(name, hasMark ? `\uFEFF${text}` : text);
          // `tsc` writes a map first, but lists it after the file that it describes.
          const map = files.get(`${name}.map`);
          if (map !== undefined && files.delete(`${name}.map`)) files.set(`${name}.map`, map);
        });
        return { files, diagnostics: diagnostics.map(fromClassic), isSkipped: emitSkipped };
      },
    };
  }

  function toProject(config: ts.ParsedCommandLine, referenceArgs: string[] = []): Project {
    const { options, fileNames, projectReferences = [] } = config;
    return {
      options,
      rootNames: fileNames,
      references: projectReferences.map(typescript.resolveProjectReferencePath),
      plugins: (options.plugins ?? []) as unknown as Project["plugins"],
      configErrors: typescript.getConfigFileParsingDiagnostics(config).map(fromClassic),
      findTscBuildInfo: () =>
        typescript.getTsBuildInfoEmitOutputFilePath({ ...options, incremental: true }),
      createProgram: (overrides = {}) => createProgram(config, overrides, referenceArgs),
    };
  }

  function runTscUntilMatch(args: string[]): void {
    let isStopped = false;
    const untilMatch =
      <Parameters extends unknown[]>(act: (...parameters: Parameters) => void) =>
      (...parameters: Parameters): void =>
        isStopped ? undefined : act(...parameters);
    const system: ts.System = {
      ...sys,
      readFile(path) {
        try {
          const text = sources.read(path);
          if (sources.projectionOf(path)) throw new Error("The file holds a match.");
          return text;
        } catch (error) {
          // TypeScript catches this, and skips the type check. Our own check reads the file again.
          isStopped = true;
          throw error;
        }
      },
      write: untilMatch(sys.write),
      writeFile: untilMatch(sys.writeFile),
      createDirectory: untilMatch(sys.createDirectory),
      exit: untilMatch(sys.exit),
    };
    sys.setBlocking();
    typescript.executeCommandLine(system, () => {}, args);
  }

  return {
    generation: "classic",
    version: typescript.version,
    parseCommandLine: (args) => toProject(typescript.parseCommandLine(args, sys.readFile)),
    parseConfigFile: (configPath, args, isBuild) => ({
      ...toProject(readConfig(configPath, args), isBuild ? args : []),
      configPath,
    }),
    runTscUntilMatch,
    format(diagnostic, textOf, isPretty) {
      const classic = toClassic(diagnostic, (name) => textFile(typescript, name, textOf(name)));
      return isPretty
        ? typescript.formatDiagnosticsWithColorAndContext([classic], formatHost) + sys.newLine
        : typescript.formatDiagnostic(classic, formatHost);
    },
    reset() {},
  };
}
