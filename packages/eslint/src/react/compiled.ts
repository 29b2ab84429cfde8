/** Shows React Compiler the code that it gets in a build, and moves its reports to the source. */
import generate from "@babel/generator";
import { parse } from "@babel/parser";
import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { resolveOptions, syntaxPlugins } from "babel-plugin-match/internal";
import { compile } from "babel-plugin-match/internal/compile";
import { MatchSyntaxError } from "babel-plugin-match/parser";
import type { AST, Rule } from "eslint";
import type { MatchServices } from "../services";

type Position = AST.SourceLocation["start"];

interface Compiled {
  text: string;
  map: TraceMap;
}

/** All of the plugin's rules share one compilation of a file. */
const compilations = new WeakMap<MatchServices, Compiled | undefined>();

/** Gives `undefined` if the compiler refuses the file, which `match/valid` reports. */
function compileSource(
  { sourceCode: { text: source }, filename }: Rule.RuleContext,
  { language }: MatchServices,
): Compiled | undefined {
  const plugins = syntaxPlugins(source, language);
  const parserOptions = {
    sourceType: "unambiguous",
    allowReturnOutsideFunction: true,
    plugins,
  } as const;
  const options = resolveOptions({ unreachable: "off" });
  try {
    const file = compile({ source, filename, parserOptions, parse, options });
    const output = file && generate(file, { sourceMaps: true, sourceFileName: filename }, source);
    return output && { text: output.code, map: new TraceMap(JSON.stringify(output.map)) };
  } catch (error) {
    if (error instanceof MatchSyntaxError) return undefined;
    throw error;
  }
}

/** Generated code counts as the source code before it on its line, or else as that after it. */
function toSource(map: TraceMap, position: Position): Position {
  let found = originalPositionFor(map, position);
  if (found.line === null)
    found = originalPositionFor(map, { ...position, bias: LEAST_UPPER_BOUND });
  return { line: found.line ?? 1, column: found.column ?? 0 };
}

/** A message quotes compiled code in frames. This keeps the note in each, with its source position. */
function withoutCodeFrames(message: string, map: TraceMap): string {
  return message.replace(
    /:(\d+):(\d+)\n((?:[> ] +\d* \|.*(?:\n|$))+)/g,
    (_, line: string, column: string, frame: string) => {
      const at = toSource(map, { line: Number(line), column: Number(column) - 1 });
      const note = [...frame.matchAll(/^ +\|\s+\^+ (.+)/gm)].at(-1)?.[1];
      return `:${at.line}:${at.column + 1}${note ? `: ${note}` : ""}\n`;
    },
  );
}

export function withCompiledSource(
  context: Rule.RuleContext,
  match: MatchServices,
): Rule.RuleContext {
  if (!compilations.has(match)) compilations.set(match, compileSource(context, match));
  const compiled = compilations.get(match);
  if (!compiled) return context;
  const { text, map } = compiled;

  // Suggestions are left out, since their ranges are those of the compiled code.
  function report({ message, loc }: { message: string; loc: AST.SourceLocation }): void {
    const [start, end] = [toSource(map, loc.start), toSource(map, loc.end)];
    const isInOrder = (end.line - start.line || end.column - start.column) > 0;
    context.report({
      message: withoutCodeFrames(message, map).trimEnd(),
      loc: isInOrder ? { start, end } : start,
    });
  }
  const sourceCode = Object.create(context.sourceCode, { text: { value: text } });
  return Object.create(context, { sourceCode: { value: sourceCode }, report: { value: report } });
}
