import { subpatterns } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import type { Tree } from "../projection/project";
import { createDiagnostic, keywordOf } from "../diagnostics";
import type { Diagnostic } from "../diagnostics";
import type { Checker } from "./checker";
import { TypedDomain } from "./domain";
import { PatternChecker } from "./pattern-checker";
import { TypeReader } from "./type-reader";
import type { Union } from "./type-reader";
import { missingCases } from "./missing";
import type { MissingCases } from "./missing";
import { NamedValues } from "./named-values";
import { findUnreachable } from "./unreachable";

const MAX_CASES_LISTED = 10;

/** The matches of one file, with their types. */
export class TypedFile {
  readonly domain: TypedDomain;

  constructor(
    fileName: string,
    private readonly tree: Tree,
    checker: Checker,
  ) {
    const types = checker.typesAt(fileName, [...tree.probes.values()]);
    const typeOf = new Map([...tree.probes.keys()].map((node, index) => [node, types[index]]));
    const reader = new TypeReader(checker);
    this.domain = new TypedDomain(
      reader,
      new NamedValues(reader, typeOf),
      tree.analysis.typeNameOf,
    );
  }

  subjectsOf(node: m.MatchOrIs): Union[] {
    const { names, types } = this.domain;
    return (node.type === "IsExpression" ? [node.subject] : node.subjects)
      .map((subject) => names.typeOf(subject))
      .map((type) => (type ? types.of(type) : []));
  }

  missingIn(match: m.MatchExpression): MissingCases {
    const subjects = this.subjectsOf(match).map((values, index) => {
      const results = this.#resultsOfTypeOf(match.subjects[index]);
      return results ? values.filter(({ literal }) => results.has(literal?.value)) : values;
    });
    return missingCases(match, subjects, this.domain, this.tree.analysis.scopes);
  }

  /** For a subject `typeof x`, whose type is always the same eight strings: those that `x` can give. */
  #resultsOfTypeOf(subject: m.Node | undefined): Set<m.Primitive> | undefined {
    const { names, types } = this.domain;
    const type = subject?.type === "UnaryExpression" ? names.typeOf(subject.argument) : undefined;
    if (!type) return undefined;
    const values = types.of(type).flatMap((value) => [value, ...types.lookalikes(value)]);
    return new Set(
      values.map(({ kind }) => (kind === "array" || kind === "null" ? "object" : kind)),
    );
  }

  /** The patterns that cannot fit their subjects, and the matches that are not exhaustive. */
  check(): Diagnostic[] {
    const patternChecker = new PatternChecker(this.domain);
    const ofMatches = this.tree.analysis.scopes.matches.flatMap((match) => {
      const subjects = this.subjectsOf(match);
      for (const { patterns } of match.arms) {
        patterns.forEach((pattern, index) => patternChecker.narrow(pattern, subjects[index] ?? []));
      }
      return this.#hasUnknownName(match)
        ? []
        : [...this.#checkExhaustiveness(match), ...this.#checkReachability(match)];
    });
    for (const test of this.tree.analysis.scopes.tests)
      patternChecker.narrow(test.pattern, this.subjectsOf(test).flat());
    return [...patternChecker.diagnostics, ...ofMatches];
  }

  /** A name that does not resolve has its own error, and may be the very case that seems missing. */
  #hasUnknownName({ arms }: m.MatchExpression): boolean {
    const { names } = this.domain;
    const isUnknown = (pattern: m.Pattern): boolean =>
      ((pattern.type === "MatchValuePattern" || pattern.type === "MatchExtractorPattern") &&
        names.read(pattern).isInError === true) ||
      subpatterns(pattern).some(isUnknown);
    return arms.some(({ patterns }) => patterns.some(isUnknown));
  }

  #checkReachability(match: m.MatchExpression): Diagnostic[] {
    // The compiler reports the arms that are dead whatever the names stand for.
    return findUnreachable(match, this.domain).filter(
      ({ pos, end }) =>
        !this.tree.analysis.diagnostics.some(({ start }) => pos <= start && start < end),
    );
  }

  #checkExhaustiveness(match: m.MatchExpression): Diagnostic[] {
    const { cases, isComplete } = this.missingIn(match);
    const keyword = keywordOf(match);
    if (cases.length === 0) return isComplete ? [] : [createDiagnostic("too-complex", keyword)];
    const unlisted = cases.length - MAX_CASES_LISTED;
    const more = !isComplete ? " and more" : unlisted > 0 ? ` and ${unlisted} more` : "";
    return [createDiagnostic("not-exhaustive", keyword, cases.slice(0, MAX_CASES_LISTED), more)];
  }
}
