import { generate } from "@babel/generator";
import { parse } from "@babel/parser";
import type { ParserOptions } from "@babel/parser";
import { resolveOptions, syntaxPlugins, withoutPosition } from "babel-plugin-match/internal";
import { compile } from "babel-plugin-match/internal/compile";
import { MatchSyntaxError } from "babel-plugin-match/parser";
import type { Diagnostic } from "babel-plugin-match/parser";

export interface Problem extends Pick<Diagnostic, "message" | "start" | "end" | "suggestion"> {
  severity: "error" | "warning";
  code?: string;
}

export interface Compilation {
  problems: Problem[];
  /** Absent if there is an error. `runnable` keeps the lines of the source, for stack traces. */
  code?: { shown: string; runnable: string };
}

const options = resolveOptions({ runtime: "match-syntax/runtime" });

function problemOf(error: unknown, source: string): Problem {
  if (error instanceof MatchSyntaxError) return { ...error.diagnostic, severity: "error" };
  const { message, pos = 0 }: { message: string; pos?: number } = Object(error);
  const length = /^(?:[\w$]+|.?)/u.exec(source.slice(pos))?.[0].length ?? 0;
  return {
    severity: "error",
    message: withoutPosition(message),
    start: pos,
    end: pos + length,
  };
}

/** Compiles a TSX module. Types and JSX stay, as they do when the Babel plugin runs alone. */
export function compileSource(source: string): Compilation {
  const problems: Problem[] = [];
  const warn = (found: Diagnostic): void => void problems.push({ ...found, severity: "warning" });
  const plugins = syntaxPlugins(source, "tsx");
  const parserOptions: ParserOptions = { sourceType: "module", plugins };
  try {
    const job = { source, filename: "playground.tsx", parserOptions, parse, options, warn };
    const file = compile({ ...job, moduleType: "module" }) ?? parse(source, parserOptions);
    const print = (retainLines: boolean): string =>
      generate(file, { retainLines, compact: false }, source).code;
    return { problems, code: { shown: print(false), runnable: print(true) } };
  } catch (error) {
    return { problems: [problemOf(error, source), ...problems] };
  }
}
