import { forEachChild, isMatchNode } from "babel-plugin-match/internal";
import type { Use } from "babel-plugin-match/internal";
import { visitorKeys } from "babel-plugin-match/parser";
import type { MatchExpression, MatchNode, Node as BabelNode } from "babel-plugin-match/parser";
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
  } & (Each extends "MatchExpression" ? { use: Use } : unknown);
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

/** For each part of a pattern, the nearest arm, property or element: what can start a line. */
export const lineStarters = new WeakMap<object, object>();

/**
 * Renames the types in a match, because Prettier has its own ideas about Flow's nodes of the same
 * names. The match itself passes for an object literal with something in it, which Prettier starts
 * on the line of the arrow, call or JSX brace before it.
 */
export function renameMatchNodes(match: MatchExpression, use: Use): void {
  function rename(node: MatchNode, type: string, outerStarter: MatchNode): void {
    const lineStarter =
      node.type === "MatchArm" || node.type === "MatchProperty" ? node : outerStarter;
    lineStarters.set(node, lineStarter);
    // Prettier may move a comment inside `a.b` to its front, where a pattern has no room for one.
    let name: Node | undefined = Reflect.get(node, "expression");
    for (; name?.type === "MemberExpression"; name = name.object as Node)
      lineStarters.set(name, lineStarter);
    forEachChild(node, (child) => {
      if (!isMatchNode(child) || child.type === "MatchExpression") return;
      rename(child, "MatchSyntax", "elements" in node ? child : lineStarter);
    });
    Object.assign(node, { type, matchKind: node.type });
  }
  Object.assign(match, { use, properties: [{ type: "SpreadElement" }] });
  rename(match, "ObjectExpression", match);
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
