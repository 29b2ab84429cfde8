/**
 * References, highlights and rename. A name in a pattern can stand for two things, as `a` does in
 * `{ a }`, and one binding can be written in several alternatives.
 */
import type ts from "typescript";
import { isVerbatim } from "../projection/span-map";
import type { Segment } from "../projection/span-map";
import type { Documents } from "./documents";
import { mapResult } from "./results";
import { spanOf, uniqueBy } from "./spans";

type Requests = Pick<
  ts.LanguageService,
  "findReferences" | "findRenameLocations" | "getDocumentHighlights" | "getReferencesAtPosition"
>;

function keyOf({ fileName, textSpan }: ts.DocumentSpan): string {
  return `${textSpan.start} ${fileName}`;
}

export function referenceRequests(documents: Documents): Requests {
  const { service, projectionOf } = documents;

  /** Each spot in the source that an item stands for, once. */
  function mapAll<Item extends ts.DocumentSpan>(
    items: readonly Item[],
    adjust: (segment: Segment) => Partial<Item> | undefined = () => undefined,
  ): Item[] {
    const mapped = items.flatMap((item) => {
      const map = projectionOf(item.fileName)?.map;
      const first = mapResult(item, item.fileName, projectionOf);
      if (!map || !first) return first ?? [];
      const { start, length } = item.textSpan;
      return map
        .allAt(start)
        .filter(isVerbatim)
        .map((segment) => ({
          ...first,
          contextSpan: segment.role === "code" ? first.contextSpan : undefined,
          textSpan: { start: start + segment.start - segment.generated.start, length },
          ...adjust(segment),
        }));
    });
    return documents.hasProjections() ? uniqueBy(mapped, keyOf) : mapped;
  }

  function ask<Answer>(
    fileName: string,
    position: number,
    request: (offset: number) => Answer,
  ): Answer | undefined {
    const offset = documents.toGenerated(fileName, position);
    return offset === undefined ? undefined : request(offset);
  }

  return {
    findReferences(fileName, position) {
      const symbols = ask(fileName, position, (at) => service.findReferences(fileName, at));
      if (!documents.hasProjections()) return symbols;
      const listed = new Set<string>();
      return symbols?.flatMap(({ definition: generated, references: all }) => {
        const definition = mapResult(generated, fileName, projectionOf);
        if (!definition) return [];
        const references = mapAll(all).filter((each) => !listed.has(keyOf(each)));
        for (const reference of references) listed.add(keyOf(reference));
        return { definition, references };
      });
    },

    getReferencesAtPosition(fileName, position) {
      const found = ask(fileName, position, (at) => service.getReferencesAtPosition(fileName, at));
      return found && mapAll(found);
    },

    getDocumentHighlights: (fileName, position, files) =>
      ask(fileName, position, (at) => service.getDocumentHighlights(fileName, at, files))?.map(
        ({ fileName, highlightSpans }) => ({
          fileName,
          highlightSpans: mapAll(highlightSpans.map((span) => ({ ...span, fileName }))),
        }),
      ),

    findRenameLocations(fileName, position, inStrings, inComments, options) {
      const preferences = options as ts.UserPreferences;
      const found = ask(fileName, position, (at) =>
        service.findRenameLocations(fileName, at, inStrings, inComments, preferences),
      );
      return (
        found &&
        mapAll(
          found,
          ({ renaming }) =>
            renaming && {
              textSpan: spanOf(renaming),
              prefixText: renaming.prefixText,
              suffixText: renaming.suffixText,
            },
        )
      );
    },
  };
}
