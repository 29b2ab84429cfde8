import { subpatterns } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import type { Tree } from "../projection/project";
import { finding, keywordOf } from "../report/findings";
import type { Finding } from "../report/findings";
import type { Checker } from "./checker";
import { TypedDomain } from "./domain";
import { Fit } from "./fit";
import { Members } from "./members";
import type { Values } from "./members";
import { missingCases } from "./missing";
import type { MissingCases } from "./missing";
import { Names } from "./names";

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
    const members = new Members(checker);
    this.domain = new TypedDomain(members, new Names(members, typeOf), tree.analysis.typeNameOf);
  }

  subjectsOf(match: m.MatchExpression): Values[] {
    const { names, types } = this.domain;
    return match.subjects
      .map((subject) => names.typeOf(subject))
      .map((type) => (type ? types.of(type) : []));
  }

  missingIn(match: m.MatchExpression): MissingCases {
    return missingCases(match, this.subjectsOf(match), this.domain);
  }

  /** The patterns that cannot fit their subjects, and the matches that are not exhaustive. */
  check(): Finding[] {
    const fit = new Fit(this.domain);
    const gaps = this.tree.analysis.scopes.matches.flatMap((match) => {
      const subjects = this.subjectsOf(match);
      for (const { patterns } of match.arms) {
        patterns.forEach((pattern, index) => fit.narrow(pattern, subjects[index] ?? []));
      }
      return this.#hasUnknownName(match) ? [] : this.#gapIn(match);
    });
    return [...fit.findings, ...gaps];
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

  #gapIn(match: m.MatchExpression): Finding[] {
    const { cases, isComplete } = this.missingIn(match);
    const keyword = keywordOf(match);
    if (cases.length === 0) return isComplete ? [] : [finding("too-complex", keyword)];
    const unlisted = cases.length - MAX_CASES_LISTED;
    const more = !isComplete ? " and more" : unlisted > 0 ? ` and ${unlisted} more` : "";
    return [finding("not-exhaustive", keyword, cases.slice(0, MAX_CASES_LISTED), more)];
  }
}
