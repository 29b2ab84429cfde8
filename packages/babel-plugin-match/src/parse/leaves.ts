import type * as t from "@babel/types";
import type * as m from "../tree/nodes";
import { isBindable } from "../tree/patterns";
import { eat, fail, found } from "./cursor";
import type { Cursor } from "./cursor";
import { namedGroups } from "./regexp-groups";
import { skipGap, startsName } from "./text";

/** The first characters after the current token. */
export function afterToken(cursor: Cursor): string {
  const next = skipGap(cursor.source, cursor.offset() + cursor.text().length);
  return cursor.source.slice(next, next + 16);
}

const words = new Map<string, m.Primitive>([
  ["true", true],
  ["false", false],
  ["null", null],
  ["undefined", undefined],
  ["NaN", NaN],
  ["Infinity", Infinity],
]);

export function startsLiteral(cursor: Cursor): boolean {
  const text = cursor.text();
  return words.has(text) || /^(?:\.?\d|["']|[-+]$)/.test(text);
}

export function readLiteral(cursor: Cursor): m.MatchLiteralPattern {
  const mark = cursor.mark();
  const sign = eat(cursor, "-") ? "-" : eat(cursor, "+") ? "+" : null;
  const text = cursor.text();
  const isBigInt = /^\d.*n$/.test(text);
  if (sign && (!/^(?:\.?\d|Infinity$)/.test(text) || (isBigInt && sign === "+"))) {
    fail("invalid-pattern", cursor.place(), `a number after \`${sign}\``, found(cursor));
  }
  const literal = cursor.atom();
  let value: m.Primitive = words.has(text) ? words.get(text) : Object(literal).value;
  if (isBigInt) value = BigInt(text.slice(0, -1).replaceAll("_", ""));
  if (sign === "-" && (typeof value === "number" || typeof value === "bigint")) value = -value;
  return cursor.node(mark, { type: "MatchLiteralPattern", sign, literal, value });
}

export function checkBindable(id: t.Identifier): t.Identifier {
  return isBindable(id.name) ? id : fail("invalid-binding", id, id.name);
}

export function readBindingName(cursor: Cursor): t.Identifier {
  if (!startsName(cursor.text())) fail("invalid-pattern", cursor.place(), "a name", found(cursor));
  return checkBindable(cursor.identifier(true));
}

/** `_`, `name` or `const Name` */
export function readBinding(cursor: Cursor): m.MatchBindingPattern | m.MatchWildcardPattern {
  const mark = cursor.mark();
  if (eat(cursor, "_")) {
    return cursor.node<m.MatchWildcardPattern>(mark, { type: "MatchWildcardPattern" });
  }
  const hasConst = eat(cursor, "const");
  if (!hasConst && !isBindable(cursor.text())) {
    fail("invalid-pattern", cursor.place(), "a pattern", found(cursor));
  }
  const id = readBindingName(cursor);
  return cursor.node<m.MatchBindingPattern>(mark, { type: "MatchBindingPattern", id, hasConst });
}

/** `Name`, `a.b.c` or `this.x` */
export function readName(cursor: Cursor): t.Expression {
  const mark = cursor.mark();
  let name = cursor.text() === "this" ? cursor.atom() : cursor.identifier(false);
  while (cursor.text() === ".") name = cursor.member(name, mark);
  return name;
}

export function readPin(cursor: Cursor): m.MatchValuePattern {
  const mark = cursor.mark();
  cursor.skip();
  if (!startsName(cursor.text()) && cursor.text() !== "(") {
    fail("invalid-pattern", cursor.place(), "a name or `(` after `^`", found(cursor));
  }
  const expression = cursor.callChain();
  return cursor.node(mark, { type: "MatchValuePattern", expression, pinned: true });
}

export function readRegExp(cursor: Cursor): m.MatchRegExpPattern {
  const mark = cursor.mark();
  const offset = cursor.offset();
  const literal = cursor.atom() as t.RegExpLiteral;
  const text = cursor.source.slice(offset, offset + Number(literal.end) - Number(literal.start));
  const groups = namedGroups(text, mark).map(checkBindable);
  if (literal.range) for (const id of groups) id.range = [Number(id.start), Number(id.end)];
  return cursor.node(mark, { type: "MatchRegExpPattern", literal, groups });
}
