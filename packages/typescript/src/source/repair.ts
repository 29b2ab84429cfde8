/**
 * Repairs a file that is being typed, so that the rest of it keeps its types. Each guess is one small
 * edit near the error, and the parser says which guess is right.
 */
import type * as t from "@babel/types";
import type { Language, Range } from "babel-plugin-match/internal";
import { tryParse } from "./parse";
import { closersFor, finishArm, headBefore, placeholder, unwritten } from "./unfinished-arm";

/** Inserts `text`, or if `isBlank` writes it over as much of the source. */
export interface Patch {
  at: number;
  text: string;
  isBlank?: boolean;
}

export interface Repaired {
  text: string;
  file: t.File;
  /** Each is placed in the text that the ones before it gave. */
  edits: Patch[];
}

/** How many characters the guesses of one search may parse, in all. */
const BUDGET = 2_000_000;
/** At how many tokens around an error an arm may be thought to stop. */
const MAX_STOPS = 24;

function lineAround(text: string, offset: number): Range {
  const start = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  const length = text.slice(start).search(/[\r\n]|$/);
  return { start, end: start + length };
}

/** The line of an error, and the one before it. What is missing there often shows only later. */
function linesNear(text: string, errorAt: number): [line: Range, previous: Range] {
  const line = lineAround(text, errorAt);
  return [line, lineAround(text, text.slice(0, line.start).trimEnd().length)];
}

/** Tries each token in a range, from the last, as the one at which an unfinished arm stops. */
function* guessArmEndings(text: string, { start, end }: Range): Generator<Patch> {
  const stops = [...text.slice(start, end).matchAll(/[\p{ID_Continue}$]+|\S/gu)]
    .map((token) => start + token.index + token[0].length)
    .slice(-MAX_STOPS * 8)
    .map((at) => ({ at, head: headBefore(text, at) }))
    .filter(({ head }) => head && !head.includes("->"));
  const subjects = /.*\bmatch\s*\(([^\n{]*)/s.exec(text.slice(0, end))?.[1] ?? "";
  for (const { at, head = "" } of stops.slice(-MAX_STOPS).reverse()) {
    const fillers = /[.^]$/.test(head) ? [placeholder, ""] : ["", ` ${placeholder}`, " 0"];
    for (const filler of fillers) {
      const finished = finishArm(head + filler);
      if (!finished) continue;
      // The cursor of one who is about to type a word may be past some spaces.
      const spaces = filler.startsWith(" ") ? text.slice(at, end).search(/[^ \t]|$/) : 0;
      // Each comma among the subjects may call for one more pattern.
      for (const [count] of subjects.split(",").entries())
        yield {
          at: at + spaces,
          text: filler + finished.closers + ", _".repeat(count) + finished.ending,
        };
      break;
    }
  }
}

function* guessInsertions(text: string, errorAt: number): Generator<Patch> {
  const tokenEnd = text.slice(0, errorAt).trimEnd().length;
  const [line, previous] = linesNear(text, errorAt);

  // A dot takes the `when` after it as its name, so the error shows only later.
  const dot = [...text.slice(previous.start, errorAt).matchAll(/(?<!\.)\.(?=\s+\w)/g)].at(-1);
  if (dot) yield { at: previous.start + dot.index + 1, text: placeholder };
  const empty = /\)\s*[{<](?=\s*[}>])/g;
  empty.lastIndex = errorAt;
  if (text.startsWith("match", errorAt) && empty.test(text))
    yield { at: empty.lastIndex, text: ` when _ if ${unwritten} -> ${unwritten} ` };
  if (text.startsWith("->", errorAt)) yield { at: errorAt + 2, text: ` ${placeholder} ` };
  const isAfterWord = /[\p{ID_Continue}$]/u.test(text.charAt(tokenEnd - 1));
  yield { at: tokenEnd, text: isAfterWord ? ` ${placeholder}` : placeholder };
  yield* guessArmEndings(text, { start: previous.start, end: line.end });
  for (const { start, end } of [line, previous]) {
    const closers = closersFor(text.slice(start, end));
    if (closers) yield { at: end, text: closers };
    yield { at: end, text: placeholder + closers };
  }
  for (const closer of ")]}>") yield { at: tokenEnd, text: closer };
  yield { at: text.length, text: `\n${closersFor(text)}` };
}

function* guessAnyEdits(text: string, errorAt: number): Generator<Patch> {
  for (const { start, end } of linesNear(text, errorAt))
    yield { at: start, text: " ".repeat(end - start), isBlank: true };
  yield* guessInsertions(text, errorAt);
}

function apply(text: string, edit: Patch): string {
  return (
    text.slice(0, edit.at) + edit.text + text.slice(edit.at + (edit.isBlank ? edit.text.length : 0))
  );
}

/** Where an offset of the edited text was before. One inside an insertion goes to its start. */
export function beforeEdits(offset: number, edits: Patch[]): number {
  return edits.reduceRight(
    (moved, { at, text, isBlank }) =>
      isBlank || moved <= at ? moved : Math.max(at, moved - text.length),
    offset,
  );
}

/** A blanked line offers no completions, so that is the last resort. */
export function repair(source: string, language: Language, errorAt: number): Repaired | undefined {
  return (
    search(source, language, errorAt, guessInsertions, 2) ??
    search(source, language, errorAt, guessAnyEdits, 4)
  );
}

interface Candidate {
  text: string;
  edits: Patch[];
  errorAt: number;
}

/** Follows the guesses that let the parser get further, until the text parses. */
function search(
  source: string,
  language: Language,
  firstErrorAt: number,
  guess: (text: string, errorAt: number) => Iterable<Patch>,
  maxEdits: number,
): Repaired | undefined {
  let budget = Math.max(BUDGET, 4 * source.length);
  const pending: Candidate[] = [{ text: source, errorAt: firstErrorAt, edits: [] }];
  for (const candidate of pending) {
    const improved: Candidate[] = [];
    let furthest = beforeEdits(candidate.errorAt, candidate.edits);
    for (const edit of guess(candidate.text, candidate.errorAt)) {
      const text = apply(candidate.text, edit);
      if ((budget -= text.length) < 0) return undefined;
      const edits = [...candidate.edits, edit];
      const parsed = tryParse(text, language);
      if ("file" in parsed) return { text, file: parsed.file, edits };
      // A match that lost its only arm is reported at its start, and one more edit repairs it.
      const isEmptied = edit.isBlank && parsed.error.text.endsWith("[match/no-arms]");
      const reached = isEmptied ? Infinity : beforeEdits(parsed.error.pos, edits);
      if (reached <= furthest) continue;
      furthest = reached;
      improved.push({ text, errorAt: parsed.error.pos, edits });
    }
    // The first of them is the smallest edit, and the last got furthest.
    if (candidate.edits.length + 1 < maxEdits)
      pending.push(...improved.filter((_, index) => index === 0 || index === improved.length - 1));
  }
  return undefined;
}
