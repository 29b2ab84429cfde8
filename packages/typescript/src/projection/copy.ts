/** Copies the user's code as it is, but for the few nodes that a match forces to change. */
import {
  asMatch,
  forEachChild,
  isFunction,
  isLoop,
  located,
  rangeOf,
} from "babel-plugin-match/internal";
import type { Node } from "babel-plugin-match/parser";
import { placeholder } from "../source/unfinished-arm";
import { helpers, standIn, unmapped } from "./code";
import type { Code } from "./code";
import {
  bindsInChain,
  declaresNames,
  projectChain,
  projectConditional,
  projectIf,
  projectWhile,
} from "./conditions";
import { castBefore, verbatim } from "./context";
import type { ProjectionContext } from "./context";
import { projectIs } from "./is-expressions";
import { insideLoop, isLoopCarried } from "./loops";
import { projectMatch } from "./match";
import { wrapMatch } from "./wrapper";

interface Rewrite {
  node: Node;
  code: Code;
}

export function copy(node: Node, context: ProjectionContext): Code {
  return [castBefore(node, context) ?? "", rewrite(node, context) ?? copyAround(node, context)];
}

export function copyAround(node: Node, context: ProjectionContext): Code {
  const rewrites: Rewrite[] = [];
  collectRewrites(node, context, rewrites);
  rewrites.sort((left, right) => located(left.node).start - located(right.node).start);
  const code: Code[] = [];
  let offset = located(node).start;
  for (const next of rewrites) {
    code.push(verbatim(context, offset, located(next.node).start), next.code);
    offset = located(next.node).end;
  }
  return [code, verbatim(context, offset, located(node).end)];
}

function collectRewrites(parent: Node, outer: ProjectionContext, rewrites: Rewrite[]): void {
  const inner = contextInside(parent, outer);
  forEachChild(parent, (node, key) => {
    // A computed key or a decorator runs outside the function that it belongs to.
    const context = key === "key" || key === "decorators" ? outer : inner;
    if (node.type === "Identifier" && (key === "property" || key === "key")) return;
    const returned =
      parent.type === "ArrowFunctionExpression" && key === "body" && returnedMatch(node, context);
    const code = returned || rewrite(node, context, storesChild(parent, key));
    if (code) rewrites.push({ node, code });
    else collectRewrites(node, context, rewrites);
  });
}

/** Whether `parent` returns its child under `key`, or gives it a name. */
function storesChild({ type }: Node, key: string): boolean {
  if (type === "ArrowFunctionExpression") return key === "body";
  return type === "ReturnStatement" || type === "VariableDeclarator";
}

function contextInside(node: Node, outer: ProjectionContext): ProjectionContext {
  const context =
    outer.isTypeScript &&
    "typeParameters" in node &&
    node.typeParameters?.type === "TSTypeParameterDeclaration"
      ? { ...outer, hasTypeParameters: true }
      : outer;
  if (isFunction(node)) {
    const thisName = node.type === "ArrowFunctionExpression" ? context.thisName : undefined;
    return { ...context, wrapper: undefined, isAsync: node.async, thisName };
  }
  if (node.type === "ClassBody") return { ...context, thisName: undefined };
  return isLoop(node) ? insideLoop(node, context) : context;
}

/** A match that is returned needs no function around it. */
function returnedMatch(
  node: Node | null | undefined,
  context: ProjectionContext,
): Code | undefined {
  const match = asMatch(node);
  return node && match && !castBefore(node, context)
    ? projectMatch(match, true, context)
    : undefined;
}

function rewrite(node: Node, context: ProjectionContext, isStored = false): Code | undefined {
  switch (node.type) {
    case "MatchExpression":
      return terminated(node, context, (inner) => wrapMatch(node, inner));
    case "IsExpression":
      return terminated(node, context, (inner) => projectIs(node, inner, isStored));
    case "LogicalExpression":
      if (!bindsInChain(node, context)) return undefined;
      return terminated(node, context, (inner) => projectChain(node, inner));
    case "ConditionalExpression":
      if (!declaresNames(node.test, context)) return undefined;
      return terminated(node, context, (inner) => projectConditional(node, inner));
    case "IfStatement":
      if (!declaresNames(node.test, context)) return undefined;
      return projectIf(node, (branch) => copy(branch, context), context);
    case "WhileStatement":
      return declaresNames(node.test, context) ? projectWhile(node, context) : undefined;
    case "ExpressionStatement": {
      const match = asMatch(node.expression);
      return match?.startsStatement
        ? projectMatch(match, false, context)
        : guardStart(node, context);
    }
    case "ReturnStatement":
      return returnedMatch(node.argument, context);
    case "AwaitExpression":
      // An async wrapper would lose the narrowing of properties, and await the result of each arm.
      if (context.wrapper !== "arrow") return undefined;
      return [
        standIn(`${helpers}.awaited(`, node),
        copy(node.argument, context),
        standIn(")", node),
      ];
    case "ThisExpression":
      return context.thisName ? standIn(context.thisName, node) : undefined;
    case "AssignmentExpression":
      // The inner assignment is checked, and the outer one resets the variable to its declared type.
      if (!isLoopCarried(node, context)) return undefined;
      return [
        unmapped(copy(node.left, context)),
        `=${helpers}.anything(`,
        copyAround(node, context),
        ")",
      ];
    case "Identifier":
      return node.name === placeholder ? gap(node, context) : undefined;
    default:
      return undefined;
  }
}

/** An `is` is projected in parentheses, which would call the end of a line with no `;` above it. */
function guardStart(statement: Node, context: ProjectionContext): Code | undefined {
  const { start } = located(statement);
  const { holdsMatch, tests } = context.analysis.scopes;
  if (!holdsMatch.has(statement) || !tests.some((test) => test.start === start)) return undefined;
  const guard: Code = { text: "0,", origins: [{ start, end: start, role: "stand-in" }] };
  return [guard, copyAround(statement, context)];
}

/** After angles or a pattern, a `(`, `[` or template starts a statement. It would continue the projection. */
function terminated(
  node: Node,
  context: ProjectionContext,
  write: (inner: ProjectionContext) => Code,
): Code {
  const { end } = located(node);
  const opener = /(?:\s|\/\/.*(?!.)|\/\*(?:[^*]|\*(?!\/))*\*\/)*[([`]/y;
  opener.lastIndex = end;
  const canBeCalled = node.type === "MatchExpression" && node.spelling === "braces";
  if (canBeCalled || context.terminatedAt === end || !opener.test(context.text))
    return write(context);
  return [write({ ...context, terminatedAt: end }), ";"];
}

function gap(node: Node, { text }: ProjectionContext): Code {
  let { start, end } = rangeOf(node);
  while (/\s/.test(text.charAt(start - 1))) start--;
  while (/\s/.test(text.charAt(end))) end++;
  return { text: `${helpers}.anything()`, origins: [{ start, end, role: "gap" }] };
}
