/**
 * Moves a match out of an expression, and with it all that is evaluated before the match:
 *
 *     f(a(), match …)     →     const _value = a(); const _result = match …; f(_value, _result)
 */
import type * as t from "@babel/types";
import * as b from "../output/build";
import { hasType } from "../output/logic";
import { isOptionalChain, isPrimitiveLiteral, unwrap } from "../tree/host-nodes";
import type { Node } from "../tree/nodes";
import { asMatch } from "../tree/walk";
import { hoistFromCall, hoistFromChain } from "./calls";
import type { Hoister } from "./hoister";
import { operandsOf } from "./operands";
import type { Operand } from "./operands";
import {
  hoistFromCompoundAssignment,
  hoistFromConditional,
  hoistFromLogical,
} from "./short-circuits";
import { hoistFromMatch } from "./statements";

/** Adds to `ahead` what must run before `node`, and gives what is left of it. */
export function hoistFrom<Code extends Node>(
  node: Code,
  ahead: t.Statement[],
  hoister: Hoister,
): Code {
  if (!hoister.needsStatements(node)) return node;
  hoister.declareBindingsOf(node, ahead);
  const rest = splitExpression(node, ahead, hoister);
  hoister.reconsider(node);
  return rest as Code;
}

function splitExpression(node: Node, ahead: t.Statement[], hoister: Hoister): Node {
  const match = asMatch(node);
  if (match && hoister.mustBeStatements(match)) {
    const result = hoister.declare("let", "result", null, ahead);
    ahead.push(...assignTo(result, node as t.Expression, hoister));
    return b.withLocation(match, result);
  }
  if (isOptionalChain(node)) return hoistFromChain(node, false, ahead, hoister);
  if (node.type === "LogicalExpression" && hoister.needsStatements(node.right))
    return hoistFromLogical(node, ahead, hoister);
  if (node.type === "ConditionalExpression") {
    if (hoister.needsStatements(node.consequent) || hoister.needsStatements(node.alternate))
      return hoistFromConditional(node, ahead, hoister);
  }
  if (node.type === "AssignmentExpression" && node.operator !== "=") {
    if (hoister.needsStatements(node.right))
      return hoistFromCompoundAssignment(node, ahead, hoister);
  }
  if (node.type === "CallExpression" || node.type === "TaggedTemplateExpression")
    return hoistFromCall(node, ahead, hoister);
  if (node.type === "UnaryExpression" && node.operator === "delete") {
    const argument = unwrap(node.argument);
    if (isOptionalChain(argument)) return hoistFromChain(argument, true, ahead, hoister);
  }
  hoistOperands(operandsOf(node, hoister.scopes), ahead, hoister);
  return node;
}

/** Moves ahead each operand up to the last that needs statements. */
export function hoistOperands(operands: Operand[], ahead: t.Statement[], hoister: Hoister): void {
  const last = operands.findLastIndex(({ value }) => hoister.needsStatements(value));
  operands.slice(0, last + 1).forEach((operand, index) => {
    const { value } = operand;
    operand.replace(
      index < last ? evaluateAhead(operand, ahead, hoister) : hoistFrom(value, ahead, hoister),
    );
  });
}

/** `` `${value}` `` */
function stringify(value: t.Expression): t.TemplateLiteral {
  const quasis = [false, true].map((tail): t.TemplateElement => ({
    type: "TemplateElement",
    value: { raw: "", cooked: "" },
    tail,
  }));
  return { type: "TemplateLiteral", quasis, expressions: [value] };
}

/** Evaluates an operand in `ahead`, and gives an expression for its value. */
function evaluateAhead(
  operand: Omit<Operand, "replace">,
  ahead: t.Statement[],
  hoister: Hoister,
): t.Expression {
  const { effect, name } = operand;
  if (hoister.canWait(operand)) return operand.value;
  const store = (hint: string, value: t.Expression): t.Identifier =>
    hoister.declare("const", hint, value, ahead);
  const value = hoistFrom(operand.value, ahead, hoister);
  const spread: t.SpreadElement = { type: "SpreadElement", argument: value };
  if (effect === "iterate") return store("items", b.arrayExpression([spread]));
  if (effect === "copy") return store("fields", b.objectExpression([spread]));
  if (effect === "stringify") return store("text", stringify(value));
  if (effect === "toKey") {
    const key = store("key", value);
    const isSymbol = hasType(b.cloneNode(key), "symbol");
    return store("key", b.conditionalExpression(isSymbol, key, stringify(b.cloneNode(key))));
  }
  if (hoister.canWait({ value })) return value;
  const bare = unwrap(value);
  if (bare.type === "ClassExpression" && !bare.id && name !== undefined) {
    const naming = b.objectExpression([b.objectProperty(name, value)]);
    return store("class", b.memberExpression(naming, name));
  }
  return store(bare.type === "Identifier" ? bare.name : "value", value);
}

/** As `evaluateAhead`, for a value that is used twice. So even a function gets a variable. */
export function evaluateForReuse(
  operand: Omit<Operand, "replace">,
  ahead: t.Statement[],
  hoister: Hoister,
): t.Expression {
  const value = evaluateAhead(operand, ahead, hoister);
  const bare = unwrap(value);
  return bare.type === "Identifier" || bare.type === "ThisExpression" || isPrimitiveLiteral(bare)
    ? bare
    : hoister.declare("const", "value", value, ahead);
}

/** The statements that evaluate `value` into a variable. */
export function assignTo(
  { name }: t.Identifier,
  value: t.Expression,
  hoister: Hoister,
): t.Statement[] {
  const ahead: t.Statement[] = [];
  const match = asMatch(value);
  if (match) hoistFromMatch(match, ahead, hoister);
  const rest = match ? value : hoistFrom(value, ahead, hoister);
  return [...ahead, b.withLocation(value, b.assignmentStatement(name, rest))];
}
