import type { Language } from "babel-plugin-match/internal";
import type { Diagnostic } from "babel-plugin-match/parser";
import type { Rule } from "eslint";
import type { BranchDisguises } from "./code-paths";

/** What the parser tells rules about a file with a match, as `parserServices.match`. */
export interface MatchServices {
  language: Language;
  diagnostics: Diagnostic[];
  pitfalls: Diagnostic[];
  branches: BranchDisguises;
}

/** Gives `undefined` for a file without a match. */
export function matchServicesOf({ sourceCode }: Rule.RuleContext): MatchServices | undefined {
  return sourceCode.parserServices?.match;
}
