/**
 * Makes the compiler's match nodes fit for rules. Six kinds of node exist only here:
 *
 * - `MatchGuard` and `MatchBody` wrap an arm's guard and body. `code-paths.ts` needs them.
 * - `MatchResult` wraps the expression that gives a block its value, which is thus not unused.
 * - `MatchEmptyBlock` is `-> {}`: like `() => {}`, the usual way to do nothing.
 * - `MatchQualifiedName` is a member of a namespace in a pattern. See `typed/arms.ts`.
 * - `MatchOpaque` wraps an expression that a fix must not take apart. See `fixers.ts`.
 */
import {
  bindingsOf,
  forEachChild,
  isFunction,
  isMatchNode,
  isMatchOrIs,
} from "babel-plugin-match/internal";
import type { Analysis, Patchwork } from "babel-plugin-match/internal";
import { visitorKeys } from "babel-plugin-match/parser";
import type { Node as BabelNode } from "babel-plugin-match/parser";
import { asNode, childrenOf, hideParent, instanceofTest, spanOf, wrap } from "./tree";
import type { FalseParents, Node, VisitorKeys } from "./tree";

export const matchKeys: VisitorKeys = {
  ...visitorKeys,
  MatchGuard: ["test"],
  MatchBody: ["body"],
  MatchResult: ["expression"],
  MatchOpaque: ["expression"],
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
  if (statement?.type === "TryStatement") {
    const handler = statement.handler as Node | null;
    return [statement.block, handler?.body].flatMap((block) => finalStatements(block as Node));
  }
  if (statement?.type !== "BlockStatement") return statement ? [statement] : [];
  const statements = statement.body as Node[];
  return finalStatements(statements.findLast(({ type }) => type !== "EmptyStatement"));
}

/** In a value block, `return;` gives the value `undefined`. `no-useless-return` spares one in a loop. */
function markReturns(node: BabelNode, falseParents: FalseParents): void {
  if (node.type === "ReturnStatement" && !node.argument)
    falseParents.set(asNode(node), { type: "ForStatement" });
  else if (!isFunction(node) && !isMatchOrIs(node))
    forEachChild(node, (child) => markReturns(child, falseParents));
}

/** Shows rules that a block gives a value, so that no fix takes that value away. */
function markResults(block: Node, falseParents: FalseParents): void {
  const statements = block.body as Node[];
  markReturns(block as unknown as BabelNode, falseParents);
  for (const statement of finalStatements(block)) {
    if (statement.type === "ExpressionStatement") {
      // The span takes in any parentheses, which may keep a match from starting the statement.
      const expression = statement.expression as Node;
      const result = wrap("MatchResult", "expression", expression);
      statement.expression = Object.assign(result, spanOf(statement));
      // `semi` must not see the statement in `{ a; }`: without the semicolon, that is an object.
      const isNames = expression.type === "Identifier" || expression.type === "SequenceExpression";
      if (isNames && statements[0] === statement) statements[0] = result;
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

/** Or else `no-use-before-define` would take the `b` of `const a = x is [b] && b` for a part of `a`. */
function markDeclared(id: Node, falseParents: FalseParents): void {
  const declarator = { type: "VariableDeclarator", id, init: null, ...spanOf(id) };
  falseParents.set(id, declarator);
  falseParents.set(declarator, {
    type: "VariableDeclaration",
    kind: "const",
    declarations: [declarator],
  });
}

export function finishMatches(
  { uses, scopes }: Analysis,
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
      else if (isMatchNode(child) && !isMatchOrIs(child)) finish(asNode(child));
    }
  }

  for (const [match, use] of uses) {
    finish(asNode(match));
    for (const arm of match.arms) finishArm(asNode(arm), use !== "statement", falseParents);
  }
  for (const test of scopes.tests.map(asNode)) {
    finish(test);
    // Rules then keep the subject's parentheses, and take the two sides for one condition.
    const [left, right] = [test.subject as Node, test.pattern as Node];
    const parent = instanceofTest(left, right);
    falseParents.set(left, parent).set(right, parent);
  }
  for (const holder of scopes.bindingScopes.keys()) {
    for (const { id } of bindingsOf(holder, scopes).flatMap(({ sites }) => sites))
      markDeclared(asNode(id), falseParents);
  }
  return { matches: [...uses.keys()].map(asNode), templateTexts, falseParents };
}
