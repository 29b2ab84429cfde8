import { doc } from "prettier";
import type { AstPath, Doc, Printer } from "prettier";
import { printArm, printThrow } from "./arm";
import { isStringInArm, needsSemicolon, printString } from "./blocks";
import { handleComments } from "./comments";
import { estree } from "./estree";
import { printIs, wouldContinuePattern } from "./is";
import { printMatch } from "./match";
import { childKeys, hasKind, isRenamed } from "./nodes";
import type { PrintContext } from "./nodes";
import { needsParentheses } from "./parentheses";
import { printPattern } from "./patterns";
import type { PatternPart } from "./patterns";

function startsWithMatch({ node }: AstPath): boolean {
  const { type, expression } = node;
  return (
    type === "ExpressionStatement" &&
    hasKind(expression, "MatchExpression") &&
    expression.startsStatement
  );
}

const printNode: Printer["print"] = (path, options, printChild, args): Doc => {
  const { node } = path;
  const context = { path, options, print: printChild } as PrintContext;
  if (hasKind(node, "MatchExpression")) return printMatch(node, context);
  if (hasKind(node, "IsExpression")) return printIs(node, context);
  if (hasKind(node, "MatchArm")) return printArm(node, context);
  if (isRenamed(node)) return printPattern(node as PatternPart, context);
  if (startsWithMatch(path)) return context.print("expression");
  if (node.type === "ThrowStatement" && isRenamed(path.parent)) return printThrow(context);
  if (isStringInArm(path)) return printString(context);
  const printed = estree.print(path, options, printChild, args);
  return !options.semi && needsSemicolon(path) ? [printed, ";"] : printed;
};

const print: Printer["print"] = (path, options, ...rest): Doc => {
  const printed = printNode(path, options, ...rest);
  return !options.semi && wouldContinuePattern(path, options) ? [";", printed] : printed;
};

/** Prettier would add a semicolon or parentheses to these nodes, going by their types. */
const printPrettierIgnored: Printer["print"] = (path, options, ...rest): Doc => {
  const { node } = path;
  const isArmThrow = node.type === "ThrowStatement" && isRenamed(path.parent);
  if (!isRenamed(node) && !startsWithMatch(path) && !isArmThrow) {
    return estree.printPrettierIgnored(path, options, ...rest);
  }
  const text = options.originalText.slice(options.locStart(node), options.locEnd(node));
  const printed = doc.utils.replaceEndOfLine(text);
  const isExpression = hasKind(node, "MatchExpression") || hasKind(node, "IsExpression");
  return isExpression && needsParentheses(node, path) ? ["(", printed, ")"] : printed;
};

/** For `--debug-check`, which compares the trees of the input and the output. */
function massageAstNode(original: object, copy: object, parent: unknown): unknown {
  if (!isRenamed(original)) return estree.massageAstNode(original, copy, parent);
  const offsets = ["openerStart", "arrowStart", "operatorStart"];
  for (const field of [...offsets, "groups", "id", "key", "left", "right"]) {
    if (!childKeys(original).includes(field)) Reflect.deleteProperty(copy, field);
  }
  return undefined;
}

export const printer: Printer = {
  ...estree,
  print,
  ...("printPrettierIgnored" in estree && { printPrettierIgnored }),
  handleComments,
  massageAstNode: Object.assign(massageAstNode, estree.massageAstNode),
  getVisitorKeys: (node, skipped) =>
    isRenamed(node) ? [...childKeys(node)] : estree.getVisitorKeys(node, skipped),
  willPrintOwnComments: (...parameters) =>
    !startsWithMatch(parameters[0]) && estree.willPrintOwnComments(...parameters),
};
