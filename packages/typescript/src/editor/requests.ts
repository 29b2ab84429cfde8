/** The requests that need no more than their positions mapped, there and back. */
import type ts from "typescript";
import type { Bias } from "../projection/span-map";
import type { Documents } from "./documents";
import { mapResult } from "./results";

type Method = keyof ts.LanguageService;

/** These take a file and a position in it. */
const atPosition: Method[] = [
  "getBreakpointStatementAtPosition",
  "getCompletionEntryDetails",
  "getCompletionsAtPosition",
  "getDefinitionAndBoundSpan",
  "getDefinitionAtPosition",
  "getDocCommentTemplateAtPosition",
  "getImplementationAtPosition",
  "getJsxClosingTagAtPosition",
  "getLinkedEditingRangeAtPosition",
  "getQuickInfoAtPosition",
  "getRenameInfo",
  "getSignatureHelpItems",
  "getSmartSelectionRange",
  "getSpanOfEnclosingComment",
  "getTypeDefinitionAtPosition",
];

/** These take a file, or answer with spans that name their files. */
const withoutPosition: Method[] = [
  "getCombinedCodeFix",
  "getEditsForFileRename",
  "getFileReferences",
  "getNavigateToItems",
  "getNavigationBarItems",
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

const biases: Partial<Record<Method, Bias>> = {
  // Of a key that is also a binding, as in `{ a }`, the definition is the property's.
  getDefinitionAndBoundSpan: { role: "mention" },
  getDefinitionAtPosition: { role: "mention" },
  getCompletionEntryDetails: { isTyping: true },
  getCompletionsAtPosition: { isTyping: true },
  getSignatureHelpItems: { isTyping: true },
};

/** What the server expects in place of `undefined`. */
const emptyAnswers: Partial<Record<Method, (position?: unknown) => unknown>> = {
  getCombinedCodeFix: () => ({ changes: [] }),
  getRenameInfo: () => ({
    canRename: false,
    localizedErrorMessage: "You cannot rename this element.",
  }),
  getSmartSelectionRange: (start) => ({ textSpan: { start, length: 0 } }),
};

export function mappedRequests(documents: Documents): Partial<ts.LanguageService> {
  const { projectionOf } = documents;
  const service = documents.service as unknown as Record<
    string,
    (...parameters: unknown[]) => unknown
  >;
  const requests: typeof service = {};

  function call(method: Method, parameters: unknown[]): unknown {
    const [first] = parameters;
    const answer = service[method]?.(...parameters);
    return documents.hasProjections()
      ? mapResult(answer, typeof first === "string" ? first : undefined, projectionOf)
      : answer;
  }

  for (const method of withoutPosition)
    requests[method] = (...parameters) => call(method, parameters) ?? emptyAnswers[method]?.();
  for (const method of atPosition) {
    requests[method] = (fileName, position, ...rest) => {
      const offset = documents.toGenerated(String(fileName), Number(position), biases[method]);
      const answer = offset === undefined ? undefined : call(method, [fileName, offset, ...rest]);
      return answer ?? emptyAnswers[method]?.(position);
    };
  }
  for (const [method, answer] of Object.entries(unavailable)) {
    requests[method] = (...parameters) =>
      projectionOf(String(parameters[0])) ? answer : service[method]?.(...parameters);
  }
  return requests;
}
