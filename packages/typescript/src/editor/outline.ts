/** The requests whose answers cover a whole file, in forms of their own. */
import type ts from "typescript";
import { helpers } from "../projection/code";
import type { Projection } from "../projection/project";
import type { Documents } from "./documents";
import { mapResult } from "./results";
import { rangeOfSpan } from "./spans";

function wholeOf({ text }: Projection): ts.TextSpan {
  return { start: 0, length: text.length };
}

export function outlineRequests({ service, projectionOf }: Documents): Partial<ts.LanguageService> {
  /** What is declared inside a match's wrapper belongs to what is around the match. */
  function mapItems(items: ts.NavigationTree[] = [], fileName: string): ts.NavigationTree[] {
    return items.flatMap(({ childItems, ...item }) => {
      const children = mapItems(childItems, fileName);
      const mapped = mapResult(item, fileName, projectionOf);
      return mapped?.spans.length
        ? { ...mapped, childItems: children.length > 0 ? children : undefined }
        : children;
    });
  }

  return {
    getNavigationTree(fileName) {
      const tree = service.getNavigationTree(fileName);
      const source = projectionOf(fileName)?.source;
      if (source === undefined) return tree;
      return {
        ...tree,
        spans: [{ start: 0, length: source.length }],
        childItems: mapItems(tree.childItems, fileName),
      };
    },

    getEncodedSemanticClassifications(fileName, span, format) {
      const projection = projectionOf(fileName);
      if (!projection) return service.getEncodedSemanticClassifications(fileName, span, format);
      const { spans, endOfLineState } = service.getEncodedSemanticClassifications(
        fileName,
        wholeOf(projection),
        format,
      );
      const tokens = new Map<number, number[]>();
      for (let index = 0; index < spans.length; index += 3) {
        const [start = 0, length = 0, kind = 0] = spans.slice(index, index + 3);
        const range = projection.map.toSource(rangeOfSpan({ start, length }));
        const isAsked =
          range?.isExact && span.start <= range.start && range.start < span.start + span.length;
        if (isAsked) tokens.set(range.start, [range.start, length, kind]);
      }
      return {
        spans: [...tokens].sort(([left], [right]) => left - right).flatMap(([, token]) => token),
        endOfLineState,
      };
    },

    provideInlayHints(fileName, span, preferences) {
      const projection = projectionOf(fileName);
      const hints = service.provideInlayHints(
        fileName,
        projection ? wholeOf(projection) : span,
        preferences,
      );
      return hints.flatMap((hint) => {
        // A hint follows the name whose type it gives, and comes before the argument that it names.
        const offset = hint.kind === "Parameter" ? hint.position : hint.position - 1;
        const range = projection?.map.toSource({ start: offset, end: offset + 1 });
        const isOwn =
          range?.isExact && span.start <= range.start && range.start <= span.start + span.length;
        const isAboutHelper =
          hint.kind === "Parameter" &&
          range &&
          projection?.text[offset - 1] !== projection?.source[range.start - 1];
        if (projection && (!isOwn || isAboutHelper || JSON.stringify(hint).includes(helpers)))
          return [];
        const displayParts = hint.displayParts?.map(
          (part) => mapResult(part, undefined, projectionOf) ?? { text: part.text },
        );
        return {
          ...hint,
          displayParts,
          position: range ? range.start + hint.position - offset : hint.position,
        };
      });
    },
  };
}
