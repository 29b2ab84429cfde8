import type ts from "typescript";
import type * as m from "babel-plugin-match/parser";
import { indentationAt, lineBreakOf } from "babel-plugin-match/internal";
import type { Projection, Tree } from "../projection/project";
import type { Documents } from "./documents";
import { importNamesIn } from "./imports";
import type { EditOptions } from "./imports";

const BODY = 'throw new Error("Not implemented")';

/** Puts the arms where the last one ends, laid out as that one is. */
function insertArms(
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
  const isOneLine = !/[\r\n]/.test(source.slice(toSource(match.openerStart), closer));
  if (isOneLine && !isEmpty)
    return { span: { start, length: closer - start }, newText: ` ${arms.join(" ")} ` };

  const lineBreak = lineBreakOf(source);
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
  options: EditOptions,
): ts.CodeFixAction[] {
  const file = documents.typedFile(fileName);
  const projection = documents.projectionOf(fileName);
  const tree = projection?.tree;
  const match = tree?.analysis.scopes.matches.findLast(
    ({ start, openerStart }) =>
      tree.toSource(start) <= position && position <= tree.toSource(openerStart),
  );
  if (!file || !projection || !tree || !match) return [];
  const { cases } = file.missingIn(match);
  const arms = cases.map((pattern) => `when ${pattern} -> ${BODY}`);
  if (arms.length === 0) return [];
  const textChanges = [
    ...importNamesIn(cases, match, fileName, documents, options),
    insertArms(match, arms, projection, tree, options.format),
  ];
  const description = arms.length === 1 ? "Add the missing arm" : "Add the missing arms";
  return [{ fixName: "addMissingArms", description, changes: [{ fileName, textChanges }] }];
}
