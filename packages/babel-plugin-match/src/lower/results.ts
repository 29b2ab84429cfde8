/** Sends the value of an expression or a block to its destination. */
import type * as t from "@babel/types";
import { unwrapBlock } from "../codegen/layout";
import * as b from "../output/build";
import { moveComments } from "../output/comments";
import { isStable } from "../scope/variables";
import type { Scopes } from "../scope/variables";
import { canComplete, lastStatement } from "../tree/completion";
import type { MatchArm } from "../tree/nodes";
import { asMatch } from "../tree/walk";
import { withVariables } from "./context";
import type { Destination, LowerContext } from "./context";
import { lowerExpression } from "./expressions";
import { lowerMatchToStatements } from "./matches";
import { lowerInitialiser, lowerStatement } from "./statements";

/** Whether `node` is `name = …` or `name.key = …`, where the right side may as well go first. */
function isSimpleAssignment(node: t.Node, scopes: Scopes): node is t.AssignmentExpression {
  if (node.type !== "AssignmentExpression" || node.operator !== "=") return false;
  const { left } = node;
  if (left.type !== "MemberExpression") return left.type === "Identifier";
  return !left.computed && (left.object.type === "ThisExpression" || isStable(left.object, scopes));
}

export function lowerValue(
  value: t.Expression,
  destination: Destination,
  outer: LowerContext,
): t.Statement[] {
  const match = asMatch(value);
  if (match) return lowerMatchToStatements(match, destination, outer);
  if (!outer.scopes.holdsMatch.has(value)) return [sendTo(destination, value)];
  // No arm can hide a variable of the hoisting pass, so each can assign to it.
  if (value.type === "AssignmentExpression" && !b.isWritten(value) && asMatch(value.right)) {
    if (value.left.type === "Identifier")
      return lowerValue(value.right, { assignTo: value.left.name }, outer);
  }
  return withVariables(
    outer,
    (context) => {
      if (!isSimpleAssignment(value, context.scopes))
        return [b.withLocation(value, sendTo(destination, lowerExpression(value, context)))];
      const { ahead, value: right } = lowerInitialiser(value.right, "result", context);
      return [...ahead, sendTo(destination, Object.assign(value, { right }))];
    },
    true,
  );
}

function sendTo(destination: Destination, value: t.Expression): t.Statement {
  if (destination === "return") return b.withLocation(value, b.returnStatement(value));
  if (destination === "discard") return b.withLocation(value, b.expressionStatement(value));
  return b.withLocation(value, b.assignmentStatement(destination.assignTo, value));
}

/** Lowers the statement that gives a block its value. */
function lowerLastStatement(
  statement: t.Statement,
  destination: Destination,
  outer: LowerContext,
): t.Statement[] {
  if (!canComplete([statement])) return lowerStatement(statement, outer);
  if (statement.type === "ExpressionStatement")
    return moveComments(statement, lowerValue(statement.expression, destination, outer));
  if (statement.type === "BlockStatement") {
    const last = lastStatement(statement);
    statement.body = statement.body.flatMap((each) => {
      if (each.type === "EmptyStatement") return [];
      return each === last
        ? lowerLastStatement(each, destination, outer)
        : lowerStatement(each, outer);
    });
    return [statement];
  }
  const lowerBranch = (branch: t.Statement, context: LowerContext): t.Statement =>
    b.toStatement(lowerLastStatement(branch, destination, context));
  if (statement.type === "TryStatement") {
    const { block, handler, finalizer } = statement;
    lowerBranch(block, { ...outer, avoidsOperators: outer.mayBeReact });
    return withVariables(outer, (context) => {
      if (handler?.param) handler.param = lowerExpression(handler.param, context);
      if (handler) lowerBranch(handler.body, context);
      if (finalizer) lowerStatement(finalizer, context);
      return [statement];
    });
  }
  if (statement.type !== "IfStatement") return lowerStatement(statement, outer);
  function lowerIf(context: LowerContext, node: t.IfStatement): t.Statement[] {
    node.test = lowerExpression(node.test, context);
    node.consequent = lowerBranch(node.consequent, context);
    node.alternate &&= lowerBranch(node.alternate, context);
    return [node];
  }
  return withVariables(outer, (context) => lowerIf(context, statement), true);
}

export function lowerArmBody(
  body: MatchArm["body"],
  destination: Destination,
  context: LowerContext,
): t.Statement[] {
  if (body.type === "ThrowStatement") return lowerStatement(body, context);
  if (body.type !== "BlockStatement") return lowerValue(body, destination, context);
  // `commentsByArm` has given these to the arm.
  body.leadingComments = body.trailingComments = null;
  if (destination === "discard") lowerStatement(body, context);
  else lowerLastStatement(body, destination, context);
  return unwrapBlock(body);
}
