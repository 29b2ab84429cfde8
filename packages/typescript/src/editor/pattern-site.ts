/**
 * Finds the pattern that is being typed. The arm up to the cursor is closed off and parsed on its own,
 * so it makes no difference how much of the rest is there.
 */
import type ts from "typescript";
import type * as m from "babel-plugin-match/parser";
import type { Tree } from "../projection/project";
import {
  closersFor,
  finishArm,
  headBefore,
  placeholder,
  unwritten,
} from "../source/unfinished-arm";
import { findMatchAround } from "./spans";

export interface PatternSite {
  match: m.MatchOrIs;
  /** The patterns so far, with the placeholder for the word at the cursor. */
  patterns: m.Pattern[];
  word: ts.TextSpan;
  isQuoted: boolean;
}

/** What is written of a pattern up to the cursor, as the head of an arm. */
interface Head {
  match: m.MatchOrIs;
  written: string;
}

function findArmHead(source: string, position: number, tree: Tree): Head | undefined {
  const match = findMatchAround(position, tree);
  const written = match && headBefore(source, position);
  const isInHead = written && position - written.length > tree.toSource(match.openerStart);
  return isInHead && /^when\W/.test(written) ? { match, written } : undefined;
}

function findTestHead(source: string, position: number, tree: Tree): Head | undefined {
  const patternStart = ({ operatorStart }: m.IsExpression): number =>
    tree.toSource(operatorStart) + "is".length;
  // A pattern that is not begun ends, in the source, right after its `is`.
  const match = tree.analysis.scopes.tests.findLast(
    (test) =>
      patternStart(test) < position &&
      /^[ \t]*$/.test(source.slice(tree.toSource(test.end), position)),
  );
  return match && { match, written: `when${source.slice(patternStart(match), position)}` };
}

export function findPatternSite(
  source: string,
  position: number,
  tree: Tree,
): PatternSite | undefined {
  const head = findTestHead(source, position, tree) ?? findArmHead(source, position, tree);
  return head && readHead(head, source, position);
}

function readHead(
  { match, written }: Head,
  source: string,
  position: number,
): PatternSite | undefined {
  const quote = /^["']/.exec(closersFor(written))?.[0];
  const typed = quote
    ? written.slice(written.lastIndexOf(quote) + 1)
    : (/[\p{ID_Continue}$]*$/u.exec(written)?.[0] ?? "");
  const head = written.slice(0, written.length - typed.length - (quote ? 1 : 0));
  // The same names can follow `===` as can stand alone, but a binding cannot.
  const arm = finishArm(head.replace(/===\s*$/, "") + placeholder)?.arm;
  // A guard that is not the one which was filled in is the user's, and the cursor is in it.
  if (arm?.guard?.type !== "Identifier" || arm.guard.name !== unwritten) return undefined;
  const tail =
    (quote ? /^[^"'\r\n]*(?=["'])/ : /^[\p{ID_Continue}$]*/u).exec(
      source.slice(position, position + 200),
    )?.[0] ?? "";
  const word = { start: position - typed.length, length: typed.length + tail.length };
  return { match, patterns: arm.patterns, word, isQuoted: quote !== undefined };
}
