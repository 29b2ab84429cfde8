import type * as t from "@babel/types";
import type { Range } from "../text/offset-map";
import { countBelow } from "../text/sorted";
import { isStatement } from "../tree/host-nodes";
import type { MatchArm, MatchExpression, Node } from "../tree/nodes";
import { asMatch, forEachChild, located } from "../tree/walk";

export interface Comments {
  leading: t.Comment[];
  trailing: t.Comment[];
}

function between(comments: t.Comment[], start: number, end: number): t.Comment[] {
  const offsetOf = (comment: t.Comment): number => located(comment).start;
  return comments.slice(countBelow(comments, start, offsetOf), countBelow(comments, end, offsetOf));
}

/**
 * Gives each arm the comments in and around its patterns, which Babel attached to nodes that are
 * not emitted. Any that also hangs on a node that is emitted is still printed only once.
 */
export function commentsByArm(match: MatchExpression, all: t.Comment[]): Map<MatchArm, Comments> {
  const byArm = new Map<MatchArm, Comments>();
  let previous: { end: number; line: number; comments: Comments } | undefined;
  for (const arm of match.arms) {
    const comments: Comments = { leading: [], trailing: [] };
    const { guard, body } = arm;
    for (const comment of between(all, previous?.end ?? match.start, arm.arrowStart)) {
      const { start, loc } = located(comment);
      const isInCode = [guard, ...(previous ? [] : match.subjects)].some(
        (code) => code && start > located(code).start && start < located(code).end,
      );
      if (isInCode) continue;
      const endsPreviousLine =
        start < arm.start &&
        loc.start.line === previous?.line &&
        arm.loc.start.line !== previous.line;
      (endsPreviousLine && previous ? previous.comments.trailing : comments.leading).push(comment);
    }
    // An expression keeps those before it, which may be annotations such as `#__PURE__`.
    if (body.type === "BlockStatement" || asMatch(body))
      comments.leading.push(...between(all, arm.arrowStart, body.start ?? arm.arrowStart));
    byArm.set(arm, comments);
    previous = { end: arm.end, line: arm.loc.end.line, comments };
  }
  previous?.comments.trailing.push(...between(all, previous.end, match.end));
  return byArm;
}

/** Puts comments before the first of `nodes` and after the last. */
export function addComments(nodes: t.Node[], { leading, trailing }: Partial<Comments>): void {
  const [first, last] = [nodes[0], nodes.at(-1)];
  if (first && leading?.length)
    first.leadingComments = [...leading, ...(first.leadingComments ?? [])];
  if (last && trailing?.length)
    last.trailingComments = [...(last.trailingComments ?? []), ...trailing];
  repeatCoverageHint(leading, nodes.slice(1));
}

/** A coverage tool ignores only the one statement or function that follows its hint. */
export function repeatCoverageHint(
  comments: t.Comment[] | null | undefined,
  nodes: t.Node[],
): void {
  const hint = comments?.find(({ value }) => /^\s*(?:istanbul|c8|v8) ignore next/.test(value));
  if (!hint) return;
  for (const node of nodes) {
    const copy: t.Comment = { type: "CommentBlock", value: ` ${hint.value.trim()} ` };
    node.leadingComments = [copy, ...(node.leadingComments ?? [])];
  }
}

/** Moves the comments around `node` to the nodes that replace it. */
export function moveComments<Replacement extends t.Node>(
  node: object,
  replacements: Replacement[],
): Replacement[] {
  const commented: Pick<t.Node, "leadingComments" | "trailingComments"> = node;
  const leading = commented.leadingComments ?? [];
  const trailing = commented.trailingComments ?? [];
  if (leading.length + trailing.length === 0) return replacements;
  commented.leadingComments = commented.trailingComments = null;
  addComments(replacements, { leading, trailing });
  return replacements;
}

/**
 * Rewriting a node drops the comments on it. This gives each comment in `range` that no emitted
 * node holds to the statement nearest before it.
 */
export function restoreLostComments(range: Range, emitted: t.Statement[], all: t.Comment[]): void {
  const lost = new Set(between(all, range.start, range.end));
  if (lost.size === 0) return;
  const holders: t.Node[] = [];
  function visit(node: Node): void {
    const { leadingComments, innerComments, trailingComments } = node as t.Node;
    for (const comment of [leadingComments, innerComments, trailingComments].flat())
      if (comment) lost.delete(comment);
    if (node.loc && isStatement(node)) holders.push(node);
    forEachChild(node, visit);
  }
  emitted.forEach(visit);

  const lineOf = (node: t.Node | t.Comment): number => located(node).loc.start.line;
  holders.sort((left, right) => lineOf(left) - lineOf(right));
  for (const comment of lost) {
    const holder = holders[countBelow(holders, lineOf(comment) + 1, lineOf) - 1] ?? emitted[0];
    if (holder) holder.leadingComments = [...(holder.leadingComments ?? []), comment];
  }
}
