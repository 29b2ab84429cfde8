/**
 * Gives the bindings of an `is` their scope. No expression can declare a name, so a chain becomes
 * nested statements, with the branch that it leads to inside:
 *
 *     if (x is { a } && a > 0) yes;      end: {
 *     else no;                             if ("a" in x) { const a = x.a; if (a > 0) { yes; break end; } }
 *                                          no;
 *                                        }
 */
import type * as t from "@babel/types";
import { bindingsOf, located, testsInChain } from "babel-plugin-match/internal";
import type { Node } from "babel-plugin-match/parser";
import { helpers, separated, standIn } from "./code";
import type { Code } from "./code";
import type { ProjectionContext } from "./context";
import { planTest } from "./is-expressions";
import { insideLoop } from "./loops";
import { wrap } from "./wrapper";

/** Whether an `is` in the chain has a name to bind, even one that nothing uses yet. */
export function declaresNames(test: Node, { analysis: { scopes } }: ProjectionContext): boolean {
  return (
    scopes.holdsMatch.has(test) &&
    testsInChain(test).some((each) => scopes.bindingScopes.get(each)?.variables.size)
  );
}

/** The operands of a chain, and the nodes that join them. A part with no `is` stays whole. */
function splitChain(test: Node, joints: Node[] = []): Node[] {
  if (testsInChain(test).length === 0) return [test];
  if (test.type === "ParenthesizedExpression") return splitChain(test.expression, joints);
  joints.push(test);
  if (test.type !== "LogicalExpression") return [test];
  return [...splitChain(test.left, joints), ...splitChain(test.right, joints)];
}

/** Statements that run `body`, which must jump, if `test` holds. Otherwise they come out at their end. */
export function writeBranch(test: Node, body: Code, context: ProjectionContext): Code {
  if (!declaresNames(test, context)) return ["if(", context.copy(test, context), "){", body, "}"];
  const joints: Node[] = [];
  const operands = splitChain(test, joints);
  const nested = operands.reduceRight((inner: Code, operand, index): Code => {
    if (operand.type !== "IsExpression")
      return ["if(", context.copy(operand, context), "){", inner, "}"];
    const planned = planTest(operand, context);
    const isFinal = index === operands.length - 1;
    return [planned.write(inner, { isFinal, isFollowed: true }), isFinal ? planned.subtract() : ""];
  }, body);
  // Lint rules ask for the type of each of these.
  return [joints.map((joint) => [standIn(`${helpers}.maybe()`, joint), ";"]), nested];
}

export function projectIf(
  node: t.IfStatement,
  write: (branch: t.Statement) => Code,
  context: ProjectionContext,
): Code {
  const end = context.freshName();
  return [
    standIn("{", node),
    `${end}:{`,
    writeBranch(node.test, ["{", write(node.consequent), `}break ${end};`], context),
    node.alternate ? ["{", write(node.alternate), "}"] : "",
    "}",
    standIn("}", node),
  ];
}

export function projectWhile(node: t.WhileStatement, outer: ProjectionContext): Code {
  const context = insideLoop(node, outer);
  const body = ["{", context.copy(node.body, context), "}continue;"];
  return [
    standIn("while", node),
    "(true){",
    writeBranch(node.test, body, context),
    "break;",
    standIn("}", node),
  ];
}

function writeReturn(node: Node, value: Code): Code {
  return [standIn("return(", node), value, ");"];
}

export function projectConditional(node: t.ConditionalExpression, outer: ProjectionContext): Code {
  return wrap(node, outer, (context) => {
    const give = (branch: Node): Code => writeReturn(branch, context.copy(branch, context));
    return ["{", writeBranch(node.test, give(node.consequent), context), give(node.alternate), "}"];
  });
}

/**
 * For a chain that leads to no branch: `x is { a } && a.b` becomes `maybe() && (() => { … return a.b })()`.
 * The operands after the last that uses a binding stay outside, where they narrow what follows.
 */
function joinOperands(operands: Node[], whole: Node, context: ProjectionContext): Code {
  const { scopes } = context.analysis;
  const bindingsAt = (operand: Node): ReturnType<typeof bindingsOf> =>
    operand.type === "IsExpression" ? bindingsOf(operand, scopes) : [];
  const copy = (operand: Node): Code => ["(", context.copy(operand, context), ")"];
  const first = operands.slice(0, -1).findIndex((operand) => bindingsAt(operand).length > 0);
  const test = operands[first];
  if (test?.type !== "IsExpression") return separated(operands.map(copy), "&&");

  const uses = operands.flatMap(bindingsAt).flatMap(({ references }) => references);
  const lastUse = Math.max(...uses.map(({ id }) => id.start));
  const lastUser = operands.findLastIndex((operand) => located(operand).start <= lastUse);
  // With no use yet, one is about to be typed.
  const end = lastUser > first ? lastUser + 1 : operands.length;
  const scoped = wrap(whole, context, (inner) => {
    const body = ["return ", joinOperands(operands.slice(first + 1, end), whole, inner), ";"];
    const code = planTest(test, inner).write(body, { isFinal: true, isFollowed: false });
    return ["{", standIn(`${helpers}.maybe()`, test), ";", code, "throw 0;}"];
  });
  return separated(
    [
      ...operands.slice(0, first).map(copy),
      `${helpers}.maybe()`,
      scoped,
      ...operands.slice(end).map(copy),
    ],
    "&&",
  );
}

export function projectChain(node: t.LogicalExpression, context: ProjectionContext): Code {
  const chain = joinOperands(splitChain(node), node, context);
  return [standIn("(true&&", node), chain, standIn(")", node)];
}

/** Whether a binding of an `is` in the chain is in scope in some operand. */
export function bindsInChain(node: t.LogicalExpression, context: ProjectionContext): boolean {
  const { scopes } = context.analysis;
  return (
    declaresNames(node, context) &&
    splitChain(node)
      .slice(0, -1)
      .some((operand) => operand.type === "IsExpression" && bindingsOf(operand, scopes).length > 0)
  );
}
