/** Writes `P[]` and `*: P` as a function that returns at the first value that fails. */
import type * as t from "@babel/types";
import * as b from "../output/build";
import { referToGlobal } from "../output/globals";
import { and, not } from "../output/logic";
import type { Key, Loop, Place } from "../plan/steps";
import type { Scopes } from "../scope/variables";
import { nodeTest } from "../tree/host-nodes";
import type { Pattern } from "../tree/nodes";
import { isMatchOrIs, located, someNode } from "../tree/walk";
import { ActionGenerator } from "./action-generator";
import { namesSetBy } from "./actions";
import type { Action } from "./actions";
import { isAmongKeys } from "./conditions";
import type { CodegenContext } from "./context";
import { joinTests } from "./null-checks";

const dependsOnPosition = nodeTest("Super", "PrivateName", "MetaProperty");

/**
 * The local variables that the code in a pattern reads. With those passed in, the loop can be a
 * function of the file, which costs no closure. Gives `undefined` if that would not do.
 */
function localsReadBy(pattern: Pattern, scopes: Scopes): string[] | undefined {
  const names = new Set<string>();
  const mustStay = someNode(pattern, (node) => {
    if (node.type !== "Identifier" && node.type !== "JSXIdentifier")
      return dependsOnPosition(node) || isMatchOrIs(node);
    const variable = scopes.variableOf.get(node);
    if (!variable?.scope.parent) return node.name === "arguments";
    const { start } = located(variable.declaredBy);
    if (start < pattern.start || start >= pattern.end) names.add(node.name);
    return variable.isReassigned;
  });
  return mustStay || scopes.isDynamic ? undefined : [...names];
}

function returnsFalseUnless(actions: Action[]): t.Statement[] {
  const statements: t.Statement[] = [];
  const tests: t.Expression[] = [];
  const endTests = (): void => {
    const failure = b.returnStatement(b.booleanLiteral(false));
    if (tests.length > 0) statements.push(b.ifStatement(not(joinTests(tests.splice(0))), failure));
  };
  for (const action of actions) {
    if (action.kind === "check") tests.push(action.test);
    if (action.kind !== "store") continue;
    endTests();
    statements.push(b.variableDeclaration("const", action.target, action.value));
  }
  endTests();
  const assigned = actions.filter(({ kind }) => kind === "check").flatMap(namesSetBy);
  return [...b.declareNames("let", assigned), ...statements];
}

/** @param keys The parameter that holds each computed key. */
function generateBody(
  loop: Loop,
  collection: string,
  keys: Map<Place, string>,
  context: CodegenContext,
): t.BlockStatement {
  const { newName, scopes } = context;
  const name = b.identifier;
  const isArray = loop.kind === "every-item";
  const [at, current] = [newName(isArray ? "index" : "key"), newName(isArray ? "item" : "value")];
  const generator = new ActionGenerator(context);
  generator.provide(loop.current, () => name(current));
  for (const [place, parameter] of keys) generator.provide(place, () => name(parameter));
  const turn = b.blockStatement([
    b.variableDeclaration("const", name(current), b.memberExpression(name(collection), name(at))),
    ...returnsFalseUnless(generator.actions(loop.steps)),
  ]);

  let statement: t.Statement;
  if (isArray) {
    const length = b.memberExpression(name(collection), "length");
    const end = loop.end > 0 ? b.binaryExpression(length, "-", b.numericLiteral(loop.end)) : length;
    statement = {
      type: "ForStatement",
      init: b.variableDeclaration("let", name(at), b.numericLiteral(loop.start)),
      test: b.binaryExpression(name(at), "<", end),
      update: { type: "UpdateExpression", operator: "++", argument: name(at), prefix: false },
      body: turn,
    };
  } else {
    // Engines make this spelling free inside `for…in`, and it builds no array of keys.
    const prototype = b.memberExpression(referToGlobal("Object", scopes), "prototype");
    const hasOwn = b.memberExpression(prototype, "hasOwnProperty");
    const isOwn = b.methodCall(hasOwn, "call", name(collection), name(at));
    const isListed = loop.keys.length > 0 && isAmongKeys(at, loop.keys, generator.use, scopes);
    statement = {
      type: "ForInStatement",
      left: b.variableDeclaration("const", name(at)),
      right: name(collection),
      body: b.ifStatement(isListed ? and([isOwn, not(isListed)]) : isOwn, turn),
    };
  }
  return b.blockStatement([statement, b.returnStatement(b.booleanLiteral(true))]);
}

/** `String` for a loop that is `String[]` and nothing more. All such loops share one function. */
function plainTypeOf(loop: Loop): string | undefined {
  const [step, ...others] = loop.steps;
  if (loop.kind !== "every-item" || loop.start + loop.end + others.length > 0) return undefined;
  return step?.kind === "test" && step.condition.kind === "type" ? step.condition.name : undefined;
}

export function generateLoop(loop: Loop, place: Place, outer: ActionGenerator): t.Expression {
  const { helpers, names, scopes } = outer.context;
  const context = { ...outer.context, newName: names.forFunction(), avoidsOperators: false };
  const collection = context.newName(loop.kind === "every-item" ? "items" : "object");
  const isPlace = (key: Key): key is Place => typeof key === "object";
  const computed = loop.kind === "every-value" ? loop.keys.filter(isPlace) : [];
  const keys = new Map(computed.map((key) => [key, context.newName("listed")]));
  const type = plainTypeOf(loop);
  // In a classic script, another script's function of the same name would replace ours.
  const locals = helpers.isGlobal && !type ? undefined : localsReadBy(loop.pattern, scopes);

  const params = [collection, ...keys.values(), ...(locals ?? [])].map(b.identifier);
  const build = (): t.BlockStatement => generateBody(loop, collection, keys, context);
  const hint = loop.kind === "every-item" ? `everyItem${type ? `Is${type}` : ""}` : "everyValue";
  const callee = locals
    ? helpers.declare(type ?? `${loop.pattern.start}-${loop.pattern.end}`, hint, () => ({
        params,
        body: build(),
      }))
    : b.arrowFunctionExpression(params, build());
  const inputs = [place, ...computed].map(outer.use);
  inputs.push(...(locals ?? []).map(b.identifier));
  return locals && someNode(loop.pattern, (node) => node.type === "ThisExpression")
    ? b.methodCall(callee, "call", b.thisExpression(), ...inputs)
    : b.callExpression(callee, ...inputs);
}
