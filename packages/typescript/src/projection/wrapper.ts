import { forEachChild, isCapitalised, isFunction, namePath } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import { standIn } from "./code";
import type { Code } from "./code";
import { textOf } from "./context";
import type { ProjectionContext } from "./context";
import { projectMatch } from "./match";

/**
 * A match whose value is used becomes a function that is called at once. TypeScript reads such a
 * call as part of the code around it, so narrowing and the contextual type both reach inside.
 */
export function wrapMatch(match: m.MatchExpression, context: ProjectionContext): Code {
  if (containsOutsideFunctions(match, "YieldExpression")) {
    const thisName = context.freshName();
    const body = projectMatch(match, true, { ...context, wrapper: "generator", thisName });
    const head = `(yield*(${context.isAsync ? "async " : ""}function*(`;
    return [
      standIn(head, match),
      `${thisName})`,
      body,
      `)(${context.thisName ?? "this"})`,
      standIn(")", match),
    ];
  }
  const body = projectMatch(match, true, { ...context, wrapper: "arrow" });
  return [
    standIn("(((", match),
    ")=>",
    body,
    ")(",
    standIn(`)${restateSoleLiteral(match, context)})`, match),
  ];
}

function containsOutsideFunctions(node: m.Node, type: m.Node["type"]): boolean {
  let found = node.type === type;
  if (!isFunction(node))
    forEachChild(node, (child) => (found ||= containsOutsideFunctions(child, type)));
  return found;
}

const literals = new Set<m.Node["type"]>([
  "BigIntLiteral",
  "BooleanLiteral",
  "NumericLiteral",
  "StringLiteral",
]);

/**
 * TypeScript widens a function's result if it is a single literal. This gives `, literal` to put
 * after the call, so that the match keeps the literal's type.
 */
function restateSoleLiteral(match: m.MatchExpression, context: ProjectionContext): string {
  const results = match.arms.filter(({ body }) => body.type !== "ThrowStatement");
  const [only, ...others] = new Set(results.map(({ body }) => textOf(context, body)));
  const body = results[0]?.body;
  if (!body || others.length > 0) return "";
  const [root = "", member] = namePath(body) ?? [];
  const isBound = results.some((arm) =>
    context.analysis.scopes.bindingScopes.get(arm)?.variables.has(root),
  );
  const isEnumLike = member !== undefined && isCapitalised(root) && !isBound;
  return isEnumLike || literals.has(body.type) ? `,${only}` : "";
}
