import type * as t from "@babel/types";
import { isFunction, isJump, isLoop, isStatement } from "./host-nodes";
import type { Node } from "./nodes";
import { asMatch, forEachChild } from "./walk";

/** Whether `node` holds a `break` with this label. With none, one that leaves what is around `node`. */
function holdsBreak(node: Node, label?: string): boolean {
  if (node.type === "BreakStatement") return node.label?.name === label;
  const takesBreaks = isLoop(node) || node.type === "SwitchStatement";
  if (isFunction(node) || (takesBreaks && label === undefined)) return false;
  let found = false;
  forEachChild(node, (child) => (found ||= holdsBreak(child, label)));
  return found;
}

/** Whether control may reach the end of a list of statements. In doubt, it may. */
export function canComplete(statements: t.Statement[]): boolean {
  return statements.every(canCompleteOne);
}

function canCompleteOne(statement: t.Statement): boolean {
  if (statement.type === "BlockStatement") return canComplete(statement.body);
  if (statement.type === "IfStatement") {
    const { consequent, alternate } = statement;
    return !alternate || canCompleteOne(consequent) || canCompleteOne(alternate);
  }
  if (statement.type === "TryStatement") {
    const { block, handler, finalizer } = statement;
    const mayFinish = canCompleteOne(block) || (!!handler && canCompleteOne(handler.body));
    return mayFinish && (!finalizer || canCompleteOne(finalizer));
  }
  if (statement.type === "LabeledStatement")
    return canCompleteOne(statement.body) || holdsBreak(statement.body, statement.label.name);
  if (statement.type === "SwitchStatement") {
    const { cases } = statement;
    const hasDefault = cases.some(({ test }) => !test);
    const last = cases.at(-1)?.consequent ?? [];
    return !hasDefault || canComplete(last) || cases.some((each) => holdsBreak(each));
  }
  if (statement.type === "ExpressionStatement") {
    const arms = asMatch(statement.expression)?.arms;
    return arms?.some(({ body }) => !isStatement(body) || canCompleteOne(body)) ?? true;
  }
  if (!isLoop(statement) || !("test" in statement)) return !isJump(statement);
  const { test, body } = statement;
  const isEndless = !test || (test.type === "BooleanLiteral" && test.value);
  return !isEndless || holdsBreak(body);
}

/** The statement that gives a block its value. */
export function lastStatement(block: t.BlockStatement): t.Statement | undefined {
  return block.body.findLast((statement) => statement.type !== "EmptyStatement");
}
