/**
 * Node builders, named as in `@babel/types`. They make plain objects, which suit whichever Babel is
 * the host and cost no validation.
 */
import type * as t from "@babel/types";
import { isFunctionExpression, unwrap } from "../tree/host-nodes";

type Expression = t.Expression;

export const identifier = (name: string): t.Identifier => ({ type: "Identifier", name });
export const nullLiteral = (): t.NullLiteral => ({ type: "NullLiteral" });
export const thisExpression = (): t.ThisExpression => ({ type: "ThisExpression" });

export function stringLiteral(value: string): t.StringLiteral {
  return { type: "StringLiteral", value };
}

export function booleanLiteral(value: boolean): t.BooleanLiteral {
  return { type: "BooleanLiteral", value };
}

export function numericLiteral(value: number): Expression {
  return value < 0
    ? unaryExpression("-", numericLiteral(-value))
    : { type: "NumericLiteral", value };
}

export function arrayExpression(elements: (Expression | t.SpreadElement)[]): t.ArrayExpression {
  return { type: "ArrayExpression", elements };
}

export function objectExpression(
  properties: t.ObjectExpression["properties"] = [],
): t.ObjectExpression {
  return { type: "ObjectExpression", properties };
}

export function isIdentifierName(text: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(text);
}

/** `key: value`, or `[key]: value` for anything but a string. */
export function objectProperty(
  key: string | Expression,
  value: t.ObjectProperty["value"],
): t.ObjectProperty {
  // Written plainly, `__proto__` would set an object's prototype.
  const computed = typeof key !== "string" || key === "__proto__";
  const written =
    typeof key !== "string"
      ? key
      : (isIdentifierName(key) && !computed ? identifier : stringLiteral)(key);
  return { type: "ObjectProperty", key: written, value, computed, shorthand: false };
}

/** `object.key`, or `object[key]` for anything but a name. */
export function memberExpression(object: Expression, key: string | Expression): t.MemberExpression {
  const computed = typeof key !== "string" || !isIdentifierName(key);
  const property = typeof key !== "string" ? key : (computed ? stringLiteral : identifier)(key);
  return { type: "MemberExpression", object, property, computed };
}

/** Turns `a.b` into `a?.b`. */
export function makeOptional(member: t.MemberExpression): Expression {
  return Object.assign(member as object, {
    type: "OptionalMemberExpression",
    optional: true,
  }) as t.OptionalMemberExpression;
}

export function callExpression(
  callee: Expression,
  ...inputs: t.CallExpression["arguments"]
): t.CallExpression {
  return { type: "CallExpression", callee, arguments: inputs };
}

export function methodCall(
  object: Expression,
  key: string | Expression,
  ...inputs: Expression[]
): t.CallExpression {
  return callExpression(memberExpression(object, key), ...inputs);
}

export function unaryExpression(
  operator: t.UnaryExpression["operator"],
  argument: Expression,
): t.UnaryExpression {
  return { type: "UnaryExpression", operator, argument, prefix: true };
}

/** Unlike Babel's, it takes the operator between the operands. */
export function binaryExpression(
  left: Expression,
  operator: t.BinaryExpression["operator"],
  right: Expression,
): Expression {
  return { type: "BinaryExpression", operator, left, right };
}

export function conditionalExpression(
  test: Expression,
  consequent: Expression,
  alternate: Expression,
): t.ConditionalExpression {
  return { type: "ConditionalExpression", test, consequent, alternate };
}

export function sequenceExpression(first: Expression[], last: Expression): Expression {
  return first.length === 0 ? last : { type: "SequenceExpression", expressions: [...first, last] };
}

export function assignmentExpression(
  left: t.AssignmentExpression["left"],
  right: Expression,
): t.AssignmentExpression {
  return { type: "AssignmentExpression", operator: "=", left, right };
}

export function arrowFunctionExpression(
  params: t.Identifier[],
  body: t.BlockStatement | Expression,
): t.ArrowFunctionExpression {
  const expression = body.type !== "BlockStatement";
  return { type: "ArrowFunctionExpression", params, body, async: false, expression };
}

export function variableDeclaration(
  kind: t.VariableDeclaration["kind"],
  id: t.VariableDeclarator["id"],
  init: Expression | null = null,
): t.VariableDeclaration {
  const declarations = [{ type: "VariableDeclarator" as const, id, init }];
  return { type: "VariableDeclaration", kind, declarations };
}

/** `let a, b;`, or nothing if there are no names. */
export function declareNames(
  kind: "let" | "var",
  names: Iterable<string>,
): t.VariableDeclaration[] {
  const declarations = [...new Set(names)].flatMap(
    (name) => variableDeclaration(kind, identifier(name)).declarations,
  );
  return declarations.length > 0 ? [{ type: "VariableDeclaration", kind, declarations }] : [];
}

export function expressionStatement(expression: Expression): t.ExpressionStatement {
  return { type: "ExpressionStatement", expression };
}

/** `name = value;` */
export function assignmentStatement(name: string, value: Expression): t.ExpressionStatement {
  return expressionStatement(assignmentExpression(identifier(name), keepAnonymous(value)));
}

export function returnStatement(argument: Expression): t.ReturnStatement {
  return { type: "ReturnStatement", argument };
}

export function blockStatement(body: t.Statement[]): t.BlockStatement {
  return { type: "BlockStatement", body, directives: [] };
}

/** For a place that takes one statement, such as the body of a loop. */
export function toStatement(statements: t.Statement[]): t.Statement {
  const [only] = statements;
  const isLexical = only?.type === "VariableDeclaration" && only.kind !== "var";
  return only && statements.length === 1 && !isLexical ? only : blockStatement(statements);
}

export function ifStatement(
  test: Expression,
  consequent: t.Statement,
  alternate: t.Statement | null = null,
): t.IfStatement {
  return { type: "IfStatement", test, consequent, alternate };
}

export function breakStatement(label?: string): t.BreakStatement {
  return { type: "BreakStatement", label: label === undefined ? null : identifier(label) };
}

export function labeledStatement(label: string, body: t.Statement): t.LabeledStatement {
  return { type: "LabeledStatement", label: identifier(label), body };
}

/** Keeps an anonymous function or class from taking the name of a variable of ours. */
export function keepAnonymous(value: Expression): Expression {
  const bare = unwrap(value);
  const takesName = isFunctionExpression(bare) || bare.type === "ClassExpression";
  return takesName && !("id" in bare && bare.id)
    ? sequenceExpression([numericLiteral(0)], value)
    : value;
}

/** Turns `{ a }` into `{ a: a }`, so that the value can change. */
export function expandShorthand(property: t.ObjectProperty): void {
  property.shorthand = false;
  delete property.extra?.shorthand;
  // Unlike the shorthand, `__proto__: value` would set the prototype.
  if (property.key.type !== "Identifier" || property.key.name !== "__proto__") return;
  property.key = stringLiteral("__proto__");
  property.computed = true;
}

/** Maps a node to a position in the source. Coverage tools count the statements that have one. */
export function withLocation<Built extends t.Node>(
  source: { loc?: t.SourceLocation | null },
  node: Built,
): Built {
  node.loc = source.loc;
  return node;
}

/** Whether the user wrote `node`. Such a node is never simplified or taken apart. */
export function isWritten(node: t.Node): boolean {
  return typeof node.start === "number";
}

/** Copies a leaf, or a chain of names such as `a.b.c`, without its comments. */
export function cloneNode<Cloned extends t.Node>(node: Cloned): Cloned {
  // Spreading one of the parser's nodes is slow, and names are copied often.
  if (node.type === "Identifier")
    return { type: node.type, name: node.name, loc: node.loc } as Cloned;
  const clone = { ...node, leadingComments: null, trailingComments: null, innerComments: null };
  for (const [key, child] of Object.entries(clone)) {
    if (Object(child).type) Object.assign(clone, { [key]: cloneNode(child as t.Node) });
  }
  return clone;
}
