import type { Use } from "babel-plugin-match/internal";
import { visitorKeys } from "babel-plugin-match/parser";
import type { MatchNode, Node as BabelNode } from "babel-plugin-match/parser";
import type { AstPath, Doc, ParserOptions, Printer } from "prettier";

export interface Comment {
  type: string;
  leading?: boolean;
  trailing?: boolean;
  printed?: boolean;
}

/** A node from whichever parser the user chose, with the fields that we read. */
export interface Node {
  type: string;
  comments?: Comment[];
  operator?: string;
  name?: string;
  [field: string]: unknown;
}

/** Babel's node types, and those that ESTree and Flow add. */
type HostType =
  | BabelNode["type"]
  | "ChainExpression"
  | "AsExpression"
  | "AsConstExpression"
  | "SatisfiesExpression"
  | "NonNullExpression";

export type Kind = MatchNode["type"];

/** A match node after `renameMatchNodes`, which moves its `type` to `matchKind`. */
export type Renamed<Wanted extends Kind = Kind> = {
  [Each in Wanted]: Omit<Extract<MatchNode, { type: Each }>, "type"> & {
    type: string;
    matchKind: Each;
    comments?: Comment[];
  } & (Each extends "MatchExpression" ? { use: Use } : unknown) &
    (Each extends "IsExpression" ? { left: Node } : unknown);
}[Wanted];

/** What each function that prints is given. */
export interface PrintContext {
  path: AstPath;
  options: ParserOptions;
  print: Parameters<Printer["print"]>[2];
}

export function isRenamed(node: unknown): node is Renamed {
  return typeof node === "object" && node !== null && "matchKind" in node;
}

export function hasKind<Wanted extends Kind>(node: unknown, kind: Wanted): node is Renamed<Wanted> {
  return isRenamed(node) && node.matchKind === kind;
}

/** Makes a test for the given node types. Some are known to only one of Prettier's parsers. */
export function typeTest(...types: HostType[]): (node: { type: string }) => boolean {
  const wanted = new Set<string>(types);
  return ({ type }) => wanted.has(type);
}

export function closest({ ancestors }: AstPath, type: string): Node | undefined {
  return ancestors.find((node) => node.type === type);
}

/** The children that are printed. Those left out lie within another child. */
export function childKeys(node: Renamed): readonly string[] {
  if (node.matchKind === "MatchRegExpPattern") return ["literal"];
  if (node.matchKind === "MatchProperty" && node.shorthand) return ["value", "default"];
  return visitorKeys[node.matchKind];
}

/**
 * Prints `child` as Prettier would under a node of another type, since the parent's type decides
 * parentheses and indentation. A guard is printed as the test of an `if`, for example.
 */
export function printUnder(parent: Node, key: string, child: unknown, context: PrintContext): Doc {
  const node: Node = context.path.node;
  const disguise = { ...parent, [key]: child };
  const saved = Object.keys(disguise).map((field) => [field, node[field]] as const);
  Object.assign(node, disguise);
  try {
    return context.print(key);
  } finally {
    for (const [field, value] of saved) node[field] = value;
  }
}
