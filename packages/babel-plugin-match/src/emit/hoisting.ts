/** Decides which matches become statements ahead of the expression that they stand in. */
import type * as t from "@babel/types";
import type { MatchExpression, Node } from "../tree/nodes";
import { unwrap } from "../tree/host-nodes";
import { asMatch } from "../tree/walk";
import type { Context } from "./context";
import { operandsOf } from "./operands";
import type { Operand } from "./operands";
import { bindingsOf, isCaptured, isStable } from "./variables";

/** With more arms than this, sharing their tests is worth more than staying in place. */
const MAX_INLINE_ARMS = 8;

export function operandsIn(node: t.Node, { analysis }: Context): Operand[] {
  return operandsOf(node, (part) => isStable(part, analysis.scopes));
}

/** Whether `?:` serves. Statements give a binding that a closure keeps a `const` of its own. */
export function fitsExpression(match: MatchExpression, context: Context): boolean {
  const needs = (node: Node | null): boolean => node !== null && needsStatements(node, context);
  return (
    !context.isInstrumented &&
    // `eval` must find each binding under its own name.
    !context.analysis.scopes.isDynamic &&
    match.arms.length <= MAX_INLINE_ARMS &&
    !match.subjects.some(needs) &&
    match.arms.every((arm) => {
      const { guard, body } = arm;
      if (
        body.type === "BlockStatement" ||
        bindingsOf(arm, context.analysis.scopes).some(isCaptured)
      )
        return false;
      return !needs(guard) && !needs(body.type === "ThrowStatement" ? body.argument : body);
    })
  );
}

/** The parts of `node` that may be skipped. */
function conditionalParts(node: t.Node): t.Node[] {
  switch (node.type) {
    case "LogicalExpression":
    case "AssignmentExpression":
      return [node.right];
    case "ConditionalExpression":
      return [node.consequent, node.alternate];
    case "OptionalMemberExpression":
      return [node.property];
    case "OptionalCallExpression":
      return node.arguments.map((input) =>
        input.type === "SpreadElement" ? input.argument : input,
      );
    default:
      return [];
  }
}

/** Whether compiling an expression puts statements ahead of it. */
export function needsStatements(node: Node, context: Context): boolean {
  if (!context.pending.has(node)) return false;
  let needs = context.hoisting.get(node);
  if (needs === undefined) {
    const match = asMatch(node);
    const parts = (): t.Node[] => [
      ...operandsIn(node as t.Node, context).map(({ value }) => value),
      ...conditionalParts(node as t.Node),
    ];
    needs = match
      ? !fitsExpression(match, context)
      : parts().some((part) => needsStatements(part, context));
    context.hoisting.set(node, needs);
  }
  return needs;
}

/** Whether an operand comes to the same if it is evaluated later. */
export function canWait(
  { value, effect }: Pick<Operand, "value" | "effect">,
  { analysis, names }: Context,
): boolean {
  const bare = unwrap(value);
  if (/^(?:String|Numeric|Boolean|Null|BigInt)Literal$/.test(bare.type)) return true;
  if (effect) return false;
  if (bare.type !== "Identifier")
    return /^(?:This|Function|ArrowFunction)Expression$/.test(bare.type);
  if (analysis.scopes.variableOf.has(bare)) return isStable(bare, analysis.scopes);
  if (names.isTemporary(bare.name)) return true;
  // `eval` and `require` must be called by their own names to do their work.
  return ["undefined", "eval", "require"].includes(bare.name);
}

/** The match in `node` that is evaluated before anything that matters, if there is one. */
export function leadingMatch(node: t.Node, context: Context): Operand | undefined {
  if (!context.pending.has(node)) return undefined;
  const first = operandsIn(node, context).find((operand) => !canWait(operand, context));
  return first && (asMatch(first.value) ? first : leadingMatch(first.value, context));
}
