/**
 * Mends a file that is being typed, so that the rest of it keeps its types. Each guess is one small
 * edit near the error, and the parser says which guess is right.
 */
import type * as t from "@babel/types";
import type { Language } from "babel-plugin-match/internal";
import { tryParse } from "./parse";

/** Stands for what is not typed yet. A projection gives it the type `any`. */
export const placeholder = "$$matchSyntaxGap";

/** Inserts `text`, or if `isBlank` writes it over as much of the source. */
export interface Edit {
  at: number;
  text: string;
  isBlank?: boolean;
}

export interface Repaired {
  text: string;
  file: t.File;
  /** Each is placed in the text that the ones before it gave. */
  edits: Edit[];
}

const MAX_EDITS = 4;
/** How many characters all the guesses for one file may parse. */
const BUDGET = 3_000_000;

/** Its guard keeps it from covering any case. */
const idleArm = ` when _ if ${placeholder} -> ${placeholder} `;
const result = ` if ${placeholder} -> ${placeholder} `;
const closerOf: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

/** What closes the quotes and brackets that `text` leaves open. */
export function closersFor(text: string): string {
  const open: string[] = [];
  for (const [token] of text.matchAll(
    /\/\/.*|\/\*[^]*?\*\/|(["'`])(?:\\.|(?!\1).)*\1|["'`].*|[()[\]{}]/g,
  )) {
    const [first = ""] = token;
    const isOpenQuote = /["'`]/.test(first) && (token.length === 1 || !token.endsWith(first));
    if (isOpenQuote || first in closerOf) open.push(closerOf[first] ?? first);
    else if (token === open.at(-1)) open.pop();
  }
  return open.reverse().join("");
}

function lineAround(text: string, offset: number): { start: number; end: number } {
  const start = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  const length = text.slice(start).search(/[\r\n]|$/);
  return { start, end: start + length };
}

function* guesses(text: string, errorAt: number): Generator<Edit> {
  const tokenEnd = text.slice(0, errorAt).trimEnd().length;
  const line = lineAround(text, errorAt);
  const previous = lineAround(text, text.slice(0, line.start).trimEnd().length);

  // A dot takes the `when` after it as its name, so the error shows only later.
  const dot = [...text.slice(previous.start, errorAt).matchAll(/(?<!\.)\.(?=\s+\w)/g)].at(-1);
  if (dot) yield { at: previous.start + dot.index + 1, text: placeholder };
  const empty = /\)\s*[{<](?=\s*[}>])/g;
  empty.lastIndex = errorAt;
  if (text.startsWith("match", errorAt) && empty.test(text)) {
    yield { at: empty.lastIndex, text: idleArm };
  }
  if (text.startsWith("->", errorAt)) yield { at: errorAt + 2, text: ` ${placeholder} ` };
  for (const filler of [placeholder, result, ` _${result}`, " _ "]) {
    yield { at: tokenEnd, text: filler };
  }
  for (const { start, end } of [line, previous]) {
    const closers = closersFor(text.slice(start, end));
    for (const ending of new Set([
      closers,
      placeholder + closers,
      closers + result,
      ` _${closers}${result}`,
    ])) {
      if (ending) yield { at: end, text: ending };
    }
  }
  for (const closer of ")]}>") yield { at: tokenEnd, text: closer };
  for (const { start, end } of [line, previous]) {
    yield { at: start, text: " ".repeat(end - start), isBlank: true };
  }
  yield { at: text.length, text: `\n${closersFor(text)}` };
}

function apply(text: string, edit: Edit): string {
  return (
    text.slice(0, edit.at) + edit.text + text.slice(edit.at + (edit.isBlank ? edit.text.length : 0))
  );
}

/** Where an offset of the edited text was before. One inside an insertion goes to its place. */
export function beforeEdits(offset: number, edits: Edit[]): number {
  return edits.reduceRight(
    (moved, { at, text, isBlank }) =>
      isBlank || moved <= at ? moved : Math.max(at, moved - text.length),
    offset,
  );
}

export function repair(
  source: string,
  language: Language,
  firstErrorAt: number,
): Repaired | undefined {
  let budget = Math.max(BUDGET, 4 * source.length);
  let state = { text: source, errorAt: firstErrorAt, edits: [] as Edit[] };
  while (state.edits.length < MAX_EDITS) {
    let best = state;
    let furthest = beforeEdits(state.errorAt, state.edits);
    for (const edit of guesses(state.text, state.errorAt)) {
      const text = apply(state.text, edit);
      if ((budget -= text.length) < 0) return undefined;
      const edits = [...state.edits, edit];
      const attempt = tryParse(text, language);
      if ("file" in attempt) return { text, file: attempt.file, edits };
      // A match that lost its only arm is reported at its start, and one more edit mends it.
      const isEmptied = edit.isBlank && attempt.error.text.endsWith("[match/no-arms]");
      const reached = isEmptied ? Infinity : beforeEdits(attempt.error.pos, edits);
      if (reached <= furthest) continue;
      furthest = reached;
      best = { text, errorAt: attempt.error.pos, edits };
    }
    if (best === state) return undefined;
    state = best;
  }
  return undefined;
}
