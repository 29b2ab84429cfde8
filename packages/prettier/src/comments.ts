/** Ties each comment in a match to a node that will print it where it is harmless and stays put. */
import { doc, util } from "prettier";
import type { Doc, ParserOptions, Printer } from "prettier";
import { estree } from "./estree";
import { anchors, is, isOwn } from "./nodes";
import type { Comment, Context, Node, Own } from "./nodes";

const { breakParent, join, line } = doc.builders;
const { addDanglingComment, addLeadingComment, addTrailingComment } = util;

type Placement = "ownLine" | "endOfLine" | "remaining";

interface Surroundings {
  comment: Comment;
  enclosingNode?: Node;
  precedingNode?: Node;
  followingNode?: Node;
  options: ParserOptions;
}

/** The first character of code after the comment. */
function nextCharacter({ comment, options }: Surroundings): string {
  return util.getNextNonSpaceNonCommentCharacter(options.originalText, options.locEnd(comment));
}

function attachInArm(arm: Own<"MatchArm">, around: Surroundings, placement: Placement): boolean {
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
    (precedingNode && isOwn(followingNode) && !Object.is(followingNode, arm.body))
  ) {
    return false;
  } else {
    // No line can break after `when`, nor before `->`.
    addLeadingComment(arm, comment);
  }
  return true;
}

/** The nodes whose children can each stand on a line of their own. */
const hasLines = /^Match(?:Expression|(?:Object|Array|Extractor)Pattern)$/;

/** Gives `false` to leave the comment to Prettier's general rules. */
function attach(node: Own, around: Surroundings, placement: Placement): boolean {
  const { comment, precedingNode, followingNode } = around;
  if (node.matchKind === "MatchArm") return attachInArm(node, around, placement);
  if (is(followingNode, "MatchArm") && !is(precedingNode, "MatchArm")) {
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
  if (placement === "remaining" || hasLines.test(node.matchKind)) return false;
  const isChain = node.matchKind === "MatchOrPattern" || node.matchKind === "MatchAndPattern";
  if (isChain) addTrailingComment(precedingNode, comment);
  else addLeadingComment(anchors.get(node), comment);
  return true;
}

function handler(placement: Placement): (around: Surroundings) => boolean {
  // Prettier's types describe an older way of calling these.
  const standard = estree.handleComments[placement] as (around: unknown) => boolean;
  return (around) => {
    const { comment, enclosingNode } = around;
    if (isOwn(enclosingNode)) return attach(enclosingNode, around, placement);
    const anchor = enclosingNode && anchors.get(enclosingNode);
    if (!anchor || placement === "remaining") return standard(around);
    addLeadingComment(anchor, comment);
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
export function printDangling({ path, options }: Context): Doc {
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
