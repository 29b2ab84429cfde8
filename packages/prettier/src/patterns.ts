import { doc } from "prettier";
import type { Doc } from "prettier";
import { printElements, printObject, printProperty } from "./collections";
import { bracket } from "./layout";
import { hasKind, typeTest } from "./nodes";
import type { PrintContext, Node, Renamed } from "./nodes";
import { leftmost } from "./parentheses";

const { fill, group, indent, line, lineSuffixBoundary } = doc.builders;

export type PatternPart = Exclude<
  Renamed,
  Renamed<"MatchExpression" | "IsExpression" | "MatchArm">
>;

const isName = typeTest("Identifier", "ThisExpression", "Super");
const printsOwnParentheses = typeTest(
  "SequenceExpression",
  "AssignmentExpression",
  "ParenthesizedExpression",
);

function printPin(pin: Renamed<"MatchValuePattern">, { options, print }: PrintContext): Doc {
  const expression = pin.expression as unknown as Node;
  const printed = print("expression");
  const hadParentheses = pin.end > options.locEnd(expression);
  const startsWithName = isName(leftmost(expression));
  if (printsOwnParentheses(expression) || (startsWithName && !hadParentheses))
    return ["^", printed];
  return bracket("^(", printed, ")");
}

/** Short alternatives fill each line. Others get a line each, if they do not all fit on one. */
function printChain(
  node: Renamed<"MatchOrPattern" | "MatchAndPattern">,
  context: PrintContext,
): Doc {
  const parts = context.path.map((_, index): Doc[] => {
    if (index === 0) return [context.print()];
    const operator = "operators" in node ? String(node.operators[index - 1]) : "and";
    return [line, [operator, " ", context.print()]];
  }, "patterns");
  const areShort = (node.patterns as unknown as Renamed[]).every(
    ({ matchKind, comments }) =>
      (matchKind === "MatchLiteralPattern" || matchKind === "MatchValuePattern") && !comments,
  );
  return group(indent(areShort ? fill(parts.flat()) : parts));
}

function printTemplate({ quasis }: Renamed<"MatchTemplatePattern">, context: PrintContext): Doc {
  const { path, print, options } = context;
  const holes = path.map((): Doc => {
    const printed = print();
    if (doc.utils.willBreak(printed)) return [printed, lineSuffixBoundary];
    const unlimited = { ...options, printWidth: Infinity, endOfLine: "lf" };
    return path.node.comments
      ? printed
      : doc.printer.printDocToString(printed, unlimited).formatted;
  }, "holes");
  const parts = quasis.map(({ value }, index): Doc => {
    const hole = holes[index];
    return [doc.utils.replaceEndOfLine(value.raw), hole ? ["${", hole, "}"] : ""];
  });
  return [lineSuffixBoundary, "`", parts, "`"];
}

export function printPattern(node: PatternPart, context: PrintContext): Doc {
  const { print } = context;
  switch (node.matchKind) {
    case "MatchWildcardPattern":
      return "_";
    case "MatchBindingPattern":
      return [node.hasConst ? "const " : "", print("id")];
    case "MatchLiteralPattern":
      return [node.sign ?? "", print("literal")];
    case "MatchRegExpPattern":
      return print("literal");
    case "MatchValuePattern":
      return node.pinned ? printPin(node, context) : print("expression");
    case "MatchIdentityPattern":
      return ["=== ", print("operand")];
    case "MatchRangePattern":
      return [node.operator, " ", print("operand")];
    case "MatchTemplatePattern":
      return printTemplate(node, context);
    case "MatchArrayPattern":
      return printElements(node, context);
    case "MatchArrayOfPattern":
      return [print("element"), "[]"];
    case "MatchExtractorPattern":
      return [print("expression"), printElements(node, context)];
    case "MatchObjectPattern":
      return [node.exact ? "exact " : "", printObject(node, context)];
    case "MatchInstancePattern":
      return [print("name"), " ", print("fields")];
    case "MatchProperty":
      return printProperty(node, context);
    case "MatchEntry": {
      const isLiteral = hasKind(node.key, "MatchLiteralPattern");
      return [isLiteral ? print("key") : ["[", print("key"), "]"], " => ", print("value")];
    }
    case "MatchOtherKeys":
      return ["*: ", print("value")];
    case "MatchRest":
      return ["...", node.argument ? print("argument") : ""];
    case "MatchOrPattern":
    case "MatchAndPattern":
      return printChain(node, context);
    case "MatchNotPattern":
      return ["not ", print("pattern")];
    case "MatchAsPattern":
      return [print("pattern"), " as ", node.hasConst ? "const " : "", print("id")];
    case "MatchParenthesizedPattern":
      return ["(", print("pattern"), ")"];
  }
}
