import { forEachChild, isCapitalised, isFunction, namePath } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import { standIn } from "./code";
import type { Code } from "./code";
import { textOf } from "./context";
import type { ProjectionContext } from "./context";
import { projectMatch } from "./match";

/**
 * Makes an expression of a block, as a function that is called at once. TypeScript reads such a
 * call as part of the code around it, so narrowing and the contextual type both reach inside.
 *
 * @param suffix Goes after the call, within its parentheses.
 */
export function wrap(
  node: m.Node,
  context: ProjectionContext,
  writeBlock: (inner: ProjectionContext) => Code,
  suffix = "",
): Code {
  if (containsOutsideFunctions(node, "YieldExpression")) {
    const thisName = context.freshName();
    const body = writeBlock({ ...context, wrapper: "generator", thisName });
    const head = `(yield*(${context.isAsync ? "async " : ""}function*(`;
    return [
      standIn(head, node),
      `${thisName})`,
      body,
      `)(${context.thisName ?? "this"})`,
      standIn(")", node),
    ];
  }
  const body = writeBlock({ ...context, wrapper: "arrow" });
  return [standIn("(((", node), ")=>", body, ")(", standIn(`)${suffix})`, node)];
}

/** For a match whose value is used. */
export function wrapMatch(match: m.MatchExpression, context: ProjectionContext): Code {
  const suffix = restateSoleLiteral(match, context);
  return wrap(match, context, (inner) => projectMatch(match, true, inner), suffix);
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
