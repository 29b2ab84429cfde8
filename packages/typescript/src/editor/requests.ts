/** The requests that need no more than their positions moved, there and back. */
import type ts from "typescript";
import type { Projection } from "../projection/project";
import type { Bias } from "../projection/span-map";
import type { Documents } from "./documents";
import { moveResult } from "./results";

type Method = keyof ts.LanguageService;

/** These take a file and a position in it. */
const atPosition: Method[] = [
  "findReferences",
  "getBraceMatchingAtPosition",
  "getBreakpointStatementAtPosition",
  "getCompletionEntryDetails",
  "getCompletionsAtPosition",
  "getDefinitionAndBoundSpan",
  "getDefinitionAtPosition",
  "getDocCommentTemplateAtPosition",
  "getDocumentHighlights",
  "getImplementationAtPosition",
  "getJsxClosingTagAtPosition",
  "getLinkedEditingRangeAtPosition",
  "getQuickInfoAtPosition",
  "getReferencesAtPosition",
  "getRenameInfo",
  "getSignatureHelpItems",
  "getSmartSelectionRange",
  "getSpanOfEnclosingComment",
  "getTypeDefinitionAtPosition",
  "prepareCallHierarchy",
  "provideCallHierarchyIncomingCalls",
  "provideCallHierarchyOutgoingCalls",
];

/** These take a file, or answer with places that name their files. */
const elsewhere: Method[] = [
  "getCombinedCodeFix",
  "getEditsForFileRename",
  "getFileReferences",
  "getNavigateToItems",
  "getNavigationBarItems",
  "getOutliningSpans",
  "organizeImports",
];

/** These would lay out or move generated code, so in a file with a match they answer this. */
const unavailable: Partial<Record<Method | "getRegionSemanticDiagnostics" | "mapCode", unknown>> = {
  commentSelection: [],
  getEncodedSyntacticClassifications: { spans: [], endOfLineState: 0 },
  getFormattingEditsAfterKeystroke: [],
  getFormattingEditsForDocument: [],
  getFormattingEditsForRange: [],
  getRegionSemanticDiagnostics: undefined,
  getTodoComments: [],
  mapCode: [],
  preparePasteEditsForFile: false,
  toggleLineComment: [],
  toggleMultilineComment: [],
  uncommentSelection: [],
};

/** Of a key that is also a binding, as in `{ a }`, the definition is the property's. */
function biasFor(method: string): Bias {
  return /^getDefinition/.test(method)
    ? { role: "mention" }
    : { isTyping: /^get(?:Completion|SignatureHelp)/.test(method) };
}

function moveRange(
  range: number | ts.TextRange,
  { map }: Projection,
): number | ts.TextRange | undefined {
  if (typeof range === "number") return map.toGenerated(range);
  const [pos, end] = [map.toGenerated(range.pos), map.toGenerated(range.end)];
  return pos === undefined || end === undefined || end - pos !== range.end - range.pos
    ? undefined
    : { pos, end };
}

export function movedRequests(documents: Documents): Partial<ts.LanguageService> {
  const { projectionOf } = documents;
  const service = documents.service as unknown as Record<
    string,
    (...parameters: unknown[]) => unknown
  >;
  const requests: typeof service = {};

  function call(method: string, parameters: unknown[]): unknown {
    const [first] = parameters;
    const answer = service[method]?.(...parameters);
    return documents.hasProjections()
      ? moveResult(answer, typeof first === "string" ? first : undefined, projectionOf)
      : answer;
  }

  for (const method of elsewhere) requests[method] = (...parameters) => call(method, parameters);
  for (const method of atPosition) {
    requests[method] = (fileName, position, ...rest) => {
      const projection = projectionOf(String(fileName));
      const moved = projection
        ? projection.map.toGenerated(Number(position), biasFor(method))
        : position;
      return (
        (moved === undefined ? undefined : call(method, [fileName, moved, ...rest])) ??
        emptyAnswer(method, Number(position))
      );
    };
  }
  for (const method of ["getApplicableRefactors", "getEditsForRefactor"]) {
    const rangeAt = method === "getEditsForRefactor" ? 2 : 1;
    requests[method] = (...parameters) => {
      const projection = projectionOf(String(parameters[0]));
      const range = projection
        ? moveRange(parameters[rangeAt] as ts.TextRange, projection)
        : parameters[rangeAt];
      const answer =
        range === undefined ? undefined : call(method, parameters.with(rangeAt, range));
      // The place at which to start renaming counts in the edited projection.
      if (rangeAt === 2 && projection && answer)
        return { ...answer, renameFilename: undefined, renameLocation: undefined };
      return answer ?? emptyAnswer(method, 0);
    };
  }
  for (const [method, answer] of Object.entries(unavailable)) {
    requests[method] = (...parameters) =>
      projectionOf(String(parameters[0])) ? answer : service[method]?.(...parameters);
  }
  return requests;
}

/** What the server expects in place of `undefined`. */
function emptyAnswer(method: string, position: number): unknown {
  if (method === "getRenameInfo")
    return { canRename: false, localizedErrorMessage: "You cannot rename this element." };
  if (method === "getSmartSelectionRange") return { textSpan: { start: position, length: 0 } };
  if (method === "getEditsForRefactor")
    return { edits: [], notApplicableReason: "This refactoring cannot rewrite a match." };
  return /^(?:provideCall|getBraceMatching|getApplicableRefactors)/.test(method) ? [] : undefined;
}
