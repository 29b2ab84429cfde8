import { doc } from "prettier";
import type { Doc } from "prettier";
import { printDangling } from "./comments";
import { bracket, trailingComma } from "./layout";
import { hasKind } from "./nodes";
import type { PrintContext, Node, Renamed } from "./nodes";
import { closesAngles } from "./parentheses";

const { join, line, softline } = doc.builders;

export function printElements(
  node: Renamed<"MatchArrayPattern" | "MatchExtractorPattern">,
  context: PrintContext,
): Doc {
  const isArray = node.matchKind === "MatchArrayPattern";
  const [open, close] = isArray ? ["[", "]"] : ["(", ")"];
  const elements = context.path.map((path) => (path.node ? context.print() : ""), "elements");
  const dangling = printDangling(context);
  if (elements.length === 0 && !dangling) return [open, close];

  const last = node.elements.at(-1);
  let comma: Doc = trailingComma(context.options, isArray ? "es5" : "all");
  // An elision at the end counts only with its comma.
  if (last === null) comma = ",";
  else if (!last || hasKind(last, "MatchRest")) comma = "";
  return bracket(open, [join([",", line], elements), comma, dangling], close);
}

export function printObject(node: Renamed<"MatchObjectPattern">, context: PrintContext): Doc {
  const { path, print, options } = context;
  const [open, close] = node.spelling === "braces" ? ["{", "}"] : ["<", ">"];
  const members = path.map(print, "properties");
  if (node.rest) members.push(print("rest"));
  if (members.length === 0) {
    const dangling = printDangling(context);
    return dangling ? bracket(open, dangling, close) : [open, close];
  }
  const comma = node.rest ? "" : trailingComma(options, "es5");
  const padding = node.spelling === "braces" && options.bracketSpacing ? line : softline;
  return bracket(open, [join([",", line], members), comma], close, padding);
}

/** A key keeps its quotes, or lack of them: `a: String` can bind `a`, and `"a": String` cannot. */
export function printProperty(node: Renamed<"MatchProperty">, { path, print }: PrintContext): Doc {
  const mark = node.optional ? "?" : "";
  const test = node.shorthand
    ? [print("value"), mark]
    : [node.computed ? ["[", print("key"), "]"] : print("key"), mark, ": ", print("value")];
  if (!node.default) return test;
  const needsParentheses =
    path.parent.spelling === "angles" &&
    closesAngles(node.default as unknown as Node, "default") === "always";
  return [test, " = ", needsParentheses ? ["(", print("default"), ")"] : print("default")];
}
