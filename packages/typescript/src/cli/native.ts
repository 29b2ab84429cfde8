/** TypeScript 7, which runs in a process of its own, through `typescript/sync`. */
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Files from "typescript-7/fs" with { "resolution-mode": "import" };
import type * as Sync from "typescript-7/sync" with { "resolution-mode": "import" };
import type { Diagnostic } from "../diagnostics";
import type { Checker, Type } from "../types/checker";
import type { Compilation, Config, Engine } from "./engine";
import { linesOf, positionAt } from "./lines";
import { readText } from "./sources";
import type { Sources } from "./sources";

interface RawConfig {
  extends?: unknown;
  compilerOptions?: { plugins?: unknown };
}

/** The file that `extends` names. If there is none, TypeScript says so. */
function resolveBase(name: string, from: string): string[] {
  for (const candidate of [`${name}.json`, `${name}/tsconfig.json`, name]) {
    try {
      return [createRequire(from).resolve(candidate)];
    } catch {
      continue;
    }
  }
  return [];
}

export async function nativeEngine(require: NodeJS.Require): Promise<Engine> {
  const load = (name: string): Promise<unknown> =>
    import(pathToFileURL(require.resolve(name)).href);
  const [sync, { serverFS }] = (await Promise.all([
    load("typescript/sync"),
    load("typescript/fs"),
  ])) as [typeof Sync, typeof Files];
  const useOS: typeof serverFS.useOS = serverFS.useOS;
  let sources: Sources | undefined;
  let running: Sync.API | undefined;

  function readFile(fileName: string): string | typeof useOS {
    const source = /(?<!\.d)\.[cm]?[jt]sx?$/i.test(fileName) ? readText(fileName) : undefined;
    return (source === undefined ? undefined : sources?.project(fileName, source)) ?? useOS;
  }

  function api(): Sync.API {
    const fs = {
      readFile,
      directoryExists: useOS,
      fileExists: useOS,
      getAccessibleEntries: useOS,
      realpath: useOS,
      stat: useOS,
      writeFile: useOS,
      removeFile: useOS,
    } as const;
    return (running ??= new sync.API({ cwd: process.cwd(), fs }));
  }

  /** The process remembers the files that it has read, so each compilation gets a new one. */
  function close(): void {
    running?.close();
    running = undefined;
  }

  function compile({ fileNames, options, projectReferences }: Sync.ParsedCommandLine): Compilation {
    // The command decides on noEmitOnError, as many of TypeScript's errors are about generated code.
    const program = api().createProgram(
      fileNames,
      { ...options, noEmitOnError: false },
      { projectReferences },
    );
    return {
      fileNames: program.getSourceFileNames(),
      checker: () => nativeChecker(sync, program.getProject().checker),
      syntactic: () => program.getSyntacticDiagnostics(),
      global: () => [...program.getProgramDiagnostics(), ...program.getGlobalDiagnostics()],
      semantic: () => program.getSemanticDiagnostics(),
      declarationProblems: () => program.getDeclarationDiagnostics(),
      emitDeclarations() {
        const { outputFiles, diagnostics, emitSkipped } = program.emitToString(
          sync.EmitOnly.OnlyDts,
        );
        const files = new Map([...outputFiles].map(([name, { text }]) => [String(name), text]));
        return { files, problems: diagnostics, isSkipped: emitSkipped };
      },
      close,
    };
  }

  /** A configuration file and those that it extends, as written, the one that wins first. */
  function readChain(path: string, seen: string[] = []): { path: string; json: RawConfig }[] {
    if (seen.includes(path)) return [];
    const json: RawConfig = Object(api().readConfigFile(path).config);
    const bases = [json.extends ?? []].flat().flatMap((name) => resolveBase(String(name), path));
    return [{ path, json }, ...bases.reverse().flatMap((base) => readChain(base, [...seen, path]))];
  }

  function configOf(parsed: Sync.ParsedCommandLine, path?: string): Config {
    const chain = path ? readChain(path) : [];
    const plugins = chain.map(({ json }) => json.compilerOptions?.plugins).find(Array.isArray);
    return {
      options: parsed.options,
      fileNames: parsed.fileNames,
      references: (parsed.projectReferences ?? []).map(({ path }) =>
        path.endsWith(".json") ? path : join(path, "tsconfig.json"),
      ),
      // The parsed options keep only the name of a plugin.
      plugins: plugins ?? [],
      errors: parsed.errors,
      configFiles: chain.map((file) => file.path),
      compile(given) {
        sources = given;
        return compile(parsed);
      },
    };
  }

  return {
    afterTable: "\n",
    parseCommandLine: (commandLine) => configOf(api().parseCommandLine(commandLine)),
    parseConfigFile(path, commandLine) {
      const parsed = api().parseConfigFile(path);
      const { options } = api().parseCommandLine(commandLine);
      return configOf({ ...parsed, options: { ...parsed.options, ...options } }, path);
    },
    format(problem, textOf, isPretty) {
      const host = {
        getCurrentDirectory: () => process.cwd().replaceAll("\\", "/"),
        getCanonicalFileName: String,
        getNewLine: () => "\n",
      };
      const diagnostics = [withLines(problem, textOf)];
      return isPretty
        ? `${sync.formatDiagnosticsWithColorAndContext(diagnostics, host)}\n`
        : sync.formatDiagnostics(diagnostics, host);
    },
    close,
  };
}

/** Adds what the formatter shows of the source: the first two and the last two lines at most. */
function withLines(problem: Diagnostic, textOf: (fileName: string) => string): Sync.Diagnostic {
  const relatedInformation = problem.relatedInformation?.map((related) =>
    withLines(related, textOf),
  );
  if (problem.fileName === undefined) return { ...problem, relatedInformation } as Sync.Diagnostic;
  const text = textOf(problem.fileName);
  const starts = linesOf(text);
  const [startPosition, endPosition] = [
    positionAt(starts, problem.pos),
    positionAt(starts, problem.end),
  ];
  const [first, last] = [startPosition.line, endPosition.line];
  const shown = [...new Set([first, first + 1, last - 1, last])].filter(
    (line) => first <= line && line <= last,
  );
  const sourceLines = shown
    .sort((left, right) => left - right)
    .map((line) => ({ line, text: text.slice(starts[line], starts[line + 1]) }));
  return {
    ...problem,
    startPosition,
    endPosition,
    sourceLines,
    relatedInformation,
  } as Sync.Diagnostic;
}

/** The two compilers have the same types under the same names, so one is cast to the other. */
function nativeChecker(sync: typeof Sync, checker: Sync.Checker): Checker {
  const own = (type: Type): Sync.Type => type as unknown as Sync.Type;
  const { TypeFlags, SymbolFlags, ElementFlags, SignatureKind } = sync;
  const adapter = {
    TypeFlags,
    SymbolFlags,
    ElementFlags,
    SignatureKind,
    common: checker,
    typesAt: (fileName: string, offsets: number[]) => checker.getTypeAtPosition(fileName, offsets),
    constituents: (type: Type) => (own(type) as Sync.UnionType).getTypes(),
    target: (type: Type) =>
      own(type).isTypeReference() ? (own(type) as Sync.TypeReference).getTarget() : type,
    indexSignatures: (type: Type) =>
      checker
        .getIndexInfosOfType(own(type))
        .map(({ keyType, valueType }) => ({ keyType, type: valueType })),
    literalValue: (type: Type) => (own(type) as Sync.LiteralType).value,
    templateTexts: (type: Type) => (own(type) as Sync.TemplateLiteralType).texts,
    isError: (type: Type) => own(type).isErrorType(),
  } satisfies Record<keyof Checker, unknown>;
  return adapter as unknown as Checker;
}
