import type * as t from "@babel/types";
import type * as m from "../tree/nodes";
import { isCapitalised } from "../tree/patterns";
import { eat, fail, describeToken } from "./cursor";
import type { Cursor, Mark } from "./cursor";
import { checkBindable, readBinding } from "./leaves";
import { readPattern } from "./patterns";
import { startsName } from "./text";

function expectSeparator(cursor: Cursor, closer: string): void {
  if (cursor.text() === closer || eat(cursor, ",")) return;
  fail("invalid-pattern", cursor.token(), `\`,\` or \`${closer}\``, describeToken(cursor));
}

function readRest(cursor: Cursor): m.MatchRest {
  const mark = cursor.mark();
  cursor.skip();
  const text = cursor.text();
  if (isCapitalised(text)) {
    fail("invalid-rest", cursor.token(), `It can only bind: write \`...const ${text}\` for that.`);
  }
  const argument = startsName(text) ? readBinding(cursor) : null;
  return cursor.node(mark, { type: "MatchRest", argument });
}

/** Reads from the current token, a `[` or `(`, through `closer`. */
export function readElements(cursor: Cursor, closer: "]" | ")"): m.Element[] {
  const elements: m.Element[] = [];
  let hasRest = false;
  cursor.skip();
  while (!eat(cursor, closer)) {
    if (cursor.text() === "...") {
      const rest = readRest(cursor);
      if (hasRest) fail("two-rests", rest);
      hasRest = true;
      elements.push(rest);
    } else {
      elements.push(cursor.text() === "," ? null : readPattern(cursor));
    }
    expectSeparator(cursor, closer);
  }
  return elements;
}

/** Reads from the current token, a `{` or `<`, through its closer. */
export function readObject(cursor: Cursor, mark: Mark, exact: boolean): m.MatchObjectPattern {
  const spelling = cursor.text() === "{" ? "braces" : "angles";
  const closer = spelling === "braces" ? "}" : ">";
  const properties: m.MatchProperty[] = [];
  let rest: m.MatchRest | null = null;
  cursor.skip();
  while (!eat(cursor, closer)) {
    if (cursor.text() === "...") {
      if (rest) fail("two-rests", cursor.token());
      rest = readRest(cursor);
      if (exact) fail("invalid-rest", rest, "`exact` leaves no other keys: remove one of them.");
    } else {
      if (rest) fail("invalid-rest", rest, "Move it to the end of the object pattern.");
      properties.push(readProperty(cursor, spelling));
    }
    expectSeparator(cursor, closer);
  }
  return cursor.node(mark, { type: "MatchObjectPattern", properties, rest, exact, spelling });
}

function readKey(cursor: Cursor): t.Expression {
  const text = cursor.text();
  if (startsName(text)) return cursor.identifier(true);
  if (/^(?:\.?\d|["'])/.test(text)) return cursor.atom();
  if (text !== "[") fail("invalid-pattern", cursor.token(), "a key", describeToken(cursor));
  cursor.skipToCode();
  const key = cursor.expression("never");
  if (!eat(cursor, "]")) fail("invalid-pattern", cursor.token(), "`]`", describeToken(cursor));
  return key;
}

function readProperty(cursor: Cursor, spelling: m.Spelling): m.MatchProperty {
  const mark = cursor.mark();
  const computed = cursor.text() === "[";
  const key = readKey(cursor);
  const optional = eat(cursor, "?");
  const shorthand = !eat(cursor, ":");
  let value: m.Pattern;
  if (!shorthand) value = readPattern(cursor);
  else if (key.type === "Identifier" && !computed) value = bindingOf(key);
  else fail("invalid-pattern", cursor.token(), "`:`", describeToken(cursor));

  let defaultValue: t.Expression | null = null;
  if (cursor.text() === "=") {
    if (value.type !== "MatchBindingPattern") fail("invalid-default", cursor.token());
    cursor.skipToCode();
    defaultValue = cursor.expression(spelling === "angles" ? "always" : "never");
  }
  return cursor.node(mark, {
    type: "MatchProperty",
    key,
    computed,
    shorthand,
    optional,
    value,
    default: defaultValue,
  });
}

function bindingOf(key: t.Identifier): m.MatchBindingPattern {
  const { start, end, loc, range } = checkBindable(key);
  const place = { start, end, loc, ...(range && { range }) } as m.Located;
  const id: t.Identifier = { type: "Identifier", name: key.name, ...place };
  return { type: "MatchBindingPattern", id, hasConst: false, ...place };
}

export function readTemplate(cursor: Cursor): m.MatchTemplatePattern {
  const mark = cursor.mark();
  let text = cursor.templateText(true);
  const quasis = [text];
  const holes: m.Pattern[] = [];
  while (!text.tail) {
    const hole = readPattern(cursor);
    if (holes.length > 0 && text.value.cooked === "") fail("adjacent-holes", hole);
    if (cursor.text() !== "}")
      fail("invalid-pattern", cursor.token(), "`}`", describeToken(cursor));
    text = cursor.templateText(false);
    holes.push(hole);
    quasis.push(text);
  }
  return cursor.node(mark, { type: "MatchTemplatePattern", quasis, holes });
}
