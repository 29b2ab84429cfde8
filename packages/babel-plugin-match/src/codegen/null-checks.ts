/** Removes the tests for `null` that the next test can make as well. */
import type * as t from "@babel/types";
import * as b from "../output/build";
import { and, operandsOfChain } from "../output/logic";
import { isPrimitiveLiteral } from "../tree/host-nodes";

/** The `x` of an `x != null` that we built. */
export function nameCheckedBy(test: t.Expression): string | undefined {
  if (test.type !== "BinaryExpression" || test.operator !== "!=" || b.isWritten(test))
    return undefined;
  return test.left.type === "Identifier" && test.left.name ? test.left.name : undefined;
}

/** Turns `node` into `name?.key`, if it is a `name.key` that we built. */
export function makeOptionalRead(node: t.Node, name: string): boolean {
  if (node.type !== "MemberExpression" || b.isWritten(node)) return false;
  const isRead = node.object.type === "Identifier" && node.object.name === name;
  if (!isRead) return false;
  // A stack trace through `?.` points at the end of the object, which must lead to the key.
  node.object.loc = node.loc && { ...node.loc, end: node.loc.start };
  b.makeOptional(node);
  return true;
}

/** Makes `test` false for a nullish `name`, if that takes no more than a `?.`. */
function absorbNullCheck(test: t.Expression, name: string): boolean {
  if (test.type !== "BinaryExpression" || b.isWritten(test)) return false;
  const { left, operator, right } = test;
  if (operator !== "===" || !isPrimitiveLiteral(right)) return false;
  const isTypeof = left.type === "UnaryExpression" && left.operator === "typeof";
  return makeOptionalRead(isTypeof ? left.argument : left, name);
}

/** Joins tests with `&&`. `x != null && x.kind === "a"` becomes `x?.kind === "a"`. */
export function joinTests(tests: t.Expression[]): t.Expression {
  const operands = tests.flatMap((test) => operandsOfChain("&&", test));
  return and(
    operands.filter((test, index) => {
      const [name, next] = [nameCheckedBy(test), operands[index + 1]];
      return name === undefined || !next || !absorbNullCheck(next, name);
    }),
  );
}
