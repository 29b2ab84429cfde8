import type ts from "typescript";
import { findPitfalls } from "babel-plugin-match/internal";
import { COMPILER_NUMBER, messages, PITFALL_NUMBER } from "../diagnostics";
import { sourceRangeOf } from "../projection/project";
import type { Tree } from "../projection/project";
import type { Documents } from "./documents";
import { addMissingArms } from "./missing-arms";
import { referenceRequests } from "./references";
import { mapResult } from "./results";
import { spanOf } from "./spans";
import { fixUnusedBinding } from "./unused-binding";

/** The second is for a match with no arms at all. */
const missingArmCodes = [messages["not-exhaustive"].number, COMPILER_NUMBER];
const fixableCodes = [...missingArmCodes, PITFALL_NUMBER];
const UNUSED_VARIABLE = 6133;

interface FixRegistry {
  registerCodeFix?(fix: { errorCodes: number[]; getCodeActions(): undefined }): void;
}

/**
 * Editors ask for fixes only for the codes in the server's own list, which they request without a
 * file, so no plugin is asked. TypeScript has no public way to add to that list.
 */
export function registerFixableCodes(typescript: typeof ts & { codefix?: FixRegistry }): void {
  typescript.codefix?.registerCodeFix?.({
    errorCodes: fixableCodes,
    getCodeActions: () => undefined,
  });
}

/** The compiler's suggestions for the pitfalls at `position`. */
function fixPitfalls(fileName: string, position: number, tree: Tree): ts.CodeFixAction[] {
  return findPitfalls(tree.analysis, tree.text).flatMap(({ start, end, suggestion }) => {
    if (!suggestion || position < tree.toSource(start) || tree.toSource(end) < position) return [];
    const textChanges = suggestion.edits.map((edit) => ({
      span: spanOf(sourceRangeOf(edit, tree)),
      newText: edit.text,
    }));
    const description = suggestion.description.replace(/\.$/, "");
    return { fixName: "pitfall", description, changes: [{ fileName, textChanges }] };
  });
}

export function codeFixRequests(documents: Documents): Partial<ts.LanguageService> {
  const { service, projectionOf } = documents;
  const { findRenameLocations } = referenceRequests(documents);

  return {
    getCodeFixesAtPosition(fileName, start, end, codes, format, preferences) {
      const tree = projectionOf(fileName)?.tree;
      const own: ts.CodeFixAction[] = [];
      if (codes.some((code) => missingArmCodes.includes(code)))
        own.push(...addMissingArms(documents, fileName, start, { format, preferences }));
      if (tree && codes.includes(PITFALL_NUMBER)) own.push(...fixPitfalls(fileName, start, tree));
      if (tree && codes.includes(UNUSED_VARIABLE)) {
        const findSites = (): readonly ts.RenameLocation[] | undefined =>
          findRenameLocations(fileName, start, false, false, {});
        own.push(...fixUnusedBinding(fileName, start, tree, findSites));
      }
      const from = documents.toGenerated(fileName, start);
      if (from === undefined) return own;
      const to = from + end - start;
      const fixes = service.getCodeFixesAtPosition(fileName, from, to, codes, format, preferences);
      return [...own, ...(mapResult(fixes, fileName, projectionOf) ?? [])];
    },
  };
}
