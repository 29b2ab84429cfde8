import { canMatch, findUseless } from "../coverage/arms";
import type { Useless, Typing } from "../coverage/arms";
import { untyped } from "../coverage/domain";
import { hasDistinctTags } from "../coverage/tags";
import { diagnostic } from "../diagnostics";
import type { Diagnostic } from "../diagnostics";
import type { MatchExpression, Pattern } from "../tree/nodes";
import { subpatterns } from "../tree/patterns";

type TypeNameOf = Typing<unknown>["typeNameOf"];

const COVERS_NAMED = 3;

function describe(coveredBy: Useless["coveredBy"]): string[] {
  const named = coveredBy
    .toSorted((left, right) => left.start - right.start)
    .slice(0, COVERS_NAMED)
    .map(({ type, loc: { start } }) => {
      const what = type === "MatchArm" ? "arm" : "alternative";
      return `the ${what} at ${start.line}:${start.column}`;
    });
  const others = coveredBy.length - named.length;
  return others > 0 ? [...named, `${others} more`] : named;
}

export function checkReachability(match: MatchExpression, typeNameOf: TypeNameOf): Diagnostic[] {
  if (hasDistinctTags(match)) return [];
  const subjects = match.subjects.map(() => "any" as const);
  return findUseless(match, { domain: untyped, subjects, typeNameOf }).useless.map(
    ({ node, coveredBy }) => {
      const what = node.type === "MatchArm" ? "arm" : "alternative";
      return diagnostic("unreachable-arm", node, what, describe(coveredBy));
    },
  );
}

/** Finds the holes of template patterns that no string can match. */
export function checkHoles(match: MatchExpression, typeNameOf: TypeNameOf): Diagnostic[] {
  const found: Diagnostic[] = [];
  function visit(pattern: Pattern): void {
    for (const inner of subpatterns(pattern)) {
      const isHole = pattern.type === "MatchTemplatePattern";
      if (!isHole || canMatch(inner, { domain: untyped, subjects: ["string"], typeNameOf }))
        visit(inner);
      else found.push(diagnostic("non-string-hole", inner));
    }
  }
  for (const arm of match.arms) arm.patterns.forEach(visit);
  return found;
}
