/** Tests for kinds of Babel's own nodes. They stand in for `@babel/types`, which is slow to load. */
import type * as t from "@babel/types";
import type { Node } from "./nodes";

/** Makes a type guard for the nodes of the given types. */
export function nodeTest<const Type extends Node["type"]>(
  ...types: Type[]
): (node: Node | null | undefined) => node is Extract<Node, { type: Type }> {
  const wanted = new Set<string | undefined>(types);
  return (node): node is Extract<Node, { type: Type }> => wanted.has(node?.type);
}

export const isFunction = nodeTest(
  "FunctionDeclaration",
  "FunctionExpression",
  "ArrowFunctionExpression",
  "ObjectMethod",
  "ClassMethod",
  "ClassPrivateMethod",
);

export const isFunctionExpression = nodeTest("FunctionExpression", "ArrowFunctionExpression");

export const isClass = nodeTest("ClassDeclaration", "ClassExpression");

export const isClassField = nodeTest(
  "ClassProperty",
  "ClassPrivateProperty",
  "ClassAccessorProperty",
);

export const isMember = nodeTest("MemberExpression", "OptionalMemberExpression");

export const isOptionalChain = nodeTest("OptionalMemberExpression", "OptionalCallExpression");

export const isPrimitiveLiteral = nodeTest(
  "StringLiteral",
  "NumericLiteral",
  "BooleanLiteral",
  "NullLiteral",
  "BigIntLiteral",
);

export const isLoop = nodeTest(
  "ForStatement",
  "ForInStatement",
  "ForOfStatement",
  "WhileStatement",
  "DoWhileStatement",
);

export const isJump = nodeTest(
  "ReturnStatement",
  "ThrowStatement",
  "BreakStatement",
  "ContinueStatement",
);

/** Whether a statement gives a name to something in its block. */
export const isDeclaration = nodeTest(
  "VariableDeclaration",
  "FunctionDeclaration",
  "ClassDeclaration",
  "EnumDeclaration",
  "TSEnumDeclaration",
  "TSModuleDeclaration",
  "TSInterfaceDeclaration",
  "TSTypeAliasDeclaration",
  "TSDeclareFunction",
  "InterfaceDeclaration",
  "TypeAlias",
  "OpaqueType",
);

const isCompoundOrPlainStatement = nodeTest(
  "BlockStatement",
  "DebuggerStatement",
  "EmptyStatement",
  "ExpressionStatement",
  "IfStatement",
  "LabeledStatement",
  "SwitchStatement",
  "TryStatement",
  "WithStatement",
);

/** Whether `node` is a statement that can stand in a function. */
export function isStatement(node: Node): node is t.Statement {
  return isCompoundOrPlainStatement(node) || isJump(node) || isLoop(node) || isDeclaration(node);
}

/** Whether `node` only types or groups an expression: `(a)`, `a!`, `a as T`. */
export const isWrapper = nodeTest(
  "ParenthesizedExpression",
  "TSNonNullExpression",
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSTypeAssertion",
  "TSInstantiationExpression",
  "TypeCastExpression",
);

export function unwrap(node: t.Node): t.Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** Whether a JSX name is an HTML tag, and no variable. */
export function isIntrinsicTag(name: t.Node): boolean {
  return name.type === "JSXIdentifier" && /^[a-z]|-/.test(name.name);
}

/** The variables that a declaration's target declares. */
export function declaredNames(target: t.Node | null): string[] {
  if (target?.type === "Identifier") return [target.name];
  if (target?.type === "ArrayPattern") return target.elements.flatMap(declaredNames);
  if (target?.type === "ObjectPattern") return target.properties.flatMap(declaredNames);
  if (target?.type === "ObjectProperty") return declaredNames(target.value);
  if (target?.type === "AssignmentPattern") return declaredNames(target.left);
  return target?.type === "RestElement" ? declaredNames(target.argument) : [];
}
