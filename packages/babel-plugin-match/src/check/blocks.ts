import type * as t from "@babel/types";
import { diagnostic } from "../diagnostics";
import type { Diagnostic } from "../diagnostics";
import type { MatchExpression, Node } from "../tree/nodes";
import { canComplete, lastStatement } from "../tree/completion";
import { isFunction, isStatement } from "../tree/host-nodes";
import { asMatch, forEachChild, isMatchNode, suspends } from "../tree/walk";
import type { Scopes } from "../scope/variables";

/** What becomes of a match's result: nothing, the function's result, or anything else. */
export type Use = "statement" | "returned" | "value";

interface Surroundings {
  /** Set inside a value block: the jumps that stay within it, and whether `return` may leave. */
  allowed?: { return: boolean; break: boolean; continue: boolean; labels: string[] };
  /** Whether no statement can be placed to run here, so that a block needs a function. */
  isExpressionOnly: boolean;
}

/** Where only a chain of `?:` will do, each arm nests, and every later pass recurses along it. */
const MAX_CHAINED_ARMS = 200;

const outside: Surroundings = { isExpressionOnly: false };

/** Whether the child of `node` under `key` runs at a point where no statement can be put. */
function isExpressionOnly(node: Node, key: string): boolean {
  switch (node.type) {
    case "ObjectPattern":
    case "ArrayPattern":
    case "ClassBody":
    case "Decorator":
      return true;
    case "MatchArm":
      return key === "patterns";
    case "IsExpression":
      return key === "pattern";
    default:
      return false;
  }
}

function looksLikeObject({ body }: t.BlockStatement): boolean {
  const [only] = body;
  if (!only) return true;
  if (body.length > 1) return false;
  if (only.type === "LabeledStatement")
    return only.body.type === "ExpressionStatement" || only.body.type === "BlockStatement";
  if (only.type !== "ExpressionStatement" || only.end !== only.expression.end) return false;
  const { expression } = only;
  const items = expression.type === "SequenceExpression" ? expression.expressions : [expression];
  return items.every((item) => item.type === "Identifier");
}

/** Finds how each match is used, and checks the rules for blocks whose value is used. */
export function checkBlocks(
  program: t.Program,
  scopes: Scopes,
): { uses: Map<MatchExpression, Use>; diagnostics: Diagnostic[] } {
  const uses = new Map<MatchExpression, Use>();
  const diagnostics: Diagnostic[] = [];

  function useAs(node: Node | null | undefined, use: Use): void {
    const match = asMatch(node);
    if (match && !uses.has(match)) uses.set(match, use);
  }

  function checkValue(statement: t.Statement, use: Use, isWhole: boolean): void {
    if (statement.type === "ExpressionStatement") return useAs(statement.expression, use);
    if (statement.type === "TryStatement" && canComplete([statement])) {
      checkValue(statement.block, use, true);
      return statement.handler ? checkValue(statement.handler.body, use, true) : undefined;
    }
    // A `return` or `break` that may not be here has a diagnostic of its own.
    if (!canComplete([statement])) return;
    if (statement.type === "IfStatement" && statement.alternate) {
      checkValue(statement.consequent, use, true);
      return checkValue(statement.alternate, use, true);
    }
    const last = isWhole && statement.type === "BlockStatement" && lastStatement(statement);
    if (last) checkValue(last, use, false);
    else diagnostics.push(diagnostic("block-without-value", statement));
  }

  function visitMatch(match: MatchExpression, around: Surroundings): void {
    useAs(match, "value");
    const use = uses.get(match) ?? "value";
    const allowed = { return: use === "returned", break: false, continue: false, labels: [] };
    if (around.isExpressionOnly && match.arms.length > MAX_CHAINED_ARMS && suspends(match)) {
      diagnostics.push(diagnostic("too-many-arms", match, MAX_CHAINED_ARMS));
    }
    const inArms =
      use === "statement" ? around : { isExpressionOnly: around.isExpressionOnly, allowed };
    for (const subject of match.subjects) visit(subject, around);
    for (const arm of match.arms) {
      const { body } = arm;
      useAs(body, use);
      if (body.type === "BlockStatement" && use !== "statement") {
        if (looksLikeObject(body) && canComplete(body.body))
          diagnostics.push(diagnostic("object-as-block", body, body.body.length === 0));
        else checkValue(body, use, true);
        if (around.isExpressionOnly && suspends(body))
          diagnostics.push(diagnostic("suspending-block", body));
      }
      if (body.type === "BlockStatement" || scopes.holdsMatch.has(arm)) visitChildren(arm, inArms);
    }
  }

  function checkJump(
    node: t.BreakStatement | t.ContinueStatement,
    { allowed }: Surroundings,
  ): void {
    const keyword = node.type === "BreakStatement" ? "break" : "continue";
    if (!allowed || (node.label ? allowed.labels.includes(node.label.name) : allowed[keyword]))
      return;
    diagnostics.push(diagnostic("jump-from-value", node, keyword));
  }

  function visitChildren(node: Node, around: Surroundings): void {
    forEachChild(node, (child, key) => {
      if (isFunction(node) && (key === "body" || key === "params")) return visit(child, outside);
      visit(child, isExpressionOnly(node, key) ? { ...around, isExpressionOnly: true } : around);
    });
  }

  function visit(node: Node, around: Surroundings): void {
    const { allowed } = around;
    const isPlainCode = !isMatchNode(node) && !scopes.holdsMatch.has(node);
    const canHoldJump =
      isStatement(node) || node.type === "SwitchCase" || node.type === "CatchClause";
    if (isPlainCode && !(allowed && canHoldJump)) return;
    const allowing = (more: Partial<Surroundings["allowed"]>): void =>
      visitChildren(node, { ...around, allowed: allowed && { ...allowed, ...more } });

    switch (node.type) {
      case "MatchExpression":
        return visitMatch(node, around);
      case "ExpressionStatement":
        if (asMatch(node.expression)?.startsStatement) useAs(node.expression, "statement");
        break;
      case "ArrowFunctionExpression":
        useAs(node.body, "returned");
        break;
      case "ReturnStatement":
        if (allowed && !allowed.return)
          diagnostics.push(diagnostic("jump-from-value", node, "return"));
        useAs(node.argument, "returned");
        break;
      case "BreakStatement":
      case "ContinueStatement":
        return checkJump(node, around);
      case "LabeledStatement":
        return allowing({ labels: [...(allowed?.labels ?? []), node.label.name] });
      case "SwitchStatement":
        return allowing({ break: true });
      case "ForStatement":
      case "ForInStatement":
      case "ForOfStatement":
      case "WhileStatement":
      case "DoWhileStatement":
        return allowing({ break: true, continue: true });
      default:
        break;
    }
    visitChildren(node, around);
  }

  visit(program, outside);
  return { uses, diagnostics };
}
