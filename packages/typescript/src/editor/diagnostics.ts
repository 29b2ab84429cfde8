import type ts from "typescript";
import { checkWithText, fromClassic, textFile, toClassic } from "../report/classic";
import { warnIfDeclaredTypesPass } from "../report/declared-types";
import { createDiagnostic, keywordOf } from "../diagnostics";
import type { Diagnostic } from "../diagnostics";
import { findHelpersFault } from "../helpers-file";
import { matchesAndTests, sourceRangeOf } from "../projection/project";
import type { Projection } from "../projection/project";
import {
  semanticDiagnostics,
  syntaxDiagnostics,
  dropSyntaxErrorFallout,
} from "../report/diagnostics";
import { relocate } from "../report/relocate";
import type { Settings } from "../report/settings";
import { isTypeChecked } from "../source/directives";
import type { Documents } from "./documents";

export interface Setup {
  settings: Settings;
  /** What keeps the plugin from checking matches. Nobody reads the server's log, so it is an error. */
  fault: string | undefined;
}

function reportFault(fault: string, fileName: string, { tree }: Projection): Diagnostic {
  const [first] = tree ? matchesAndTests(tree) : [];
  const range = tree && first ? sourceRangeOf(keywordOf(first), tree) : { start: 0, end: 1 };
  return { ...createDiagnostic("setup", range, fault), fileName };
}

export function diagnosticRequests(
  documents: Documents,
  setup: Setup,
): Partial<ts.LanguageService> {
  const { service, projectionOf, typescript } = documents;

  function fileOf(fileName: string): ts.SourceFile | undefined {
    const source = projectionOf(fileName)?.source;
    return source === undefined
      ? service.getProgram()?.getSourceFile(fileName)
      : textFile(typescript, fileName, source);
  }

  function convert<Found extends ts.Diagnostic>(
    found: Found[],
    move: (diagnostics: Diagnostic[]) => Diagnostic[],
  ): Found[] {
    if (!documents.hasProjections()) return found;
    return move(found.map(fromClassic)).map((diagnostic) => toClassic(diagnostic, fileOf) as Found);
  }

  return {
    getSyntacticDiagnostics: (fileName) =>
      convert(service.getSyntacticDiagnostics(fileName), (found) =>
        syntaxDiagnostics(fileName, found, projectionOf),
      ),
    getSemanticDiagnostics: (fileName) =>
      convert(service.getSemanticDiagnostics(fileName), (found) => {
        const projection = projectionOf(fileName);
        const program = service.getProgram();
        const options = program?.getCompilerOptions() ?? {};
        // An install can damage or restore the helpers while the server runs.
        const fault = projection && (setup.fault ?? findHelpersFault(options));
        if (fault) return [reportFault(fault, fileName, projection)];
        const isChecked = projection && isTypeChecked(fileName, projection.source, options);
        const typed = isChecked ? documents.typedFile(fileName)?.check() : undefined;
        const { settings } = setup;
        const diagnostics = semanticDiagnostics({ fileName, found, typed }, projectionOf, settings);
        if (!program) return diagnostics;
        return warnIfDeclaredTypesPass(diagnostics, fileName, projectionOf, settings, (text) =>
          checkWithText(typescript, program, fileName, text),
        );
      }),
    getSuggestionDiagnostics: (fileName) =>
      convert(service.getSuggestionDiagnostics(fileName), (found) => {
        const projection = projectionOf(fileName);
        const diagnostics = relocate(found, projectionOf);
        return projection ? dropSyntaxErrorFallout(diagnostics, projection) : diagnostics;
      }),
  };
}
