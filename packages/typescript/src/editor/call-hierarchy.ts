/** The spans of a call lie in the caller's file, which the answer does not name beside them. */
import type ts from "typescript";
import type { Documents } from "./documents";
import { mapResult } from "./results";
import { mapSpan, uniqueBy } from "./spans";

export function callHierarchyRequests(documents: Documents): Partial<ts.LanguageService> {
  const { service, projectionOf } = documents;

  function mapItem(item: ts.CallHierarchyItem): ts.CallHierarchyItem | undefined {
    const source = projectionOf(item.file)?.source;
    const isWholeFile = source !== undefined && item.name === item.file;
    return isWholeFile
      ? { ...item, span: { start: 0, length: source.length } }
      : mapResult(item, item.file, projectionOf);
  }

  function mapCalls(spans: ts.TextSpan[], fileName: string): ts.TextSpan[] {
    const mapped = spans.flatMap((span) => mapSpan(span, projectionOf(fileName)) ?? []);
    return uniqueBy(mapped, ({ start, length }) => `${start} ${length}`);
  }

  return {
    prepareCallHierarchy(fileName, position) {
      const offset = documents.toGenerated(fileName, position);
      const found = offset === undefined ? offset : service.prepareCallHierarchy(fileName, offset);
      return Array.isArray(found)
        ? found.flatMap((item) => mapItem(item) ?? [])
        : found && mapItem(found);
    },

    provideCallHierarchyIncomingCalls(fileName, position) {
      const offset = documents.toGenerated(fileName, position);
      if (offset === undefined) return [];
      return service.provideCallHierarchyIncomingCalls(fileName, offset).flatMap((call) => {
        const [from, fromSpans] = [mapItem(call.from), mapCalls(call.fromSpans, call.from.file)];
        return from && fromSpans.length > 0 ? { from, fromSpans } : [];
      });
    },

    provideCallHierarchyOutgoingCalls(fileName, position) {
      // The server asks for the calls of a whole file at its start, and TypeScript knows it by that.
      const offset = position === 0 ? 0 : documents.toGenerated(fileName, position);
      if (offset === undefined) return [];
      return service.provideCallHierarchyOutgoingCalls(fileName, offset).flatMap((call) => {
        const [to, fromSpans] = [mapItem(call.to), mapCalls(call.fromSpans, fileName)];
        return to && fromSpans.length > 0 ? { to, fromSpans } : [];
      });
    },
  };
}
