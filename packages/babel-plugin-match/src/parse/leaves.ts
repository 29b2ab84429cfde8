import type * as t from "@babel/types";
import type * as m from "../tree/nodes";
import { isBindable } from "../tree/patterns";
import { eat, fail, describeToken } from "./cursor";
import type { Cursor, Mark } from "./cursor";
import { namedGroups } from "./regexp-groups";
import type { NamedGroup } from "./regexp-groups";
import { skipGap, startsName } from "./text";

/** The first characters after the current token. */
export function afterToken(cursor: Cursor): string {
  const next = skipGap(cursor.source, cursor.offset() + cursor.text().length);
  return cursor.source.slice(next, next + 64);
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
    fail("invalid-pattern", cursor.token(), `a number after \`${sign}\``, describeToken(cursor));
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
  if (!startsName(cursor.text()))
    fail("invalid-pattern", cursor.token(), "a name", describeToken(cursor));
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
    fail("invalid-pattern", cursor.token(), "a pattern", describeToken(cursor));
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
    fail("invalid-pattern", cursor.token(), "a name or `(` after `^`", describeToken(cursor));
  }
  const expression = cursor.callChain();
  return cursor.node(mark, { type: "MatchValuePattern", expression, pinned: true });
}

function shift({ line, column, index }: Mark, distance: number): Mark {
  return { line, column: column + distance, index: index + distance };
}

export function readRegExp(cursor: Cursor): m.MatchRegExpPattern {
  const mark = cursor.mark();
  const literal = cursor.atom() as t.RegExpLiteral;
  let named: NamedGroup[];
  try {
    named = namedGroups(`/${literal.pattern}/${literal.flags}`);
  } catch (error) {
    fail("invalid-regexp", literal, String(Object(error).message));
  }
  const groups = named.map(({ name, ...group }) => {
    const [start, end] = [shift(mark, group.start), shift(mark, group.end)];
    const loc = { start, end, filename: "", identifierName: name };
    const id: t.Identifier = { type: "Identifier", name, start: start.index, end: end.index, loc };
    if (literal.range) id.range = [start.index, end.index];
    return checkBindable(id);
  });
  return cursor.node(mark, { type: "MatchRegExpPattern", literal, groups });
}
