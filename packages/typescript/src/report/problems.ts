/** Turns what TypeScript says of a projection into what the user is told of the source. */
import { helpers } from "../projection/code";
import type { Projection, Tree } from "../projection/project";
import type { Range, Segment } from "../projection/span-map";
import { finding, findingOf, keywordOf } from "./findings";
import type { Finding } from "./findings";
import { ERROR, WARNING } from "./problem";
import type { Problem } from "./problem";
import type { Settings } from "./settings";

export type ProjectionOf = (fileName: string) => Projection | undefined;

// TypeScript's codes.
const unused = new Set([6133, 6138, 6192, 6196, 6198, 6199]);
const circular = new Set([7022, 7023, 7024]);
const inaccessibleOrDeprecated = new Set([2341, 2445, 6385, 6387]);
const wrongArgument = new Set([2345, 2769]);
/** Of a function that is no more than a match's wrapper, or of the comma that ends one. */
const aboutWrapper = new Set([2683, 2695, 2766, 7011, 7024, 7025, 7030, 7055, 7057, 80006]);
/** Of `for await`, `await using` and `super`, which are valid just outside the wrapper. */
const aboutWrappedCode = new Set([1103, 2852, 2660]);
const TOO_LARGE_FOR_FLOW_ANALYSIS = 2563;
const UNUSED_DIRECTIVE = 2578;

function concernsUser({ code }: Problem, { role, mayBeUnused }: Segment): boolean {
  switch (role) {
    case "code":
      return true;
    case "binding":
      return !(mayBeUnused && unused.has(code));
    case "mention":
      return inaccessibleOrDeprecated.has(code);
    case "gap":
      return false;
    case "argument":
      return wrongArgument.has(code);
    case "stand-in":
      return !aboutWrapper.has(code);
  }
}

function matchRanges({ analysis, toSource }: Tree): Range[] {
  return analysis.scopes.matches.map(({ start, end }) => ({
    start: toSource(start),
    end: toSource(end),
  }));
}

function holds({ start, end }: Range, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** The user's code closest before an offset of the projection. */
function nearest({ map }: Projection, offset: number): Range {
  const start = map.segments.findLast(({ generated }) => generated.start <= offset)?.end ?? 0;
  return { start: Math.max(0, start - 1), end: start };
}

function placeInSource(problem: Problem, projection: Projection): Range | undefined {
  const place = projection.map.toSource({ start: problem.pos, end: problem.end });
  if (!place)
    return problem.code === TOO_LARGE_FOR_FLOW_ANALYSIS
      ? nearest(projection, problem.pos)
      : undefined;
  const isWrapped =
    aboutWrappedCode.has(problem.code) &&
    projection.tree &&
    matchRanges(projection.tree).some((range) => holds(range, place.start));
  return concernsUser(problem, place.first) && !isWrapped ? place : undefined;
}

/** Places a problem, and the information related to it, in the user's sources. */
export function relocate(problems: readonly Problem[], projectionOf: ProjectionOf): Problem[] {
  return problems.flatMap((problem) => {
    const projection = problem.fileName === undefined ? undefined : projectionOf(problem.fileName);
    const place = projection
      ? placeInSource(problem, projection)
      : { start: problem.pos, end: problem.end };
    if (!place) return [];
    const related =
      problem.relatedInformation && relocate(problem.relatedInformation, projectionOf);
    return {
      ...withoutGeneratedNames(problem),
      pos: place.start,
      end: place.end,
      relatedInformation: related,
    };
  });
}

const generatedName = new RegExp(`${helpers.replaceAll("$", "\\$")}(?:\\.|\\w*)`, "g");

function withoutGeneratedNames(problem: Problem): Problem {
  const text = problem.text.replace(generatedName, (name) => (name.endsWith(".") ? "" : "this"));
  return { ...problem, text, messageChain: problem.messageChain?.map(withoutGeneratedNames) };
}

function problemOf(
  found: Finding,
  fileName: string,
  { source }: Projection,
  category = ERROR,
): Problem {
  const [pos, end] = [Math.min(found.start, source.length), Math.min(found.end, source.length)];
  return {
    fileName,
    pos,
    end,
    code: found.number,
    category,
    text: `${found.message} [${found.code}]`,
  };
}

export function syntaxProblems(
  fileName: string,
  found: readonly Problem[],
  projectionOf: ProjectionOf,
): Problem[] {
  const projection = projectionOf(fileName);
  if (projection?.syntaxError) return [problemOf(projection.syntaxError, fileName, projection)];
  return relocate(found, projectionOf);
}

export interface Checked {
  fileName: string;
  /** What TypeScript found in the projection. */
  found: readonly Problem[];
  /** What types show to be wrong with the matches. Absent if the file's types are not checked. */
  typed: Finding[] | undefined;
}

export function semanticProblems(
  { fileName, found, typed }: Checked,
  projectionOf: ProjectionOf,
  settings: Settings,
): Problem[] {
  const projection = projectionOf(fileName);
  const problems = relocate(found, projectionOf);
  if (!projection) return problems;
  const { tree } = projection;
  if (!tree) return [];
  if (!typed) return problems;

  const ofFinding = (own: Finding, category?: number): Problem =>
    problemOf(
      { ...own, start: tree.toSource(own.start), end: tree.toSource(own.end) },
      fileName,
      projection,
      category,
    );
  problems.push(...typed.map((own) => ofFinding(own)));
  const hidden = found.find(({ code }) => circular.has(code));
  if (hidden && !problems.some(({ code }) => circular.has(code))) {
    const near = nearest(projection, hidden.pos);
    const match = matchRanges(tree).findLast((range) => holds(range, near.end));
    const place = match ? keywordOf(match) : near;
    problems.push(problemOf(finding("circular-type", place), fileName, projection));
  }

  // The compiler stops at these whatever a comment says, so no directive silences them.
  const compilers = tree.analysis.diagnostics.flatMap((diagnostic) => {
    const level = diagnostic.code === "match/unreachable-arm" ? settings.unreachable : "error";
    return level === "off"
      ? []
      : ofFinding(findingOf(diagnostic), level === "warn" ? WARNING : ERROR);
  });
  const all = [...applyDirectives(problems, fileName, tree), ...compilers];
  return withoutEchoes(all, projection).sort((left, right) => left.pos - right.pos);
}

/** Leaves out what a syntax error may have caused: all in its match, and names that lost a use. */
export function withoutEchoes(problems: Problem[], { syntaxError, tree }: Projection): Problem[] {
  if (!syntaxError) return problems;
  if (!tree) return [];
  const broken = [{ start: syntaxError.start - 1, end: syntaxError.end }, ...tree.mended];
  const quiet = [
    ...broken,
    ...matchRanges(tree).filter((range) => broken.some(({ start }) => holds(range, start))),
  ];
  return problems.filter(
    ({ code, pos, end }) =>
      !unused.has(code) &&
      code !== UNUSED_DIRECTIVE &&
      !quiet.some((range) => range.start <= end && pos <= range.end),
  );
}

function applyDirectives(
  problems: Problem[],
  fileName: string,
  { directives, toSource }: Tree,
): Problem[] {
  let kept = problems;
  const idle: Problem[] = [];
  for (const { start, end, target, expectsError } of directives.toReversed()) {
    const line = { start: toSource(target.start), end: toSource(target.end) };
    const others = kept.filter(({ pos }) => !holds(line, pos));
    if (expectsError && others.length === kept.length) {
      const text = "Unused '@ts-expect-error' directive.";
      idle.push({
        fileName,
        pos: toSource(start),
        end: toSource(end),
        code: UNUSED_DIRECTIVE,
        category: ERROR,
        text,
      });
    }
    kept = others;
  }
  return [...kept, ...idle];
}
