/** Matches that are statements, and should not be or act as a `switch` would. */
import type * as t from "@babel/types";
import type { Analysis } from "../check/analyze";
import { diagnostic } from "../diagnostics";
import type { Diagnostic } from "../diagnostics";
import { lastStatement } from "../tree/completion";
import { isFunction, isJump, isLoop, nodeTest } from "../tree/host-nodes";
import type { MatchArm, MatchExpression, Node } from "../tree/nodes";
import { asMatch, forEachChild, located, someNode } from "../tree/walk";
import { emptyAt, suggest } from "./suggest";

const actsByItself = nodeTest(
  "AssignmentExpression",
  "AwaitExpression",
  "CallExpression",
  "DebuggerStatement",
  "ImportExpression",
  "NewExpression",
  "OptionalCallExpression",
  "TaggedTemplateExpression",
  "UpdateExpression",
  "YieldExpression",
);

function hasEffect(node: Node): boolean {
  if (isFunction(node)) return false;
  if (node.type === "UnaryExpression" && node.operator === "delete") return true;
  if (node.type === "VariableDeclaration" && node.kind !== "const") return true;
  // Calls inside JSX only serve the element.
  if (node.type === "JSXElement" || node.type === "JSXFragment") return false;
  let found = actsByItself(node) || isJump(node);
  forEachChild(node, (child) => (found ||= hasEffect(child)));
  return found;
}

/** False for the ways to say "do nothing". */
function givesValue({ body }: MatchArm): boolean {
  if (body.type === "BlockStatement") return body.body.length > 0;
  if (body.type === "Identifier") return body.name !== "undefined";
  return (
    body.type !== "NullLiteral" && !(body.type === "UnaryExpression" && body.operator === "void")
  );
}

function checkResult(match: MatchExpression, canReturn: boolean): Diagnostic[] {
  const { arms } = match;
  const isIdle = arms.every(({ body, guard }) => !hasEffect(body) && !(guard && assigns(guard)));
  if (!isIdle || !arms.some(givesValue)) return [];
  const found = diagnostic("unused-result", { ...match, end: match.start + "match".length });
  return [canReturn ? suggest(found, "Add `return`.", "return ", emptyAt(match.start)) : found];
}

function assigns(guard: Node): boolean {
  return someNode(
    guard,
    ({ type }) => type === "AssignmentExpression" || type === "UpdateExpression",
  );
}

/** If every arm of a match that runs on each turn breaks, the loop never repeats. */
function checkBreaks({ arms }: MatchExpression, loop: t.Loop): Diagnostic[] {
  const breaks = arms.flatMap(({ body }) => {
    const last = body.type === "BlockStatement" ? lastStatement(body) : undefined;
    return last?.type === "BreakStatement" && !last.label ? located(last) : [];
  });
  const [first] = breaks;
  const repeats = someNode(loop.body, ({ type }) => type === "ContinueStatement");
  if (!first || breaks.length < arms.length || repeats) return [];
  return [suggest(diagnostic("loop-break", first), "Remove each `break`.", "", ...breaks)];
}

export function findStatementPitfalls({ program, scopes, uses }: Analysis): Diagnostic[] {
  const found: Diagnostic[] = [];
  function visit(node: Node, ancestors: Node[]): void {
    const match = node.type === "ExpressionStatement" ? asMatch(node.expression) : undefined;
    if (match && uses.get(match) === "statement") {
      const [parent, grandparent] = [ancestors.at(-1), ancestors.at(-2)];
      const isLast = parent?.type === "BlockStatement" && lastStatement(parent) === node;
      // A match that is all of an arm's block is judged with that arm.
      if (grandparent?.type !== "MatchArm")
        found.push(...checkResult(match, isLast && isFunction(grandparent)));
      const loop = parent?.type === "BlockStatement" ? grandparent : parent;
      if (isLoop(loop)) found.push(...checkBreaks(match, loop));
    }
    ancestors.push(node);
    forEachChild(node, (child) => scopes.holdsMatch.has(child) && visit(child, ancestors));
    ancestors.pop();
  }
  if ([...uses.values()].includes("statement")) visit(program, []);
  return found;
}
