import { canMatch, findUseless } from "../coverage/arms";
import type { Useless, Typing } from "../coverage/arms";
import { untyped } from "../coverage/domain";
import { hasDistinctTags } from "../coverage/tags";
import { diagnostic } from "../diagnostics";
import type { Diagnostic } from "../diagnostics";
import type { MatchExpression, Pattern, PatternHolder } from "../tree/nodes";
import { patternsOf, subpatterns } from "../tree/patterns";
import { suspends } from "../tree/walk";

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

/** Finds the holes of templates that no string can match, and the loops that suspend. */
export function checkPatterns(holder: PatternHolder, typeNameOf: TypeNameOf): Diagnostic[] {
  const found: Diagnostic[] = [];
  function visit(pattern: Pattern): void {
    const others = pattern.type === "MatchObjectPattern" ? pattern.properties : [];
    for (const part of [pattern, ...others]) {
      const isLoop = part.type === "MatchArrayOfPattern" || part.type === "MatchOtherKeys";
      if (isLoop && suspends(part))
        return void found.push(diagnostic("suspending-collection", part));
    }
    for (const inner of subpatterns(pattern)) {
      const isHole = pattern.type === "MatchTemplatePattern";
      if (!isHole || canMatch(inner, { domain: untyped, subjects: ["string"], typeNameOf }))
        visit(inner);
      else found.push(diagnostic("non-string-hole", inner));
    }
  }
  patternsOf(holder).forEach(visit);
  return found;
}
