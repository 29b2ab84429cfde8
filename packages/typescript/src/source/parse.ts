import type * as t from "@babel/types";
import { parseForTool } from "babel-plugin-match/internal";
import type { Language } from "babel-plugin-match/internal";
import { MatchSyntaxError } from "babel-plugin-match/parser";
import { findingOf, syntaxFinding } from "../report/findings";
import type { Finding } from "../report/findings";

export type Attempt =
  { file: t.File; tolerated: Finding[] } | { error: Finding; isInMatch: boolean };

/** Parses as leniently as Babel can: what is wrong in ordinary code is TypeScript's to say. */
export function tryParse(text: string, language: Language): Attempt {
  try {
    const file = parseForTool(text, language, { errorRecovery: true, ranges: false });
    const errors: unknown[] = Object(file).errors ?? [];
    return { file, tolerated: errors.map(describe) };
  } catch (thrown) {
    if (thrown instanceof MatchSyntaxError) {
      return { error: findingOf(thrown.diagnostic), isInMatch: true };
    }
    if (typeof Object(thrown).pos !== "number") throw thrown;
    return { error: describe(thrown), isInMatch: false };
  }
}

function describe(babelError: unknown): Finding {
  const { pos, message }: { pos: number; message: string } = Object(babelError);
  return syntaxFinding(pos, message.replace(/\.? \(\d+:\d+\)$/, ""));
}
