import type * as t from "@babel/types";
import type * as m from "../tree/nodes";
import { annotationName, isCapitalised } from "../tree/patterns";
import { eat, fail, describeToken } from "./cursor";
import type { Cursor, Mark } from "./cursor";
import { afterToken, checkBindable, readBinding, readLiteral, startsLiteral } from "./leaves";
import { refuseComparison } from "./mistakes";
import { readPattern } from "./patterns";
import { startsName } from "./text";

function expectSeparator(cursor: Cursor, closer: string, before?: m.Pattern): void {
  if (cursor.text() === closer || eat(cursor, ",")) return;
  refuseComparison(cursor, before);
  fail("invalid-pattern", cursor.token(), `\`,\` or \`${closer}\``, describeToken(cursor));
}

function readArrayRest(cursor: Cursor): m.MatchRest {
  const mark = cursor.mark();
  cursor.skip();
  const argument = [",", "]", ")"].includes(cursor.text()) ? null : readPattern(cursor);
  const tested = argument?.type === "MatchAsPattern" ? argument.pattern : argument;
  const name = tested?.type === "MatchValuePattern" && annotationName(tested);
  if (name) {
    const fix = `Write \`...${name}[]\` to test each item, or \`...const ${name}\` to bind them.`;
    fail("invalid-rest", tested, fix);
  }
  return cursor.node(mark, { type: "MatchRest", argument });
}

function readObjectRest(cursor: Cursor): m.MatchRest {
  const mark = cursor.mark();
  cursor.skip();
  const text = cursor.text();
  if (isCapitalised(text)) {
    const fix = `Write \`*: ${text}\` to test the other keys, or \`...const ${text}\` to bind them.`;
    fail("invalid-rest", cursor.token(), fix);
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
      const rest = readArrayRest(cursor);
      if (hasRest) fail("two-rests", rest);
      hasRest = true;
      elements.push(rest);
    } else {
      elements.push(cursor.text() === "," ? null : readPattern(cursor));
    }
    const last = elements.at(-1);
    expectSeparator(cursor, closer, last?.type === "MatchBindingPattern" ? last : undefined);
  }
  return elements;
}

/** Reads from the current token, a `{` or `<`, through its closer. */
export function readObject(cursor: Cursor, mark: Mark, exact: boolean): m.MatchObjectPattern {
  const spelling = cursor.text() === "{" ? "braces" : "angles";
  const closer = spelling === "braces" ? "}" : ">";
  const properties: m.ObjectMember[] = [];
  let rest: m.MatchRest | null = null;
  cursor.skip();
  while (!eat(cursor, closer)) {
    if (cursor.text() === "...") {
      if (rest) fail("two-rests", cursor.token());
      rest = readObjectRest(cursor);
      if (exact) fail("invalid-rest", rest, "`exact` leaves no other keys: remove one of them.");
    } else {
      if (rest) fail("invalid-rest", rest, "Move it to the end of the object pattern.");
      const member = readMember(cursor, spelling);
      if (member.type === "MatchOtherKeys") checkOtherKeys(member, properties, exact);
      properties.push(member);
    }
    expectSeparator(cursor, closer, properties.at(-1)?.value);
  }
  return cursor.node(mark, { type: "MatchObjectPattern", properties, rest, exact, spelling });
}

function checkOtherKeys(member: m.MatchOtherKeys, before: m.ObjectMember[], exact: boolean): void {
  if (exact)
    fail("invalid-key", member, "`exact` leaves no other keys for `*`: remove one of them.");
  if (before.some(({ type }) => type === "MatchOtherKeys"))
    fail("invalid-key", member, "A pattern can have one `*`. Join the two with `and`.");
}

function readMember(cursor: Cursor, spelling: m.Spelling): m.ObjectMember {
  const mark = cursor.mark();
  if (eat(cursor, "*")) {
    if (!eat(cursor, ":")) fail("invalid-pattern", cursor.token(), "`:`", describeToken(cursor));
    const value = readPattern(cursor);
    return cursor.node<m.MatchOtherKeys>(mark, { type: "MatchOtherKeys", value });
  }
  const text = cursor.text();
  const isLiteralEntry =
    startsLiteral(cursor) && (text === "-" || text === "+" || afterToken(cursor).startsWith("=>"));
  const key = isLiteralEntry ? readLiteral(cursor) : readKey(cursor);
  if (key.type !== "MatchLiteralPattern" && cursor.text() !== "=>")
    return readProperty(cursor, mark, key, text === "[", spelling);

  if (!isLiteralEntry && text !== "[")
    fail(
      "invalid-key",
      key,
      `Write \`"${text}" =>\` for that text, or \`[${text}] =>\` for a variable.`,
    );
  if (!eat(cursor, "=>")) fail("invalid-pattern", cursor.token(), "`=>`", describeToken(cursor));
  return cursor.node<m.MatchEntry>(mark, { type: "MatchEntry", key, value: readPattern(cursor) });
}

function readKey(cursor: Cursor): t.Expression {
  const text = cursor.text();
  const name = text === "const" && /^[\p{ID_Start}$_][\p{ID_Continue}$]*/u.exec(afterToken(cursor));
  if (name)
    fail("invalid-key", cursor.token(), `A key binds its own name: write \`{ ${name[0]} }\`.`);
  if (startsName(text)) return cursor.identifier(true);
  if (/^(?:\.?\d|["'])/.test(text)) return cursor.atom();
  if (text !== "[") fail("invalid-pattern", cursor.token(), "a key", describeToken(cursor));
  cursor.skipToCode();
  const key = cursor.expression("never");
  if (!eat(cursor, "]")) fail("invalid-pattern", cursor.token(), "`]`", describeToken(cursor));
  return key;
}

function readProperty(
  cursor: Cursor,
  mark: Mark,
  key: t.Expression,
  computed: boolean,
  spelling: m.Spelling,
): m.MatchProperty {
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
