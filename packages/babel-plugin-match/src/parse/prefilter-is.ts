/**
 * `is` is a common word in comments, strings and type predicates. This rules those out by looking
 * around each one. Wherever that cannot be certain, the answer is yes, and the parser decides.
 */
import { skipGap, testAt } from "./text";

/** An `is` that follows, on its line, what may end an operand. */
const candidate = /\bis(?![\w$])(?<=(?:[^\s(,=:.?&|{[;#$]|\$[ \t]|\d\.)[^\S\n\r]*is)/g;

/** The start of a pattern, the gap for one in an editor, or a word and what may follow it in an expression. */
const patternStart =
  /[-+^<>|{[(/`"'\d]|(?<= )[);]|\.\d|===|(?:not|exact|const)\b|[^\s.,;:=?*&!%)\]}]+[^\S\n\r]*(?![\w$ \t])|[^\s]+\s+(?:as|or|and|when|default|is|in|instanceof|satisfies)\b/y;

const keywordsBeforeOperand =
  "await|case|default|delete|do|else|extends|if|in|instanceof|new|of|return|throw|typeof|void|yield|" +
  "as|satisfies|keyof|readonly|is|not|and|or|const|class|function";

/** Two words in a row, as in "the value is". In code, the first would be a keyword. */
const twoWords = new RegExp(
  String.raw`(?<![\w$])(?!(?:${keywordsBeforeOperand})[ \t])[\w$]+[ \t]+[\w$]+[ \t]+$`,
);

/** The end of `(value: T): value is`, or of `): value is` on a line of its own. */
const typePredicate =
  /^(?!.*\bcase\b)[^?]*\(.*?(?<![\w$])([\w$]+)(?![\w$]).*\): \1 $|^\s*\): [\w$]+ $|\): this $/;

/**
 * The text after a substitution, as in `${name} is missing`. Nothing between the two could end a
 * template, or a string, a regular expression or a comment that only looks like one.
 */
const afterSubstitution =
  /\$\{[^{}`]*\}[^{}`'"/]*$|^[^`'"/]*`(?:[^`{}]|\{[^{}`]*\})*\$\{[^{}`]*\}[^{}`/]*$/;

/** Longer lines are not searched, which keeps the cost linear on minified code. */
const MAX_LINE = 300;

/** Whether the end of `line` is surely in a string or a comment. */
function endsInText(line: string, isInBlockComment: () => boolean): boolean {
  // Such a line is code only in a template or in JSX, after a `{` or the closing backtick.
  const staysText = !/\$\{|\*\//.test(line) && line.split("`").length % 2 === 1;
  if (staysText && /^\s*\/?\*/.test(line)) return isInBlockComment();
  if (staysText && /^\s*\/\/[^{]*$/.test(line)) return true;
  // Any of these could end a template, JSX text or a comment that began on an earlier line.
  if (/[`{]|\*\//.test(line.slice(Math.max(0, line.search(/["'/]/))))) return false;
  return /^(?:[^"'/`]|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')*(?:\/[/*]|"(?:[^"\\]|\\.)*$|'(?:[^'\\]|\\.)*$)/.test(
    line,
  );
}

export function mayContainIs(source: string): boolean {
  for (const { index } of source.matchAll(candidate)) {
    const before = source.slice(Math.max(0, index - MAX_LINE), index);
    const lineStart = Math.max(before.lastIndexOf("\n"), before.lastIndexOf("\r")) + 1;
    const line = before.slice(lineStart);
    const isWholeLine =
      (lineStart > 0 || index <= MAX_LINE) && !/\\\s+$/.test(before.slice(0, lineStart));
    function isInBlockComment(): boolean {
      const opener = source.lastIndexOf("/*", index);
      // The `/*` of a glob is in the middle of a string.
      const startsToken = opener === 0 || /\s/.test(source.charAt(opener - 1));
      return startsToken && source.indexOf("*/", opener) > index;
    }
    if (isWholeLine && endsInText(line, isInBlockComment)) continue;
    if (afterSubstitution.test(line)) continue;
    if (twoWords.test(line.slice(-80)) || (isWholeLine && typePredicate.test(line))) continue;
    if (testAt(patternStart, source, skipGap(source, index + "is".length))) return true;
  }
  return false;
}
