import type * as t from "@babel/types";
import type * as m from "../tree/nodes";
import { isCapitalised, isTypeName, namePath } from "../tree/patterns";
import { readElements, readObject, readTemplate } from "./collections";
import { eat, fail, describeToken } from "./cursor";
import type { Cursor, Mark } from "./cursor";
import {
  afterToken,
  readBinding,
  readBindingName,
  readLiteral,
  readName,
  readPin,
  readRegExp,
  startsLiteral,
} from "./leaves";
import { explainMisplacedAs, refuseForeignOperator } from "./mistakes";
import { startsName } from "./text";

/**
 * Reads a pattern. Loosest first, the operators are `as`, `or`, `and`, `not` and `[]`.
 *
 * @param isOperand Whether it is the operand of `is`, so that an expression may go on after it.
 */
export function readPattern(cursor: Cursor, isOperand = false): m.Pattern {
  return cursor.nested(() => {
    if (cursor.text() === "|" || cursor.text() === "|>") cursor.skip(1);
    const mark = cursor.mark();
    const pattern = readAs(cursor, mark, readOr(cursor));
    explainMisplacedAs(cursor, pattern, () => readAs(cursor, cursor.mark(), readOr(cursor)));
    if (!isOperand || !/^(?:&&|\|\||\?\?|[!=]=*)$/.test(cursor.text()))
      refuseForeignOperator(cursor, pattern);
    return pattern;
  });
}

function readAs(cursor: Cursor, mark: Mark, pattern: m.Pattern): m.Pattern {
  if (!eat(cursor, "as")) return pattern;
  const hasConst = eat(cursor, "const");
  const id = readBindingName(cursor);
  // `x as String` is a habit from TypeScript, and would match anything.
  if (isTypeName(id.name) && !hasConst) fail("invalid-binding", id, id.name);
  const fields = { type: "MatchAsPattern", pattern, id, hasConst } as const;
  const named = cursor.node<m.MatchAsPattern>(mark, fields);
  return cursor.text() === "as" ? cursor.nested(() => readAs(cursor, mark, named)) : named;
}

function readOr(cursor: Cursor): m.Pattern {
  const mark = cursor.mark();
  const first = readAnd(cursor);
  const patterns = [first];
  const operators: m.MatchOrPattern["operators"] = [];
  // In `0|>5` Babel sees the pipeline operator.
  for (let text = cursor.text(); ["or", "|", "|>"].includes(text); text = cursor.text()) {
    operators.push(text === "or" ? "or" : "|");
    cursor.skip(text === "|>" ? 1 : undefined);
    patterns.push(readAnd(cursor));
  }
  if (patterns.length === 1) return first;
  return cursor.node<m.MatchOrPattern>(mark, { type: "MatchOrPattern", patterns, operators });
}

function readAnd(cursor: Cursor): m.Pattern {
  const mark = cursor.mark();
  const first = readNot(cursor);
  const patterns = [first];
  while (eat(cursor, "and")) patterns.push(readNot(cursor));
  if (patterns.length === 1) return first;
  return cursor.node<m.MatchAndPattern>(mark, { type: "MatchAndPattern", patterns });
}

/** What follows a `not` that is a name, as in `when not -> …` or `<a: not>`. */
const afterName = /^(?:->|[,)\]}|]|\.(?!\d)|=(?!==)|>(?!=?\s*[-+.\d"'^I])|(?:if|as|or|and)\b)/;

function readNot(cursor: Cursor): m.Pattern {
  if (cursor.text() !== "not" || afterName.test(afterToken(cursor)))
    return readArrayOf(cursor, cursor.mark(), readPrimary(cursor));
  const mark = cursor.mark();
  cursor.skip();
  const pattern = cursor.nested(() => readNot(cursor));
  return cursor.node<m.MatchNotPattern>(mark, { type: "MatchNotPattern", pattern });
}

function readArrayOf(cursor: Cursor, mark: Mark, element: m.Pattern): m.Pattern {
  if (cursor.text() !== "[" || cursor.afterLineBreak() || !afterToken(cursor).startsWith("]"))
    return element;
  cursor.skip();
  cursor.skip();
  const array = cursor.node<m.MatchArrayOfPattern>(mark, { type: "MatchArrayOfPattern", element });
  return cursor.nested(() => readArrayOf(cursor, mark, array));
}

function readPrimary(cursor: Cursor): m.Pattern {
  const mark = cursor.mark();
  const text = cursor.text();
  if (startsLiteral(cursor)) return readLiteral(cursor);
  switch (text) {
    case "(": {
      cursor.skip();
      const pattern = readPattern(cursor);
      if (!eat(cursor, ")")) fail("invalid-pattern", cursor.token(), "`)`", describeToken(cursor));
      return cursor.node<m.MatchParenthesizedPattern>(mark, {
        type: "MatchParenthesizedPattern",
        pattern,
      });
    }
    case "[": {
      const elements = readElements(cursor, "]");
      return cursor.node<m.MatchArrayPattern>(mark, { type: "MatchArrayPattern", elements });
    }
    case "{":
      return readObject(cursor, mark, false);
    case "<":
      return opensObject(cursor) ? readObject(cursor, mark, false) : readRange(cursor, "<");
    case "<=":
      return readRange(cursor, "<=");
    case ">":
      return readRange(cursor, cursor.source[cursor.offset() + 1] === "=" ? ">=" : ">");
    case "===":
      return readIdentity(cursor);
    case "^":
      return readPin(cursor);
    case "/":
    case "/=":
      return readRegExp(cursor);
  }
  if (text.startsWith("`")) return readTemplate(cursor);
  if (text === "exact" && /^[{<]/.test(afterToken(cursor))) {
    cursor.skip();
    return readObject(cursor, mark, true);
  }
  if (startsName(text) && text !== "if") return readNamed(cursor, mark);
  if (/^[!=]=*$/.test(text)) refuseForeignOperator(cursor);
  return fail("invalid-pattern", cursor.token(), "a pattern", describeToken(cursor));
}

/** Tells `<a: 1>` and `<0: a>` from `< 0` and from the mistaken `< limit`. */
function opensObject(cursor: Cursor): boolean {
  return cursor.lookAhead(() => {
    cursor.skip();
    const text = cursor.text();
    const isLiteralKey = /^(?:[\d"']|Infinity$|NaN$)/.test(text);
    return (
      ["[", "...", ">", "*"].includes(text) ||
      (isLiteralKey ? /^(?::|\?(?=\s*:)|=>)/ : /^[:?,>=]/).test(afterToken(cursor))
    );
  });
}

function readNamed(cursor: Cursor, mark: Mark): m.Pattern {
  const text = cursor.text();
  const isBare = text !== "this" && !/^(?:\.(?!\.)|\()/.test(afterToken(cursor));
  if (isBare && !isCapitalised(text)) return readBinding(cursor);

  const expression = readName(cursor);
  if (cursor.text() === "(") {
    const elements = readElements(cursor, ")");
    return cursor.node<m.MatchExtractorPattern>(mark, {
      type: "MatchExtractorPattern",
      expression,
      elements,
    });
  }
  const name = valuePattern(cursor, mark, expression);
  if (cursor.text() !== "{" && cursor.text() !== "<") return name;
  const fields = readObject(cursor, cursor.mark(), false);
  return cursor.node<m.MatchInstancePattern>(mark, { type: "MatchInstancePattern", name, fields });
}

function valuePattern(cursor: Cursor, mark: Mark, expression: t.Expression): m.MatchValuePattern {
  return cursor.node(mark, { type: "MatchValuePattern", expression, pinned: false });
}

function readOperand(cursor: Cursor): m.MatchLiteralPattern | m.MatchValuePattern {
  if (startsLiteral(cursor)) return readLiteral(cursor);
  if (cursor.text() === "^") return readPin(cursor);
  if (startsName(cursor.text())) return valuePattern(cursor, cursor.mark(), readName(cursor));
  return fail("invalid-pattern", cursor.token(), "a literal or a pin", describeToken(cursor));
}

function readIdentity(cursor: Cursor): m.MatchIdentityPattern {
  const mark = cursor.mark();
  cursor.skip();
  return cursor.node(mark, { type: "MatchIdentityPattern", operand: readOperand(cursor) });
}

function readRange(cursor: Cursor, operator: m.RangeOperator): m.MatchRangePattern {
  const mark = cursor.mark();
  cursor.skip(operator.length);
  const operand = readOperand(cursor);
  if (operand.type === "MatchValuePattern") {
    const name = namePath(operand.expression)?.join(".") ?? "value";
    if (!operand.pinned) fail("missing-pin", operand, operator, name);
  } else if (
    !/^(?:number|bigint|string)$/.test(typeof operand.value) ||
    Number.isNaN(operand.value)
  ) {
    fail("invalid-range", operand);
  }
  return cursor.node(mark, { type: "MatchRangePattern", operator, operand });
}
