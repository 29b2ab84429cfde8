import { doc } from "prettier";
import type { Doc, ParserOptions } from "prettier";

const { group, ifBreak, indent, softline } = doc.builders;

/** `contents` between two brackets: all on one line, or indented on lines of its own. */
export function bracket(open: Doc, contents: Doc, close: Doc, padding: Doc = softline): Doc {
  return group([open, indent([padding, contents]), padding, close]);
}

export function parenthesesIfBroken(contents: Doc): Doc {
  return bracket(ifBreak("("), contents, ifBreak(")"));
}

/** @param level The lowest setting of `trailingComma` that puts one in this kind of list. */
export function trailingComma({ trailingComma }: ParserOptions, level: "es5" | "all"): Doc {
  return trailingComma === "all" || trailingComma === level ? ifBreak(",") : "";
}
