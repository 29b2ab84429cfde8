/** Calls and optional chains whose parts need statements. A method must keep its `this`. */
import type * as t from "@babel/types";
import * as b from "../output/build";
import { referToGlobal } from "../output/globals";
import { isNotNullish } from "../output/logic";
import { isMember, isOptionalChain, unwrap } from "../tree/host-nodes";
import { assignTo, evaluateForReuse, hoistFrom, hoistOperands } from "./expressions";
import type { Hoister } from "./hoister";
import { operandsOf } from "./operands";

type Link = t.OptionalMemberExpression | t.OptionalCallExpression;

interface Method {
  receiver: t.Expression;
  method: t.Identifier;
  key: t.Node;
}

/** If `callee` is `a.b`, evaluates `a` and then the method. */
function evaluateMethod(
  callee: t.Node,
  ahead: t.Statement[],
  hoister: Hoister,
): Method | undefined {
  const member = unwrap(callee);
  // A member that the user did not write is a `Reflect.apply` of ours.
  if (!isMember(member) || !b.isWritten(member)) return undefined;
  let receiver: t.Expression = b.thisExpression();
  if (member.object.type !== "Super") {
    receiver = evaluateForReuse({ value: member.object }, ahead, hoister);
    member.object = b.cloneNode(receiver);
    hoister.reconsider(member);
  }
  if (member.type === "OptionalMemberExpression") member.optional = true;
  const { property: key, computed } = member;
  const hint = key.type === "Identifier" && !computed ? key.name : "method";
  const method = hoister.declare("const", hint, hoistFrom(member, ahead, hoister), ahead);
  return { receiver, method, key };
}

/** `Reflect.apply(method, receiver, inputs)`. A method may have a `call` property of its own. */
function applyMethod(
  { method, receiver, key }: Method,
  inputs: t.Expression,
  hoister: Hoister,
): { callee: t.Expression; arguments: t.Expression[] } {
  const callee = b.memberExpression(referToGlobal("Reflect", hoister.scopes), "apply");
  b.withLocation(key, callee.property);
  return { callee, arguments: [b.cloneNode(method), receiver, inputs] };
}

function argumentsOf(call: t.CallExpression | t.OptionalCallExpression): t.Expression {
  return b.arrayExpression(call.arguments as t.Expression[]);
}

export function hoistFromCall(
  node: t.CallExpression | t.TaggedTemplateExpression,
  ahead: t.Statement[],
  hoister: Hoister,
): t.Expression {
  const operands = operandsOf(node, hoister.scopes);
  const callee = node.type === "CallExpression" ? node.callee : node.tag;
  const inputs = operands.filter(({ value }) => value !== callee);
  const mustSplit =
    isOptionalChain(unwrap(callee)) || inputs.some(({ value }) => hoister.needsStatements(value));
  const method = mustSplit ? evaluateMethod(callee, ahead, hoister) : undefined;
  hoistOperands(method ? inputs : operands, ahead, hoister);
  if (!method) return node;
  if (node.type === "CallExpression")
    return Object.assign(node, applyMethod(method, argumentsOf(node), hoister));

  const parts = b.identifier("parts");
  const call = applyMethod(method, b.cloneNode(parts), hoister);
  const tag = b.arrowFunctionExpression([], b.callExpression(call.callee, ...call.arguments));
  tag.params = [{ type: "RestElement", argument: parts }];
  return Object.assign(node, { tag });
}

/** The links of a chain, from the first evaluated to `last`. */
function linksOf(last: Link): Link[] {
  let base: t.Node = last.type === "OptionalCallExpression" ? last.callee : last.object;
  while (base.type === "TSNonNullExpression") base = base.expression;
  return isOptionalChain(base) ? [...linksOf(base), last] : [last];
}

/**
 * Turns the first `?.` of a chain into an `if`, with the rest of the chain inside it.
 *
 *     a?.b(match …)     →     let _result; if (a != null) { …; _result = a.b(_result2); }
 */
export function hoistFromChain(
  chain: Link,
  isDeleted: boolean,
  ahead: t.Statement[],
  hoister: Hoister,
): t.Expression {
  const links = linksOf(chain);
  const [first = chain] = links;
  const isCall = first.type === "OptionalCallExpression";
  const method = isCall ? evaluateMethod(first.callee, ahead, hoister) : undefined;
  const value = isCall ? first.callee : first.object;
  const base = method?.method ?? evaluateForReuse({ value }, ahead, hoister);
  if (isCall && method) {
    const inputs = argumentsOf(first);
    hoister.reconsider(inputs);
    Object.assign(first, applyMethod(method, inputs, hoister));
  } else {
    Object.assign(first, { [isCall ? "callee" : "object"]: b.cloneNode(base) });
  }

  // What is left up to the next `?.` is no longer optional.
  first.optional = false;
  const nextOptional = links.findIndex((link) => link.optional);
  for (const link of nextOptional < 0 ? links : links.slice(0, nextOptional))
    Object.assign(link, { type: link.type.replace("Optional", "") });

  const rest = isDeleted ? b.unaryExpression("delete", chain) : chain;
  for (const node of [...links, rest]) hoister.reconsider(node);
  const result = hoister.declare("let", "result", isDeleted ? b.booleanLiteral(true) : null, ahead);
  const taken = b.blockStatement(assignTo(result, rest, hoister));
  ahead.push(b.ifStatement(isNotNullish(b.cloneNode(base)), taken));
  return result;
}
