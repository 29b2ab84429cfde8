import type * as t from "@babel/types";
import type { MatchExpression, Node } from "./nodes";

// Children are found by looking, not by table, because the host Babel may be newer than we are.
const notChildren = new Set([
  "loc",
  "extra",
  "range",
  "leadingComments",
  "innerComments",
  "trailingComments",
]);

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "type" in value;
}

function fieldsOf(node: Node): Record<string, unknown> {
  return node as unknown as Record<string, unknown>;
}

export function forEachChild(node: Node, visit: (child: Node, key: string) => void): void {
  const fields = fieldsOf(node);
  for (const key in fields) {
    const value = fields[key];
    if (typeof value !== "object" || value === null || notChildren.has(key)) continue;
    if (Array.isArray(value)) {
      for (const item of value) if (isNode(item)) visit(item, key);
    } else if (isNode(value)) {
      visit(value, key);
    }
  }
}

/** Replaces each child by what `replace` gives for it. */
export function replaceChildren(node: Node, replace: (child: Node, key: string) => Node): void {
  const fields = fieldsOf(node);
  for (const key of Object.keys(fields)) {
    const value = fields[key];
    if (notChildren.has(key)) continue;
    if (Array.isArray(value)) {
      fields[key] = value.map((item) => (isNode(item) ? replace(item, key) : item));
    } else if (isNode(value)) {
      fields[key] = replace(value, key);
    }
  }
}

/** The match that `node` is, parentheses aside. Babel's types do not know that one can be. */
export function asMatch(node: Node | null | undefined): MatchExpression | undefined {
  if (node?.type === "ParenthesizedExpression") return asMatch(node.expression);
  return node?.type === "MatchExpression" ? node : undefined;
}

const functionTypes = new Set([
  "FunctionDeclaration",
  "FunctionExpression",
  "ArrowFunctionExpression",
  "ObjectMethod",
  "ClassMethod",
  "ClassPrivateMethod",
]);

export function isFunction(node: Node): node is t.Function {
  return functionTypes.has(node.type);
}

/** Whether running `node` can `await` or `yield`. */
export function suspends(node: Node): boolean {
  if (node.type === "AwaitExpression" || node.type === "YieldExpression") return true;
  if (node.type === "ForOfStatement" && node.await) return true;
  if (node.type === "VariableDeclaration" && node.kind === "await using") return true;
  let found = false;
  forEachChild(node, (child, key) => {
    if (!isFunction(node) || key === "key" || key === "decorators") found ||= suspends(child);
  });
  return found;
}

const wrapperTypes = [
  "ParenthesizedExpression",
  "TSNonNullExpression",
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSTypeAssertion",
  "TSInstantiationExpression",
  "TypeCastExpression",
] as const;

/** Whether `node` only types or groups an expression: `(a)`, `a!`, `a as T`. */
export function isWrapper(node: t.Node): node is t.Node & { type: (typeof wrapperTypes)[number] } {
  return (wrapperTypes as readonly string[]).includes(node.type);
}

export function unwrap(node: t.Node): t.Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** The variables that a declaration's target declares. */
export function declaredNames(target: t.Node | null): string[] {
  switch (target?.type) {
    case "Identifier":
      return [target.name];
    case "ArrayPattern":
      return target.elements.flatMap(declaredNames);
    case "ObjectPattern":
      return target.properties.flatMap(declaredNames);
    case "ObjectProperty":
      return declaredNames(target.value);
    case "AssignmentPattern":
      return declaredNames(target.left);
    case "RestElement":
      return declaredNames(target.argument);
    default:
      return [];
  }
}
