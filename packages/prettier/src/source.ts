import { analyze, languageOf, parseForTool, reachesMatch } from "babel-plugin-match/internal";
import type { Analysis, Language } from "babel-plugin-match/internal";
import { MatchSyntaxError } from "babel-plugin-match/parser";
import type { ParserOptions } from "prettier";
import { syntaxError } from "./syntax-error";

type File = ReturnType<typeof parseForTool>;

export type Source = { file: File; analysis: Analysis } | { error: unknown };

/** Prettier formats fragments too, such as a code block in Markdown. */
const lenient = {
  allowImportExportEverywhere: true,
  allowNewTargetOutsideFunction: true,
  allowReturnOutsideFunction: true,
  allowSuperOutsideMethod: true,
  errorRecovery: true,
};

function languagesToTry({ parser, filepath }: ParserOptions): Language[] {
  if (parser !== "typescript" && parser !== "babel-ts") return ["js"];
  const language = languageOf(filepath ?? "");
  return language === "ts" || language === "tsx" ? [language] : ["tsx", "ts"];
}

function fromBabel(error: unknown): unknown {
  const { message, loc } = Object(error);
  return loc ? syntaxError(message, loc) : error;
}

/** Gives `undefined` for a file without a match or an `is`. */
export function readSource(text: string, options: ParserOptions): Source | undefined {
  const errors: unknown[] = [];
  const languages = languagesToTry(options);
  for (const language of languages) {
    let file: File;
    try {
      file = parseForTool(text, language, lenient);
    } catch (error) {
      errors.push(error);
      continue;
    }
    const analysis = analyze(file, { unreachable: false });
    // To add a semicolon to `-> { a }` would turn this mistake into a program.
    const mistake = analysis.diagnostics.find(({ code }) => code === "match/object-as-block");
    if (mistake) return { error: fromBabel(new MatchSyntaxError(mistake)) };
    return analysis.scopes.holdsMatch.size > 0 ? { file, analysis } : undefined;
  }
  if (!languages.some((language) => reachesMatch(text, language, lenient))) return undefined;
  // The reading that got furthest is the one that the author meant.
  errors.sort((left, right) => Object(right).pos - Object(left).pos);
  return { error: fromBabel(errors[0]) };
}
