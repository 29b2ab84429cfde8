import type ts from "typescript";
import { COMPILER_NUMBER, messages } from "../diagnostics";
import type { Documents } from "./documents";
import { addMissingArms } from "./missing-arms";
import { referenceRequests } from "./references";
import { mapResult } from "./results";
import { fixUnusedBinding } from "./unused-binding";

/** The second is for a match with no arms at all. */
const missingArmCodes = [messages["not-exhaustive"].number, COMPILER_NUMBER];
const UNUSED_VARIABLE = 6133;

export function codeFixRequests(documents: Documents): Partial<ts.LanguageService> {
  const { service, projectionOf } = documents;
  const { findRenameLocations } = referenceRequests(documents);

  return {
    getSupportedCodeFixes: (fileName) => [
      ...service.getSupportedCodeFixes(fileName),
      ...missingArmCodes.map(String),
    ],

    getCodeFixesAtPosition(fileName, start, end, codes, format, preferences) {
      const tree = projectionOf(fileName)?.tree;
      const own: ts.CodeFixAction[] = [];
      if (codes.some((code) => missingArmCodes.includes(code)))
        own.push(...addMissingArms(documents, fileName, start, { format, preferences }));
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
