/** Turns the operators that skip an operand into `if`, when that operand needs statements. */
import type * as t from "@babel/types";
import * as b from "../output/build";
import { isNotNullish, not } from "../output/logic";
import { unwrap } from "../tree/host-nodes";
import { assignTo, evaluateForReuse, hoistFrom } from "./expressions";
import type { Hoister } from "./hoister";
import { operandsOf } from "./operands";

/** Whether `left operator right` goes on to evaluate `right`. */
function evaluatesRight(left: t.Identifier, operator: string): t.Expression {
  const value = b.cloneNode(left);
  if (operator === "??") return not(isNotNullish(value));
  return operator === "&&" ? value : not(value);
}

export function hoistFromLogical(
  node: t.LogicalExpression,
  ahead: t.Statement[],
  hoister: Hoister,
): t.Expression {
  const result = hoister.declare("let", "result", hoistFrom(node.left, ahead, hoister), ahead);
  const right = b.blockStatement(assignTo(result, node.right, hoister));
  ahead.push(b.ifStatement(evaluatesRight(result, node.operator), right));
  return result;
}

export function hoistFromConditional(
  node: t.ConditionalExpression,
  ahead: t.Statement[],
  hoister: Hoister,
): t.Expression {
  const test = hoistFrom(node.test, ahead, hoister);
  const result = hoister.declare("let", "result", null, ahead);
  const branch = (value: t.Expression): t.Statement =>
    b.blockStatement(assignTo(result, value, hoister));
  const choice = b.ifStatement(test, branch(node.consequent), branch(node.alternate));
  ahead.push(b.withLocation(node, choice));
  return result;
}

/** `a.b += match …` reads `a.b` before the match runs, and `a.b ||= match …` may not run it. */
export function hoistFromCompoundAssignment(
  node: t.AssignmentExpression,
  ahead: t.Statement[],
  hoister: Hoister,
): t.Expression {
  const target = unwrap(node.left) as t.Identifier | t.MemberExpression;
  for (const part of operandsOf(target, hoister.scopes))
    part.replace(evaluateForReuse(part, ahead, hoister));
  const assign = (value: t.Expression): t.Expression =>
    b.withLocation(node, b.assignmentExpression(b.cloneNode(target), value));

  const operator = node.operator.slice(0, -1);
  if (!["&&", "||", "??"].includes(operator)) {
    const before = hoister.declare("const", "value", b.cloneNode(target), ahead);
    const right = hoistFrom(node.right, ahead, hoister);
    return assign(b.binaryExpression(before, operator as t.BinaryExpression["operator"], right));
  }
  const result = hoister.declare("let", "result", b.cloneNode(target), ahead);
  const store = b.expressionStatement(assign(b.cloneNode(result)));
  const right = b.blockStatement([...assignTo(result, node.right, hoister), store]);
  ahead.push(b.ifStatement(evaluatesRight(result, operator), right));
  return result;
}
