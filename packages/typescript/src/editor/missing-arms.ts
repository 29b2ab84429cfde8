import type ts from "typescript";
import type * as m from "babel-plugin-match/parser";
import type { Projection, Tree } from "../projection/project";
import type { Documents } from "./documents";

const BODY = 'throw new Error("Not implemented")';

function indentationAt(source: string, offset: number): string {
  return /^[ \t]*/.exec(source.slice(source.lastIndexOf("\n", offset - 1) + 1))?.[0] ?? "";
}

/** Puts the arms where the last one ends, laid out as that one is. */
function insertion(
  match: m.MatchExpression,
  arms: string[],
  { source }: Projection,
  { toSource }: Tree,
  format: ts.FormatCodeSettings,
): ts.TextChange {
  const closer = toSource(match.end) - 1;
  const start = source.slice(0, closer).trimEnd().length;
  const lastStart = toSource(match.arms.at(-1)?.start ?? 0);
  const isEmpty = start === toSource(match.openerStart) + 1;
  const isOneLine = !source.slice(toSource(match.openerStart), closer).includes("\n");
  if (isOneLine && !isEmpty)
    return { span: { start, length: closer - start }, newText: ` ${arms.join(" ")} ` };

  const lineBreak = source.includes("\r\n") ? "\r\n" : "\n";
  const outer = indentationAt(source, toSource(match.start));
  const step = format.convertTabsToSpaces === false ? "\t" : " ".repeat(format.indentSize ?? 2);
  const indentation = isEmpty ? outer + step : indentationAt(source, lastStart);
  const newText =
    arms.map((arm) => lineBreak + indentation + arm).join("") +
    (isOneLine ? lineBreak + outer : "");
  return { span: { start, length: isOneLine ? closer - start : 0 }, newText };
}

/** The fix for the match that starts at `position`, if it lacks any arms. */
export function addMissingArms(
  documents: Documents,
  fileName: string,
  position: number,
  format: ts.FormatCodeSettings,
): ts.CodeFixAction[] {
  const file = documents.typedFile(fileName);
  const projection = documents.projectionOf(fileName);
  const tree = projection?.tree;
  const match = tree?.analysis.scopes.matches.findLast(
    ({ start, openerStart }) =>
      tree.toSource(start) <= position && position <= tree.toSource(openerStart),
  );
  if (!file || !projection || !tree || !match) return [];
  const arms = file.missingIn(match).cases.map((pattern) => `when ${pattern} -> ${BODY}`);
  if (arms.length === 0) return [];
  const textChanges = [insertion(match, arms, projection, tree, format)];
  const description = arms.length === 1 ? "Add the missing arm" : "Add the missing arms";
  return [{ fixName: "addMissingArms", description, changes: [{ fileName, textChanges }] }];
}
