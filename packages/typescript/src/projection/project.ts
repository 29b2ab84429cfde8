/**
 * A projection is a file as TypeScript gets it: the user's text, with each match replaced by plain
 * code that has the same types, and a map between the two.
 */
import { join } from "node:path";
import type * as t from "@babel/types";
import { analyze, isDeclarationFile, languageOf } from "babel-plugin-match/internal";
import type { Analysis, Language } from "babel-plugin-match/internal";
import { mayContainMatch, mayContainMatchExpression } from "babel-plugin-match/internal/detect";
import type { MatchOrIs, Node } from "babel-plugin-match/parser";
import { createSyntaxError } from "../diagnostics";
import type { Diagnostic } from "../diagnostics";
import { findDirectives, hideDirectives } from "../source/directives";
import type { Directive } from "../source/directives";
import { tryParse } from "../source/parse";
import { beforeEdits, repair } from "../source/repair";
import type { Patch } from "../source/repair";
import { helpers, render } from "./code";
import type { ProjectionContext } from "./context";
import { copy, copyAround } from "./copy";
import { isVerbatim, SpanMap } from "./span-map";
import type { Segment } from "./span-map";
import type { Range } from "babel-plugin-match/internal";

export const helpersPath = join(__dirname, "../../helpers.d.ts").replaceAll("\\", "/");

export interface Projection {
  source: string;
  text: string;
  map: SpanMap;
  /** What keeps the file from parsing. */
  syntaxError?: Diagnostic;
  /** Absent if the file could not be repaired. Then `text` is the source itself. */
  tree?: Tree;
}

export type ProjectionOf = (fileName: string) => Projection | undefined;

export interface Tree {
  program: t.Program;
  /** What was parsed: the source, with any repairs. */
  text: string;
  analysis: Analysis;
  /** Where the projection declares a name with the type of a node. */
  probes: Map<Node, number>;
  directives: Directive[];
  hasRefinedBindings: boolean;
  /** The places in the source at which it was repaired. */
  repaired: Range[];
  /** Where an offset of the tree is in the source. They differ in a file that was repaired. */
  toSource(offset: number): number;
}

/** Each match and each `is` of a file, outer ones first. */
export function matchesAndTests({ analysis: { scopes } }: Tree): MatchOrIs[] {
  return [...scopes.matches, ...scopes.tests].sort(
    (left, right) => left.start - right.start || right.end - left.end,
  );
}

/** The range of a node in the source. It differs from the node's own in a file that was repaired. */
export function sourceRangeOf({ start, end }: Range, { toSource }: Tree): Range {
  return { start: toSource(start), end: toSource(end) };
}

export interface ProjectionOptions {
  isForEditor?: boolean;
  /** If false, the binding of a whole object or array keeps the declared types of its parts. */
  refinesBindings?: boolean;
}

/** Gives `undefined` for a file that TypeScript can read as it is. */
export function project(
  fileName: string,
  source: string,
  options: ProjectionOptions = {},
): Projection | undefined {
  const language = languageOf(fileName);
  if (!language || isDeclarationFile(fileName) || !mayContainMatch(source)) return undefined;

  try {
    return projectSource(source, language, options);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    // `is` is too common a word to take a file that cannot be parsed away from TypeScript.
    if (!mayContainMatchExpression(source)) return undefined;
    const cause = "This file nests too deeply to be read. Split its deepest expression";
    return { ...unchanged(source), syntaxError: createSyntaxError(0, cause) };
  }
}

function projectSource(
  source: string,
  language: Language,
  options: ProjectionOptions,
): Projection | undefined {
  const attempt = tryParse(source, language);
  if ("file" in attempt) {
    const projection = projectTree(
      source,
      { text: source, file: attempt.file, edits: [] },
      language,
      options,
    );
    return (
      projection && {
        ...projection,
        syntaxError: attempt.tolerated.find((error) => isOutsideCopiedCode(error, projection)),
      }
    );
  }
  const repaired = repair(source, language, attempt.error.pos);
  const projection = repaired && projectTree(source, repaired, language, options);
  if (!projection && !attempt.isInMatch && (repaired || !mayContainMatchExpression(source)))
    return undefined;
  return { ...(projection ?? unchanged(source)), syntaxError: attempt.error };
}

/** Whether an error that Babel recovered from is in text that TypeScript does not get to check. */
function isOutsideCopiedCode({ pos }: Diagnostic, { map }: Projection): boolean {
  return !map.segments.some(
    (segment) => segment.role === "code" && segment.start <= pos && pos <= segment.end,
  );
}

function unchanged(source: string): Projection {
  const whole = { start: 0, end: source.length };
  return { source, text: source, map: new SpanMap([{ ...whole, role: "code", generated: whole }]) };
}

function projectTree(
  source: string,
  { text, file, edits }: { text: string; file: t.File; edits: Patch[] },
  language: Language,
  { isForEditor = false, refinesBindings = true }: ProjectionOptions,
): Projection | undefined {
  const analysis = analyze(file);
  if (analysis.scopes.matches.length + analysis.scopes.tests.length === 0) return undefined;
  const directives = findDirectives(text, file.comments ?? []);
  let names = 0;
  let hasRefinedBindings = false;
  const context: ProjectionContext = {
    text: hideDirectives(text, directives),
    analysis,
    isForEditor,
    isTypeScript: language !== "js",
    freshName: () => helpers + ++names,
    copy,
    requestRefinement: () => (hasRefinedBindings = refinesBindings),
  };

  // A shebang must stay first, so the reference to the helpers follows it.
  const start = /^\uFEFF?(?:#!.*(?:\r\n|[\n\r\u2028\u2029]))?/.exec(text)?.[0].length ?? 0;
  // Only a statement with a match or a repair in it needs a walk. The others are copied as text.
  const body = file.program.body.filter(
    (statement) => edits.length > 0 || analysis.scopes.holdsMatch.has(statement),
  );
  const rendered = render([
    { text: text.slice(0, start), origins: [{ start: 0, end: start, role: "code" }] },
    `/// <reference path="${helpersPath}" />\n`,
    copyAround({ ...file.program, body, interpreter: null, start, end: text.length }, context),
  ]);
  const segments = edits.reduceRight(undoEdit, rendered.segments);
  const toSource = (offset: number): number => beforeEdits(offset, edits);
  const repaired = edits.map((edit, index) => {
    const start = beforeEdits(edit.at, edits.slice(0, index));
    return { start, end: start + (edit.isBlank ? edit.text.length : 0) };
  });
  return {
    source,
    text: rendered.text,
    map: new SpanMap(segments),
    tree: {
      program: file.program,
      text,
      analysis,
      probes: rendered.probes,
      directives,
      hasRefinedBindings,
      repaired,
      toSource,
    },
  };
}

/** The segments for the text as it was before `edit`, which makes an insertion generated text. */
function undoEdit(segments: Segment[], edit: Patch): Segment[] {
  if (edit.isBlank) return segments;
  const insertedEnd = edit.at + edit.text.length;
  const move = <Moved extends Range>(range: Moved): Moved => ({
    ...range,
    start: beforeEdits(range.start, [edit]),
    end: beforeEdits(range.end, [edit]),
  });
  return segments.flatMap((segment) => {
    const { start, end, generated, renaming } = segment;
    if (!isVerbatim(segment) || end <= edit.at || start >= insertedEnd) {
      return { ...move(segment), renaming: renaming && move(renaming) };
    }
    const before = {
      ...segment,
      end: edit.at,
      generated: { ...generated, end: generated.start + edit.at - start },
    };
    const after = {
      ...segment,
      start: insertedEnd,
      generated: { ...generated, start: generated.end - (end - insertedEnd) },
    };
    return [before, after].filter((part) => part.start < part.end).map(move);
  });
}
