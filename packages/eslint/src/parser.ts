import {
  analyze,
  findPitfalls,
  graft,
  languageOf,
  parseForTool,
  reachesMatch,
  writeStandIn,
} from "babel-plugin-match/internal";
import type { Analysis, Language } from "babel-plugin-match/internal";
import { mayContainMatch, MatchSyntaxError } from "babel-plugin-match/parser";
import type { Linter } from "eslint";
import { findChains } from "./chains";
import { disguiseAsBranches, showBranches } from "./code-paths";
import { javascript, typescriptDialect } from "./dialects";
import type { Dialect, Options, Parsed } from "./dialects";
import { fromBabel, fromStandIn } from "./errors";
import { restrainFixers } from "./fixers";
import { adaptReactHooks } from "./react/adapt";
import { isUnreachable } from "./rules";
import { analyzeDisguisedScopes } from "./scopes";
import type { MatchServices } from "./services";
import { finishMatches, matchKeys } from "./shape";
import { mergeTokens } from "./tokens";
import { showArmsToTypedRules } from "./typed/arms";
import { createServices } from "./typed/node-maps";
import { parseTyped, scopeOptionsOf, withoutTypes } from "./typed/program";

interface SourceWithMatches {
  file: ReturnType<typeof parseForTool>;
  analysis: Analysis;
}

const untypedDialectOf = (language: Language): Dialect =>
  language === "js" ? javascript : typescriptDialect();

/** Gives `undefined` for a file without a match or an `is`. */
function findMatches(
  text: string,
  language: Language,
  options: Options,
): SourceWithMatches | undefined {
  if (!mayContainMatch(text)) return undefined;
  let file: SourceWithMatches["file"];
  const allowReturnOutsideFunction =
    options.sourceType === "commonjs" || options.ecmaFeatures?.globalReturn;
  try {
    file = parseForTool(text, language, { tokens: true, allowReturnOutsideFunction });
  } catch (error) {
    if (!reachesMatch(text, language, { allowReturnOutsideFunction })) return undefined;
    try {
      // What Babel refuses may be fine by the usual parser, if it is no match.
      untypedDialectOf(language).parse(text, withoutTypes(options));
      return undefined;
    } catch {
      throw fromBabel(error);
    }
  }
  const analysis = analyze(file);
  return analysis.scopes.holdsMatch.size > 0 ? { file, analysis } : undefined;
}

/** The tree comes from a stand-in for the source, and the types from its projection. */
function parseMatches(
  text: string,
  { file, analysis }: SourceWithMatches,
  language: Language,
  options: Options,
): Parsed {
  const { diagnostics, uses } = analysis;
  if (diagnostics[0] && options.matchDiagnostics !== "rules") {
    throw fromBabel(new MatchSyntaxError(diagnostics[0]));
  }
  // This must come before `graft`, which takes Babel's nodes out of the analysed tree.
  const pitfalls = diagnostics.every(isUnreachable) ? findPitfalls(analysis, text) : [];

  const typed = parseTyped(text, language, options);
  const dialect = typed ? typescriptDialect() : untypedDialectOf(language);
  const standIn = writeStandIn(text, file);
  const { patchwork } = standIn;
  let parsed: Parsed;
  try {
    parsed = dialect.parse(patchwork.text, withoutTypes(options));
  } catch (error) {
    throw fromStandIn(error, patchwork);
  }
  const { ast } = parsed;
  ast.tokens = ast.tokens.filter(({ range }) => !patchwork.isFiller(range[0]));
  graft(ast, standIn);

  const scopeOptions = { ...(typed && scopeOptionsOf(typed.program)), ...options };
  const keys = { ...parsed.visitorKeys, ...matchKeys };
  const chains = analysis.scopes.tests.length > 0 ? findChains(ast, keys) : [];
  const scopeManager = analyzeDisguisedScopes(analysis, chains, text, () =>
    dialect.analyze(ast, scopeOptions),
  );
  const { matches, templateTexts, falseParents } = finishMatches(analysis, patchwork);
  ast.tokens = mergeTokens(ast.tokens, templateTexts, file.tokens ?? [], patchwork);
  restrainFixers(ast, keys, analysis, falseParents);

  const typedServices = typed && createServices(ast, keys, uses, typed);
  if (typedServices) showArmsToTypedRules(analysis, typedServices, falseParents);

  const branches = disguiseAsBranches(matches);
  const visitorKeys = showBranches(ast, branches, falseParents, scopeManager, keys);
  const match: MatchServices = { language, diagnostics, pitfalls, branches };
  const services = { ...(typedServices ?? parsed.services), match };
  adaptReactHooks();
  return { ast, scopeManager, visitorKeys, services };
}

export function parseForESLint(text: string, options: Options = {}): Linter.ESLintParseResult {
  const language = languageOf(options.filePath ?? "") ?? "js";
  const found = findMatches(text, language, options);
  const parsed = found
    ? parseMatches(text, found, language, options)
    : (parseTyped(text, language, options)?.parsed ??
      untypedDialectOf(language).parse(text, withoutTypes(options)));
  return parsed as unknown as Linter.ESLintParseResult;
}
