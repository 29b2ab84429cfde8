import type * as t from "@babel/types";
import { countBelow } from "../text/sorted";
import type { MatchArm, MatchExpression, Node } from "../tree/nodes";
import { forEachChild } from "../tree/walk";

export interface ArmComments {
  leading: t.Comment[];
  trailing: t.Comment[];
}

function between(comments: t.Comment[], start: number, end: number): t.Comment[] {
  const offsetOf = (comment: t.Comment): number => Number(comment.start);
  return comments.slice(countBelow(comments, start, offsetOf), countBelow(comments, end, offsetOf));
}

/**
 * Gives each arm the comments in and around its patterns, which Babel attached to nodes that are
 * not emitted. Any that also hangs on a node that is emitted is still printed only once.
 */
export function commentsByArm(
  match: MatchExpression,
  all: t.Comment[],
): Map<MatchArm, ArmComments> {
  const byArm = new Map<MatchArm, ArmComments>();
  let previous: { end: number; line: number; comments: ArmComments } | undefined;
  for (const arm of match.arms) {
    const comments: ArmComments = { leading: [], trailing: [] };
    const { guard, body } = arm;
    const head = between(all, previous?.end ?? match.start, arm.arrowStart);
    for (const comment of head) {
      const start = Number(comment.start);
      const isInCode = [guard, ...(previous ? [] : match.subjects)].some(
        (code) => code && start > Number(code.start) && start < Number(code.end),
      );
      if (isInCode) continue;
      const endsPreviousLine =
        start < arm.start &&
        comment.loc?.start.line === previous?.line &&
        arm.loc.start.line !== previous?.line;
      (endsPreviousLine && previous ? previous.comments.trailing : comments.leading).push(comment);
    }
    // An expression keeps those before it, which may be annotations such as `#__PURE__`.
    if (body.type === "BlockStatement" || Object(body).type === "MatchExpression") {
      comments.leading.push(...between(all, arm.arrowStart, Number(body.start)));
    }
    byArm.set(arm, comments);
    previous = { end: arm.end, line: arm.loc.end.line, comments };
  }
  previous?.comments.trailing.push(...between(all, previous.end, match.end));
  return byArm;
}

/** Puts comments before the first of `nodes` and after the last. */
export function surround(nodes: t.Node[], { leading, trailing }: Partial<ArmComments>): void {
  const [first, last] = [nodes[0], nodes.at(-1)];
  if (first && leading?.length)
    first.leadingComments = [...leading, ...(first.leadingComments ?? [])];
  if (last && trailing?.length)
    last.trailingComments = [...(last.trailingComments ?? []), ...trailing];
}

/** Hands the comments around `node` over to the nodes that replace it. */
export function inherit<Replacement extends t.Node>(
  node: object,
  replacements: Replacement[],
): Replacement[] {
  const commented: Pick<t.Node, "leadingComments" | "trailingComments"> = node;
  const comments = {
    leading: commented.leadingComments ?? [],
    trailing: commented.trailingComments ?? [],
  };
  if (comments.leading.length + comments.trailing.length === 0) return replacements;
  commented.leadingComments = commented.trailingComments = null;
  surround(replacements, comments);
  return replacements;
}

/**
 * Rewriting an operator or a loop drops its node, and the comments on it. This gives each comment
 * of `original` that no emitted node holds to the statement nearest before it.
 */
export function adoptOrphans(
  original: { start: number; end: number },
  emitted: t.Statement[],
  all: t.Comment[],
): void {
  const orphans = new Set(between(all, original.start, original.end));
  if (orphans.size === 0) return;
  const written: t.Node[] = [];
  function visit(node: Node): void {
    const { leadingComments, innerComments, trailingComments } = node as t.Node;
    for (const comment of [leadingComments, innerComments, trailingComments].flat())
      if (comment) orphans.delete(comment);
    if (node.loc && /Statement$|^VariableDeclaration$/.test(node.type))
      written.push(node as t.Node);
    forEachChild(node, visit);
  }
  emitted.forEach(visit);

  const lineOf = ({ loc }: t.Node | t.Comment): number => Number(loc?.start.line);
  written.sort((left, right) => lineOf(left) - lineOf(right));
  for (const orphan of orphans) {
    const holder = written[countBelow(written, lineOf(orphan) + 1, lineOf) - 1] ?? emitted[0];
    if (holder) holder.leadingComments = [...(holder.leadingComments ?? []), orphan];
  }
}
