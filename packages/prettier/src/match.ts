import { doc, util } from "prettier";
import type { Doc } from "prettier";
import { bracket, trailingComma } from "./layout";
import { closest, printUnder, typeTest } from "./nodes";
import type { PrintContext, Node, Renamed } from "./nodes";
import { needsParentheses } from "./parentheses";

const { group, hardline, ifBreak, indent, join, line } = doc.builders;

const isCollection = typeTest("ObjectExpression", "ArrayExpression");

function printSubjects({ subjects }: Renamed<"MatchExpression">, context: PrintContext): Doc {
  const { path, print, options } = context;
  const [subject] = subjects as unknown as [Node];
  if (subjects.length > 1) {
    const list = join([",", line], path.map(print, "subjects"));
    return bracket("(", [list, trailingComma(options, "all")], ")");
  }
  // A sequence keeps its own parentheses, or it would be several subjects.
  const printed =
    subject.type === "SequenceExpression"
      ? print(["subjects", 0])
      : printUnder({ type: "SwitchStatement" }, "discriminant", subject, context);
  const hugs = isCollection(subject) && !subject.comments;
  return hugs ? ["(", printed, ")"] : bracket("(", printed, ")");
}

/** Prettier leaves the `${…}` of a template on one line if it was written so. */
function isInOneLineHole({ path, options }: PrintContext): boolean {
  const template = closest(path, "TemplateLiteral");
  if (!template) return false;
  const { locStart, locEnd, originalText } = options;
  const quasis = template.quasis as Node[];
  const after = quasis.findIndex((quasi) => locStart(quasi) > locStart(path.node));
  return !util.hasNewlineInRange(originalText, locEnd(quasis[after - 1]), locStart(quasis[after]));
}

export function printMatch(match: Renamed<"MatchExpression">, context: PrintContext): Doc {
  const { path, print, options } = context;
  const arms = path.map(({ isLast }): Doc => {
    if (isLast) return print();
    const isSetApart = util.isNextLineEmpty(options.originalText, path.node.end);
    return [print(), ifBreak("", ","), line, isSetApart ? hardline : ""];
  }, "arms");
  const [opener, closer] = match.spelling === "braces" ? ["{", "}"] : ["<", ">"];
  const printed = [
    "match ",
    printSubjects(match, context),
    " ",
    group([opener, indent([line, arms]), line, closer], { shouldBreak: !isInOneLineHole(context) }),
  ];
  return needsParentheses(match, path) ? ["(", printed, ")"] : printed;
}
