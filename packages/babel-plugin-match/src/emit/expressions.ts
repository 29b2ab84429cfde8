/**
 * Compiles the matches in an expression. One that needs statements is moved ahead of it, and so is
 * all that is evaluated before that match:
 *
 *     f(a(), match (x) { … })     →     const _value = a(); let _result; …; f(_value, _result)
 */
import type * as t from "@babel/types";
import type { MatchExpression } from "../tree/nodes";
import { unwrap } from "../tree/host-nodes";
import { asMatch } from "../tree/walk";
import { lowerCompoundAssignment, lowerConditional, lowerLogical } from "./branching";
import * as b from "./build";
import { isOptionalChain, lowerCall, lowerOptionalChain } from "./calls";
import type { Prelude } from "./context";
import { canWait, leadingMatch, needsStatements, operandsIn } from "./hoisting";
import { lowerInPlace } from "./in-place";
import { matchAsStatements } from "./match-statements";
import type { Operand } from "./operands";

function hoistMatch(match: MatchExpression, prelude: Prelude, hint: string): t.Expression {
  const result = prelude.variable(hint);
  prelude.add(matchAsStatements(match, { assignTo: result }, prelude.context));
  return b.at(match, b.name(result));
}

/**
 * Compiles an expression that nothing in its statement is evaluated before.
 *
 * @param hint A name for the result of a match that is the whole expression.
 */
export function lowerExpression<Lowered extends t.Node>(
  node: Lowered,
  prelude: Prelude,
  hint = "result",
): Lowered {
  const match = asMatch(node);
  if (match) return hoistMatch(match, prelude, hint) as Lowered;
  // Such a match moves ahead at no cost, and as statements it reads and runs best.
  const leading = leadingMatch(node, prelude.context);
  if (leading) {
    leading.replace(lowerExpression(leading.value, prelude));
    forget(node, prelude);
  }
  return lowerPart(node, prelude);
}

/** What was remembered on the way to a match that has now been compiled no longer holds. */
function forget(node: t.Node, prelude: Prelude): void {
  if (!prelude.context.hoisting.delete(node)) return;
  for (const { value } of operandsIn(node, prelude.context)) forget(value, prelude);
}

/** Compiles an expression, given that all that is evaluated before it has been. */
export function lowerPart<Lowered extends t.Node>(node: Lowered, prelude: Prelude): Lowered {
  if (!needsStatements(node, prelude.context)) return lowerInPlace(node, prelude);
  const lowered = tearApart(node, prelude);
  prelude.context.pending.delete(node);
  return lowered as Lowered;
}

function tearApart(node: t.Node, prelude: Prelude): t.Node {
  const match = asMatch(node);
  if (match) return hoistMatch(match, prelude, "result");
  if (isOptionalChain(node)) return lowerOptionalChain(node, prelude, false);
  switch (node.type) {
    case "LogicalExpression":
      return lowerLogical(node, prelude);
    case "ConditionalExpression":
      return lowerConditional(node, prelude);
    case "CallExpression":
    case "TaggedTemplateExpression":
      return lowerCall(node, prelude);
    case "AssignmentExpression":
      if (node.operator !== "=") return lowerCompoundAssignment(node, prelude);
      break;
    case "UnaryExpression": {
      const argument = unwrap(node.argument);
      if (node.operator === "delete" && isOptionalChain(argument))
        return lowerOptionalChain(argument, prelude, true);
      break;
    }
  }
  return lowerOperands(node, operandsIn(node, prelude.context), prelude);
}

/** Compiles `node`, moving ahead each operand up to the last that needs statements. */
export function lowerOperands<Lowered extends t.Node>(
  node: Lowered,
  operands: Operand[],
  prelude: Prelude,
): Lowered {
  const last = operands.findLastIndex(({ value }) => needsStatements(value, prelude.context));
  operands.slice(0, last + 1).forEach((operand, index) => {
    operand.replace(
      index < last ? evaluateNow(operand, prelude) : lowerPart(operand.value, prelude),
    );
  });
  return lowerInPlace(node, prelude);
}

/** Compiles an operand and evaluates it in the prelude. Gives an expression for its value. */
export function evaluateNow(operand: Omit<Operand, "replace">, prelude: Prelude): t.Expression {
  const { effect, name } = operand;
  if (canWait(operand, prelude.context)) return lowerInPlace(operand.value, prelude);
  const value = lowerPart(operand.value, prelude);
  const spread: t.SpreadElement = { type: "SpreadElement", argument: value };
  if (effect === "iterate") return prelude.keep("items", b.array([spread]));
  if (effect === "copy") return prelude.keep("fields", b.object([spread]));
  if (effect === "stringify") return prelude.keep("text", b.interpolated(value));
  if (effect === "toKey") {
    const key = prelude.keep("key", value);
    return prelude.keep(
      "key",
      b.conditional(b.hasType(key, "symbol"), b.copy(key), b.interpolated(b.copy(key))),
    );
  }
  if (canWait({ value }, prelude.context)) return value;
  const bare = unwrap(value);
  if (bare.type === "ClassExpression" && !bare.id && name !== undefined) {
    return prelude.keep("class", b.member(b.object([b.property(name, value)]), name));
  }
  return prelude.keep(bare.type === "Identifier" ? bare.name : "value", value);
}
