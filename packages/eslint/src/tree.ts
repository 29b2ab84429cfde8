import { isStatement as isBabelStatement } from "babel-plugin-match/internal";
import type { AST } from "eslint";

export interface Span {
  range: AST.Range;
  loc: AST.SourceLocation;
}

/** An ESTree, TypeScript or match node. */
export interface Node extends Span {
  type: string;
  [field: string]: unknown;
}

export interface Program extends Node {
  tokens: AST.Token[];
}

export interface ScopeManager {
  scopes: { type: string; block: Node }[];
  acquire(node: Node, inner?: boolean): object | null;
}

export type VisitorKeys = Record<string, readonly string[]>;

/** A match node whose code has been replaced by ESTree nodes, which Babel's types do not describe. */
export function asNode(node: object): Node {
  return node as Node;
}

/** ESTree names its statements as Babel does. */
export const isStatement = isBabelStatement as (node: { type: string }) => boolean;

export function spanOf({ range, loc }: Span): Span {
  return { range, loc };
}

export function spanBetween(first: Span, last: Span): Span {
  return {
    range: [first.range[0], last.range[1]],
    loc: { start: first.loc.start, end: last.loc.end },
  };
}

export function childrenOf(node: Node, keys: VisitorKeys): Node[] {
  return (keys[node.type] ?? []).flatMap((key) => node[key]).filter(Boolean) as Node[];
}

/** Calls `visit` for `node` and everything in it, parents first. */
export function walk(node: Node, keys: VisitorKeys, visit: (node: Node) => void): void {
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    visit(next);
    for (const child of childrenOf(next, keys).reverse()) pending.push(child);
  }
}

/** typescript-eslint walks every enumerable field of a node that it does not know. */
export function hideParent(node: Node): Node {
  return Object.defineProperty(node, "parent", { writable: true, configurable: true });
}

/** A new node with the span of `child`, which it holds under `key`. */
export function wrap(type: string, key: string, child: Node): Node {
  return hideParent({ type, [key]: child, ...spanOf(child) });
}

/**
 * For rules that judge a node by its parent: the standard node to put between the two. It is no part
 * of the tree, so no rule visits or reports it. Siblings can share one.
 */
export type FalseParents = Map<Node, { type: string; [field: string]: unknown }>;

/** A false parent under which rules keep an operand's parentheses, and take a method for bound. */
export function instanceofTest(left: Node, right: Node): Node {
  return {
    type: "BinaryExpression",
    operator: "instanceof",
    left,
    right,
    ...spanBetween(left, right),
  };
}

/** Temporary changes to nodes, to show them to an analysis that knows only standard ones. */
export class Disguises {
  #undo: (() => void)[] = [];

  put(node: Node, fields: Record<string, unknown>): void {
    for (const [field, value] of Object.entries(fields)) {
      const original = Object.getOwnPropertyDescriptor(node, field);
      this.#undo.push(() =>
        original ? Object.defineProperty(node, field, original) : delete node[field],
      );
      node[field] = value;
    }
  }

  remove(): void {
    for (const undo of this.#undo.splice(0).reverse()) undo();
  }
}
