/** Where control goes in a statement. */
import type * as t from "@babel/types";
import { isFunction, isLoop, nodesIn, nodeTest } from "babel-plugin-match/internal";
import type { Node } from "babel-plugin-match/parser";

/** The nodes of `roots` that belong to the function around them. */
export function ownNodesIn(roots: Node[]): Node[] {
  return roots.flatMap((root) => nodesIn(root, isFunction));
}

export function returnsIn(roots: Node[]): t.ReturnStatement[] {
  return ownNodesIn(roots).filter(nodeTest("ReturnStatement"));
}

/** The `break` statements without a label that leave the `switch` or loop around `statements`. */
export function breaksIn(statements: t.Statement[]): t.BreakStatement[] {
  const takesBreak = (node: Node): boolean => isLoop(node) || node.type === "SwitchStatement";
  return statements
    .flatMap((statement) => nodesIn(statement, takesBreak))
    .filter(nodeTest("BreakStatement"))
    .filter(({ label }) => !label);
}

/** Whether a `continue`, or a `break` with a label, may leave `statements`. */
export function jumpsFar(statements: t.Statement[]): boolean {
  const nodes = ownNodesIn(statements);
  const labels = nodes.filter(nodeTest("LabeledStatement")).map(({ label }) => label.name);
  const outsideLoops = statements.flatMap((statement) => nodesIn(statement, isLoop));
  return nodes
    .filter(nodeTest("BreakStatement", "ContinueStatement"))
    .some((jump) =>
      jump.label
        ? !labels.includes(jump.label.name)
        : jump.type === "ContinueStatement" && outsideLoops.includes(jump),
    );
}
