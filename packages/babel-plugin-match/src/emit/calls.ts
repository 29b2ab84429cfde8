/** Calls and optional chains whose parts need statements. A method must keep its `this`. */
import type * as t from "@babel/types";
import { unwrap } from "../tree/host-nodes";
import { asLeaf } from "./branching";
import * as b from "./build";
import { withPrelude } from "./context";
import type { Prelude } from "./context";
import { evaluateNow, lowerOperands, lowerPart } from "./expressions";
import { needsStatements, operandsIn } from "./hoisting";

type Link = t.OptionalMemberExpression | t.OptionalCallExpression;
type Member = t.MemberExpression | t.OptionalMemberExpression;

export function isOptionalChain(node: t.Node): node is Link {
  return node.type === "OptionalMemberExpression" || node.type === "OptionalCallExpression";
}

function asMember(callee: t.Node): Member | undefined {
  const bare = unwrap(callee);
  return bare.type === "MemberExpression" || bare.type === "OptionalMemberExpression"
    ? bare
    : undefined;
}

/** Evaluates the object of `a.b`, and then the method. */
function splitMethod(member: Member, prelude: Prelude): Method {
  let receiver: t.Expression = b.self();
  if (member.object.type !== "Super") {
    receiver = asLeaf(evaluateNow({ value: member.object }, prelude), prelude);
    member.object = b.copy(receiver);
  }
  if (member.type === "OptionalMemberExpression") member.optional = true;
  const hint =
    member.property.type === "Identifier" && !member.computed ? member.property.name : "method";
  return { member, receiver, method: prelude.keep(hint, lowerPart(member, prelude)) };
}

/** A method of all functions. The function itself is not asked: it may be a proxy that makes up its members. */
function functionMethod(name: "call" | "bind", { context }: Prelude): t.MemberExpression {
  return b.member(b.member(b.member(context.module.global("Function"), "prototype"), name), "call");
}

interface Method {
  member: Member;
  receiver: t.Expression;
  method: t.Identifier;
}

/** Turns `a.b(…)` into `Function.prototype.call.call(method, receiver, …)`. */
function callThrough(
  call: t.CallExpression | t.OptionalCallExpression,
  { member, receiver, method }: Method,
  prelude: Prelude,
): void {
  const callee = functionMethod("call", prelude);
  b.at(member.property, callee.property);
  call.callee = callee;
  call.arguments.unshift(b.copy(method), receiver);
}

export function lowerCall(
  node: t.CallExpression | t.TaggedTemplateExpression,
  prelude: Prelude,
): t.Expression {
  const { context } = prelude;
  const isCall = node.type === "CallExpression";
  const member = asMember(isCall ? node.callee : node.tag);
  const operands = operandsIn(node, context);
  const inputs = operands.slice(1);
  const mustSplit =
    member?.type === "OptionalMemberExpression" ||
    inputs.some(({ value }) => needsStatements(value, context));
  if (!member || !mustSplit) return lowerOperands(node, operands, prelude);

  const split = splitMethod(member, prelude);
  if (isCall) node.callee = split.method;
  else node.tag = b.call(functionMethod("bind", prelude), split.method, split.receiver);
  lowerOperands(node, inputs, prelude);
  if (isCall) callThrough(node, split, prelude);
  return node;
}

/** The links of a chain, from the first evaluated to `last`. */
function linksOf(last: Link): Link[] {
  let base: t.Node = last.type === "OptionalCallExpression" ? last.callee : last.object;
  while (base.type === "TSNonNullExpression") base = base.expression;
  return isOptionalChain(base) ? [...linksOf(base), last] : [last];
}

/**
 * Turns the first `?.` of a chain into an `if`, and compiles the rest of the chain inside it.
 *
 *     a?.b(match …)     →     let _result; if (a != null) { …; _result = a.b(_result2); }
 */
export function lowerOptionalChain(
  chain: Link,
  prelude: Prelude,
  isDeleted: boolean,
): t.Expression {
  const { context } = prelude;
  const links = linksOf(chain);
  const first = links[0] as Link;
  const member = first.type === "OptionalCallExpression" ? asMember(first.callee) : undefined;
  const split = member && splitMethod(member, prelude);
  const value = first.type === "OptionalCallExpression" ? first.callee : first.object;
  const base = split?.method ?? asLeaf(evaluateNow({ value }, prelude), prelude);
  if (first.type === "OptionalMemberExpression") first.object = b.copy(base);
  else if (split) callThrough(first, split, prelude);
  else first.callee = b.copy(base);

  // What is left up to the next `?.` is no longer optional.
  first.optional = false;
  const nextOptional = links.findIndex((link) => link.optional);
  for (const link of nextOptional < 0 ? links : links.slice(0, nextOptional)) {
    Object.assign(link, { type: link.type.replace("Optional", "") });
  }
  for (const link of links) context.hoisting.delete(link);

  const result = isDeleted
    ? prelude.keep("result", b.boolean(true), "let").name
    : prelude.variable("result");
  const rest = withPrelude(context, (inner) => {
    const whole = isDeleted ? b.unary("delete", chain) : chain;
    context.pending.add(whole);
    return [b.run(b.assign(b.name(result), lowerPart(whole, inner)))];
  });
  prelude.add([b.when(b.binary(b.copy(base), "!=", b.nothing()), b.block(rest))]);
  return b.name(result);
}
