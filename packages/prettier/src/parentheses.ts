/** Where a match, an `is`, or code in one, would be read in another way without parentheses. */
import type { AstPath } from "prettier";
import { closest, hasKind, isRenamed, typeTest } from "./nodes";
import type { Node, Renamed } from "./nodes";

const wrapsWithType = typeTest(
  "AsConstExpression",
  "AsExpression",
  "NonNullExpression",
  "SatisfiesExpression",
  "TSAsExpression",
  "TSInstantiationExpression",
  "TSNonNullExpression",
  "TSSatisfiesExpression",
);

/** The child that an expression starts with. */
export function firstChild(node: Node): Node | undefined {
  if (wrapsWithType(node) || node.type === "ChainExpression") {
    return node.expression as Node;
  }
  if (hasKind(node, "IsExpression")) return node.left;
  if (node.type === "NewExpression" || node.prefix || isRenamed(node)) return undefined;
  if (node.type === "UpdateExpression") return node.argument as Node;
  if (node.type === "SequenceExpression") return (node.expressions as Node[])[0];
  return (node.left ?? node.object ?? node.callee ?? node.tag ?? node.test) as Node | undefined;
}

export function leftmost(node: Node): Node {
  const child = firstChild(node);
  return child ? leftmost(child) : node;
}

const isOperation = typeTest(
  "AwaitExpression",
  "BinaryExpression",
  "LogicalExpression",
  "TSTypeAssertion",
  "UnaryExpression",
);

const isSpread = typeTest("SpreadElement", "JSXSpreadAttribute");

export function needsParentheses(
  node: Renamed<"MatchExpression" | "IsExpression">,
  path: AstPath,
): boolean {
  const { key, parent } = path;
  if (parent.type === "ParenthesizedExpression") return false;
  if (["object", "callee", "tag", "superClass"].includes(String(key))) return true;
  if (parent.type === "Decorator" || wrapsWithType(parent)) return true;
  // A pattern would take in `|` or `<`. Beside `===`, the parentheses are for the reader.
  if (node.matchKind === "IsExpression")
    return isSpread(parent) || (isOperation(parent) && parent.type !== "LogicalExpression");
  if (node.spelling === "angles") {
    if (isOperation(parent)) return true;
    if (parent.type === "ConditionalExpression" && key === "test") return true;
  }
  if (node.startsStatement) return false;
  const statement = closest(path, "ExpressionStatement");
  return statement !== undefined && Object.is(leftmost(statement.expression as Node), node);
}

const unbracketedChildren: Record<string, string[] | undefined> = {
  ArrowFunctionExpression: ["body"],
  AssignmentExpression: ["right"],
  BinaryExpression: ["left", "right"],
  ConditionalExpression: ["test", "consequent", "alternate"],
  LogicalExpression: ["left", "right"],
  YieldExpression: ["argument"],
  AwaitExpression: ["argument"],
  UnaryExpression: ["argument"],
};

/** The parts of an expression that may be printed outside any brackets. */
function unbracketed(node: Node, found: Node[] = []): Node[] {
  if (hasKind(node, "IsExpression")) return unbracketed(node.left, found);
  found.push(node);
  for (const key of unbracketedChildren[node.type] ?? []) {
    if (node[key]) unbracketed(node[key] as Node, found);
  }
  if (wrapsWithType(node)) unbracketed(node.expression as Node, found);
  return found;
}

/** `f<T>` has type arguments only if `(` follows on its line, which a comment can prevent. */
function hasLooseTypeArguments(node: Node): boolean {
  if (node.type === "TSInstantiationExpression") return true;
  const types = (node.typeArguments ?? node.typeParameters) as Node | undefined;
  const callee = (node.callee ?? node.tag ?? node.object) as Node | undefined;
  return callee !== undefined && (Boolean(types?.comments) || hasLooseTypeArguments(callee));
}

/** Names that, after a `>`, are taken for what follows a match. */
const notOperands = new Set(["when", "as", "satisfies"]);

/**
 * When a `>` in `expression` would close the angles around it: in the default of a pattern any does,
 * and in the body of an arm one that no operand follows on its line.
 */
export function closesAngles(
  expression: Node,
  position: "default" | "body",
): "always" | "if-broken" | "never" {
  const parts = unbracketed(expression);
  if (parts.some(hasLooseTypeArguments)) return "always";
  const comparisons = parts.filter(({ operator }) => operator?.startsWith(">"));
  if (position === "default") return comparisons.length > 0 ? "always" : "never";

  const closers = comparisons.filter(({ operator }) => !operator?.endsWith("="));
  const lacksOperand = ({ right }: Node): boolean =>
    notOperands.has(String(leftmost(right as Node).name));
  if (closers.some(lacksOperand)) return "always";
  return closers.length > 0 ? "if-broken" : "never";
}
