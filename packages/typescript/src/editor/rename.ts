import type ts from "typescript";
import { isVerbatim } from "../projection/span-map";
import type { Documents } from "./documents";
import { rangeOfSpan, spanOf } from "./results";

/** A name in a pattern can stand for two things, or be bound in several alternatives. */
export function findRenameLocations({
  service,
  projectionOf,
}: Documents): ts.LanguageService["findRenameLocations"] {
  function inSource(location: ts.RenameLocation): ts.RenameLocation[] {
    const map = projectionOf(location.fileName)?.map;
    if (!map) return [location];
    const { fileName, prefixText, suffixText } = location;
    const { start, end } = rangeOfSpan(location.textSpan);
    return map
      .allAt(start)
      .filter(isVerbatim)
      .map(({ renaming, generated, start: origin }) => {
        if (renaming)
          return {
            fileName,
            textSpan: spanOf(renaming),
            prefixText: renaming.prefixText,
            suffixText: renaming.suffixText,
          };
        const shift = origin - generated.start;
        return {
          fileName,
          textSpan: spanOf({ start: start + shift, end: end + shift }),
          prefixText,
          suffixText,
        };
      });
  }

  return (fileName, position, inStrings, inComments, preferences) => {
    const projection = projectionOf(fileName);
    const moved = projection ? projection.map.toGenerated(position) : position;
    if (moved === undefined) return undefined;
    const locations = service.findRenameLocations(
      fileName,
      moved,
      inStrings,
      inComments,
      preferences as ts.UserPreferences,
    );
    const found = locations?.flatMap(inSource);
    return (
      found && [
        ...new Map(
          found.map((location) => [`${location.textSpan.start} ${location.fileName}`, location]),
        ).values(),
      ]
    );
  };
}
