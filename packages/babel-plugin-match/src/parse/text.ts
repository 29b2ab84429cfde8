/** Questions about source text that are answered by looking ahead, without tokens. */

const lineBreak = /[\n\r\u2028\u2029]/;
const spaceOrLineComment = /\s+|\/\/.*/y;

/** Tests a sticky pattern at `offset`. Its `lastIndex` is then the end of what it matched. */
export function testAt(pattern: RegExp, source: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(source);
}

/**
 * Where the next token starts, at or after `offset`. One regular expression for the whole gap would
 * overflow the stack on a long comment.
 */
export function skipGap(source: string, offset: number): number {
  for (;;) {
    const commentEnd = source.startsWith("/*", offset) ? source.indexOf("*/", offset + 2) : -1;
    if (commentEnd >= 0) offset = commentEnd + 2;
    else if (testAt(spaceOrLineComment, source, offset)) offset = spaceOrLineComment.lastIndex;
    else return offset;
  }
}

/** Where the next token starts, if that is on the same line as `offset`. */
export function nextOnLine(source: string, offset: number): number | undefined {
  const next = skipGap(source, offset);
  return lineBreak.test(source.slice(offset, next)) ? undefined : next;
}

export function startsName(text: string): boolean {
  return /^[\p{ID_Start}$_\\]/u.test(text);
}

const notOperands =
  "when|default|as|satisfies|in|instanceof|else|while|case|catch|finally|if|for|do|switch|try|" +
  "return|throw|break|continue|const|var|export|debugger|with";
const operandPattern = new RegExp(
  String.raw`(?!(?:${notOperands})(?![\p{ID_Continue}$]))` +
    String.raw`(?:[\p{ID_Start}$_\\#@\d"'\x60([{~/]|\.\d|[!+](?!=)|-(?![=>])|<(?=[\p{ID_Start}$_>]))`,
  "uy",
);

export function startsOperand(source: string, offset: number): boolean {
  return testAt(operandPattern, source, offset);
}

const whenWord = /when(?![\p{ID_Continue}$])/uy;

/** Whether an arm starts at `offset`. `when` can be a variable, but not with a name or a literal after it. */
export function surelyStartsArm(source: string, offset: number): boolean {
  if (source.startsWith("default", offset))
    return source.startsWith("->", skipGap(source, offset + "default".length));
  if (!testAt(whenWord, source, offset)) return false;
  const next = nextOnLine(source, whenWord.lastIndex);
  return next !== undefined && /[\w"'{]/.test(source.charAt(next)) && startsOperand(source, next);
}

const angleRun = />{1,3}=?/y;

/** Whether the run of `>` at `offset`, in an arm's body, is an operator and not a closer. */
export function isComparison(source: string, offset: number): boolean {
  testAt(angleRun, source, offset);
  const end = angleRun.lastIndex;
  // No `=` can follow a match.
  if (source[end - 1] === "=") return true;
  const next = nextOnLine(source, end);
  return next !== undefined && startsOperand(source, next);
}

/** The width of the indentation of the line that holds `offset`. */
export function indentWidthAt(source: string, offset: number): number {
  let start = offset;
  while (start > 0 && !lineBreak.test(source.charAt(start - 1))) start--;
  let width = 0;
  for (; source[start] === " " || source[start] === "\t"; start++) {
    width += source[start] === "\t" ? 4 : 1;
  }
  return width;
}

const key = String.raw`(?:[\p{ID_Continue}$]+|"[^"\n]*"|'[^'\n]*'|\[[^\]\n]*\])`;
const objectStart = new RegExp(
  String.raw`(?:\.\.\.|${key}\s*(?:,|:(?!\s*(?:for|while|do|switch)\b))|` +
    String.raw`(?!(?:if|for|while|switch|with|match)\b)(?:(?:get|set|async) )?${key}\([^()]*\)\s*\{)`,
  "muy",
);

/** Whether the `{` at `offset` opens what was meant as an object literal. */
export function looksLikeObject(source: string, offset: number): boolean {
  return testAt(objectStart, source, skipGap(source, offset + 1));
}

const bareMatch = /(\bnew|\bextends|@)\s*(?=match\s*\(.*\)\s*[{<]\s*(?:when|default)\b([^]*?)->)/dg;

/** The `new`, `extends` or `@` that stands right before a match whose head holds `offset`. */
export function keywordBeforeMatch(source: string, offset: number): string | undefined {
  for (const found of source.matchAll(bareMatch)) {
    const arrow = found.indices?.[2]?.[1] ?? 0;
    if (found.index < offset && offset <= arrow + 1) return found[1];
  }
  return undefined;
}

/** `match value { when`, with the subject as its group. */
export const matchWithoutParentheses =
  /(?<![\w$.])match[ \t]+([\w$"'[][^\n{};]{0,200}?)\s*[{<]\s*(?:when|default)\b[^\n]{0,200}?->/dg;
