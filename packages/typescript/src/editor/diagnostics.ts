import type ts from "typescript";
import { textFile, toClassic, fromClassic } from "../report/classic";
import type { Diagnostic } from "../diagnostics";
import {
  relocate,
  semanticDiagnostics,
  syntaxDiagnostics,
  dropSyntaxErrorFallout,
} from "../report/diagnostics";
import type { Settings } from "../report/settings";
import { isTypeChecked } from "../source/directives";
import type { Documents } from "./documents";

export function diagnosticRequests(
  documents: Documents,
  settings: Settings,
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
    move: (problems: Diagnostic[]) => Diagnostic[],
  ): Found[] {
    if (!documents.hasProjections()) return found;
    return move(found.map(fromClassic)).map((problem) => toClassic(problem, fileOf) as Found);
  }

  return {
    getSyntacticDiagnostics: (fileName) =>
      convert(service.getSyntacticDiagnostics(fileName), (found) =>
        syntaxDiagnostics(fileName, found, projectionOf),
      ),
    getSemanticDiagnostics: (fileName) =>
      convert(service.getSemanticDiagnostics(fileName), (found) => {
        const projection = projectionOf(fileName);
        const options = service.getProgram()?.getCompilerOptions() ?? {};
        const isChecked = projection && isTypeChecked(fileName, projection.source, options);
        const typed = isChecked ? documents.typedFile(fileName)?.check() : undefined;
        return semanticDiagnostics({ fileName, found, typed }, projectionOf, settings);
      }),
    getSuggestionDiagnostics: (fileName) =>
      convert(service.getSuggestionDiagnostics(fileName), (found) => {
        const projection = projectionOf(fileName);
        const problems = relocate(found, projectionOf);
        return projection ? dropSyntaxErrorFallout(problems, projection) : problems;
      }),
  };
}
