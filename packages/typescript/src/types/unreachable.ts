import { findUseless, subpatterns, untyped } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import { createDiagnostic } from "../diagnostics";
import type { Diagnostic } from "../diagnostics";
import type { TypedDomain } from "./domain";

/**
 * The arms that are useless once the values of their names are known, as `E.A` is after `E.A`, or a
 * class after its base. The subject's type plays no part, so that a defensive arm is left alone.
 */
export function findUnreachable(
  match: m.MatchExpression,
  { names, typeNameOf }: TypedDomain,
): Diagnostic[] {
  const hasName = (pattern: m.Pattern): boolean =>
    (pattern.type === "MatchValuePattern" && !typeNameOf(pattern)) ||
    pattern.type === "MatchIdentityPattern" ||
    subpatterns(pattern).some(hasName);
  if (!match.arms.some(({ patterns }) => patterns.some(hasName))) return [];

  const { useless } = findUseless(match, {
    domain: untyped,
    subjects: match.subjects.map(() => "any" as const),
    typeNameOf,
    constantOf: (pattern) => names.constantOf(pattern),
    conditionsOf: (pattern) => names.conditionsOf(pattern),
  });
  return useless
    .filter(({ coveredBy }) => coveredBy.length > 0)
    .map(({ node, coveredBy }) => {
      const lines = new Set(
        coveredBy.map(({ loc }) => loc.start.line).sort((left, right) => left - right),
      );
      return createDiagnostic(
        "unreachable-arm",
        node,
        node.type === "MatchArm" ? "arm" : "alternative",
        [...lines],
      );
    });
}
