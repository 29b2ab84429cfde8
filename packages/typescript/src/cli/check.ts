/** Checks one project, in the order and with the exit status of `tsc`. */
import { helpersPath } from "../projection/project";
import { ERROR } from "../diagnostics";
import type { Diagnostic } from "../diagnostics";
import { relocate, semanticDiagnostics, syntaxDiagnostics } from "../report/diagnostics";
import { isPluginName, readSettings } from "../report/settings";
import type { Settings } from "../report/settings";
import { isTypeChecked } from "../source/directives";
import { TypedFile } from "../types/typed-file";
import { writeDeclarations } from "./declarations";
import { UsageError } from "./engine";
import type { Compilation, Config } from "./engine";
import type { Sources } from "./sources";

export interface Outcome {
  problems: Diagnostic[];
  status: number;
  /** The files of the program. */
  read: string[];
  written: string[];
}

function settingsOf({ options, plugins, fileNames }: Config): Settings {
  if (
    fileNames.length > 0 &&
    !options.noEmit &&
    !options.emitDeclarationOnly &&
    !options.listFilesOnly
  ) {
    throw new UsageError(
      "This project is set to write JavaScript, which only Babel can do for a match. Add --noEmit, or --declaration --emitDeclarationOnly.",
    );
  }
  if (options.noResolve) throw new UsageError("The option noResolve is not supported. Remove it.");
  const settings = readSettings(plugins.find(({ name }) => isPluginName(name)));
  if ("error" in settings) throw new UsageError(settings.error);
  return settings;
}

export function checkProject(config: Config, sources: Sources): Outcome {
  const settings = settingsOf(config);
  const { options } = config;
  const compilation = config.compile(sources);
  try {
    const read = compilation.fileNames.filter((name) => name !== helpersPath);
    const problems = [...config.errors, ...findProblems(compilation, config, sources, settings)];
    const hasErrors = (): boolean => problems.some(({ category }) => category === ERROR);
    let written: string[] = [];
    let statusOnError = options.noEmit ? 2 : 1;
    // What a file with a syntax error declares is a guess.
    const isBroken = read.some((name) => sources.projectionOf(name)?.syntaxError);
    if (
      !options.noEmit &&
      !options.listFilesOnly &&
      !isBroken &&
      !(options.noEmitOnError && hasErrors())
    ) {
      const emitted = compilation.emitDeclarations();
      problems.push(...relocate(emitted.problems, sources.projectionOf));
      if (!(options.noEmitOnError && hasErrors()))
        written = writeDeclarations(emitted.files, sources.projectionOf);
      if (!emitted.isSkipped) statusOnError = 2;
    }
    return { problems: sorted(problems), status: hasErrors() ? statusOnError : 0, read, written };
  } finally {
    compilation.close();
  }
}

/** Each kind of problem is looked for only if there is none of the kinds before it. */
function findProblems(
  compilation: Compilation,
  { options }: Config,
  sources: Sources,
  settings: Settings,
): Diagnostic[] {
  const { projectionOf } = sources;
  const projected = compilation.fileNames.filter(projectionOf);

  function byFile(
    found: readonly Diagnostic[],
    convert: (fileName: string, own: Diagnostic[]) => Diagnostic[],
  ): Diagnostic[] {
    const groups = new Map(projected.map((name): [string, Diagnostic[]] => [name, []]));
    const others = found.filter(
      (problem) =>
        !groups.get(problem.fileName ?? "")?.push(problem) && problem.fileName !== helpersPath,
    );
    return [
      ...relocate(others, projectionOf),
      ...[...groups].flatMap(([name, own]) => convert(name, own)),
    ];
  }

  function semantic(fileName: string, found: Diagnostic[]): Diagnostic[] {
    const { tree, source = "" } = projectionOf(fileName) ?? {};
    const isChecked = tree && isTypeChecked(fileName, source, options);
    const typed = isChecked
      ? new TypedFile(fileName, tree, compilation.checker()).check()
      : undefined;
    return semanticDiagnostics({ fileName, found, typed }, projectionOf, settings);
  }

  const stages = [
    () =>
      byFile(compilation.syntactic(), (name, found) =>
        syntaxDiagnostics(name, found, projectionOf),
      ),
    () => relocate(compilation.global(), projectionOf),
    () => (options.listFilesOnly ? [] : byFile(compilation.semantic(), semantic)),
    () =>
      options.noEmit && (options.declaration || options.composite)
        ? relocate(compilation.declarationProblems(), projectionOf)
        : [],
  ];
  const problems: Diagnostic[] = [];
  for (const stage of stages) {
    if (problems.some(({ category }) => category === ERROR)) break;
    for (const problem of stage()) problems.push(problem);
  }
  return problems;
}

function sorted(problems: Diagnostic[]): Diagnostic[] {
  const distinct = new Map(
    problems.map((problem) => [
      [problem.fileName, problem.pos, problem.end, problem.code, problem.text].join(),
      problem,
    ]),
  );
  return [...distinct.values()].sort((left, right) => {
    const [leftName, rightName] = [left.fileName ?? "", right.fileName ?? ""];
    if (leftName !== rightName) return leftName < rightName ? -1 : 1;
    return left.pos - right.pos || left.end - right.end || left.code - right.code;
  });
}
