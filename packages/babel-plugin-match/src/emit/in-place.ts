/** Compiles the matches in a node without moving any of its parts ahead of it. */
import type * as t from "@babel/types";
import type { Node } from "../tree/nodes";
import { isFunction } from "../tree/host-nodes";
import { replaceChildren, suspends } from "../tree/walk";
import * as b from "./build";
import { inherit } from "./comments";
import type { Context, Prelude } from "./context";
import { enclose } from "./enclose";
import { fitsExpression } from "./hoisting";
import { matchAsExpression } from "./match-expression";
import { matchAsStatements } from "./match-statements";
import { deliver } from "./results";
import { lowerStatements } from "./statements";

export function lowerInPlace<Lowered extends Node>(node: Lowered, prelude: Prelude): Lowered {
  return (prelude.context.pending.delete(node) ? lower(node, prelude) : node) as Lowered;
}

function lower(node: Node, prelude: Prelude): Node {
  const { context } = prelude;
  if (node.type === "MatchExpression") {
    // A function cannot `await` or `yield` for the one around it.
    if (fitsExpression(node, context) || suspends(node)) return matchAsExpression(node, prelude);
    return enclose(matchAsStatements(node, "return", context), prelude);
  }
  if (
    node.type === "StaticBlock" ||
    node.type === "BlockStatement" ||
    node.type === "TSModuleBlock"
  ) {
    node.body = lowerStatements(node.body, context);
    return node;
  }

  const inner = isFunction(node)
    ? { ...context, fresh: context.names.forFunction(), breakLabel: undefined }
    : context;
  const hasInitializer = /^Class\w*Property$|^TSEnumMember$/.test(node.type);
  replaceChildren(node, (child, key) => {
    if (isFunction(node) && key === "params") return lowerParameter(child, inner);
    if (isFunction(node) && key === "body") return lowerBody(node, inner);
    if (hasInitializer && (key === "value" || key === "initializer"))
      return lowerAlone(child as t.Expression, context);
    return lowerInPlace(child, prelude);
  });
  return node;
}

/** The expression of `statements`, if all that they do is return it. */
function returnedBy(statements: t.Statement[]): t.Expression | undefined {
  const [only] = statements;
  const isPlain = statements.length === 1 && only?.type === "ReturnStatement" && only.argument;
  return isPlain ? inherit(only, [isPlain])[0] : undefined;
}

function lowerBody(fn: t.Function, context: Context): t.BlockStatement | t.Expression {
  const { body } = fn;
  if (!context.pending.has(body)) return body;
  if (body.type === "BlockStatement")
    return Object.assign(body, { body: lowerStatements(body.body, context) });
  const statements = deliver(body, "return", context);
  const expression = returnedBy(statements);
  if (fn.type === "ArrowFunctionExpression" && !expression) fn.expression = false;
  return expression ?? b.block(statements);
}

/** For code that runs apart from any statement, and so has nowhere else to keep its variables. */
function lowerAlone(value: t.Expression, context: Context): t.Expression {
  if (!context.pending.has(value)) return value;
  const statements = deliver(value, "return", context);
  return returnedBy(statements) ?? b.immediately(statements);
}

function lowerParameter(node: Node, context: Context): Node {
  if (!context.pending.has(node)) return node;
  replaceChildren(node, (child, key) =>
    ["right", "key", "expression"].includes(key)
      ? lowerAlone(child as t.Expression, context)
      : lowerParameter(child, context),
  );
  return node;
}
