/** In a file with a match, a refactoring is offered only if its edits can be made in the source. */
import type ts from "typescript";
import type { Projection } from "../projection/project";
import type { Documents } from "./documents";
import { applyChanges } from "./edits";
import { mapResult } from "./results";

const notApplicableReason = "This refactoring cannot rewrite a match.";

type Selection = number | ts.TextRange;

/** Gives `undefined` for a selection that is not within one stretch of the user's own code. */
function mapSelection(selection: Selection, { map }: Projection): Selection | undefined {
  if (typeof selection === "number") return map.toGenerated(selection);
  const pos = map.toGenerated(selection.pos);
  const end = map.toGenerated(selection.end, { isTyping: selection.end > selection.pos });
  return pos === undefined || end === undefined || end - pos !== selection.end - selection.pos
    ? undefined
    : { pos, end };
}

function editedText(text: string, fileName: string, { edits }: ts.RefactorEditInfo): string {
  const changes = edits.filter((edit) => edit.fileName === fileName);
  return applyChanges(
    text,
    changes.flatMap(({ textChanges }) => textChanges),
  );
}

export function refactorRequests(documents: Documents): Partial<ts.LanguageService> {
  const { service, projectionOf } = documents;

  function mapEdits(info: ts.RefactorEditInfo): ts.RefactorEditInfo | undefined {
    const mapped = mapResult(info, undefined, projectionOf);
    const { renameFilename: fileName = "", renameLocation } = info;
    const projection = projectionOf(fileName);
    if (!mapped || !projection || renameLocation === undefined) return mapped;

    // The name to rename is new to the file, so any spot where it stands will do.
    const words = /[\p{ID_Continue}$#]+/gu;
    const [name] =
      editedText(projection.text, fileName, info).slice(renameLocation).match(words) ?? [];
    const inSource = [...editedText(projection.source, fileName, mapped).matchAll(words)];
    return { ...mapped, renameLocation: inSource.findLast(([word]) => word === name)?.index };
  }

  return {
    getEditsForRefactor(fileName, format, selection, ...rest) {
      const projection = projectionOf(fileName);
      const generated = projection ? mapSelection(selection, projection) : selection;
      if (generated === undefined) return { edits: [], notApplicableReason };
      const info = service.getEditsForRefactor(fileName, format, generated, ...rest);
      return info && (mapEdits(info) ?? { edits: [], notApplicableReason });
    },

    getApplicableRefactors(fileName, selection, preferences, ...rest) {
      const projection = projectionOf(fileName);
      const generated = projection ? mapSelection(selection, projection) : selection;
      if (generated === undefined) return [];
      const refactors = service.getApplicableRefactors(fileName, generated, preferences, ...rest);
      if (!projection) return refactors;

      const format = documents.typescript.getDefaultFormatCodeSettings();
      const canApply = (refactor: string, action: ts.RefactorActionInfo): boolean => {
        // "Move to file" needs a target from the user, but it takes what this one takes.
        const names: [string, string] = action.isInteractive
          ? ["Move to a new file", "Move to a new file"]
          : [refactor, action.name];
        const info = service.getEditsForRefactor(
          fileName,
          format,
          generated,
          ...names,
          preferences,
        );
        return info !== undefined && mapResult(info, fileName, projectionOf) !== undefined;
      };
      return refactors.flatMap((refactor) => {
        const actions = refactor.actions
          .filter((action) => action.notApplicableReason ?? canApply(refactor.name, action))
          .map((action) => ({ ...action, range: undefined }));
        return actions.length > 0 ? { ...refactor, actions } : [];
      });
    },
  };
}
