import type * as t from "@babel/types";
import type { MatchArm, MatchExpression, Pattern, Spelling } from "../tree/nodes";
import { located } from "../tree/walk";
import { eat, fail, describeToken, ParseFailure, positionOf } from "./cursor";
import type { Cursor, Mark } from "./cursor";
import { refuseComparison, textOf } from "./mistakes";
import { readPattern } from "./patterns";
import {
  indentWidthAt,
  looksLikeObject,
  nextOnLine,
  skipGap,
  startsName,
  startsOperand,
  surelyStartsArm,
} from "./text";

/** What a parse learns beside the tree. It outlives backtracking. */
export class ParseLog {
  /** Whether the file has a match or an `is`, sound or not. */
  sawMatch = false;
  /**
   * Why what followed a `match(…)` was not read as arms, by the opener's offset. Remembering this
   * keeps nested attempts from going exponential, and explains a file that fails as plain code too.
   */
  rejected = new Map<number, Error | undefined>();
}

interface ArmHead extends Pick<MatchArm, "patterns" | "guard" | "arrowStart"> {
  mark: Mark;
}

type MatchFields = Pick<MatchExpression, "subjects" | "arms" | "spelling" | "openerStart">;

/**
 * Reads the arms that follow `call`, up to but not including the closer. Gives `undefined`, having
 * consumed nothing, if `call` is an ordinary call.
 */
export function readMatch(
  cursor: Cursor,
  call: t.CallExpression,
  log: ParseLog,
): MatchFields | undefined {
  const opener = cursor.text();
  if (opener !== "{" && opener !== "<") return undefined;
  const spelling = opener === "{" ? "braces" : "angles";
  const openerStart = cursor.token().start;
  const matchOffset = located(call).start - (openerStart - cursor.offset());

  const firstHead = readFirstHead(cursor, call, spelling, log);
  if (!firstHead) return undefined;
  log.sawMatch = true;
  const subjects = subjectsOf(call);
  const arms: MatchArm[] = [];
  for (let head = firstHead; ; head = readHead(cursor)) {
    const arm = readBody(cursor, head, spelling);
    checkPatternCount(arm, subjects.length);
    arms.push(arm);
    const isOpenEnded = arm.body.type !== "BlockStatement" && cursor.text() === ">";
    if (isOpenEnded && spelling === "angles") checkBrokenComparison(cursor, matchOffset);
    const hasSemicolon = !eat(cursor, ",") && eat(cursor, ";");
    if (cursor.text() === closerOf(spelling)) return { subjects, arms, spelling, openerStart };
    if (cursor.text() === "->") fail("missing-when", cursor.token());
    if (!startsArm(cursor)) {
      const isInside = cursor.afterLineBreak()
        ? indentWidthAt(cursor.source, cursor.offset()) > indentWidthAt(cursor.source, matchOffset)
        : hasSemicolon;
      if (isInside && arm.body.type !== "BlockStatement" && startsName(cursor.text()))
        fail("several-statements", cursor.token());
      fail("missing-closer", cursor.token(), closerOf(spelling), located(call).loc.start.line);
    }
  }
}

function closerOf(spelling: Spelling): string {
  return spelling === "braces" ? "}" : ">";
}

/**
 * `match(a) {` is never plain code. `match(a) <` and a `{` on the next line can be, but then no
 * `->` follows, so the head of the first arm decides.
 */
function readFirstHead(
  cursor: Cursor,
  call: t.CallExpression,
  spelling: Spelling,
  log: ParseLog,
): ArmHead | undefined {
  let meantAsArm = false;
  const read = (): ArmHead => {
    cursor.skip();
    const isEmpty = cursor.text() === closerOf(spelling);
    meantAsArm = isEmpty ? spelling === "angles" : startsArm(cursor);
    if (isEmpty) fail("no-arms", call);
    return readHead(cursor);
  };
  if (spelling === "braces" && !cursor.afterLineBreak()) {
    log.sawMatch = true;
    return read();
  }

  const openerOffset = cursor.offset();
  if (log.rejected.has(openerOffset)) return undefined;
  const head = cursor.attempt(read);
  if ("patterns" in head) return head;
  log.rejected.set(openerOffset, meantAsArm ? head : undefined);
  return undefined;
}

function subjectsOf(call: t.CallExpression): t.Expression[] {
  if (call.arguments.length === 0) fail("invalid-subject", call);
  return call.arguments.map((subject) =>
    subject.type === "SpreadElement" || subject.type === "ArgumentPlaceholder"
      ? fail("invalid-subject", subject)
      : subject,
  );
}

/** Whether an arm starts here, if only a mistaken one. */
function startsArm(cursor: Cursor): boolean {
  if (["when", "default", "case", "else"].includes(cursor.text())) return true;
  return cursor.lookAhead(() => {
    readPatterns(cursor);
    const next = cursor.text();
    return next === "->" || next === "=>" || (next === "if" && !cursor.afterLineBreak());
  });
}

function readPatterns(cursor: Cursor): Pattern[] {
  const patterns = [readPattern(cursor)];
  while (eat(cursor, ",")) patterns.push(readPattern(cursor));
  return patterns;
}

function readHead(cursor: Cursor): ArmHead {
  const mark = cursor.mark();
  const isDefault = eat(cursor, "default");
  if (!isDefault && !eat(cursor, "when")) {
    const text = cursor.text();
    if (text === "case" || text === "else") fail("case-keyword", cursor.token(), text);
    fail("missing-when", cursor.token());
  }
  const patterns = isDefault ? [] : readPatterns(cursor);
  const guard = isDefault ? null : readGuard(cursor);
  if (cursor.text() !== "->") explainMissingArrow(cursor, guard ? [] : patterns);
  return { mark, patterns, guard, arrowStart: cursor.token().start };
}

function explainMissingArrow(cursor: Cursor, patterns: Pattern[]): never {
  const token = cursor.token();
  refuseComparison(cursor, patterns.at(-1));
  const [first] = patterns;
  if (first && patterns.length === 1 && eat(cursor, "when")) {
    const both = [first, readPattern(cursor)].map((each) => textOf(cursor, each));
    fail("shared-arm", token, both.join(" | "));
  }
  return fail("missing-arrow", token, describeToken(cursor));
}

function readGuard(cursor: Cursor): t.Expression | null {
  if (cursor.text() !== "if") return null;
  cursor.skipToCode();
  // In `when x if (ok) => 1`, Babel takes the mistaken arrow for a function's, or fails to.
  const start = cursor.token();
  const hasFatArrow = /^\(.*?\)\s*=>(?!.*->)/.test(
    cursor.source.slice(cursor.offset(), cursor.offset() + 200),
  );
  const guard = withBetterError(
    () => cursor.expression("never"),
    () => hasFatArrow && fail("missing-arrow", start, "`=>`"),
  );
  if (guard.type === "ArrowFunctionExpression" && cursor.text() !== "->") {
    fail("missing-arrow", guard, "`=>`");
  }
  return guard;
}

function checkPatternCount({ patterns }: MatchArm, subjects: number): void {
  const [first] = patterns;
  if (!first || patterns.length === subjects) return;
  if (patterns.length === 1 && first.type === "MatchWildcardPattern") return;
  fail("pattern-count", patterns[subjects] ?? first, patterns.length, subjects);
}

const statementKeywords = /^(?:return|break|continue|if|for|while|switch|try|const|var)$/;

function readBody(cursor: Cursor, { mark, ...head }: ArmHead, spelling: Spelling): MatchArm {
  const arrow = cursor.token();
  cursor.skipToCode();
  const first = cursor.text();
  const closer = spelling === "angles" ? "unless-operand" : "never";
  let body: MatchArm["body"];
  if (first === "{") {
    body = readBlock(cursor);
  } else if (first === "throw") {
    const throwMark = cursor.mark();
    cursor.skipToCode();
    const argument = cursor.expression(closer);
    body = cursor.node<t.ThrowStatement>(throwMark, { type: "ThrowStatement", argument });
  } else if (statementKeywords.test(first)) {
    fail("statement-body", cursor.token(), first);
  } else if (
    /^(?:[>},;]|default|)$/.test(first) ||
    surelyStartsArm(cursor.source, cursor.offset())
  ) {
    fail("missing-body", arrow);
  } else {
    body = cursor.expression(closer);
  }
  return cursor.node<MatchArm>(mark, { type: "MatchArm", ...head, body });
}

function readBlock(cursor: Cursor): t.BlockStatement {
  const brace = cursor.token();
  const offset = cursor.offset();
  return withBetterError(
    () => cursor.block(),
    () => looksLikeObject(cursor.source, offset) && fail("object-as-block", brace),
  );
}

/** Runs `read`. If Babel finds a syntax error, `explain` may fail with a better one. */
function withBetterError<Result>(read: () => Result, explain: () => void): Result {
  try {
    return read();
  } catch (error) {
    if (positionOf(error) !== undefined && !(error instanceof ParseFailure)) explain();
    throw error;
  }
}

function checkBrokenComparison(cursor: Cursor, matchOffset: number): void {
  const { source } = cursor;
  const afterCloser = cursor.offset() + 1;
  if (nextOnLine(source, afterCloser) !== undefined) return;
  const next = skipGap(source, afterCloser);
  if (!startsOperand(source, next)) return;
  if (indentWidthAt(source, next) > indentWidthAt(source, matchOffset)) {
    fail("broken-comparison", cursor.token());
  }
}

/** What could only go on with an expression, and what could also start a statement. */
const continues = /^(?:[*%&|^?>=]|\.(?!\d)|!=|[-+<]=|<<|(?:in|instanceof|as|satisfies)$)/;
const continuesOrStarts = /^(?:[-+/<!([`]|\+\+|--)/;

/** Refuses an operator after a match that cannot be an operand: a statement, or one in angles. */
export function checkFollower(cursor: Cursor, match: MatchExpression): void {
  if (!match.startsStatement && match.spelling === "braces") return;
  if (cursor.atStop()) return;
  const text = cursor.text();
  const isOperator = !cursor.afterLineBreak()
    ? continues.test(text) || continuesOrStarts.test(text)
    : // A new line starts a new statement, but after an expression Babel would add, subtract or divide.
      (continues.test(text) && !/^(?:as|satisfies)$/.test(text)) ||
      (!match.startsStatement && /^[-+/]$/.test(text));
  if (isOperator || (match.startsStatement && text === ","))
    fail("operator-after-match", cursor.token(), text[0] === "`" ? "`" : text);
}
