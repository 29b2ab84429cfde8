/** Attaches each comment in a match so that it breaks no syntax, and a second run does not move it. */
import { doc, util } from "prettier";
import type { Doc, ParserOptions, Printer } from "prettier";
import { estree } from "./estree";
import { childKeys, hasKind, isRenamed } from "./nodes";
import { firstChild } from "./parentheses";
import { lineStarters } from "./rename";
import type { Comment, Kind, PrintContext, Node, Renamed } from "./nodes";

const { breakParent, join, line } = doc.builders;
const { addDanglingComment, addLeadingComment, addTrailingComment } = util;

type Placement = "ownLine" | "endOfLine" | "remaining";

interface CommentContext {
  ast: Node;
  comment: Comment;
  enclosingNode?: Node;
  precedingNode?: Node;
  followingNode?: Node;
  options: ParserOptions;
}

/** The first character of code after the comment. */
function nextCharacter({ comment, options }: CommentContext): string {
  return util.getNextNonSpaceNonCommentCharacter(options.originalText, options.locEnd(comment));
}

/** The outermost node that starts with `test`. A second run attaches a comment before it there. */
function outermostAt(test: Node, node: Node, options: ParserOptions): Node {
  const { locStart, locEnd } = options;
  const start = node.type === "ExpressionStatement" ? (node.expression as Node) : node;
  for (let first: Node | undefined = start; first; first = firstChild(first)) {
    if (first === test) return node;
  }
  const keys = isRenamed(node) ? childKeys(node) : estree.getVisitorKeys(node, new Set());
  const child = keys
    .flatMap((key) => Reflect.get(node, key) as Node | null)
    .find((each) => each && locStart(each) <= locStart(test) && locEnd(test) <= locEnd(each));
  return child ? outermostAt(test, child, options) : test;
}

/** Moves a comment out of `node`, to the nearest place before it where a line can start. */
function attachToLineStart(node: object, { ast, comment, options }: CommentContext): void {
  const starter = lineStarters.get(node) as Node;
  const isTest = hasKind(starter, "IsExpression");
  addLeadingComment(isTest ? outermostAt(starter, ast, options) : starter, comment);
}

function attachInArm(
  arm: Renamed<"MatchArm">,
  around: CommentContext,
  placement: Placement,
): boolean {
  const { comment, precedingNode, followingNode, options } = around;
  if (options.locStart(comment) > arm.arrowStart) {
    if (followingNode) addLeadingComment(followingNode, comment);
    else addTrailingComment(arm, comment);
  } else if (precedingNode && nextCharacter(around) === ")") {
    addTrailingComment(precedingNode, comment);
  } else if (Object.is(followingNode, arm.guard)) {
    addLeadingComment(followingNode, comment);
  } else if (
    placement === "remaining" ||
    (precedingNode && isRenamed(followingNode) && !Object.is(followingNode, arm.body))
  ) {
    return false;
  } else {
    // No line can break after `when`, nor before `->`.
    addLeadingComment(arm, comment);
  }
  return true;
}

/**
 * Where a line can break in a node: around each child, after each operand of a chain, or nowhere.
 * A comment that needs a line break must go to such a place.
 */
function lineBreaksIn(kind: Exclude<Kind, "MatchArm">): "children" | "operands" | "none" {
  switch (kind) {
    case "MatchExpression":
    case "MatchObjectPattern":
    case "MatchArrayPattern":
    case "MatchExtractorPattern":
      return "children";
    case "MatchOrPattern":
    case "MatchAndPattern":
      return "operands";
    case "IsExpression":
    case "MatchProperty":
    case "MatchEntry":
    case "MatchOtherKeys":
    case "MatchArrayOfPattern":
    case "MatchRest":
    case "MatchWildcardPattern":
    case "MatchBindingPattern":
    case "MatchLiteralPattern":
    case "MatchValuePattern":
    case "MatchIdentityPattern":
    case "MatchRangePattern":
    case "MatchRegExpPattern":
    case "MatchTemplatePattern":
    case "MatchInstancePattern":
    case "MatchNotPattern":
    case "MatchAsPattern":
    case "MatchParenthesizedPattern":
      return "none";
  }
}

/** Gives `false` to leave the comment to Prettier's general rules. */
function attach(node: Renamed, around: CommentContext, placement: Placement): boolean {
  const { comment, precedingNode, followingNode } = around;
  if (node.matchKind === "MatchArm") return attachInArm(node, around, placement);
  if (hasKind(followingNode, "MatchArm") && !hasKind(precedingNode, "MatchArm")) {
    if (/[),]/.test(nextCharacter(around))) addTrailingComment(precedingNode, comment);
    else addLeadingComment(followingNode, comment);
    return true;
  }
  if (node.matchKind === "MatchExtractorPattern" && Object.is(precedingNode, node.expression)) {
    // It goes between the parentheses, where a line can break.
    if (followingNode) addLeadingComment(followingNode, comment);
    else addDanglingComment(node, comment, undefined);
    return true;
  }
  const lineBreaks = lineBreaksIn(node.matchKind);
  // A line break inside a comment counts too, before `is` or `[]`.
  const { originalText, locStart, locEnd } = around.options;
  const breaksLine =
    placement !== "remaining" ||
    ((node.matchKind === "IsExpression" || node.matchKind === "MatchArrayOfPattern") &&
      util.hasNewlineInRange(originalText, locStart(comment), locEnd(comment)));
  if (!breaksLine || lineBreaks === "children") return false;
  if (lineBreaks === "operands") addTrailingComment(precedingNode, comment);
  else attachToLineStart(node, around);
  return true;
}

function handler(placement: Placement): (around: CommentContext) => boolean {
  // Prettier's types describe an older way of calling these.
  const standard = estree.handleComments[placement] as (around: unknown) => boolean;
  return (around) => {
    const { enclosingNode } = around;
    if (isRenamed(enclosingNode)) return attach(enclosingNode, around, placement);
    if (!enclosingNode || !lineStarters.has(enclosingNode) || placement === "remaining")
      return standard(around);
    attachToLineStart(enclosingNode, around);
    return true;
  };
}

export const handleComments: Printer["handleComments"] = {
  ...estree.handleComments,
  ownLine: handler("ownLine"),
  endOfLine: handler("endOfLine"),
  remaining: handler("remaining"),
};

/** The comments inside empty brackets. */
export function printDangling({ path, options }: PrintContext): Doc {
  const comments: Doc[] = [];
  if (!path.node.comments) return "";
  path.each(() => {
    const comment: Comment = path.node;
    if (comment.leading || comment.trailing) return;
    comment.printed = true;
    const printed = estree.printComment(path, options);
    comments.push(estree.isBlockComment(comment) ? printed : [printed, breakParent]);
  }, "comments");
  return comments.length > 0 ? join(line, comments) : "";
}

export function hasLeadingLineBreak({ comments = [] }: Node, options: ParserOptions): boolean {
  return comments.some(
    (comment) => comment.leading && util.hasNewline(options.originalText, options.locEnd(comment)),
  );
}
