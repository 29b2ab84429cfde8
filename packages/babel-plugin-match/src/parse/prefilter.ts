import { mayContainIs } from "./prefilter-is";
import { matchWithoutParentheses, skipGap, testAt } from "./text";

const matchWord = /(?<![\w$]|[\w$)\]]\??\.)match(?=[\s(/])/g;
const beforeOpener = /\)\s*(?=[{</])/g;
const whenWord = /when\b/y;
const defaultWord = /default\b/y;
const afterDefault = /[-=]>|if\b/y;

const inParentheses = (inner: string): string =>
  String.raw`\((?:[^()]${inner && `|${inner}`}){0,200}\)`;
const subjects = new RegExp(
  String.raw`${inParentheses(inParentheses(inParentheses("")))}\s*[{<]`,
  "y",
);
const mistakenArm =
  /(?:case|default)\b|[}>]|(?!(?:return|const|let|var|if|for|this)\b)[^;\n]{0,200}?[-=]>/y;

/** Whether some `)` is followed by an opener and the start of an arm. */
function hasFirstArm(source: string): boolean {
  for (const { index } of source.matchAll(beforeOpener)) {
    const opener = skipGap(source, index + 1);
    if (source[opener] !== "{" && source[opener] !== "<") continue;
    const arm = skipGap(source, opener + 1);
    if (testAt(whenWord, source, arm)) return true;
    if (!testAt(defaultWord, source, arm)) continue;
    if (testAt(afterDefault, source, skipGap(source, defaultWord.lastIndex))) return true;
  }
  return false;
}

/**
 * A quick test that is true for each file with a match or an `is`, and for the usual mistakes in
 * one. Other files are left to Babel at no cost.
 */
export function mayContainMatch(source: string): boolean {
  return mayContainMatchExpression(source) || mayContainIs(source);
}

export function mayContainMatchExpression(source: string): boolean {
  let hasCall = false;
  for (const { index } of source.matchAll(matchWord)) {
    const parenthesis = skipGap(source, index + "match".length);
    if (source[parenthesis] !== "(") continue;
    if (!hasCall && hasFirstArm(source)) return true;
    hasCall = true;
    if (!testAt(subjects, source, parenthesis)) continue;
    if (testAt(mistakenArm, source, skipGap(source, subjects.lastIndex))) return true;
  }
  return source.search(matchWithoutParentheses) >= 0;
}
