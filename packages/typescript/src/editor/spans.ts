/** TypeScript's spans, and where those of a projection lie in the source. */
import type ts from "typescript";
import type { Range } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import { matchesAndTests, sourceRangeOf } from "../projection/project";
import type { Projection, Tree } from "../projection/project";
import { isVerbatim } from "../projection/span-map";

export function spanOf({ start, end }: Range): ts.TextSpan {
  return { start, length: end - start };
}

export function rangeOfSpan({ start, length }: ts.TextSpan): Range {
  return { start, end: start + length };
}

/** The innermost match whose arms, or the space between them, hold an offset of the source. */
export function findMatchAround(position: number, tree: Tree): m.MatchExpression | undefined {
  return tree.analysis.scopes.matches.findLast(
    ({ openerStart, end }) =>
      tree.toSource(openerStart) < position && position < tree.toSource(end),
  );
}

/** Gives `undefined` for a span that starts in generated code. */
export function mapSpan(
  span: ts.TextSpan,
  projection: Projection | undefined,
): ts.TextSpan | undefined {
  if (!projection) return span;
  const { map, tree } = projection;
  const generated = rangeOfSpan(span);
  const range = map.toSource(generated);
  if (!range || !isVerbatim(range.first)) return undefined;
  if (!tree || span.length === 0 || map.allAt(generated.end - 1).length > 0) return spanOf(range);

  // The span ends in the code of a match, as that of `() => match (x) { … }` does.
  const last = map.lastStartedBy(generated.end - 1);
  const match = matchesAndTests(tree)
    .map((each) => sourceRangeOf(each, tree))
    .find(
      ({ start, end }) => last && range.start <= start && start <= last.start && last.end <= end,
    );
  return spanOf({ start: range.start, end: match?.end ?? range.end });
}

/** Keeps the first of the items that have the same key. */
export function uniqueBy<Item>(items: Item[], keyOf: (item: Item) => unknown): Item[] {
  const seen = new Set<unknown>();
  return items.filter((item) => !seen.has(keyOf(item)) && seen.add(keyOf(item)));
}
