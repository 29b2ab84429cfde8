import type { AST } from "eslint";

export interface Place {
  range: AST.Range;
  loc: AST.SourceLocation;
}

/** An ESTree, TypeScript or match node. */
export interface Node extends Place {
  type: string;
  [field: string]: unknown;
}

export interface Program extends Node {
  tokens: AST.Token[];
}

export interface ScopeManager {
  scopes: { type: string; block: Node }[];
}

export type VisitorKeys = Record<string, readonly string[]>;

/** A match node whose code has been replaced by ESTree nodes, which Babel's types do not describe. */
export function asNode(node: object): Node {
  return node as Node;
}

export function placeOf({ range, loc }: Place): Place {
  return { range, loc };
}

export function childrenOf(node: Node, keys: VisitorKeys): Node[] {
  return (keys[node.type] ?? []).flatMap((key) => node[key]).filter(Boolean) as Node[];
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
