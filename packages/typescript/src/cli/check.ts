/** Checks one project, in the order and with the exit status of `tsc`. */
import { hasErrors } from "../diagnostics";
import type { Diagnostic } from "../diagnostics";
import { findHelpersFault } from "../helpers-file";
import { helpersPath } from "../projection/project";
import type { ProjectionOf } from "../projection/project";
import { warnIfDeclaredTypesPass } from "../report/declared-types";
import { semanticDiagnostics, syntaxDiagnostics } from "../report/diagnostics";
import { relocate } from "../report/relocate";
import { defaultSettings, isPluginName, readSettings } from "../report/settings";
import type { Settings } from "../report/settings";
import { isTypeChecked } from "../source/directives";
import { TypedFile } from "../types/typed-file";
import { writeOutputs } from "./emit";
import type { Program, Project } from "./engine";
import { CommandError } from "./errors";

export interface Outcome {
  diagnostics: Diagnostic[];
  /** Whether some of the output that the project asks for was not written. */
  isEmitSkipped: boolean;
  /** The files of the program. */
  read: string[];
  written: string[];
}

/** Throws if the matches of a project cannot be checked, and else gives its settings for them. */
function prepareForMatches({ options, plugins }: Project): Settings {
  if (!options.noEmit && !options.emitDeclarationOnly && !options.listFilesOnly) {
    throw new CommandError(
      "This project is set to write JavaScript, which only Babel can do for a match. Add --noEmit, or --declaration --emitDeclarationOnly.",
    );
  }
  const fault = findHelpersFault(options);
  if (fault) throw new CommandError(fault);
  const settings = readSettings(plugins.find(({ name }) => isPluginName(name)));
  if ("error" in settings) throw new CommandError(settings.error);
  return settings;
}

export function checkProject(project: Project, projectionOf: ProjectionOf): Outcome {
  const { options } = project;
  // Many of TypeScript's errors are about generated code, so it must not hold back the output.
  const program = project.createProgram({ noEmitOnError: false });
  const read = program.fileNames.filter((name) => name !== helpersPath);
  const settings = read.some(projectionOf) ? prepareForMatches(project) : defaultSettings;
  const diagnostics = [
    ...project.configErrors,
    ...findDiagnostics(program, project, projectionOf, settings),
  ];
  const isHeldBack = (): boolean => options.noEmitOnError === true && hasErrors(diagnostics);
  // What a file with a syntax error declares is a guess.
  const isUnparsed = read.some((name) => projectionOf(name)?.syntaxError);

  let written: string[] = [];
  let isEmitSkipped = options.listFilesOnly === true || !options.noEmit;
  if (!options.noEmit && !options.listFilesOnly && !isUnparsed && !isHeldBack()) {
    const emitted = program.emit();
    diagnostics.push(...relocate(emitted.diagnostics, projectionOf));
    if (!isHeldBack()) written = writeOutputs(emitted.files, projectionOf);
    isEmitSkipped = emitted.isSkipped || isHeldBack();
  }
  return { diagnostics: sortAndDeduplicate(diagnostics), isEmitSkipped, read, written };
}

/** Each stage runs only if the stages before it found no error. */
function findDiagnostics(
  program: Program,
  { options }: Project,
  projectionOf: ProjectionOf,
  settings: Settings,
): Diagnostic[] {
  const projected = program.fileNames.filter(projectionOf);

  /** Converts the diagnostics of each file with a match, also if TypeScript found none in it. */
  function convertByFile(
    found: readonly Diagnostic[],
    convert: (fileName: string, ofFile: Diagnostic[]) => Diagnostic[],
  ): Diagnostic[] {
    const groups = new Map(projected.map((name): [string, Diagnostic[]] => [name, []]));
    const others: Diagnostic[] = [];
    for (const diagnostic of found) {
      const { fileName = "" } = diagnostic;
      if (fileName !== helpersPath) (groups.get(fileName) ?? others).push(diagnostic);
    }
    return [
      ...relocate(others, projectionOf),
      ...[...groups].flatMap(([name, ofFile]) => convert(name, ofFile)),
    ];
  }

  function checkMatches(fileName: string, found: Diagnostic[]): Diagnostic[] {
    const { tree, source = "" } = projectionOf(fileName) ?? {};
    const isChecked = tree && isTypeChecked(fileName, source, options);
    const typed = isChecked
      ? new TypedFile(fileName, tree, program.getChecker()).check()
      : undefined;
    const diagnostics = semanticDiagnostics({ fileName, found, typed }, projectionOf, settings);
    return warnIfDeclaredTypesPass(diagnostics, fileName, projectionOf, settings, (text) =>
      program.checkWithText(fileName, text),
    );
  }

  const checksTypes = !options.listFilesOnly;
  const checksDeclarations = options.noEmit && (options.declaration || options.composite);
  const stages = [
    () =>
      convertByFile(program.getSyntacticDiagnostics(), (name, found) =>
        syntaxDiagnostics(name, found, projectionOf),
      ),
    () =>
      relocate(
        [
          ...program.getOptionsDiagnostics(),
          ...(checksTypes ? program.getGlobalDiagnostics() : []),
        ],
        projectionOf,
      ),
    () => (checksTypes ? convertByFile(program.getSemanticDiagnostics(), checkMatches) : []),
    () =>
      checksTypes && checksDeclarations
        ? relocate(program.getDeclarationDiagnostics(), projectionOf)
        : [],
  ];
  let diagnostics: Diagnostic[] = [];
  for (const stage of stages)
    if (!hasErrors(diagnostics)) diagnostics = diagnostics.concat(stage());
  return diagnostics;
}

function sortAndDeduplicate(diagnostics: Diagnostic[]): Diagnostic[] {
  const distinct = new Map(
    diagnostics.map((diagnostic) => {
      const { fileName, pos, end, code, text } = diagnostic;
      return [[fileName, pos, end, code, text].join(), diagnostic];
    }),
  );
  return [...distinct.values()].sort((left, right) => {
    const [leftName, rightName] = [left.fileName ?? "", right.fileName ?? ""];
    if (leftName !== rightName) return leftName < rightName ? -1 : 1;
    return left.pos - right.pos || left.end - right.end || left.code - right.code;
  });
}
