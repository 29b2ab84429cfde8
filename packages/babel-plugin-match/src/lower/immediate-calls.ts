import type * as t from "@babel/types";
import { toBlock } from "../codegen/layout";
import * as b from "../output/build";
import { declaredNames, isFunction } from "../tree/host-nodes";
import type { Node } from "../tree/nodes";
import { replaceChildren } from "../tree/walk";
import type { LowerContext } from "./context";

/** Runs statements where only an expression fits: `(() => { … })()`. */
export function callImmediately(
  statements: t.Statement[],
  parameters: { name: string; value: t.Expression }[],
  { variables, scopes }: LowerContext,
): t.CallExpression {
  const body = toBlock(statements);
  if (variables && scopes.hasVar) moveVarsOut(body, "body", variables.var);
  const params = parameters.map(({ name }) => b.identifier(name));
  const inputs = parameters.map(({ value }) => value);
  return b.callExpression(b.arrowFunctionExpression(params, body), ...inputs);
}

/** A `var` belongs to the user's function, so it is declared there and only assigned to here. */
function moveVarsOut(node: Node, key: string, names: string[]): Node {
  if (isFunction(node) || node.type === "StaticBlock") return node;
  replaceChildren(node, (child, childKey) => moveVarsOut(child, childKey, names));
  if (node.type !== "VariableDeclaration" || node.kind !== "var") return node;

  names.push(...node.declarations.flatMap(({ id }) => declaredNames(id)));
  const targets = node.declarations.map(({ id, init }) => {
    const target = Object.assign(id, { typeAnnotation: null }) as t.AssignmentExpression["left"];
    return { target, init };
  });
  if (key === "left" && targets[0]) return targets[0].target;
  const assignments = targets.flatMap(({ target, init }) =>
    init ? b.assignmentExpression(target, init) : [],
  );
  const last = assignments.pop() ?? b.numericLiteral(0);
  const expression = b.sequenceExpression(assignments, last);
  return key === "init" ? expression : b.expressionStatement(expression);
}
