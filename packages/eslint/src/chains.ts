/** Finds the `&&` chains with an `is` in them. A chain decides where the bindings are in scope. */
import { walk } from "./tree";
import type { Node, VisitorKeys } from "./tree";

export interface Chain {
  /** The outermost `&&`, or an `is` that stands alone. */
  root: Node;
  operands: Node[];
  /** The node that the chain is the whole test of, with the field that holds the code it guards. */
  guarded?: { owner: Node; field: string };
}

/** The fields that hold a test, and the code that runs if it passes. */
const guardedFields: Record<string, [string, string] | undefined> = {
  IfStatement: ["test", "consequent"],
  ConditionalExpression: ["test", "consequent"],
  WhileStatement: ["test", "body"],
  MatchArm: ["guard", "body"],
};

export function findChains(ast: Node, keys: VisitorKeys): Chain[] {
  const chains: Chain[] = [];
  const seen = new Set<Node>();
  const isAnd = ({ type, operator }: Node): boolean =>
    type === "LogicalExpression" && operator === "&&";
  const isTest = ({ type }: Node): boolean => type === "IsExpression";

  function operandsOf(node: Node): Node[] {
    seen.add(node);
    return isAnd(node) ? [node.left as Node, node.right as Node].flatMap(operandsOf) : [node];
  }

  function addChain(root: Node, guarded?: Chain["guarded"]): void {
    const operands = operandsOf(root);
    if (operands.some(isTest)) chains.push({ root, operands, guarded });
  }

  walk(ast, keys, (node) => {
    const [test, field] = guardedFields[node.type] ?? [];
    if (test && field && node[test]) addChain(node[test] as Node, { owner: node, field });
    else if ((isAnd(node) || isTest(node)) && !seen.has(node)) addChain(node);
  });
  return chains;
}
