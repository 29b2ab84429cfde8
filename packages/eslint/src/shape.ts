/**
 * Makes the compiler's match nodes fit for rules. Four kinds of node exist only here:
 *
 * - `MatchGuard` and `MatchBody` wrap an arm's guard and body. `flow.ts` needs them.
 * - `MatchResult` wraps the expression that gives a block its value, which is thus not unused.
 * - `MatchEmptyBlock` is `-> {}`: like `() => {}`, the usual way to do nothing.
 */
import { isMatchNode } from "babel-plugin-match/internal";
import type { Analysis, Patchwork } from "babel-plugin-match/internal";
import { visitorKeys } from "babel-plugin-match/parser";
import { asNode, childrenOf, placeOf } from "./tree";
import type { Node, VisitorKeys } from "./tree";

export const matchKeys: VisitorKeys = {
  ...visitorKeys,
  MatchGuard: ["test"],
  MatchBody: ["body"],
  MatchResult: ["expression"],
  MatchEmptyBlock: [],
};

/** typescript-eslint walks every enumerable field of a node that it does not know. */
function hideParent(node: Node): Node {
  return Object.defineProperty(node, "parent", { writable: true, configurable: true });
}

function wrap(type: string, key: string, child: Node): Node {
  return hideParent({ type, [key]: child, ...placeOf(child) });
}

function markResults(statement: Node | null | undefined): void {
  if (statement?.type === "ExpressionStatement") {
    statement.expression = wrap("MatchResult", "expression", statement.expression as Node);
  } else if (statement?.type === "IfStatement") {
    markResults(statement.consequent as Node);
    markResults(statement.alternate as Node | null);
  } else if (statement?.type === "BlockStatement") {
    markResults((statement.body as Node[]).findLast(({ type }) => type !== "EmptyStatement"));
  }
}

function finishArm(arm: Node, givesValue: boolean): void {
  const body = arm.body as Node;
  if (body.type === "BlockStatement" && (body.body as Node[]).length === 0) {
    hideParent(body).type = "MatchEmptyBlock";
  }
  if (givesValue) markResults(body);
  arm.guard &&= wrap("MatchGuard", "test", arm.guard as Node);
  arm.body = wrap("MatchBody", "body", body);
}

export function finishMatches(
  uses: Analysis["uses"],
  patchwork: Patchwork,
): { matches: Node[]; templateTexts: Node[] } {
  const templateTexts: Node[] = [];

  function finish(node: Node): void {
    hideParent(node);

    // In ESTree, the text of a template includes its delimiters.
    for (const text of (node.quasis ?? []) as Node[]) {
      text.range = [text.range[0] - 1, text.range[1] + (text.tail ? 1 : 2)];
      text.loc = patchwork.locate(...text.range);
      templateTexts.push(text);
    }
    for (const child of childrenOf(node, visitorKeys)) {
      if (child.type === "Identifier") Object.assign(child, { decorators: [], optional: false });
      else if (isMatchNode(child) && child.type !== "MatchExpression") finish(asNode(child));
    }
  }

  for (const [match, use] of uses) {
    finish(asNode(match));
    for (const arm of match.arms) finishArm(asNode(arm), use !== "statement");
  }
  return { matches: [...uses.keys()].map(asNode), templateTexts };
}
