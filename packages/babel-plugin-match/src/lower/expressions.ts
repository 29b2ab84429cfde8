/** Lowers the matches in an expression, and leaves the code around them as it is. */
import type * as t from "@babel/types";
import { toBlock } from "../codegen/layout";
import * as b from "../output/build";
import { moveComments } from "../output/comments";
import { Helpers } from "../output/helpers";
import { isClassField, isFunction, nodeTest } from "../tree/host-nodes";
import type { Node } from "../tree/nodes";
import { asMatch, replaceChildren } from "../tree/walk";
import type { LowerContext } from "./context";
import { extractsArguments, hasWorkletDirective } from "./extracted-functions";
import { lowerIs, lowerScopeOfTests } from "./is-expressions";
import { lowerMatchToExpression } from "./matches";
import { lowerValue } from "./results";
import { lowerStatements } from "./statements";

export function lowerExpression<Code extends Node>(node: Code, context: LowerContext): Code {
  if (!context.scopes.holdsMatch.has(node)) return node;
  const lowered = context.lowered.get(node) ?? lowerOnce(node, context);
  context.lowered.set(node, lowered);
  return lowered as Code;
}

/** The operators that run their operands then and there, whichever compiler comes next. */
const isOperator = nodeTest(
  "LogicalExpression",
  "ConditionalExpression",
  "UnaryExpression",
  "BinaryExpression",
  "ParenthesizedExpression",
);

function lowerOnce(node: Node, context: LowerContext): Node {
  if (node.type === "MatchExpression") return lowerMatchToExpression(node, context);
  if (node.type === "IsExpression")
    return lowerScopeOfTests(node, node, context, (inner) => lowerIs(node, inner));
  if (isOperator(node)) {
    const chain = node.type === "ConditionalExpression" ? node.test : node;
    return lowerScopeOfTests(node, chain, context, (inner) => {
      replaceChildren(node, (child) => lowerExpression(child, inner));
      return node;
    });
  }
  if (isFunction(node)) return lowerFunction(node, context);
  if (
    node.type === "StaticBlock" ||
    node.type === "BlockStatement" ||
    node.type === "TSModuleBlock"
  ) {
    node.body = lowerStatements(node.body, context);
    return node;
  }
  const extracts = node.type === "CallExpression" && extractsArguments(node, context.scopes);
  const extractsFunctions = extracts || context.extractsFunctions;
  const inner = { ...context, extractsFunctions, isEnclosed: true };
  const runsApart = isClassField(node) || node.type === "TSEnumMember";
  replaceChildren(node, (child, key) => {
    const isInitialiser = runsApart && (key === "value" || key === "initializer");
    return lowerExpression(child, isInitialiser ? apartFromStatements(inner) : inner);
  });
  return node;
}

function apartFromStatements(context: LowerContext): LowerContext {
  return { ...context, variables: undefined };
}

/** The context for the body of a function, ours or the user's. */
export function enterFunction(context: LowerContext): LowerContext {
  const newName = context.names.forFunction();
  return { ...context, newName, avoidsOperators: false, labelForBreak: undefined };
}

/** The body for an arrow function that runs `statements`. */
function toArrowBody(statements: t.Statement[]): t.BlockStatement | t.Expression {
  const [only] = statements;
  if (statements.length > 1 || only?.type !== "ReturnStatement" || !only.argument)
    return b.blockStatement(statements);
  moveComments(only, [only.argument]);
  return only.argument;
}

function lowerFunction(node: t.Function, outer: LowerContext): Node {
  const { scopes, names } = outer;
  const isExtracted = outer.extractsFunctions || hasWorkletDirective(node.body);
  const own = isExtracted && new Helpers(scopes, names, true);
  const inner = enterFunction(outer);
  replaceChildren(node, (child, key) => {
    if (key === "body") return child;
    return lowerExpression(child, key === "params" ? apartFromStatements(inner) : outer);
  });

  const { body } = node;
  if (!scopes.holdsMatch.has(body)) return node;
  const context = own ? { ...inner, helpers: own, extractsFunctions: false } : inner;
  const isBlock = body.type === "BlockStatement";
  const lowered = isBlock
    ? lowerStatements(body.body, context)
    : lowerValue(body, "return", context);
  const statements = own ? [...own.declarations, ...lowered] : lowered;
  if (isBlock) body.body = statements;
  // The block of an arm must stay apart, since it may declare the name of a parameter.
  else node.body = toArrowBody(asMatch(body) ? statements : toBlock(statements).body);
  if (node.type === "ArrowFunctionExpression")
    node.expression = node.body.type !== "BlockStatement";
  return node;
}
