/** Turns what TypeScript says of a projection into what the user is told of the source. */
import { matchesAndTests, sourceRangeOf } from "../projection/project";
import type { Projection, ProjectionOf, Tree } from "../projection/project";
import { findPitfalls } from "babel-plugin-match/internal";
import {
  createDiagnostic,
  fromCompiler,
  keywordOf,
  messages,
  ERROR,
  PITFALL_NUMBER,
  WARNING,
} from "../diagnostics";
import type { Diagnostic } from "../diagnostics";
import { dropCascades } from "./cascades";
import { contains, findCodeBefore, matchRanges, relocate, unused } from "./relocate";
import type { Settings } from "./settings";

// TypeScript's codes.
const circular = new Set([7022, 7023, 7024]);
const UNUSED_DIRECTIVE = 2578;

/** Gives one of our own diagnostics its file, and keeps it within the text. */
function attachToFile(
  diagnostic: Diagnostic,
  fileName: string,
  { source }: Projection,
): Diagnostic {
  const [pos, end] = [
    Math.min(diagnostic.pos, source.length),
    Math.min(diagnostic.end, source.length),
  ];
  return { ...diagnostic, fileName, pos, end };
}

export function syntaxDiagnostics(
  fileName: string,
  found: readonly Diagnostic[],
  projectionOf: ProjectionOf,
): Diagnostic[] {
  const projection = projectionOf(fileName);
  if (projection?.syntaxError) return [attachToFile(projection.syntaxError, fileName, projection)];
  return relocate(found, projectionOf);
}

export interface FileDiagnostics {
  fileName: string;
  /** What TypeScript found in the projection. */
  found: readonly Diagnostic[];
  /** What types show to be wrong with the matches. Absent if the file's types are not checked. */
  typed: Diagnostic[] | undefined;
}

export function semanticDiagnostics(
  { fileName, found, typed }: FileDiagnostics,
  projectionOf: ProjectionOf,
  settings: Settings,
): Diagnostic[] {
  const projection = projectionOf(fileName);
  const diagnostics = relocate(found, projectionOf);
  if (!projection) return diagnostics;
  const { tree } = projection;
  if (!tree) return [];
  if (!typed) return diagnostics;

  const inSource = (own: Diagnostic): Diagnostic =>
    attachToFile(
      { ...own, pos: tree.toSource(own.pos), end: tree.toSource(own.end) },
      fileName,
      projection,
    );
  const isWanted = ({ code }: Diagnostic): boolean =>
    settings.unreachable !== "off" || code !== messages["unreachable-arm"].number;
  diagnostics.push(...typed.filter(isWanted).map(inSource));
  const hidden = found.find(({ code }) => circular.has(code));
  if (hidden && !diagnostics.some(({ code }) => circular.has(code))) {
    const near = findCodeBefore(projection, hidden.pos);
    const match = matchesAndTests(tree).findLast((node) =>
      contains(sourceRangeOf(node, tree), near.end),
    );
    const range = match ? sourceRangeOf(keywordOf(match), tree) : near;
    diagnostics.push(attachToFile(createDiagnostic("circular-type", range), fileName, projection));
  }

  // The compiler stops at these whatever a comment says, so no directive silences them.
  const compilerDiagnostics = tree.analysis.diagnostics.flatMap((own) => {
    const level = own.code === "match/unreachable-arm" ? settings.unreachable : "error";
    return level === "off"
      ? []
      : inSource({ ...fromCompiler(own), category: level === "warn" ? WARNING : ERROR });
  });
  compilerDiagnostics.push(...reportPitfalls(tree, settings).map(inSource));
  const reported = dropCascades(
    applyDirectives(diagnostics, fileName, tree),
    projection.source,
    tree,
  );
  const all = [...reported, ...compilerDiagnostics];
  return dropSyntaxErrorFallout(all, projection).sort((left, right) => left.pos - right.pos);
}

function reportPitfalls({ analysis, text }: Tree, { pitfalls }: Settings): Diagnostic[] {
  if (pitfalls === "off") return [];
  return findPitfalls(analysis, text).map((pitfall) => ({
    ...fromCompiler(pitfall),
    code: PITFALL_NUMBER,
    category: pitfalls === "warn" ? WARNING : ERROR,
  }));
}

/** Leaves out what a syntax error may have caused: all in its match, and names that lost a use. */
export function dropSyntaxErrorFallout(
  diagnostics: Diagnostic[],
  { syntaxError, tree }: Projection,
): Diagnostic[] {
  if (!syntaxError) return diagnostics;
  if (!tree) return [];
  const broken = [{ start: syntaxError.pos - 1, end: syntaxError.end }, ...tree.repaired];
  const quiet = [
    ...broken,
    ...matchRanges(tree).filter((range) => broken.some(({ start }) => contains(range, start))),
  ];
  return diagnostics.filter(
    ({ code, pos, end }) =>
      !unused.has(code) &&
      code !== UNUSED_DIRECTIVE &&
      !quiet.some((range) => range.start <= end && pos <= range.end),
  );
}

function applyDirectives(
  diagnostics: Diagnostic[],
  fileName: string,
  { directives, toSource }: Tree,
): Diagnostic[] {
  let kept = diagnostics;
  const unusedDirectives: Diagnostic[] = [];
  for (const { start, end, target, expectsError } of directives.toReversed()) {
    const line = { start: toSource(target.start), end: toSource(target.end) };
    const others = kept.filter(({ pos }) => !contains(line, pos));
    if (expectsError && others.length === kept.length) {
      const text = "Unused '@ts-expect-error' directive.";
      unusedDirectives.push({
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
  return [...kept, ...unusedDirectives];
}
