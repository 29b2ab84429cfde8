import type * as t from "@babel/types";
import { parseForTool, withoutPosition } from "babel-plugin-match/internal";
import type { Language } from "babel-plugin-match/internal";
import { MatchSyntaxError } from "babel-plugin-match/parser";
import { fromCompiler, createSyntaxError } from "../diagnostics";
import type { Diagnostic } from "../diagnostics";

export type Attempt =
  { file: t.File; tolerated: Diagnostic[] } | { error: Diagnostic; isInMatch: boolean };

/** Parses as leniently as Babel can: what is wrong in ordinary code is TypeScript's to say. */
export function tryParse(text: string, language: Language): Attempt {
  try {
    const file = parseForTool(text, language, { errorRecovery: true, ranges: false });
    const errors: unknown[] = Object(file).errors ?? [];
    return { file, tolerated: errors.map(describe) };
  } catch (thrown) {
    if (thrown instanceof MatchSyntaxError) {
      return { error: fromCompiler(thrown.diagnostic), isInMatch: true };
    }
    if (typeof Object(thrown).pos !== "number") throw thrown;
    return { error: describe(thrown), isInMatch: false };
  }
}

function describe(babelError: unknown): Diagnostic {
  const { pos, message }: { pos: number; message: string } = Object(babelError);
  return createSyntaxError(pos, withoutPosition(message).replace(/\.$/, ""));
}
