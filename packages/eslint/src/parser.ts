import {
  analyze,
  graft,
  languageOf,
  parseForTool,
  writeStandIn,
} from "babel-plugin-match/internal";
import type { Language } from "babel-plugin-match/internal";
import { mayContainMatch, MatchSyntaxError } from "babel-plugin-match/parser";
import type { Linter } from "eslint";
import { dialectOf } from "./dialects";
import type { Options, Parsed } from "./dialects";
import { fromBabel, fromStandIn } from "./errors";
import { showBranches } from "./flow";
import { analyzeScopes } from "./scopes";
import { finishMatches, matchKeys } from "./shape";
import { mergeTokens } from "./tokens";

function parseMatches(text: string, language: Language, options: Options): Parsed {
  const dialect = dialectOf(language);
  if (!mayContainMatch(text)) return dialect.parse(text, options);

  let file: ReturnType<typeof parseForTool>;
  try {
    const allowReturnOutsideFunction =
      options.sourceType === "commonjs" || options.ecmaFeatures?.globalReturn;
    file = parseForTool(text, language, { tokens: true, allowReturnOutsideFunction });
  } catch (error) {
    try {
      // What Babel refuses may be fine by the usual parser, if it is no match.
      return dialect.parse(text, options);
    } catch {
      throw fromBabel(error);
    }
  }

  const analysis = analyze(file);
  const { diagnostics, uses } = analysis;
  if (uses.size === 0) return dialect.parse(text, options);
  if (diagnostics[0] && options.matchDiagnostics !== "rules") {
    throw fromBabel(new MatchSyntaxError(diagnostics[0]));
  }

  const standIn = writeStandIn(text, file);
  const { patchwork } = standIn;
  let parsed: Parsed;
  try {
    parsed = dialect.parse(patchwork.text, { ...options, ...dialect.standInOptions });
  } catch (error) {
    throw fromStandIn(error, patchwork);
  }
  const { ast } = parsed;
  ast.tokens = ast.tokens.filter(({ range }) => !patchwork.isFiller(range[0]));
  graft(ast, standIn);

  const scopeManager = analyzeScopes(analysis, text, () => dialect.analyze(ast, options));
  const { matches, templateTexts } = finishMatches(uses, patchwork);

  ast.tokens = mergeTokens(ast.tokens, templateTexts, file.tokens ?? [], patchwork);
  const visitorKeys = showBranches(ast, matches, scopeManager, {
    ...parsed.visitorKeys,
    ...matchKeys,
  });
  const services = { ...parsed.services, matchDiagnostics: diagnostics };
  return { ast, scopeManager, visitorKeys, services };
}

export function parseForESLint(text: string, options: Options = {}): Linter.ESLintParseResult {
  const language = languageOf(options.filePath ?? "") ?? "js";
  return parseMatches(text, language, options) as unknown as Linter.ESLintParseResult;
}
