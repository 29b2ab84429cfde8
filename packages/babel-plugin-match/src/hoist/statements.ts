/** Puts the statements that an expression needs ahead of the statement that holds it. */
import type * as t from "@babel/types";
import * as b from "../output/build";
import { moveComments } from "../output/comments";
import { splitDeclaration, variablesDeclaredBy } from "../output/declarations";
import { isLoop, isStatement } from "../tree/host-nodes";
import type { MatchArm, MatchExpression, Node } from "../tree/nodes";
import { asMatch, replaceChildren } from "../tree/walk";
import { hoistFrom, hoistOperands } from "./expressions";
import type { Hoister } from "./hoister";
import { hoistFromLoop, hoistFromSwitch } from "./loops";
import { operandsOf } from "./operands";

export function hoistFromStatements(statements: t.Statement[], hoister: Hoister): t.Statement[] {
  return statements.flatMap((statement) => hoistFromStatement(statement, hoister));
}

export function hoistFromStatement(statement: t.Statement, hoister: Hoister): t.Statement[] {
  if (!hoister.scopes.holdsMatch.has(statement)) return [statement];
  const statements = splitStatement(statement, hoister);
  return statements.length === 1 && statements[0] === statement
    ? statements
    : moveComments(statement, statements);
}

/** For a position where a match that is the whole expression can become statements as it stands. */
function hoistFromWhole(value: t.Expression, ahead: t.Statement[], hoister: Hoister): t.Expression {
  const match = asMatch(value);
  if (!match) return hoistFrom(value, ahead, hoister);
  hoistFromMatch(match, ahead, hoister);
  return value;
}

/** Hoists from the parts of a match that will be written as statements. */
export function hoistFromMatch(
  match: MatchExpression,
  ahead: t.Statement[],
  hoister: Hoister,
): void {
  hoistOperands(operandsOf(match, hoister.scopes), ahead, hoister);
  for (const arm of match.arms) if (hoister.scopes.holdsMatch.has(arm)) hoistFromArm(arm, hoister);
}

function hoistFromArm(arm: MatchArm, hoister: Hoister): void {
  const setup: t.Statement[] = [];
  arm.guard &&= hoistFrom(arm.guard, setup, hoister);
  if (setup.length > 0) hoister.guardSetups.set(arm, setup);

  const { body } = arm;
  const statement = isStatement(body) ? body : b.withLocation(body, b.expressionStatement(body));
  hoister.reconsider(statement);
  const statements = hoistFromStatement(statement, hoister);
  if (statements.length > 1) arm.body = b.blockStatement(statements);
}

function splitStatement(statement: t.Statement, hoister: Hoister): t.Statement[] {
  const ahead: t.Statement[] = [];
  let target = statement;
  while (target.type === "LabeledStatement") target = target.body;
  if (isLoop(target)) return hoistFromLoop(statement, target, hoister);

  if (variablesDeclaredBy(statement)) return hoistFromDeclaration(statement, hoister);

  function hoistFromChild(child: Node, key: string): Node {
    if (child.type === "CatchClause") replaceChildren(child, hoistFromChild);
    else if (isStatement(child) && key !== "declaration")
      return b.toStatement(hoistFromStatement(child, hoister));
    return hoistFrom(child, ahead, hoister);
  }

  if (statement.type === "BlockStatement")
    statement.body = hoistFromStatements(statement.body, hoister);
  else if (statement.type === "ExpressionStatement")
    statement.expression = hoistFromWhole(statement.expression, ahead, hoister);
  else if (statement.type === "ReturnStatement")
    statement.argument &&= hoistFromWhole(statement.argument, ahead, hoister);
  else if (statement.type === "SwitchStatement") hoistFromSwitch(statement, ahead, hoister);
  else if (statement.type === "ClassDeclaration") hoistFrom(statement, ahead, hoister);
  else if (statement.type !== "FunctionDeclaration") replaceChildren(statement, hoistFromChild);
  return [...ahead, statement];
}

export function hoistFromDeclaration(statement: t.Statement, hoister: Hoister): t.Statement[] {
  return splitDeclaration(statement, (declarator) => {
    const ahead: t.Statement[] = [];
    declarator.init &&= hoistFromWhole(declarator.init, ahead, hoister);
    return ahead;
  });
}
