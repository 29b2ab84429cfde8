/** TypeScript 5 and 6, through the compiler API. */
import type ts from "typescript";
import { textFile, toClassic, fromClassic } from "../report/classic";
import { classicChecker } from "../types/classic-checker";
import type { Compilation, Config, Engine } from "./engine";
import type { Sources } from "./sources";

export function classicEngine(typescript: typeof ts): Engine {
  const { sys } = typescript;
  /** Files are parsed once for all the projects of a build and all the rounds of a watch. */
  const parsed = new Map<string, ts.SourceFile>();
  const formatHost: ts.FormatDiagnosticsHost = {
    getCurrentDirectory: sys.getCurrentDirectory,
    getNewLine: () => sys.newLine,
    getCanonicalFileName: (name) => (sys.useCaseSensitiveFileNames ? name : name.toLowerCase()),
  };

  function createHost(options: ts.CompilerOptions, sources: Sources): ts.CompilerHost {
    const host = typescript.createCompilerHost(options);
    host.jsDocParsingMode = typescript.JSDocParsingMode.ParseForTypeErrors;
    const optionsKey = JSON.stringify(options);
    host.getSourceFile = (fileName, settings) => {
      const source = sys.readFile(fileName);
      if (source === undefined) return undefined;
      const text = sources.project(fileName, source) ?? source;
      const key = [
        fileName,
        typeof settings === "object" && settings.impliedNodeFormat,
        optionsKey,
      ].join();
      const known = parsed.get(key);
      const file =
        known?.text === text ? known : typescript.createSourceFile(fileName, text, settings);
      parsed.set(key, file);
      return file;
    };
    return host;
  }

  function compile(
    { options, fileNames, projectReferences }: ts.ParsedCommandLine,
    sources: Sources,
  ): Compilation {
    const program = typescript.createProgram({
      rootNames: fileNames,
      // The command decides this, as many of TypeScript's errors are about generated code.
      options: Object.defineProperties(
        {},
        { ...Object.getOwnPropertyDescriptors(options), noEmitOnError: { value: false } },
      ),
      projectReferences,
      host: createHost(options, sources),
    });
    return {
      fileNames: program.getSourceFiles().map(({ fileName }) => fileName),
      checker: () => classicChecker(typescript, program),
      syntactic: () => program.getSyntacticDiagnostics().map(fromClassic),
      global: () =>
        [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()].map(fromClassic),
      semantic: () => program.getSemanticDiagnostics().map(fromClassic),
      declarationProblems: () => program.getDeclarationDiagnostics().map(fromClassic),
      emitDeclarations() {
        const files = new Map<string, string>();
        const write: ts.WriteFileCallback = (name, text, hasMark) =>
          void files.set(name, hasMark ? `\uFEFF${text}` : text);
        const { diagnostics, emitSkipped } = program.emit(undefined, write, undefined, true);
        return { files, problems: diagnostics.map(fromClassic), isSkipped: emitSkipped };
      },
      close() {},
    };
  }

  function configOf(commandLine: ts.ParsedCommandLine, path?: string): Config {
    const { options, fileNames, projectReferences = [] } = commandLine;
    const configFile = options.configFile as ts.TsConfigSourceFile | undefined;
    return {
      options,
      fileNames,
      references: projectReferences.map(typescript.resolveProjectReferencePath),
      plugins: (options.plugins ?? []) as unknown as Config["plugins"],
      errors: typescript.getConfigFileParsingDiagnostics(commandLine).map(fromClassic),
      configFiles: path ? [path, ...(configFile?.extendedSourceFiles ?? [])] : [],
      compile: (sources) => compile(commandLine, sources),
    };
  }

  return {
    afterTable: "",
    parseCommandLine: (commandLine) =>
      configOf(typescript.parseCommandLine(commandLine, sys.readFile)),
    parseConfigFile(path, commandLine) {
      const errors: ts.Diagnostic[] = [];
      const host = {
        ...sys,
        onUnRecoverableConfigFileDiagnostic: (error: ts.Diagnostic) => errors.push(error),
      };
      const { options } = typescript.parseCommandLine(commandLine, sys.readFile);
      for (const key of ["outDir", "outFile", "declarationDir", "rootDir", "baseUrl"] as const) {
        if (options[key] !== undefined) options[key] = sys.resolvePath(options[key]);
      }
      const config = typescript.getParsedCommandLineOfConfigFile(path, options, host);
      return configOf(config ?? { options, fileNames: [], errors }, path);
    },
    format(problem, textOf, isPretty) {
      const diagnostic = toClassic(problem, (fileName) =>
        textFile(typescript, fileName, textOf(fileName)),
      );
      if (!isPretty) return typescript.formatDiagnostic(diagnostic, formatHost);
      return (
        typescript.formatDiagnosticsWithColorAndContext([diagnostic], formatHost) + sys.newLine
      );
    },
    close() {},
  };
}
