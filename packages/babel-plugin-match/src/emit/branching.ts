/** Turns the operators that skip an operand into `if`, when that operand needs statements. */
import type * as t from "@babel/types";
import { unwrap } from "../tree/host-nodes";
import * as b from "./build";
import type { Prelude } from "./context";
import { evaluateNow, lowerOperands, lowerPart } from "./expressions";
import { needsStatements, operandsIn } from "./hoisting";
import { deliver } from "./results";

/** Whether `left operator right` goes on to evaluate `right`. */
function goesOn(left: t.Identifier, operator: string): t.Expression {
  if (operator === "??") return b.binary(b.copy(left), "==", b.nothing());
  return operator === "&&" ? b.copy(left) : b.not(b.copy(left));
}

export function lowerLogical(node: t.LogicalExpression, prelude: Prelude): t.Expression {
  const { context } = prelude;
  if (!needsStatements(node.right, context))
    return lowerOperands(node, operandsIn(node, context), prelude);
  const result = prelude.keep("result", lowerPart(node.left, prelude), "let");
  prelude.add([
    b.when(
      goesOn(result, node.operator),
      b.block(deliver(node.right, { assignTo: result.name }, context)),
    ),
  ]);
  return result;
}

export function lowerConditional(node: t.ConditionalExpression, prelude: Prelude): t.Expression {
  const { context } = prelude;
  const branches = [node.consequent, node.alternate] as const;
  if (!branches.some((branch) => needsStatements(branch, context)))
    return lowerOperands(node, operandsIn(node, context), prelude);
  const test = lowerPart(node.test, prelude);
  const assignTo = prelude.variable("result");
  const branch = (value: t.Expression): t.Statement =>
    b.block(deliver(value, { assignTo }, context));
  prelude.add([b.at(node, b.when(test, branch(node.consequent), branch(node.alternate)))]);
  return b.name(assignTo);
}

/** `a.b += match …` reads `a.b` before the match runs, and `a.b ||= match …` may not run it. */
export function lowerCompoundAssignment(
  node: t.AssignmentExpression,
  prelude: Prelude,
): t.Expression {
  const { context } = prelude;
  if (!needsStatements(node.right, context))
    return lowerOperands(node, operandsIn(node, context), prelude);

  const left = unwrap(node.left) as t.Identifier | t.MemberExpression;
  const parts = left.type === "MemberExpression" ? operandsIn(left, context) : [];
  // These are used twice, so even a function must be in a variable.
  for (const part of parts) part.replace(asLeaf(evaluateNow(part, prelude), prelude));
  const target = (): t.Identifier | t.MemberExpression =>
    left.type === "Identifier"
      ? b.copy(left)
      : { ...left, object: b.copy(left.object), property: copyKey(left.property) };

  const operator = node.operator.slice(0, -1);
  if (!["&&", "||", "??"].includes(operator)) {
    const before = prelude.keep("value", target());
    return b.at(
      node,
      b.assign(
        target(),
        b.binary(
          before,
          operator as t.BinaryExpression["operator"],
          lowerPart(node.right, prelude),
        ),
      ),
    );
  }
  const result = prelude.keep("result", target(), "let");
  const store = b.run(b.at(node, b.assign(target(), b.copy(result))));
  prelude.add([
    b.when(
      goesOn(result, operator),
      b.block([...deliver(node.right, { assignTo: result.name }, context), store]),
    ),
  ]);
  return result;
}

function copyKey(key: t.MemberExpression["property"]): t.MemberExpression["property"] {
  return key.type === "PrivateName" ? { ...key, id: b.copy(key.id) } : b.copy(key);
}

/** Makes an expression that may be copied. */
export function asLeaf(value: t.Expression, prelude: Prelude): t.Expression {
  const bare = unwrap(value) as t.Expression;
  return /^(?:Identifier|ThisExpression|\w+Literal)$/.test(bare.type)
    ? bare
    : prelude.keep("value", value);
}
