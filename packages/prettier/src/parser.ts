import { graft, writeStandIn } from "babel-plugin-match/internal";
import type { Patchwork } from "babel-plugin-match/internal";
import { mayContainMatch } from "babel-plugin-match/parser";
import type { Parser, ParserOptions, Plugin } from "prettier";
import { parsers as babelParsers } from "prettier/plugins/babel";
import { renameMatchNodes, testsUnderOperators } from "./rename";
import { readSource } from "./source";
import { syntaxError } from "./syntax-error";

const ours = Symbol.for("@match-syntax/prettier");

/** Prettier loads its own parsers on demand, and so may other plugins. */
type Entry = Parser | (() => Promise<Parser>);

/** The parsers of this name that are listed before ours: Prettier's own, then those of plugins. */
function earlierParsers(name: string, options: ParserOptions): Entry[] {
  const entries = options.plugins.flatMap((plugin) => (plugin as Plugin).parsers?.[name] ?? []);
  return entries.slice(
    0,
    entries.findIndex((entry) => ours in entry),
  );
}

/** Moves an error that was found in a stand-in to its place in the source. */
function moveToSource(error: unknown, patchwork: Patchwork): unknown {
  const start = Object(error).loc?.start;
  if (!start) return error;
  const position = patchwork.sourcePosition({ line: start.line, column: start.column - 1 });
  return syntaxError(Object(error).message, position);
}

async function parse(name: string, text: string, options: ParserOptions): Promise<unknown> {
  const entry = earlierParsers(name, options).at(-1);
  if (!entry)
    throw new Error(`List the plugin with the ${name} parser before @match-syntax/prettier.`);
  const parser = typeof entry === "function" ? await entry() : entry;
  const source = mayContainMatch(text) ? readSource(text, options) : undefined;
  if (!source) return parser.parse(text, options);
  if ("error" in source) {
    try {
      // Syntax that only Prettier knows may have stopped us.
      return await parser.parse(text, options);
    } catch {
      throw source.error;
    }
  }

  const standIn = writeStandIn(text, source.file);
  let tree: object;
  try {
    tree = await parser.parse(standIn.patchwork.text, options);
  } catch (error) {
    throw moveToSource(error, standIn.patchwork);
  }
  const operands = testsUnderOperators(source.analysis);
  graft(tree, standIn);
  renameMatchNodes(source.analysis, operands);
  return tree;
}

/** Another plugin's rewrite of the text, such as sorting imports, cannot read a match. */
function preprocess(name: string, text: string, options: ParserOptions): string | Promise<string> {
  // Prettier's own parser has no such step, and its older versions would not await one.
  const entry = earlierParsers(name, options).slice(1).at(-1);
  if (!entry || (mayContainMatch(text) && readSource(text, options))) return text;
  const run = (parser: Parser): string | Promise<string> =>
    parser.preprocess?.(text, options) ?? text;
  return typeof entry === "function" ? entry().then(run) : run(entry);
}

export function extendParser(name: string): Parser {
  const parser: Parser = {
    // Prettier's JavaScript parsers all locate nodes and find pragmas in the same way.
    ...babelParsers.babel,
    parse: (text, options) => parse(name, text, options),
    preprocess: (text, options) => preprocess(name, text, options),
  };
  return Object.assign(parser, { [ours]: true });
}
