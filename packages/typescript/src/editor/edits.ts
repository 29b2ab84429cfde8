/** Turns TypeScript's edits of a projection into edits of the source. */
import type ts from "typescript";
import {
  applyEdits,
  indentationAt,
  languageOf,
  lineBreakOf,
  startsLine,
} from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import { helpers } from "../projection/code";
import { helpersPath, sourceRangeOf } from "../projection/project";
import type { Projection, Tree } from "../projection/project";
import { tryParse } from "../source/parse";
import { findMatchAround, rangeOfSpan, spanOf } from "./spans";

function inOrder(changes: readonly ts.TextChange[]): ts.TextChange[] {
  return changes.toSorted(
    ({ span: left }, { span: right }) => left.start - right.start || left.length - right.length,
  );
}

export function applyChanges(text: string, changes: readonly ts.TextChange[]): string {
  const edits = changes.map(({ span, newText }) => ({ ...rangeOfSpan(span), text: newText }));
  return applyEdits(text, edits);
}

export function insertAt(start: number, newText: string): ts.TextChange {
  return { span: { start, length: 0 }, newText };
}

/** An edit can be made only if it stays inside one stretch of the user's own code. */
function mapChange(
  { span, newText }: ts.TextChange,
  { map, text, tree }: Projection,
): ts.TextChange | undefined {
  // What goes to the top of the file can land around the reference to the helpers.
  const headerEnd = text.indexOf("\n", text.indexOf(helpersPath)) + 1;
  const { start, end } = rangeOfSpan(span);
  const isAtTop = tree && start <= headerEnd;
  const range = map.toSource(
    isAtTop ? { start: headerEnd, end: Math.max(headerEnd, end) } : { start, end },
  );
  if (range?.isExact && range.first.role !== "mention")
    return {
      span: spanOf(range),
      newText: isAtTop && range.start === 0 ? newText.replace(/^\r?\n/, "") : newText,
    };
  // A new statement can go before the `return` that stands for an arm's result.
  const isBeforeResult =
    range?.first.role === "stand-in" && start === end && text.startsWith("return(", start);
  return isBeforeResult ? insertAt(range.start, newText) : undefined;
}

function findArmWithBodyAt(position: number, tree: Tree): m.MatchArm | undefined {
  return findMatchAround(position, tree)?.arms.find(
    ({ body }) => body.type !== "BlockStatement" && tree.toSource(body.start ?? 0) === position,
  );
}

/** A statement that is inserted before an arm's expression needs a block to stand in. */
function addBlock(change: ts.TextChange, source: string, tree: Tree): ts.TextChange[] {
  const { span, newText } = change;
  const isStatement = span.length === 0 && /[\n;]\s*$/.test(newText);
  const arm = isStatement ? findArmWithBodyAt(span.start, tree) : undefined;
  if (!arm) return [change];
  const { start, end } = sourceRangeOf(arm, tree);
  const statement = newText.trim().replace(/(?<![;}])$/, ";");
  if (!startsLine(source, start))
    return [insertAt(span.start, `{ ${statement} `), insertAt(end, " }")];

  const indentation = indentationAt(source, start);
  const matchStart = tree.toSource(findMatchAround(start, tree)?.start ?? 0);
  const step = indentation.slice(indentationAt(source, matchStart).length) || "  ";
  const outer = lineBreakOf(source) + indentation;
  const inner = outer + step;
  return [insertAt(span.start, `{${inner}${statement}${inner}`), insertAt(end, `${outer}}`)];
}

function countSyntaxErrors(fileName: string, text: string): number {
  const attempt = tryParse(text, languageOf(fileName) ?? "ts");
  return "file" in attempt ? attempt.tolerated.length : Infinity;
}

/** Gives `undefined` unless all the edits can be made. */
export function mapChanges(
  changes: ts.FileTextChanges,
  projection: Projection | undefined,
): ts.FileTextChanges | undefined {
  if (changes.textChanges.some(({ newText }) => newText.includes(helpers))) return undefined;
  if (!projection?.tree) return changes;
  const { source, tree } = projection;
  const mapped = changes.textChanges.flatMap((change) => mapChange(change, projection) ?? []);
  if (mapped.length < changes.textChanges.length) return undefined;

  const textChanges = inOrder(mapped.flatMap((change) => addBlock(change, source, tree)));
  // What is valid in the code that stands for a match need not be valid in the match.
  const breaksMatch =
    (tree.analysis.scopes.tests.length > 0 ||
      textChanges.some(({ span }) => findMatchAround(span.start, tree))) &&
    countSyntaxErrors(changes.fileName, applyChanges(source, textChanges)) >
      countSyntaxErrors(changes.fileName, source);
  return breaksMatch ? undefined : { ...changes, textChanges };
}
