import { parse as babelParse } from "@babel/parser";
import type { ParserOptions } from "@babel/parser";
import type * as t from "@babel/types";
import { diagnostic, MatchSyntaxError } from "../diagnostics";
import { asMatch } from "../tree/walk";
import { ParseFailure, positionOf } from "./cursor";
import { extend } from "./extension";
import type { ExtendedParser } from "./extension";
import { findHost } from "./host";
import type { HostParse } from "./host";
import { keywordBeforeMatch, matchWithoutParentheses } from "./text";

type MakeParser = (source: string, options: ParserOptions) => ExtendedParser;

/** A file's tree, or what stopped it from being parsed. */
export type Parsed = { sawMatch: boolean } & ({ file: t.File } | { error: unknown });

const makers = new WeakMap<HostParse, Map<string, MakeParser>>();

export class UnsupportedBabelError extends Error {}

function makerFor(parse: HostParse, plugins: ParserOptions["plugins"]): MakeParser {
  const known = makers.get(parse) ?? new Map<string, MakeParser>();
  makers.set(parse, known);
  const key = JSON.stringify(plugins ?? []);
  const maker = known.get(key) ?? createMaker(parse, plugins);
  known.set(key, maker);
  return maker;
}

const probe =
  "match (a) < when <b: <c>> if c > 1 -> (c >\n2) when `${d}` -> match (d) { default -> 1 }>";

function createMaker(parse: HostParse, plugins: ParserOptions["plugins"]): MakeParser {
  // A conflict between the user's syntax plugins is Babel's to report.
  parse("", { plugins });
  try {
    const host = findHost(parse, plugins);
    const Parser = extend(host);
    const maker: MakeParser = (source, options) => new Parser(options, source, host.plugins);
    const [statement] = maker(probe, { plugins }).parse().program.body;
    const match = statement?.type === "ExpressionStatement" && asMatch(statement.expression);
    if (!match || match.arms.length !== 2) throw new Error("a test program was misread");
    return maker;
  } catch (cause) {
    throw new UnsupportedBabelError(cause instanceof Error ? cause.message : String(cause));
  }
}

/** Parses as `parse` does, with matches too. */
export function parseFile(source: string, options: ParserOptions, parse: HostParse): Parsed {
  const maker = makerFor(parse, options.plugins);
  if (options.sourceType !== "unambiguous") return run(maker(source, options));

  const moduleParser = maker(source, { ...options, sourceType: "module" });
  const asModule = run(moduleParser);
  if ("file" in asModule) {
    if (moduleParser.sawUnambiguousESM) return asModule;
    if (!moduleParser.ambiguousScriptDifferentAst) {
      asModule.file.program.sourceType = "script";
      return asModule;
    }
  }
  const asScript = run(maker(source, { ...options, sourceType: "script" }));
  return "file" in asScript ? asScript : asModule;
}

/** The file's tree, if it is valid as it stands. It then keeps its meaning, whatever we made of it. */
export function parseWithoutMatches(
  source: string,
  options: ParserOptions,
  parse: HostParse,
): t.File | undefined {
  try {
    return parse(source, { ...options, errorRecovery: false });
  } catch {
    return undefined;
  }
}

function run(parser: ExtendedParser): Parsed {
  try {
    const file = parser.parse();
    return { file, sawMatch: parser.log.sawMatch };
  } catch (thrown) {
    const error = bestExplanation(parser, thrown);
    if (!(error instanceof ParseFailure)) return { error, sawMatch: parser.log.sawMatch };
    return { error: new MatchSyntaxError(error.diagnostic), sawMatch: true };
  }
}

/** Of the readings that failed, the one that got furthest is the one that the user meant. */
function bestExplanation({ log, input }: ExtendedParser, thrown: unknown): unknown {
  const stoppedAt = positionOf(thrown);
  if (stoppedAt === undefined || thrown instanceof ParseFailure) return thrown;

  const { loc } = Object(thrown);
  const at = { start: stoppedAt, end: stoppedAt, loc: { start: loc, end: loc } };
  const keyword = keywordBeforeMatch(input, stoppedAt);
  if (keyword) return new ParseFailure(diagnostic("needs-parentheses", at, keyword));
  for (const { index, 0: head, 1: subject = "" } of input.matchAll(matchWithoutParentheses)) {
    if (index < stoppedAt && stoppedAt < index + head.length)
      return new ParseFailure(diagnostic("subject-without-parentheses", at, subject));
  }
  for (const [opener, error] of log.rejected) {
    if (opener > stoppedAt) continue;
    // Plain code that fails before the first arm's body was no plain code.
    const isInHead =
      error instanceof ParseFailure && !/[-=]>./s.test(input.slice(opener, stoppedAt - 1));
    if (isInHead || (positionOf(error) ?? -1) >= stoppedAt) return error;
  }
  return thrown;
}

/**
 * Parses as `@babel/parser` does, and gives a `MatchExpression` or an `IsExpression` for each use of the syntax.
 *
 * @param host The `parse` of another copy of `@babel/parser`, to use in place of ours.
 * @throws A `MatchSyntaxError`, or Babel's own `SyntaxError`.
 * @example
 * parse("match (x) { when 1 -> 2 }", { sourceType: "module", plugins: ["typescript"] });
 */
export function parse(
  source: string,
  options: ParserOptions = {},
  host: HostParse = babelParse,
): t.File {
  const parsed = parseFile(source, options, host);
  if ("file" in parsed) return parsed.file;
  const plain = parseWithoutMatches(source, options, host);
  if (plain) return plain;
  throw parsed.error;
}
