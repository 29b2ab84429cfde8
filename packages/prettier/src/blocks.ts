/** The two statements that Prettier's usual treatment does not suit in the block of an arm. */
import type { AstPath, Doc } from "prettier";
import { hasKind, printUnder, typeTest } from "./nodes";
import type { PrintContext, Node } from "./nodes";

const readsAsKeys = typeTest("Identifier", "SequenceExpression");
const passesValueOn = typeTest("BlockStatement", "IfStatement", "TryStatement", "CatchClause");

/** Without its semicolon, the value block `{ a; }` would look like an object. */
export function needsSemicolon(path: AstPath): boolean {
  const { node, parent } = path;
  if (node.type !== "ExpressionStatement" || !hasKind(path.grandparent, "MatchArm")) return false;
  if (parent.type !== "BlockStatement" || path.getParentNode(2).use === "statement") return false;
  const statements: Node[] = parent.body;
  return (
    readsAsKeys(node.expression) &&
    statements.every((statement) => statement === node || statement.type === "EmptyStatement")
  );
}

/** A string that is a statement of an arm. It cannot be taken for a directive there. */
export function isStringInArm(path: AstPath): boolean {
  const { type, expression } = path.node;
  if (type !== "ExpressionStatement" || typeof expression.value !== "string") return false;
  const owner = path.ancestors.find((node) => !passesValueOn(node));
  return hasKind(owner, "MatchArm");
}

/** Leaves out the parentheses that Prettier would add. */
export function printString(context: PrintContext): Doc {
  const { expression } = context.path.node;
  const printed = printUnder({ type: "ReturnStatement" }, "argument", expression, context);
  return [printed, context.options.semi ? ";" : ""];
}
