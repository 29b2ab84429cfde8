import { doc } from "prettier";
import type { Doc } from "prettier";
import { hasLeadingLineBreak } from "./comments";
import { estree } from "./estree";
import { bracket, parenthesesIfBroken } from "./layout";
import { printUnder, typeTest } from "./nodes";
import type { PrintContext, Node, Renamed } from "./nodes";
import { closesAngles } from "./parentheses";

const { group, hardline, indent, indentIfBreak, join, line } = doc.builders;

/** Bodies that bring their own brackets to break at. A match passes for an object. */
const isBracketed = typeTest(
  "ArrayExpression",
  "BlockStatement",
  "ClassExpression",
  "FunctionExpression",
  "JSXElement",
  "JSXFragment",
  "ObjectExpression",
  "SequenceExpression",
  "TaggedTemplateExpression",
  "TemplateLiteral",
);
const isCall = typeTest("CallExpression", "OptionalCallExpression", "NewExpression");
const isJsx = typeTest("JSXElement", "JSXFragment");
const isTemplate = typeTest("TemplateLiteral", "TaggedTemplateExpression");

/** Whether `node` ends in something that is usually several lines long, as `f(() => { … })` does. */
function endsInBrackets(node: Node): boolean {
  const last = isCall(node)
    ? (node.arguments as Node[]).at(-1)
    : ((node.argument ?? node.body ?? node.expression ?? (node.operator === "=" && node.right)) as
        Node | false);
  return Boolean(last && (isBracketed(last) || endsInBrackets(last)) && !isTemplate(last));
}

function printHead(arm: Renamed<"MatchArm">, context: PrintContext): Doc {
  if (arm.patterns.length === 0) return "default";
  const patterns = context.path.map(context.print, "patterns");
  const guard = arm.guard && printUnder({ type: "IfStatement" }, "test", arm.guard, context);
  return [
    "when ",
    patterns.length > 1 ? group(indent(join([",", line], patterns))) : patterns,
    guard ? bracket(" if (", guard, ")") : "",
  ];
}

function printBody(body: Node, match: Renamed<"MatchExpression">, context: PrintContext): Doc {
  if (body.type === "SequenceExpression" || body.type === "ThrowStatement") {
    return context.print("body");
  }
  return body.type === "AssignmentExpression" && match.use === "statement"
    ? printUnder({ type: "ExpressionStatement" }, "expression", body, context)
    : printUnder({ type: "ArrowFunctionExpression", params: [] }, "body", body, context);
}

export function printArm(arm: Renamed<"MatchArm">, context: PrintContext): Doc {
  const match: Renamed<"MatchExpression"> = context.path.parent;
  const body = arm.body as unknown as Node;
  const head = [printHead(arm, context), " ->"];
  const printed = printBody(body, match, context);

  const risk = match.spelling === "angles" ? closesAngles(body, "body") : "never";
  if (risk === "always") return [head, bracket(" (", printed, ")")];
  if (risk === "if-broken") return [head, " ", parenthesesIfBroken(printed)];
  if (hasLeadingLineBreak(body, context.options) && !isJsx(body)) {
    return [head, indent([hardline, printed])];
  }
  if (isBracketed(body)) return [head, " ", printed];
  if (!endsInBrackets(body)) return [head, group(indent([line, printed]))];
  const id = Symbol("arrow");
  return [head, group(indent(line), { id }), indentIfBreak(printed, { groupId: id })];
}

/** The `throw` that is an arm's body. It takes no semicolon. */
export function printThrow({ path, options, print }: PrintContext): Doc {
  const argument: Node = path.node.argument;
  const match: Renamed<"MatchExpression"> = path.grandparent;
  const risk = match.spelling === "angles" ? closesAngles(argument, "body") : "never";
  if (risk === "never") return estree.print(path, { ...options, semi: false }, print);
  const printed = print("argument");
  return ["throw ", risk === "always" ? bracket("(", printed, ")") : parenthesesIfBroken(printed)];
}
