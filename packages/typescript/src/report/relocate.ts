/** Moves TypeScript's diagnostics from a projection to the source, and drops those about generated code. */
import type { Range } from "babel-plugin-match/internal";
import type { Diagnostic } from "../diagnostics";
import { helpers } from "../projection/code";
import { matchesAndTests, sourceRangeOf } from "../projection/project";
import type { Projection, ProjectionOf, Tree } from "../projection/project";
import type { Segment } from "../projection/span-map";

// TypeScript's codes.
export const unused = new Set([6133, 6138, 6192, 6196, 6198, 6199]);
const inaccessibleOrDeprecated = new Set([2341, 2445, 6385, 6387]);
const wrongArgument = new Set([2345, 2769]);
/** Of a function that is no more than a match's wrapper, or of the comma that ends one. */
const aboutWrapper = new Set([2683, 2695, 2766, 7011, 7024, 7025, 7030, 7055, 7057, 80006]);
/** Of `for await`, `await using` and `super`, which are valid just outside the wrapper. */
const aboutWrappedCode = new Set([1103, 2852, 2660]);
const TOO_LARGE_FOR_FLOW_ANALYSIS = 2563;

function isUsersFault({ code }: Diagnostic, { role, mayBeUnused }: Segment): boolean {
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

export function matchRanges(tree: Tree): Range[] {
  return matchesAndTests(tree).map((node) => sourceRangeOf(node, tree));
}

export function contains({ start, end }: Range, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** The user's code closest before an offset of the projection. */
export function findCodeBefore({ map }: Projection, offset: number): Range {
  const start = map.segments.findLast(({ generated }) => generated.start <= offset)?.end ?? 0;
  return { start: Math.max(0, start - 1), end: start };
}

function findSourceRange(diagnostic: Diagnostic, projection: Projection): Range | undefined {
  const range = projection.map.toSource({ start: diagnostic.pos, end: diagnostic.end });
  if (!range)
    return diagnostic.code === TOO_LARGE_FOR_FLOW_ANALYSIS
      ? findCodeBefore(projection, diagnostic.pos)
      : undefined;
  const isWrapped =
    aboutWrappedCode.has(diagnostic.code) &&
    projection.tree &&
    matchRanges(projection.tree).some((match) => contains(match, range.start));
  return isUsersFault(diagnostic, range.first) && !isWrapped ? range : undefined;
}

/** Places a diagnostic, and the information related to it, in the user's sources. */
export function relocate(
  diagnostics: readonly Diagnostic[],
  projectionOf: ProjectionOf,
): Diagnostic[] {
  return diagnostics.flatMap((diagnostic) => {
    const projection =
      diagnostic.fileName === undefined ? undefined : projectionOf(diagnostic.fileName);
    const range = projection
      ? findSourceRange(diagnostic, projection)
      : { start: diagnostic.pos, end: diagnostic.end };
    if (!range) return [];
    const related =
      diagnostic.relatedInformation && relocate(diagnostic.relatedInformation, projectionOf);
    return {
      ...withoutGeneratedNames(diagnostic),
      pos: range.start,
      end: range.end,
      relatedInformation: related,
    };
  });
}

const generatedName = new RegExp(`${helpers.replaceAll("$", "\\$")}(?:\\.|\\w*)`, "g");

function withoutGeneratedNames(diagnostic: Diagnostic): Diagnostic {
  const text = diagnostic.text.replace(generatedName, (name) => (name.endsWith(".") ? "" : "this"));
  return { ...diagnostic, text, messageChain: diagnostic.messageChain?.map(withoutGeneratedNames) };
}
