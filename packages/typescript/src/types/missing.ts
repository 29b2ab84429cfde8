import { analyze, findMissing, namePath, subpatterns } from "babel-plugin-match/internal";
import type { Analysis, NamedPattern } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import { tryParse } from "../source/parse";
import type { TypedDomain } from "./domain";
import type { Union } from "./type-reader";
import { writeValue, writeWitness } from "./witnesses";

export interface MissingCases {
  /** What to write after `when`, for each case. */
  cases: string[];
  /** Whether there are no other missing cases. */
  isComplete: boolean;
}

const MAX_CASES = 100;

function takesEverything({ patterns, guard }: m.MatchArm): boolean {
  return (
    !guard &&
    patterns.every(({ type }) => type === "MatchWildcardPattern" || type === "MatchBindingPattern")
  );
}

function hasNegation(pattern: m.Pattern): boolean {
  return pattern.type === "MatchNotPattern" || subpatterns(pattern).some(hasNegation);
}

/** A type guard or a compared value gives the same answer in each arm that names it. */
function conditionsByName(
  pattern: NamedPattern,
  { names }: TypedDomain,
  { variableOf }: Analysis["scopes"],
): string[] | undefined {
  if (pattern.type !== "MatchValuePattern") return undefined;
  const { isGuard, rule } = names.read(pattern);
  const path = namePath(pattern.expression);
  if (!path || !(isGuard || rule === "equal")) return undefined;
  let root: m.Node = pattern.expression;
  while (root.type === "MemberExpression") root = root.object;
  // Two arms can bind the same name.
  return [`${path.join(".")} at ${variableOf.get(root)?.declaredBy.start}`];
}

/**
 * `Sub` and `not Sub` cover a `Base`, though neither is certain to match it. The search that shows
 * this tries both answers for each class, so it is made only where it can help.
 */
function isCoveredByNegation(
  match: m.MatchExpression,
  subjects: Union[],
  domain: TypedDomain,
  scopes: Analysis["scopes"],
): boolean {
  if (!match.arms.some(({ patterns }) => patterns.some(hasNegation))) return false;
  const conditionsOf = (pattern: NamedPattern): string[] | undefined =>
    domain.names.conditionsOf(pattern) ?? conditionsByName(pattern, domain, scopes);
  const { missing, isComplete } = findMissing(
    match,
    { ...domain.typing(subjects), conditionsOf },
    1,
  );
  return isComplete && missing.length === 0;
}

export function missingCases(
  match: m.MatchExpression,
  subjects: Union[],
  domain: TypedDomain,
  scopes: Analysis["scopes"],
): MissingCases {
  const isEmpty = subjects.some((values) => values.length === 0);
  if (isEmpty || match.arms.some(takesEverything)) return { cases: [], isComplete: true };
  const { missing, isComplete } = findMissing(match, domain.typing(subjects), MAX_CASES);
  if (missing.length > 0 && isCoveredByNegation(match, subjects, domain, scopes))
    return { cases: [], isComplete: true };
  const cases = missing.flatMap((witnesses) => {
    const [values, ...others] = subjects;
    // No arm tests the subject, so list its members in place of a bare `_`.
    if (values && others.length === 0 && !witnesses[0]) {
      return values.slice(0, MAX_CASES).map((value) => writeValue(value, values, [], domain.types));
    }
    return witnesses.map((witness) => writeWitness(witness, domain.types)).join(", ");
  });
  return {
    cases: dropOverlappingCases([...new Set(cases)], subjects.length),
    isComplete: isComplete && cases.length < MAX_CASES,
  };
}

/**
 * A pattern cannot say "any other string", so one case can take another's values. The narrower
 * would be an unreachable arm below it, or a needless one above it.
 */
function dropOverlappingCases(cases: string[], subjectCount: number): string[] {
  const reachable = (texts: string[]): string[] => {
    const arms = texts.map((text) => `when ${text} -> 0\n`).join("");
    const attempt = tryParse(`match (${Array(subjectCount).fill(0)}) {\n${arms}}`, "ts");
    if (!("file" in attempt)) return texts;
    // Each arm has a line of its own, after the first.
    const dead = analyze(attempt.file).diagnostics.map(({ loc }) => loc.start.line - 2);
    return texts.filter((_, index) => !dead.includes(index));
  };
  return cases.length < 2 ? cases : reachable(reachable(cases).reverse()).reverse();
}
