/** What the file alone proves about a named value. Such a value needs no test of its kind. */
import type * as t from "@babel/types";
import type { Scopes } from "../scope/variables";
import { isClass, isFunction, unwrap } from "../tree/host-nodes";
import type { MatchValuePattern, Node } from "../tree/nodes";
import { isClassLike } from "../tree/patterns";
import { someNode } from "../tree/walk";
import { definitionOf, globalPath, isUsedOnly } from "./definitions";
import { constantNamed } from "./known-constants";
import { runtimeFieldsOf } from "./runtime-classes";
import { oneOf } from "./steps";
import type { Condition } from "./steps";

const standardClasses =
  /^(?:(?:Aggregate|Eval|Range|Reference|Syntax|Type|URI)?Error|Date|RegExp|Promise|(?:Weak)?(?:Map|Set)|ArrayBuffer|DataView|(?:Float|Int|Uint)(?:32|64|8|16)Array)$/;

const standardPredicates = /^(?:Number\.is(?:Integer|SafeInteger|Finite|NaN)|Array\.isArray)$/;

/** Whether the class or function that a node defines has no hook, and can get none. */
const isHookless = new WeakMap<Node, boolean>();

/** The test for a pattern, if the file shows which line of the value rule applies to it. */
export function knownCondition(pattern: MatchValuePattern, scopes: Scopes): Condition | undefined {
  if (scopes.isDynamic) return undefined;
  const code = unwrap(pattern.expression) as t.Expression;
  const constant = constantNamed(code, scopes);
  if (constant !== undefined) return oneOf(constant, code);

  const path = globalPath(code, scopes) ?? "";
  if (code.type === "ArrowFunctionExpression" || standardPredicates.test(path))
    return { kind: "predicate", callee: code };
  if (code.type !== "Identifier") return undefined;
  if (runtimeFieldsOf(code, scopes)) return { kind: "instance", of: code, mayHaveHook: false };
  const definition = definitionOf(code, scopes);
  if (standardClasses.test(path) || (isClass(definition) && !definition.decorators?.length))
    return { kind: "instance", of: code, mayHaveHook: !hasNoHook(code, scopes) };
  if (!isFunction(definition) || definition.generator || isClassLike(pattern)) return undefined;
  return hasNoHook(code, scopes) ? { kind: "predicate", callee: code } : undefined;
}

function hasNoHook(name: t.Node, scopes: Scopes): boolean {
  const definition = definitionOf(name, scopes);
  if (!definition) return false;
  if (!isHookless.has(definition)) {
    // Classes that extend each other in a cycle end the search here.
    isHookless.set(definition, false);
    const isPlain = isClass(definition)
      ? isPlainClass(definition, name, scopes)
      : isPlainFunction(definition, name, scopes);
    isHookless.set(definition, isPlain);
  }
  return isHookless.get(definition) === true;
}

function isPlainClass(definition: t.Class, name: t.Node, scopes: Scopes): boolean {
  const { body, superClass, decorators } = definition;
  const hasStaticCode = body.body.some(
    (member) => member.type === "StaticBlock" || ("static" in member && member.static),
  );
  return (
    !hasStaticCode &&
    !decorators?.length &&
    (!superClass || (isClass(definitionOf(superClass, scopes)) && hasNoHook(superClass, scopes))) &&
    isUsedOnly(name, scopes, ({ id, parent }) => {
      if (parent.type === "MatchExtractorPattern") return true;
      if (parent.type === "NewExpression") return parent.callee === id;
      return isClass(parent) || parent.type === "BinaryExpression";
    })
  );
}

/** A function that is only ever called, and does not use `this`, is no constructor. */
function isPlainFunction(definition: Node, name: t.Node, scopes: Scopes): boolean {
  return (
    (definition.type === "ArrowFunctionExpression" ||
      !someNode(definition, ({ type }) => type === "ThisExpression")) &&
    isUsedOnly(name, scopes, ({ id, parent }) => isCallOf(id, parent))
  );
}

function isCallOf(callee: t.Node, node: Node): boolean {
  return node.type === "CallExpression" && node.callee === callee;
}
