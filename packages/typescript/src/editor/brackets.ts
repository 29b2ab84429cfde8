/** Folding and brace matching. The brackets of a match and its patterns are not in the projection. */
import type ts from "typescript";
import { forEachChild, isMatchNode, isMatchOrIs, located } from "babel-plugin-match/internal";
import type { Range } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import { matchesAndTests, sourceRangeOf } from "../projection/project";
import type { Projection } from "../projection/project";
import type { Documents } from "./documents";
import { mapResult } from "./results";
import { rangeOfSpan, spanOf } from "./spans";

const pairs = ["()", "[]", "{}", "<>"];

/** The ranges in a node that run from an opening bracket to the one that closes it. */
function findBracketsOf(node: m.MatchNode, { source, tree }: Projection): Range[] {
  if (!tree) return [];
  const { start, end } = sourceRangeOf(node, tree);
  const after = (inner: m.Node | undefined): number =>
    inner ? tree.toSource(located(inner).end) : start;
  const firstOf = (opener: string, from = start): number => source.indexOf(opener, from);

  if (node.type === "MatchExpression") {
    const opener = tree.toSource(node.openerStart);
    const subjectsEnd = firstOf(")", after(node.subjects.at(-1))) + 1;
    return [
      { start: firstOf("("), end: subjectsEnd },
      { start: opener, end },
    ];
  }
  if (node.type === "MatchObjectPattern")
    return [{ start: firstOf(node.spelling === "braces" ? "{" : "<"), end }];
  if (node.type === "MatchExtractorPattern")
    return [{ start: firstOf("(", after(node.expression)), end }];
  if (node.type === "MatchArrayOfPattern")
    return [{ start: firstOf("[", after(node.element)), end }];
  const isComputed =
    (node.type === "MatchProperty" && node.computed) ||
    (node.type === "MatchEntry" && node.key.type !== "MatchLiteralPattern");
  if (isComputed) return [{ start, end: firstOf("]", after(node.key)) + 1 }];
  const isBracketed =
    node.type === "MatchArrayPattern" || node.type === "MatchParenthesizedPattern";
  return isBracketed ? [{ start, end }] : [];
}

function findBrackets(projection: Projection): Range[] {
  const found: Range[] = [];
  function visit(node: m.MatchNode): void {
    found.push(...findBracketsOf(node, projection));
    forEachChild(node, (child) => {
      if (isMatchNode(child) && !isMatchOrIs(child)) visit(child);
    });
  }
  if (projection.tree) matchesAndTests(projection.tree).forEach(visit);
  // In a half-typed match, one bracket of a pair may exist only in the repaired text.
  const { source } = projection;
  return found.filter(
    ({ start, end }) =>
      start < end && pairs.includes(source.charAt(start) + source.charAt(end - 1)),
  );
}

export function bracketRequests(documents: Documents): Partial<ts.LanguageService> {
  const { service, projectionOf, typescript } = documents;
  return {
    getBraceMatchingAtPosition(fileName, position) {
      const projection = projectionOf(fileName);
      if (!projection) return service.getBraceMatchingAtPosition(fileName, position);
      const own = findBrackets(projection).find(
        ({ start, end }) => position === start || position === end - 1,
      );
      if (own) return [own.start, own.end - 1].map((start) => ({ start, length: 1 }));
      const offset = projection.map.toGenerated(position);
      const found =
        offset === undefined ? [] : service.getBraceMatchingAtPosition(fileName, offset);
      const mapped = mapResult(found, fileName, projectionOf) ?? [];
      return mapped.length === 2 ? mapped : [];
    },

    getOutliningSpans(fileName) {
      const projection = projectionOf(fileName);
      const found = service.getOutliningSpans(fileName);
      if (!projection) return found;
      const isCopied = (offset: number): boolean =>
        projection.map.allAt(offset).some(({ role }) => role === "code");
      const ofCode = found.filter(({ textSpan }) => isCopied(rangeOfSpan(textSpan).end - 1));
      const ofMatches = findBrackets(projection)
        .filter(({ start, end }) => /[\r\n]/.test(projection.source.slice(start, end)))
        .map(spanOf)
        .map((textSpan) => ({
          textSpan,
          hintSpan: textSpan,
          bannerText: "...",
          autoCollapse: false,
          kind: typescript.OutliningSpanKind.Code,
        }));
      return [...(mapResult(ofCode, fileName, projectionOf) ?? []), ...ofMatches].sort(
        (left, right) => left.textSpan.start - right.textSpan.start,
      );
    },
  };
}
