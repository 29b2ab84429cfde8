/** What a pattern or guard can observe, which limits what may be put off or left out. */
import type { Analysis } from "../check/analyze";
import type * as m from "../tree/nodes";
import { subpatterns } from "../tree/patterns";
import { forEachChild } from "../tree/walk";
import { constantOf } from "./known-values";

export function holdsUserCode(pattern: m.Pattern, analysis: Analysis): boolean {
  switch (pattern.type) {
    case "MatchValuePattern":
      return !analysis.typeNameOf(pattern) && !constantOf(pattern.expression, analysis.scopes);
    case "MatchRangePattern":
    case "MatchIdentityPattern":
      return pattern.operand.type === "MatchValuePattern";
    case "MatchExtractorPattern":
      return true;
    case "MatchObjectPattern":
      if (pattern.properties.some((property) => property.computed || property.default)) return true;
  }
  return subpatterns(pattern).some((inner) => holdsUserCode(inner, analysis));
}

/** Whether `node` only reads and compares, getters aside. */
export function onlyReads(node: m.Node): boolean {
  const reads = /Literal$|^(?:Identifier|ThisExpression|(?:Optional)?Member|Binary|Logical|Unary)/;
  let result = reads.test(node.type) && !("operator" in node && node.operator === "delete");
  forEachChild(node, (child) => (result &&= onlyReads(child)));
  return result;
}

/** Whether `pattern` asks more of an array than its length and its elements. */
export function needsWholeArray(pattern: m.Pattern): boolean {
  if (pattern.type === "MatchArrayPattern" || pattern.type === "MatchWildcardPattern") return false;
  const isLogical = /^Match(?:Or|And|Not|Parenthesized)Pattern$/.test(pattern.type);
  return !isLogical || subpatterns(pattern).some(needsWholeArray);
}
