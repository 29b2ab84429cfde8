/** Turns statements that `return` a value into a block that ends in it. */
import type * as t from "@babel/types";
import { canComplete, located } from "babel-plugin-match/internal";
import type { Edit } from "babel-plugin-match/internal";
import type { Draft } from "./draft";
import { returnsIn } from "./flow";

interface Tails {
  returns: t.ReturnStatement[];
  /** The statements that follow an `if` that exits, and so become its `else`. */
  alternates: t.Statement[];
}

/** Collects the `return` statements after which nothing is left to skip. */
function collectTails(statements: t.Statement[], tails: Tails): void {
  const last = statements.at(-1);
  if (last?.type === "ReturnStatement" && last.argument) tails.returns.push(last);
  if (last?.type === "BlockStatement") collectTails(last.body, tails);
  if (last?.type === "IfStatement") {
    collectTails([last.consequent], tails);
    if (last.alternate) collectTails([last.alternate], tails);
  }
  if (last?.type !== "ReturnStatement" && last?.type !== "ThrowStatement") return;
  let next: t.Statement = last;
  for (const statement of statements.slice(0, -1).reverse()) {
    const exits =
      statement.type === "IfStatement" &&
      !statement.alternate &&
      !canComplete([statement.consequent]);
    if (!exits) return;
    collectTails([statement.consequent], tails);
    tails.alternates.push(next);
    next = statement;
  }
}

function dropKeyword(
  statement: t.ReturnStatement,
  { source }: Draft,
  followsElse: boolean,
): Edit[] {
  if (!statement.argument) return [];
  const { start, end } = located(statement.argument);
  const text = source.textOf(statement.argument);
  const needsParentheses = /^(?:\{|(?:function|class|async\s+function|let)\b)/.test(text);
  const previous = followsElse ? undefined : source.siblingOf(statement, -1);
  const joinsPrevious =
    previous &&
    !source.textOf(previous).endsWith(";") &&
    (needsParentheses || /^[([`+\-/<]/.test(text));
  const opener = (joinsPrevious ? ";" : "") + (needsParentheses ? "(" : "");
  return [
    { start: located(statement).start, end: start, text: opener },
    { start: end, end, text: needsParentheses ? ")" : "" },
  ];
}

/**
 * Adds the edits that remove each `return` keyword from `statements`, if all of them can go.
 * An early one can go only where `mayAddElse`.
 */
export function dropReturns(statements: t.Statement[], draft: Draft, mayAddElse: boolean): boolean {
  const tails: Tails = { returns: [], alternates: [] };
  collectTails(statements, tails);
  const { returns, alternates } = tails;
  if (returns.length < returnsIn(statements).length) return false;
  if (returns.length === 0) return true;
  const isEarly = returns.some((each) =>
    alternates.some((next) => located(each).start < located(next).start),
  );
  if (isEarly && !mayAddElse) return false;
  const needed = isEarly ? alternates : [];
  draft.edits.push(
    ...needed.map(located).map(({ start }) => ({ start, end: start, text: "else " })),
    ...returns.flatMap((each) => dropKeyword(each, draft, needed.includes(each))),
  );
  return true;
}

/** The body of an arm whose only statement needs no braces. */
export function copyLoneStatement(statements: t.Statement[], draft: Draft): string | undefined {
  const [only, ...others] = statements;
  if (others.length > 0) return undefined;
  if (only?.type === "ThrowStatement") return `throw ${draft.copyOperand(only.argument)}`;
  return only?.type === "ReturnStatement" && only.argument
    ? copyResult(only.argument, draft)
    : undefined;
}

/** Copies an arm's result, without parentheses that only kept it after `return` or `=>`. */
export function copyResult(node: t.Node, draft: Draft): string {
  const isBare =
    node.type === "ParenthesizedExpression" &&
    !/^(?:JSX|Object|Sequence)/.test(node.expression.type);
  return draft.copyOperand(isBare ? node.expression : node);
}
