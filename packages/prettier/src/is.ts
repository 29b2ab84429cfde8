import type { AstPath, Doc, ParserOptions } from "prettier";
import { hasKind, printUnder, typeTest } from "./nodes";
import type { Node, PrintContext, Renamed } from "./nodes";
import { needsParentheses } from "./parentheses";

/** No line can break before `is`, so a long test breaks inside its subject or its pattern. */
export function printIs(test: Renamed<"IsExpression">, context: PrintContext): Doc {
  const parent = { type: "BinaryExpression", operator: "instanceof" };
  const subject = printUnder(parent, "left", test.subject, context);
  const printed = [subject, " is ", context.print("pattern")];
  return needsParentheses(test, context.path) ? ["(", printed, ")"] : printed;
}

/** The fields that can hold what a statement or an expression ends with, the later ones first. */
const lastFields = [
  "alternate",
  "consequent",
  "body",
  "right",
  "argument",
  "expression",
  "expressions",
  "declaration",
  "declarations",
  "init",
  "value",
];
const endsInBracket = typeTest("BlockStatement", "ClassBody", "TemplateLiteral");

function mayEndInPattern(node: Node | undefined): boolean {
  if (!node || endsInBracket(node)) return false;
  if (hasKind(node, "IsExpression")) return true;
  const last = lastFields.map((field) => node[field]).find(Boolean);
  return mayEndInPattern([last].flat().at(-1) as Node | undefined);
}

const continuesPattern = /\{|[(\s]*(?:as|or|and)(?![\w$])/y;

/** Whether, without a semicolon, a statement or class member would be read as more of a pattern. */
export function wouldContinuePattern(path: AstPath, options: ParserOptions): boolean {
  const { node, key, index, siblings } = path;
  if (!index || (key !== "body" && key !== "consequent")) return false;
  continuesPattern.lastIndex = options.locStart(node);
  if (!continuesPattern.test(options.originalText)) return false;
  const before = (siblings as Node[]).slice(0, index);
  return mayEndInPattern(before.findLast(({ type }) => type !== "EmptyStatement"));
}
