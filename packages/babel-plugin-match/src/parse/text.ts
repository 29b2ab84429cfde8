/** Questions about source text that are answered by looking ahead, without tokens. */

const blockComment = String.raw`/\*(?:[^*]|\*(?!/))*\*/`;
const gap = String.raw`(?:\s|//.*$|${blockComment})*`;

const gapPattern = new RegExp(gap, "my");
const lineBreak = /[\n\r\u2028\u2029]/;

function test(pattern: RegExp, source: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(source);
}

/** Where the next token starts, at or after `offset`. */
export function skipGap(source: string, offset: number): number {
  return test(gapPattern, source, offset) ? gapPattern.lastIndex : offset;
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
  return test(operandPattern, source, offset);
}

const defaultArm = new RegExp(`default${gap}->`, "my");
const whenWord = /when(?![\p{ID_Continue}$])/uy;

/** Whether an arm starts at `offset`. `when` can be a variable, but not with a name or a literal after it. */
export function surelyStartsArm(source: string, offset: number): boolean {
  if (!test(whenWord, source, offset)) return test(defaultArm, source, offset);
  const next = nextOnLine(source, whenWord.lastIndex);
  return next !== undefined && /[\w"'{]/.test(source.charAt(next)) && startsOperand(source, next);
}

const angleRun = />{1,3}=?/y;

/** Whether the run of `>` at `offset`, in an arm's body, is an operator and not a closer. */
export function isComparison(source: string, offset: number): boolean {
  test(angleRun, source, offset);
  const end = angleRun.lastIndex;
  // No `=` can follow a match.
  if (source[end - 1] === "=") return true;
  const next = nextOnLine(source, end);
  return next !== undefined && startsOperand(source, next);
}

/** The width of the indentation of the line that holds `offset`. */
export function indentationAt(source: string, offset: number): number {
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
  String.raw`\{${gap}(?:\.\.\.|${key}\s*(?:,|:(?!\s*(?:for|while|do|switch)\b))|` +
    String.raw`(?!(?:if|for|while|switch|with|match)\b)(?:(?:get|set|async) )?${key}\([^()]*\)\s*\{)`,
  "muy",
);

/** Whether the `{` at `offset` opens what was meant as an object literal. */
export function looksLikeObject(source: string, offset: number): boolean {
  return test(objectStart, source, offset);
}

const matchWord = String.raw`(?<![\w$]|[\w$)\]]\??\.)match`;
const call = new RegExp(String.raw`${matchWord}${gap}\(`, "m");
const firstArm = new RegExp(
  String.raw`\)${gap}[{<]${gap}(?:when\b|default${gap}(?:[-=]>|if\b))`,
  "m",
);

const inParentheses = (inner: string): string =>
  String.raw`\((?:[^()]${inner && `|${inner}`}){0,200}\)`;
const armWithoutWhen = String.raw`(?!(?:return|const|let|var|if|for|this)\b)[^;\n]{0,200}?[-=]>`;
const mistakenArm = new RegExp(
  String.raw`${matchWord}\s*${inParentheses(inParentheses(inParentheses("")))}\s*[{<]${gap}` +
    String.raw`(?:(?:case|default)\b|[}>]|${armWithoutWhen})`,
  "m",
);

/**
 * A quick test that is true for each file with a match, and for the usual mistakes in one. Other
 * files are left to Babel at no cost.
 */
export function mayContainMatch(source: string): boolean {
  return call.test(source) && (firstArm.test(source) || mistakenArm.test(source));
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
