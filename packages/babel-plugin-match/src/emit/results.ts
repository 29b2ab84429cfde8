/** Sends the value of an expression or a block to its destination. */
import type * as t from "@babel/types";
import { lastStatement } from "../check/blocks";
import type { MatchArm } from "../tree/nodes";
import { asMatch } from "../tree/walk";
import * as b from "./build";
import { inherit } from "./comments";
import { withPrelude } from "./context";
import type { Context, Destination } from "./context";
import { lowerExpression } from "./expressions";
import { contained } from "./layout";
import { matchAsStatements } from "./match-statements";
import { asOneStatement, lowerStatement } from "./statements";

export function deliver(
  value: t.Expression,
  destination: Destination,
  context: Context,
): t.Statement[] {
  const match = asMatch(value);
  if (match) return matchAsStatements(match, destination, context);
  return withPrelude(context, (prelude) => {
    const result = lowerExpression(value, prelude);
    if (destination === "return") return [b.at(value, b.returns(result))];
    return [
      b.at(
        value,
        b.run(
          destination === "discard"
            ? result
            : b.assign(b.name(destination.assignTo), b.unnamed(result)),
        ),
      ),
    ];
  });
}

function deliverLast(
  statement: t.Statement,
  destination: Destination,
  context: Context,
): t.Statement[] {
  switch (statement.type) {
    case "ExpressionStatement":
      return inherit(statement, deliver(statement.expression, destination, context));
    case "BlockStatement": {
      const last = lastStatement(statement);
      statement.body = statement.body.flatMap((each) => {
        if (each.type === "EmptyStatement") return [];
        return each === last
          ? deliverLast(each, destination, context)
          : lowerStatement(each, context);
      });
      return [statement];
    }
    case "IfStatement":
      return withPrelude(context, (prelude) => {
        const branch = (each: t.Statement): t.Statement =>
          asOneStatement(deliverLast(each, destination, context));
        statement.test = lowerExpression(statement.test, prelude);
        statement.consequent = branch(statement.consequent);
        statement.alternate &&= branch(statement.alternate);
        return [statement];
      });
    default:
      return lowerStatement(statement, context);
  }
}

export function deliverBody(
  body: MatchArm["body"],
  destination: Destination,
  context: Context,
): t.Statement[] {
  if (body.type === "ThrowStatement") return lowerStatement(body, context);
  if (body.type !== "BlockStatement") return deliver(body, destination, context);
  // The arm has taken these.
  body.leadingComments = body.trailingComments = null;
  if (destination === "discard") lowerStatement(body, context);
  else deliverLast(body, destination, context);
  return contained(body);
}
