/**
 * Builders for the nodes that we emit. They are plain objects, so they suit whichever Babel is the
 * host, and cost none of the validation that `@babel/types` does.
 */
import type * as t from "@babel/types";
import { unwrap } from "../tree/host-nodes";

type Expression = t.Expression;

export const name = (name: string): t.Identifier => ({ type: "Identifier", name });
export const string = (value: string): t.StringLiteral => ({ type: "StringLiteral", value });
export const boolean = (value: boolean): t.BooleanLiteral => ({ type: "BooleanLiteral", value });
export const nothing = (): t.NullLiteral => ({ type: "NullLiteral" });
export const self = (): t.ThisExpression => ({ type: "ThisExpression" });

export function number(value: number): Expression {
  return value < 0 ? unary("-", number(-value)) : { type: "NumericLiteral", value };
}

/** `` `${value}` `` */
export function interpolated(value: Expression): t.TemplateLiteral {
  const text = (tail: boolean): t.TemplateElement => ({
    type: "TemplateElement",
    value: { raw: "", cooked: "" },
    tail,
  });
  return { type: "TemplateLiteral", quasis: [text(false), text(true)], expressions: [value] };
}

export function array(elements: (Expression | t.SpreadElement)[]): t.ArrayExpression {
  return { type: "ArrayExpression", elements };
}

export function object(properties: t.ObjectExpression["properties"] = []): t.ObjectExpression {
  return { type: "ObjectExpression", properties };
}

export function isName(text: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(text);
}

/** `key: value`, or `[key]: value` for anything but a string. */
export function property(
  key: string | Expression,
  value: t.ObjectProperty["value"],
): t.ObjectProperty {
  // Written plainly, `__proto__` would set an object's prototype.
  const computed = typeof key !== "string" || key === "__proto__";
  const written =
    typeof key !== "string" ? key : isName(key) && !computed ? name(key) : string(key);
  return { type: "ObjectProperty", key: written, value, computed, shorthand: false };
}

export function member(object: Expression, key: string | Expression): t.MemberExpression {
  const computed = typeof key !== "string" || !isName(key);
  const property = typeof key !== "string" ? key : computed ? string(key) : name(key);
  return { type: "MemberExpression", object, property, computed };
}

export function call(
  callee: Expression,
  ...inputs: t.CallExpression["arguments"]
): t.CallExpression {
  return { type: "CallExpression", callee, arguments: inputs };
}

export function method(object: Expression, key: string, ...inputs: Expression[]): t.CallExpression {
  return call(member(object, key), ...inputs);
}

export function construct(callee: Expression, input: Expression): t.NewExpression {
  return { type: "NewExpression", callee, arguments: [input] } as t.NewExpression;
}

export function unary(
  operator: t.UnaryExpression["operator"],
  argument: Expression,
): t.UnaryExpression {
  return { type: "UnaryExpression", operator, argument, prefix: true };
}

export function binary(
  left: Expression,
  operator: t.BinaryExpression["operator"],
  right: Expression,
): Expression {
  return { type: "BinaryExpression", operator, left, right };
}

export function hasType(value: Expression, type: string): Expression {
  return binary(unary("typeof", value), "===", string(type));
}

/** Longer chains are nested in groups, because every pass over a chain recurses along it. */
const MAX_CHAIN = 64;

function chain(operator: "&&" | "||", operands: Expression[]): Expression {
  if (operands.length === 0) return boolean(operator === "&&");
  if (operands.length > MAX_CHAIN) {
    const half = operands.length >> 1;
    const [left, right] = [
      chain(operator, operands.slice(0, half)),
      chain(operator, operands.slice(half)),
    ];
    return { type: "LogicalExpression", operator, left, right };
  }
  const join = (left: Expression, right: Expression, depth = 0): Expression =>
    // `a && (b && c)` reads better without its parentheses.
    right.type === "LogicalExpression" && right.operator === operator && !right.loc && depth < 4
      ? { ...right, left: join(left, right.left, depth + 1) }
      : { type: "LogicalExpression", operator, left, right };
  return operands.reduce((left, right) => join(left, right));
}

export const and = (operands: Expression[]): Expression => chain("&&", operands);
export const or = (operands: Expression[]): Expression => chain("||", operands);

const opposites = new Map<string, t.BinaryExpression["operator"]>([
  ["===", "!=="],
  ["!==", "==="],
  ["!=", "=="],
]);

export function not(test: Expression): Expression {
  const operator = test.type === "BinaryExpression" && opposites.get(test.operator);
  return operator ? { ...test, operator } : unary("!", test);
}

export function conditional(
  test: Expression,
  consequent: Expression,
  alternate: Expression,
): t.ConditionalExpression {
  return { type: "ConditionalExpression", test, consequent, alternate };
}

export function sequence(first: Expression[], last: Expression): Expression {
  return first.length === 0 ? last : { type: "SequenceExpression", expressions: [...first, last] };
}

/** Keeps an anonymous function or class from taking the name of a variable of ours. */
export function unnamed(value: Expression): Expression {
  const bare = unwrap(value);
  const isAnonymous =
    /^(?:Arrow)?FunctionExpression$|^ClassExpression$/.test(bare.type) && !Object(bare).id;
  return isAnonymous ? sequence([number(0)], value) : value;
}

export function assign(
  left: t.AssignmentExpression["left"],
  right: Expression,
): t.AssignmentExpression {
  return { type: "AssignmentExpression", operator: "=", left, right };
}

export function declare(
  kind: t.VariableDeclaration["kind"],
  id: t.VariableDeclarator["id"],
  init: Expression | null = null,
): t.VariableDeclaration {
  return {
    type: "VariableDeclaration",
    kind,
    declarations: [{ type: "VariableDeclarator", id, init }],
  };
}

/** `let a, b;`, or nothing if there are no names. */
export function lets(names: Iterable<string>): t.Statement[] {
  const declarations = [...names].flatMap((each) => declare("let", name(each)).declarations);
  return declarations.length > 0
    ? [{ type: "VariableDeclaration", kind: "let", declarations }]
    : [];
}

export function run(expression: Expression): t.ExpressionStatement {
  return { type: "ExpressionStatement", expression };
}

export function returns(argument: Expression): t.ReturnStatement {
  return { type: "ReturnStatement", argument };
}

export function block(body: t.Statement[]): t.BlockStatement {
  return { type: "BlockStatement", body, directives: [] };
}

export function when(
  test: Expression,
  consequent: t.Statement,
  alternate: t.Statement | null = null,
): t.IfStatement {
  return { type: "IfStatement", test, consequent, alternate };
}

export function leave(label?: string): t.BreakStatement {
  return { type: "BreakStatement", label: label === undefined ? null : name(label) };
}

export function labelled(label: string, body: t.Statement): t.LabeledStatement {
  return { type: "LabeledStatement", label: name(label), body };
}

export function declareFunction(
  id: string,
  parameters: string[],
  body: t.Statement[],
): t.FunctionDeclaration {
  const params = parameters.map(name);
  return {
    type: "FunctionDeclaration",
    id: name(id),
    params,
    body: block(body),
    async: false,
    generator: false,
  };
}

/** `(() => { … })()` */
export function immediately(body: t.Statement[]): Expression {
  return call({
    type: "ArrowFunctionExpression",
    params: [],
    body: block(body),
    async: false,
    expression: false,
  });
}

/** Maps a node to a place in the source. Coverage tools count the statements that have one. */
export function at<Built extends t.Node>(
  source: { loc?: t.SourceLocation | null },
  node: Built,
): Built {
  node.loc = source.loc;
  return node;
}

/** A copy of a leaf, to be used once more. */
export function copy<Leaf extends t.Node>(leaf: Leaf): Leaf {
  // Spreading one of the parser's nodes is slow, and names are copied often.
  if (leaf.type === "Identifier")
    return { type: leaf.type, name: leaf.name, loc: leaf.loc } as Leaf;
  return Object.assign({}, leaf, {
    leadingComments: null,
    trailingComments: null,
    innerComments: null,
  });
}
