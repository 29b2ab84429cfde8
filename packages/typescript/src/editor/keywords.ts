import type ts from "typescript";
import { analyze, languageOf } from "babel-plugin-match/internal";
import { mayContainMatch } from "babel-plugin-match/parser";
import { tryParse } from "../source/parse";

const keywords = ["when", "default"];

/** Completes the keyword that starts an arm, where a whole arm in place of the word would parse. */
export function completeArmKeyword(
  fileName: string,
  source: string,
  position: number,
  typescript: typeof ts,
): ts.CompletionInfo | undefined {
  const typed = /[\w$.]*$/.exec(source.slice(Math.max(0, position - 10), position))?.[0] ?? "";
  const language = languageOf(fileName);
  if (!language || !keywords.some((keyword) => keyword.startsWith(typed))) return undefined;
  const start = position - typed.length;
  const text = `${source.slice(0, start)}when _ -> 0\n${source.slice(position)}`;
  if (!mayContainMatch(text)) return undefined;
  const attempt = tryParse(text, language);
  const matches = "file" in attempt ? analyze(attempt.file).scopes.matches : [];
  if (!matches.some(({ arms }) => arms.some((arm) => arm.start === start))) return undefined;

  const kind = typescript.ScriptElementKind.keyword;
  return {
    isGlobalCompletion: false,
    isMemberCompletion: false,
    isNewIdentifierLocation: false,
    entries: keywords.map((name, index) => ({ name, kind, sortText: String(index) })),
  };
}
