/** Builds conditions, in the shortest form that reads well. */
import type * as t from "@babel/types";
import * as b from "./build";

/** Longer chains are nested in groups, because every pass over a chain recurses along it. */
const MAX_CHAIN = 64;

/** The operands of a chain of `operator` that we built. */
export function operandsOfChain(operator: "&&" | "||", test: t.Expression): t.Expression[] {
  if (test.type !== "LogicalExpression" || test.operator !== operator || b.isWritten(test))
    return [test];
  return [test.left, test.right].flatMap((side) => operandsOfChain(operator, side));
}

function chain(operator: "&&" | "||", operands: t.Expression[]): t.Expression {
  if (operands.length === 0) return b.booleanLiteral(operator === "&&");
  const half = operands.length >> 1;
  const groups =
    operands.length > MAX_CHAIN
      ? [chain(operator, operands.slice(0, half)), chain(operator, operands.slice(half))]
      : operands;
  return groups.reduce((left, right) => ({ type: "LogicalExpression", operator, left, right }));
}

export function and(tests: t.Expression[]): t.Expression {
  const operands = tests.flatMap((test) => operandsOfChain("&&", test));
  return chain("&&", operands);
}

export function or(tests: t.Expression[]): t.Expression {
  const operands = tests.flatMap((test) => operandsOfChain("||", test));
  return chain("||", operands);
}

const opposites = new Map<string, t.BinaryExpression["operator"]>([
  ["===", "!=="],
  ["!==", "==="],
  ["!=", "=="],
]);

export function not(test: t.Expression): t.Expression {
  if (test.type === "BinaryExpression" && opposites.has(test.operator))
    return { ...test, operator: opposites.get(test.operator) ?? test.operator };
  return b.unaryExpression("!", test);
}

export function hasType(value: t.Expression, type: string): t.Expression {
  return b.binaryExpression(b.unaryExpression("typeof", value), "===", b.stringLiteral(type));
}

export function isNotNullish(value: t.Expression): t.Expression {
  return b.binaryExpression(value, "!=", b.nullLiteral());
}

export function isTrue(value: t.Expression): t.Expression {
  return b.binaryExpression(value, "===", b.booleanLiteral(true));
}
