/** What a pattern or guard can observe, which limits what may be deferred or left out. */
import { isMember, isPrimitiveLiteral, nodeTest } from "../tree/host-nodes";
import type * as m from "../tree/nodes";
import { subpatterns } from "../tree/patterns";
import { forEachChild } from "../tree/walk";
import { branchesOf, runsUserCode } from "./steps";
import type { Step } from "./steps";

/** Whether a step is sure to run none of the user's code, getters aside. */
export function isPure(step: Step): boolean {
  switch (step.kind) {
    case "read":
      return !runsUserCode(step.place);
    case "test": {
      const { condition } = step;
      if (condition.kind === "instance") return !condition.mayHaveHook;
      if (condition.kind === "identical") return condition.to.type === "MatchLiteralPattern";
      if ("steps" in condition) return condition.steps.every(isPure);
      return !["predicate", "value-rule", "has-entry"].includes(condition.kind);
    }
    case "bind":
      return true;
    case "or":
    case "not":
      return branchesOf(step).every((steps) => steps.every(isPure));
    case "guard":
      return false;
  }
}

const readsOrCompares = nodeTest(
  "Identifier",
  "ThisExpression",
  "TemplateLiteral",
  "TemplateElement",
  "RegExpLiteral",
  "BinaryExpression",
  "LogicalExpression",
  "UnaryExpression",
);

/** Whether `node` only reads and compares, getters aside. */
export function onlyReads(node: m.Node): boolean {
  if (node.type === "UnaryExpression" && node.operator === "delete") return false;
  let result = readsOrCompares(node) || isMember(node) || isPrimitiveLiteral(node);
  forEachChild(node, (child) => (result &&= onlyReads(child)));
  return result;
}

const isLogical = nodeTest(
  "MatchOrPattern",
  "MatchAndPattern",
  "MatchNotPattern",
  "MatchParenthesizedPattern",
);

/** Whether `pattern` asks more of an array than its length and its elements. */
export function needsWholeArray(pattern: m.Pattern): boolean {
  if (pattern.type === "MatchArrayPattern" || pattern.type === "MatchWildcardPattern") return false;
  return !isLogical(pattern) || subpatterns(pattern).some(needsWholeArray);
}
