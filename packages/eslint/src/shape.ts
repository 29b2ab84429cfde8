/**
 * Makes the compiler's match nodes fit for rules. Five kinds of node exist only here:
 *
 * - `MatchGuard` and `MatchBody` wrap an arm's guard and body. `code-paths.ts` needs them.
 * - `MatchResult` wraps the expression that gives a block its value, which is thus not unused.
 * - `MatchEmptyBlock` is `-> {}`: like `() => {}`, the usual way to do nothing.
 * - `MatchQualifiedName` is a member of a namespace in a pattern. See `typed/arms.ts`.
 */
import { isMatchNode } from "babel-plugin-match/internal";
import type { Analysis, Patchwork } from "babel-plugin-match/internal";
import { visitorKeys } from "babel-plugin-match/parser";
import type { AST } from "eslint";
import { tokensAround } from "./tokens";
import { asNode, childrenOf, hideParent, spanBetween, spanOf, wrap } from "./tree";
import type { FalseParents, Node, VisitorKeys } from "./tree";

export const matchKeys: VisitorKeys = {
  ...visitorKeys,
  MatchGuard: ["test"],
  MatchBody: ["body"],
  MatchResult: ["expression"],
  MatchEmptyBlock: [],
  MatchQualifiedName: ["object", "property"],
};

/** The statements that a value block can end with. */
export function finalStatements(statement: Node | null | undefined): Node[] {
  if (statement?.type === "IfStatement") {
    return [statement.consequent, statement.alternate].flatMap((branch) =>
      finalStatements(branch as Node | null),
    );
  }
  if (statement?.type !== "BlockStatement") return statement ? [statement] : [];
  const statements = statement.body as Node[];
  return finalStatements(statements.findLast(({ type }) => type !== "EmptyStatement"));
}

/** Shows rules that a block gives a value, so that no fix takes that value away. */
function markResults(block: Node, falseParents: FalseParents): void {
  const statements = block.body as Node[];
  for (const statement of finalStatements(block)) {
    if (statement.type === "ExpressionStatement") {
      // The span takes in any parentheses, which may keep a match from starting the statement.
      const expression = statement.expression as Node;
      const result = wrap("MatchResult", "expression", expression);
      statement.expression = Object.assign(result, spanOf(statement));
      // `semi` must not see the statement in `{ a; }`: without the semicolon, that is an object.
      const isNames = expression.type === "Identifier" || expression.type === "SequenceExpression";
      if (isNames && statements[0] === statement) statements[0] = result;
    } else if (statement.type === "ReturnStatement" && !statement.argument) {
      // This `return` gives the value `undefined`. `no-useless-return` spares one in a loop.
      falseParents.set(statement, { type: "ForStatement" });
    }
  }
}

function finishArm(arm: Node, givesValue: boolean, falseParents: FalseParents): void {
  const body = arm.body as Node;
  if (body.type === "BlockStatement" && (body.body as Node[]).length === 0) {
    hideParent(body).type = "MatchEmptyBlock";
  }
  if (givesValue && body.type === "BlockStatement") markResults(body, falseParents);
  arm.guard &&= wrap("MatchGuard", "test", arm.guard as Node);
  arm.body = wrap("MatchBody", "body", body);
}

/** A `;` after an arm's `throw` counts as its own, or `semi` would add one after another. */
export function takeSemicolons(matches: Node[], tokens: AST.Token[]): void {
  for (const arm of matches.flatMap((match) => match.arms as Node[])) {
    const body = arm.body as Node;
    const statement = body.body as Node;
    const [, next] = tokensAround(tokens, arm);
    if (statement.type !== "ThrowStatement" || next?.value !== ";") continue;
    for (const node of [arm, body, statement]) Object.assign(node, spanBetween(node, next));
  }
}

export function finishMatches(
  uses: Analysis["uses"],
  patchwork: Patchwork,
): { matches: Node[]; templateTexts: Node[]; falseParents: FalseParents } {
  const falseParents: FalseParents = new Map();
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
    for (const arm of match.arms) finishArm(asNode(arm), use !== "statement", falseParents);
  }
  return { matches: [...uses.keys()].map(asNode), templateTexts, falseParents };
}
