import type { Range } from "../text/offset-map";
import { isFunction, nodeTest } from "./host-nodes";
import { visitorKeys } from "./nodes";
import type { IsExpression, Located, MatchExpression, MatchNode, Node } from "./nodes";

// The children of Babel's nodes are found by looking, because the host may be newer than we are.
const notChildren = new Set([
  "loc",
  "extra",
  "range",
  "leadingComments",
  "innerComments",
  "trailingComments",
]);

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "type" in value;
}

function fieldsOf(node: Node): Record<string, unknown> {
  return node as unknown as Record<string, unknown>;
}

/** Says that `node` came from the parser. Babel's types allow for nodes that have no position. */
export function located<Parsed extends { type: string }>(node: Parsed): Parsed & Located {
  return node as Parsed & Located;
}

export function isMatchNode(node: { type: string }): node is MatchNode {
  return Object.hasOwn(visitorKeys, node.type);
}

export const isMatchOrIs = nodeTest("MatchExpression", "IsExpression");

function keysOf(node: Node): readonly string[] {
  return isMatchNode(node) ? visitorKeys[node.type] : Object.keys(node);
}

export function forEachChild(node: Node, visit: (child: Node, key: string) => void): void {
  const fields = fieldsOf(node);
  for (const key of keysOf(node)) {
    const value = fields[key];
    if (typeof value !== "object" || value === null || notChildren.has(key)) continue;
    if (Array.isArray(value)) {
      for (const item of value) if (isNode(item)) visit(item, key);
    } else if (isNode(value)) {
      visit(value, key);
    }
  }
}

/** Replaces each child by what `replace` gives for it. */
export function replaceChildren(node: Node, replace: (child: Node, key: string) => Node): void {
  const fields = fieldsOf(node);
  for (const key of keysOf(node)) {
    const value = fields[key];
    if (notChildren.has(key)) continue;
    if (Array.isArray(value)) {
      fields[key] = value.map((item) => (isNode(item) ? replace(item, key) : item));
    } else if (isNode(value)) {
      fields[key] = replace(value, key);
    }
  }
}

/** The match that `node` is, parentheses aside. Babel's types do not know that one can be. */
export function asMatch(node: Node | null | undefined): MatchExpression | undefined {
  if (node?.type === "ParenthesizedExpression") return asMatch(node.expression);
  return node?.type === "MatchExpression" ? node : undefined;
}

/** The `is` expressions that are known to have passed if `test` has: those of its `&&` chain. */
export function testsInChain(test: Node | null): IsExpression[] {
  if (test?.type === "ParenthesizedExpression") return testsInChain(test.expression);
  if (test?.type === "LogicalExpression" && test.operator === "&&")
    return [...testsInChain(test.left), ...testsInChain(test.right)];
  return test?.type === "IsExpression" ? [test] : [];
}

/** Whether running `node` can `await` or `yield`. */
export function suspends(node: Node): boolean {
  if (node.type === "AwaitExpression" || node.type === "YieldExpression") return true;
  if (node.type === "ForOfStatement" && node.await) return true;
  if (node.type === "VariableDeclaration" && node.kind === "await using") return true;
  let found = false;
  forEachChild(node, (child, key) => {
    if (!isFunction(node) || key === "key" || key === "decorators") found ||= suspends(child);
  });
  return found;
}

/** Whether `node`, or any node in it, passes `test`. */
export function someNode(node: Node, test: (node: Node) => boolean): boolean {
  let found = test(node);
  forEachChild(node, (child) => (found ||= someNode(child, test)));
  return found;
}

/** The range of a parsed node, or from the start of one to the end of another. */
export function rangeOf(first: { type: string }, last = first): Range {
  return { start: located(first).start, end: located(last).end };
}

/** `root` and the nodes in it, outer ones first. It does not look inside one that `isOpaque`. */
export function nodesIn(root: Node, isOpaque?: (node: Node) => boolean): Node[] {
  const nodes: Node[] = [];
  function visit(node: Node): void {
    nodes.push(node);
    if (!isOpaque?.(node)) forEachChild(node, visit);
  }
  visit(root);
  return nodes;
}
