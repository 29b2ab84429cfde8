/** TypeScript 7, which runs in a process of its own, through `typescript/sync`. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import type * as Files from "typescript-7/fs" with { "resolution-mode": "import" };
import type * as Sync from "typescript-7/sync" with { "resolution-mode": "import" };
import { isDeclarationFile, LineTable } from "babel-plugin-match/internal/detect";
import { ERROR } from "../diagnostics";
import type { Diagnostic } from "../diagnostics";
import type { Engine, Options, Program, Project } from "./engine";
import type { Query } from "./inputs";
import { loadModule } from "./installation";
import type { Installation } from "./installation";
import { createNativeChecker } from "./native-checker";
import { overrideOptions, parseConfigWith, readPlugins } from "./native-config";
import type { Sources } from "./sources";

const FILE_NOT_FOUND = 6053;

export async function createNativeEngine(
  { require, version }: Installation,
  sources: Sources,
): Promise<Engine> {
  const load = (name: string): Promise<unknown> => loadModule(require.resolve(name));
  const [sync, { createFileSystemLayer, serverFS }] = (await Promise.all([
    load("typescript/sync"),
    load("typescript/fs"),
  ])) as [typeof Sync, typeof Files];
  // Our share of a check is short, and Node 20's optimiser would take a core from TypeScript for it.
  if (process.versions.v8.startsWith("11.")) setFlagsFromString("--interrupt-budget=1000000");
  const useOS: typeof serverFS.useOS = serverFS.useOS;
  /** Configuration files that TypeScript gets with the command line's options written in. */
  const overriddenConfigs = new Map<string, string>();
  let server: { api: Sync.API; isLogged: boolean } | undefined;
  /** TypeScript's process crashes if a callback throws, so the errors wait for the end of the call. */
  const readErrors: unknown[] = [];

  function readFile(fileName: string): string | typeof useOS {
    // Libraries are long, and hold no match.
    if (!sources.log && isDeclarationFile(fileName)) return useOS;
    try {
      const text = sources.read(fileName);
      if (text !== undefined && sources.projectionOf(fileName)) return text;
      return overriddenConfigs.get(fileName) ?? useOS;
    } catch (error) {
      readErrors.push(error);
      return "";
    }
  }

  function throwReadError(): void {
    if (readErrors.length > 0) throw readErrors.splice(0)[0];
  }

  function reset(): void {
    server?.api.close();
    server = undefined;
    overriddenConfigs.clear();
  }

  function api(): Sync.API {
    const isLogged = sources.log !== undefined;
    if (server && (server.isLogged || !isLogged)) return server.api;
    reset();
    // Each callback costs a round trip, so the server has them only if its queries are logged.
    const logged = (query: Query): typeof useOS | ((path: string) => typeof useOS) =>
      isLogged ? (path) => (sources.log?.add(query, path), useOS) : useOS;
    const fs = {
      readFile,
      directoryExists: logged("kind"),
      fileExists: logged("kind"),
      getAccessibleEntries: logged("entries"),
      realpath: logged("realPath"),
      stat: logged("kind"),
      writeFile: useOS,
      removeFile: useOS,
    } as const;
    server = { api: new sync.API({ cwd: process.cwd(), fs }), isLogged };
    return server.api;
  }

  /** A program made from options cannot point into the configuration file. An opened project can. */
  function locateInConfig(found: readonly Diagnostic[], path?: string): readonly Diagnostic[] {
    if (path === undefined || found.every(({ fileName }) => fileName)) return found;
    const [opened] = api()
      .createSnapshot({ openProjects: [path] })
      .getProjects();
    const located = opened?.program.getProgramDiagnostics() ?? [];
    return found.flatMap((diagnostic) => {
      const same = diagnostic.fileName
        ? []
        : located.filter(({ text }) => text === diagnostic.text);
      return same.length > 0 ? same : diagnostic;
    });
  }

  function createProgram(config: Sync.ParsedCommandLine, overrides: Options): Program {
    const rootFiles = config.fileNames;
    // Like an editor, the API would read a referenced project's sources, not its declarations.
    const compilerOptions = {
      ...config.options,
      ...overrides,
      disableSourceOfProjectReferenceRedirect: true,
    } as Sync.CompilerOptions;
    const options = { projectReferences: config.projectReferences };
    const program = api().createProgram(rootFiles, compilerOptions, options);
    throwReadError();
    return {
      fileNames: program.getSourceFileNames(),
      getChecker: () => createNativeChecker(sync, api(), program.getProject().checker),
      getSyntacticDiagnostics: () => program.getSyntacticDiagnostics(),
      getOptionsDiagnostics: () =>
        locateInConfig(program.getProgramDiagnostics(), config.options.configFilePath),
      // These repeat the diagnostics about options that have no location.
      getGlobalDiagnostics: () =>
        locateInConfig(program.getGlobalDiagnostics(), config.options.configFilePath),
      getSemanticDiagnostics: () => program.getSemanticDiagnostics(),
      getDeclarationDiagnostics: () => program.getDeclarationDiagnostics(),
      checkWithText(fileName, text) {
        const { operation } = api().createSnapshot({
          createPrograms: [{ rootFiles, compilerOptions, options }],
          fileSystem: createFileSystemLayer([[fileName, text]]),
        });
        return operation.createdPrograms[0].getSemanticDiagnostics(fileName);
      },
      emit() {
        const { outputFiles, diagnostics, emitSkipped } = program.emitToString();
        const files = new Map<string, string>();
        for (const [name, { text }] of outputFiles) {
          // `tsc` lists a map before the file that it describes.
          const map = outputFiles.get(`${name}.map` as typeof name);
          if (map) files.set(`${name}.map`, map.text);
          files.set(name, text);
        }
        return { files, diagnostics, isSkipped: emitSkipped };
      },
    };
  }

  function toProject(config: Sync.ParsedCommandLine): Project {
    throwReadError();
    const { configFilePath, tsBuildInfoFile, outDir, rootDir } = config.options;
    return {
      options: config.options,
      rootNames: config.fileNames,
      references: (config.projectReferences ?? []).map(({ path }) =>
        path.endsWith(".json") ? path : join(path, "tsconfig.json").replaceAll("\\", "/"),
      ),
      plugins: [],
      configErrors: config.errors,
      findTscBuildInfo: () =>
        api().getTsBuildInfoEmitOutputFilePath({
          ...{ configFilePath, tsBuildInfoFile, outDir, rootDir },
          incremental: true,
        }),
      createProgram: (overrides = {}) => createProgram(config, overrides),
    };
  }

  function parseConfigFile(configPath: string, args: string[], isBuild: boolean): Project {
    const commandLine = api().parseCommandLine(args);
    sources.log?.add("kind", configPath);
    if (!existsSync(configPath)) {
      const text = `File '${configPath}' not found.`;
      const configErrors = [{ pos: 0, end: 0, code: FILE_NOT_FOUND, category: ERROR, text }];
      return { ...toProject(commandLine), configPath, rootNames: [], configErrors };
    }
    const project = toProject(parseConfigWith(api(), configPath, commandLine));
    const { noEmit } = commandLine.options;
    return {
      ...project,
      configPath,
      plugins: readPlugins(api(), configPath) ?? [],
      createProgram(overrides) {
        // Of the options of `--build`, only this one matters to a project's users.
        for (const path of isBuild && noEmit !== undefined ? project.references : []) {
          const json = overrideOptions(api().readConfigFile(path).config, { noEmit });
          if (existsSync(path)) overriddenConfigs.set(path, JSON.stringify(json));
        }
        return project.createProgram(overrides);
      },
    };
  }

  return {
    generation: "native",
    version,
    parseCommandLine: (args) => toProject(api().parseCommandLine(args)),
    parseConfigFile,
    format(diagnostic, textOf, isPretty) {
      const host = {
        getCurrentDirectory: () => process.cwd().replaceAll("\\", "/"),
        getCanonicalFileName: String,
        getNewLine: () => "\n",
      };
      const diagnostics = [withLines(diagnostic, textOf)];
      return isPretty
        ? `${sync.formatDiagnosticsWithColorAndContext(diagnostics, host)}\n`
        : sync.formatDiagnostics(diagnostics, host);
    },
    reset,
  };
}

/** Adds what the formatter shows of the source: the first two and the last two lines at most. */
function withLines(diagnostic: Diagnostic, textOf: (fileName: string) => string): Sync.Diagnostic {
  const relatedInformation = diagnostic.relatedInformation?.map((related) =>
    withLines(related, textOf),
  );
  if (diagnostic.fileName === undefined)
    return { ...diagnostic, relatedInformation } as Sync.Diagnostic;
  const text = textOf(diagnostic.fileName);
  const lines = new LineTable(text);
  const positionAt = (offset: number): { line: number; character: number } => {
    const { line, column } = lines.positionAt(offset);
    return { line: line - 1, character: column };
  };
  const [startPosition, endPosition] = [positionAt(diagnostic.pos), positionAt(diagnostic.end)];
  const [first, last] = [startPosition.line, endPosition.line];
  const shown = [...new Set([first, first + 1, last - 1, last])].filter(
    (line) => first <= line && line <= last,
  );
  const sourceLines = shown
    .sort((left, right) => left - right)
    .map((line) => ({ line, text: text.slice(lines.starts[line], lines.starts[line + 1]) }));
  return {
    ...diagnostic,
    startPosition,
    endPosition,
    sourceLines,
    relatedInformation,
  } as Sync.Diagnostic;
}
