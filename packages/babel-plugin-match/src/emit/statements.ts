/** Compiles the matches in a statement. */
import type * as t from "@babel/types";
import type { Node } from "../tree/nodes";
import { asMatch, replaceChildren } from "../tree/walk";
import * as b from "./build";
import { inherit } from "./comments";
import { withPrelude } from "./context";
import type { Context } from "./context";
import { lowerExpression } from "./expressions";
import { lowerInPlace } from "./in-place";
import { lowerBreakable } from "./loops";
import { matchAsStatements } from "./match-statements";

export function asOneStatement(statements: t.Statement[]): t.Statement {
  const [only] = statements;
  const isLexical = only?.type === "VariableDeclaration" && only.kind !== "var";
  return only && statements.length === 1 && !isLexical ? only : b.block(statements);
}

export function lowerStatements(statements: t.Statement[], context: Context): t.Statement[] {
  return statements.flatMap((statement) => lowerStatement(statement, context));
}

export function lowerStatement(statement: t.Statement, context: Context): t.Statement[] {
  if (!context.pending.has(statement)) return [statement];
  const lowered = lower(statement, context);
  context.pending.delete(statement);
  return lowered.length === 1 && lowered[0] === statement
    ? lowered
    : inherit(statement, lowered.length > 0 ? lowered : [b.block([])]);
}

function lower(statement: t.Statement, context: Context): t.Statement[] {
  switch (statement.type) {
    case "BlockStatement":
      statement.body = lowerStatements(statement.body, context);
      return [statement];
    case "ExpressionStatement":
    case "ReturnStatement": {
      const isReturn = statement.type === "ReturnStatement";
      const match = asMatch(isReturn ? statement.argument : statement.expression);
      if (match) return matchAsStatements(match, isReturn ? "return" : "discard", context);
      break;
    }
    case "VariableDeclaration":
      return lowerDeclaration(statement, context, (part) => part);
    case "ExportNamedDeclaration": {
      const { declaration } = statement;
      if (declaration?.type !== "VariableDeclaration") break;
      return lowerDeclaration(declaration, context, (part) => ({
        ...b.copy(statement),
        specifiers: [],
        declaration: part,
      }));
    }
    case "LabeledStatement":
    case "SwitchStatement":
    case "WhileStatement":
    case "DoWhileStatement":
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
      return lowerBreakable(statement, context);
  }
  return withPrelude(context, (prelude) => {
    if (statement.type.endsWith("Declaration") && !statement.type.startsWith("Export"))
      return [lowerExpression(statement, prelude)];
    replaceChildren(statement, (child: Node) => {
      if (child.type === "CatchClause") return lowerInPlace(child, prelude);
      if (!child.type.endsWith("Statement")) return lowerExpression(child as t.Node, prelude);
      return asOneStatement(lowerStatement(child as t.Statement, context));
    });
    return [statement];
  });
}

/**
 * Splits `const a = 1, b = match …` where statements must come between two declarators.
 *
 * @param wrap Makes the statement for each part.
 */
export function lowerDeclaration(
  declaration: t.VariableDeclaration,
  context: Context,
  wrap: (part: t.VariableDeclaration) => t.Statement,
): t.Statement[] {
  const statements: t.Statement[] = [];
  let part: t.VariableDeclaration | undefined;
  for (const declarator of declaration.declarations) {
    const ahead = withPrelude(context, (prelude) => {
      const { id, init } = declarator;
      declarator.init =
        init && lowerExpression(init, prelude, id.type === "Identifier" ? id.name : "result");
      declarator.id = lowerInPlace(id, prelude);
      return [];
    });
    for (const statement of ahead) statements.push(statement);
    if (!part || ahead.length > 0)
      statements.push(wrap((part = { ...b.copy(declaration), declarations: [] })));
    part.declarations.push(declarator);
  }
  return statements;
}
