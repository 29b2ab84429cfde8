/** Keeps fixes that are safe in ordinary code from breaking a match or an `is`, or changing its meaning. */
import { countBelow, testsInChain } from "babel-plugin-match/internal";
import type { Analysis } from "babel-plugin-match/internal";
import type { Node as BabelNode } from "babel-plugin-match/parser";
import type { AST } from "eslint";
import { tokensAround } from "./tokens";
import { childrenOf, instanceofTest, spanBetween, walk, wrap } from "./tree";
import type { FalseParents, Node, Program, Span, VisitorKeys } from "./tree";

/** The child in a node's field. Of a list, it is the first. */
interface Field {
  parent: Node;
  field: string;
  child: Node;
}

function fieldOf(parent: Node, field: string): Field {
  return { parent, field, child: [parent[field]].flat()[0] as Node };
}

/** Hides a child from rules that look at its parent, with any parentheses in `span`. */
function makeOpaque({ parent, field, child }: Field, span?: Span): void {
  const opaque = Object.assign(wrap("MatchOpaque", "expression", child), span);
  const list = parent[field];
  if (Array.isArray(list)) list[0] = opaque;
  else parent[field] = opaque;
}

/** Hides the innermost parentheses around a child, if it has any. */
function keepParentheses(held: Field, tokens: AST.Token[]): void {
  const [open, close] = tokensAround(tokens, held.child);
  if (open?.value === "(" && close?.value === ")") makeOpaque(held, spanBetween(open, close));
}

const firstFields = [
  "left",
  "object",
  "callee",
  "tag",
  "test",
  "subject",
  "expression",
  "expressions",
];

/** The expressions that `node` starts with, the outermost first. */
function leftEdge(node: Node): Field[] {
  // The `expression` of a function is a flag, and a template starts with its text.
  const field = firstFields.find((each) => node[each] && typeof node[each] === "object");
  if (!field || node.type === "TemplateLiteral") return [];
  const held = fieldOf(node, field);
  return [held, ...leftEdge(held.child)];
}

const startsLater = ({ parent, child }: Field): boolean => child.range[0] > parent.range[0];

/** Without its parentheses, the match in `(match (x) {…}(1));` would be a statement. */
function keepMatchFromStarting(statement: Node, tokens: AST.Token[]): void {
  const innermost = leftEdge(statement).findLast(startsLater);
  if (innermost && innermost.parent.type !== "MatchResult") keepParentheses(innermost, tokens);
}

/**
 * A pin without parentheses must stay a chain that starts with a name or `(`. Fixes would turn
 * `^Math.pow(a, b)` into `^a ** b`, and `^("a").length` into `^"a".length`.
 */
function keepPinChain(
  pin: Node,
  tokens: AST.Token[],
  { scopes }: Analysis,
  falseParents: FalseParents,
): void {
  if ((pin.expression as Node).range[1] < pin.range[1]) return;
  for (const held of leftEdge(pin)) {
    const { parent, field, child } = held;
    if (parent !== pin && parent.type !== "NewExpression" && startsLater(held))
      return keepParentheses(held, tokens);
    const isGlobal = child.type === "Identifier" && scopes.globalNames.has(String(child.name));
    const isMethod = child.type === "MemberExpression";
    if (field !== "callee" || !(isGlobal || isMethod)) continue;
    makeOpaque(held);
    if (isMethod) falseParents.set(child, instanceofTest(child, child));
  }
}

/** The `x` of `!!x`, `Boolean(x)` or `x === true`, which fixes put in place of the whole. */
function castOperand(node: Node): Node | undefined {
  const isNot = ({ type, operator }: Node): boolean =>
    type === "UnaryExpression" && operator === "!";
  if (isNot(node) && isNot(node.argument as Node)) return (node.argument as Node).argument as Node;
  if (node.type === "CallExpression" && (node.callee as Node).name === "Boolean")
    return (node.arguments as Node[])[0];
  if (node.type !== "BinaryExpression") return undefined;
  const isBoolean = (side: unknown): boolean => typeof (side as Node).value === "boolean";
  return (
    isBoolean(node.right) ? node.left : isBoolean(node.left) ? node.right : undefined
  ) as Node;
}

/** In `if (!!(x is [a] && a)) use(a)`, the cast keeps the binding from hiding an outer `a`. */
function keepScopeOfBindings(node: Node, { scopes }: Analysis): void {
  const operand = castOperand(node);
  const hidesVariable = testsInChain((operand ?? null) as BabelNode | null).some((test) => {
    const scope = scopes.bindingScopes.get(test);
    return [...(scope?.variables.keys() ?? [])].some((name) => scope?.parent?.lookup(name));
  });
  if (!hidesVariable) return;
  const field = ["argument", "callee", "left", "right"].find(
    (each) => node[each] && node[each] !== operand,
  );
  if (field) makeOpaque(fieldOf(node, field));
}

/** The separator after an arm's `throw` counts as its semicolon, or `semi` would add a second one. */
function takeSeparator(arm: Node, tokens: AST.Token[]): void {
  const body = arm.body as Node;
  const statement = body.body as Node;
  const [, next] = tokensAround(tokens, arm);
  if (statement.type !== "ThrowStatement" || (next?.value !== ";" && next?.value !== ",")) return;
  next.value = ";";
  for (const node of [arm, body, statement]) Object.assign(node, spanBetween(node, next));
}

/** A pattern has places where a template cannot stand. `quotes` asks for no backticks on a key. */
function keepQuotes(node: Node, keys: VisitorKeys, falseParents: FalseParents): void {
  const [key] = node.computed ? [] : childrenOf(node, keys);
  if (typeof key?.value === "string")
    falseParents.set(key, { type: "Property", kind: "init", key, value: node, computed: false });
}

export function restrainFixers(
  ast: Program,
  keys: VisitorKeys,
  analysis: Analysis,
  falseParents: FalseParents,
): void {
  const { tokens } = ast;
  const { matches, tests } = analysis.scopes;
  const valueStarts = new Set(
    matches.flatMap((match) => (match.startsStatement ? [] : match.start)),
  );
  const testEnds = new Set(tests.map(({ end }) => end));

  function startsWithValueMatch({ range }: Node): boolean {
    let index = countBelow(tokens, range[0], (token) => token.range[0]);
    while (tokens[index]?.value === "(") index++;
    return valueStarts.has(tokens[index]?.range[0] ?? -1);
  }

  walk(ast, keys, (node) => {
    const { type } = node;
    if (type === "MatchArm") takeSeparator(node, tokens);
    if (type === "MatchValuePattern" && node.pinned)
      keepPinChain(node, tokens, analysis, falseParents);
    if (type === "MatchProperty" || type === "MatchLiteralPattern")
      keepQuotes(node, keys, falseParents);
    if (type === "ExpressionStatement" && startsWithValueMatch(node))
      keepMatchFromStarting(node, tokens);
    // In `(a === x is P) | b`, the pattern would take in the operator.
    const isBitwise = type === "BinaryExpression" && /^[|&^]$/.test(String(node.operator));
    if (isBitwise && testEnds.has((node.left as Node).range[1]))
      keepParentheses(fieldOf(node, "left"), tokens);
    if (tests.length > 0) keepScopeOfBindings(node, analysis);
  });
}
