/**
 * Renames the types in a match, because Prettier has its own ideas about Flow's nodes of the same
 * names. A match or an `is` passes for a standard expression, so that the code around it is laid out well.
 */
import { forEachChild, isMatchNode, isMatchOrIs, nodeTest } from "babel-plugin-match/internal";
import type { Analysis } from "babel-plugin-match/internal";
import type { MatchNode, Node as BabelNode } from "babel-plugin-match/parser";
import type { Node } from "./nodes";

/** For each part of a pattern, the nearest arm, `is`, member or element: what can start a line. */
export const lineStarters = new WeakMap<object, object>();

const startsLine = nodeTest("MatchArm", "MatchProperty", "MatchEntry", "MatchOtherKeys");

function rename(node: MatchNode, type: string, outerStarter: MatchNode): void {
  const lineStarter: MatchNode = startsLine(node) ? node : outerStarter;
  lineStarters.set(node, lineStarter);
  // Prettier may move a comment inside `a.b` to its front, where a pattern has no room for one.
  let name: Node | undefined = Reflect.get(node, "expression");
  for (; name?.type === "MemberExpression"; name = name.object as Node)
    lineStarters.set(name, lineStarter);
  forEachChild(node, (child) => {
    if (!isMatchNode(child) || isMatchOrIs(child)) return;
    rename(child, "MatchSyntax", "elements" in node ? child : lineStarter);
  });
  Object.assign(node, { type, matchKind: node.type });
}

/** Each `is` that is an operand of another, or of a binary operator. It needs Babel's tree. */
export function testsUnderOperators({ scopes }: Analysis): Set<BabelNode> {
  const found = new Set<BabelNode>();
  for (const node of scopes.holdsMatch) {
    if (node.type !== "BinaryExpression" && node.type !== "IsExpression") continue;
    forEachChild(node, (operand) => {
      while (operand.type === "ParenthesizedExpression") operand = operand.expression;
      if (operand.type === "IsExpression") found.add(operand);
    });
  }
  return found;
}

export function renameMatchNodes({ uses, scopes }: Analysis, operands: Set<BabelNode>): void {
  for (const [match, use] of uses) {
    // Prettier starts an object with something in it on the line of an arrow, a call or a JSX brace.
    Object.assign(match, { use, properties: [{ type: "SpreadElement" }] });
    rename(match, "ObjectExpression", match);
  }
  for (const test of scopes.tests) {
    // Going by the loosest operator, Prettier expects the parentheses that such an operand gets,
    // and does not print it as a link of the chain around it.
    const operator = operands.has(test) ? "??" : "instanceof";
    Object.assign(test, { operator, left: test.subject, right: test.pattern });
    rename(test, "BinaryExpression", test);
  }
}
