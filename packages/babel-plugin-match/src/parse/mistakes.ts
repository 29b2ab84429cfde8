/** Recognises habits from other languages in a pattern, and names what to write instead. */
import type * as m from "../tree/nodes";
import { fail } from "./cursor";
import type { Cursor } from "./cursor";

/** The source of a pattern that has just been read. */
export function textOf(cursor: Cursor, { start, end }: m.Located): string {
  const shift = cursor.token().start - cursor.offset();
  return cursor.source.slice(start - shift, end - shift);
}

/** What `pattern` matches from the current token on. */
function textAhead(cursor: Cursor, pattern: RegExp): RegExpExecArray | null {
  return pattern.exec(cursor.source.slice(cursor.offset(), cursor.offset() + 100));
}

const replacements = new Map([
  ["||", "|"],
  ["and", "(pattern as name) and …"],
  ["&&", "and"],
  ["&", "and"],
  ["!", "not pattern"],
  ["!=", "not pattern"],
  ["!==", "not pattern"],
  ["==", "=== value"],
]);

/** @param before The pattern that the current token follows, if any. */
export function refuseForeignOperator(cursor: Cursor, before?: m.Pattern): void {
  const text = cursor.text();
  const replacement = replacements.get(text);
  if (replacement) fail("pattern-operator", cursor.token(), text, replacement);
  if (/^(?:[-+*/%^]|\*\*|<<|\?\?)$/.test(text)) fail("pattern-arithmetic", cursor.token(), text);
  if (before?.type === "MatchBindingPattern" && text === "instanceof") {
    const { name } = before.id;
    const type = textAhead(cursor, /(?<=^instanceof\s+)[\w$.]+/)?.[0] ?? "Class";
    fail("expression-as-pattern", before, `${name} instanceof ${type}`, `\`${type} as ${name}\``);
  }
  const range =
    before?.type === "MatchLiteralPattern" && textAhead(cursor, /^\.+(?:=?\s*)(-?[\d_]+)/);
  if (range) {
    const written = textOf(cursor, before);
    const fix = `\`>= ${written.replace(/\.$/, "")} and <= ${range[1]}\``;
    fail("expression-as-pattern", before, written + range[0], fix);
  }
}

/** For `n > 10`, where the pattern should have ended after `n`. */
export function refuseComparison(cursor: Cursor, before: m.Pattern | undefined): void {
  const found = textAhead(
    cursor,
    /^(?:[<>]=?|===)\s*(?=\S)(?:(-?[\d.]+|"[^"]*"|'[^']*')|([\w$.]+))/,
  );
  if (before?.type !== "MatchBindingPattern" || !found) return;
  const [comparison, , variable] = found;
  const { name } = before.id;
  const range = variable ? comparison.replace(variable, (each) => `^${each}`) : comparison;
  const fix = `\`${range}\`, or \`${range} as ${name}\`, or a guard: \`${name} if (${name} ${comparison})\``;
  fail("expression-as-pattern", before, `${name} ${comparison}`, fix);
}

/** For `String as s | Number as s`. */
export function explainMisplacedAs(
  cursor: Cursor,
  first: m.Pattern,
  readAlternative: () => m.Pattern,
): void {
  const operator = cursor.text();
  const isAtOperator = (): boolean => cursor.text() === "|" || cursor.text() === "or";
  if (first.type !== "MatchAsPattern" || !isAtOperator()) return;
  const token = cursor.token();
  const alternatives: m.Pattern[] = [first];
  while (isAtOperator()) {
    cursor.skip();
    alternatives.push(readAlternative());
  }
  const { name } = first.id;
  const named = alternatives.flatMap((each) =>
    each.type === "MatchAsPattern" && each.id.name === name ? each.pattern : [],
  );
  const join = (patterns: m.Pattern[], wrap: (text: string) => string): string =>
    patterns.map((each) => wrap(textOf(cursor, each))).join(` ${operator} `);
  const fix =
    named.length === alternatives.length
      ? `(${join(named, String)}) as ${name}`
      : join(alternatives, (text) => `(${text})`);
  fail("misplaced-as", token, fix);
}
