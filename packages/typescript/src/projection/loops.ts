import type * as t from "@babel/types";
import { forEachChild, isMatchOrIs, located, namePath } from "babel-plugin-match/internal";
import type { Variable } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import type { ProjectionContext } from "./context";

export function insideLoop(node: m.Node, outer: ProjectionContext): ProjectionContext {
  return { ...outer, loop: outer.loop ?? node, innermostLoop: node };
}

/**
 * Whether an assignment in a loop gives a variable a value that a match took from that variable, as
 * in `state = match (state) …` or `when Cons(_, tail) -> list = tail`. TypeScript would find the
 * type circular, and a pattern has no place for the annotation that it asks for.
 */
export function isLoopCarried(
  { left, right, operator }: t.AssignmentExpression,
  context: ProjectionContext,
): boolean {
  const { loop, analysis } = context;
  const target = namePath(left)?.join(".");
  if (!loop || !target || operator !== "=" || !analysis.scopes.holdsMatch.has(loop)) return false;
  if (takesTypeFromValues(analysis.scopes.variableOf.get(left))) return false;
  const loopStart = located(loop).start;
  const seen = [new Set<Variable>(), new Set<Variable>()];

  function sourcesOf({ kind, declaredBy }: Variable): m.Node[] {
    if (declaredBy.type === "IsExpression") return [declaredBy.subject];
    if (kind === "pattern") {
      return (
        analysis.scopes.matches.find(({ arms }) => arms.some((arm) => arm === declaredBy))
          ?.subjects ?? []
      );
    }
    const isInLoop = located(declaredBy).start > loopStart;
    return isInLoop && declaredBy.type === "VariableDeclarator" && declaredBy.init
      ? [declaredBy.init]
      : [];
  }

  function readsTarget(node: m.Node, isThroughMatch: boolean): boolean {
    if (
      node.type === "Identifier" ||
      node.type === "MemberExpression" ||
      node.type === "ThisExpression"
    ) {
      const path = namePath(node)?.join(".");
      if (isThroughMatch && path === target) return true;
    }
    const variable = analysis.scopes.variableOf.get(node);
    const visited = seen[Number(isThroughMatch)];
    if (variable && visited && !visited.has(variable)) {
      visited.add(variable);
      return sourcesOf(variable).some((source) =>
        readsTarget(source, isThroughMatch || variable.kind === "pattern"),
      );
    }
    let found = false;
    forEachChild(
      node,
      (child) => (found ||= readsTarget(child, isThroughMatch || isMatchOrIs(node))),
    );
    return found;
  }

  return readsTarget(right, false);
}

/** `let x;` and `let x = null` have no type but that of what is assigned to them. */
function takesTypeFromValues(variable: Variable | undefined): boolean {
  if (variable?.declaredBy.type !== "VariableDeclarator") return false;
  const { id, init } = variable.declaredBy;
  return id.type === "Identifier" && !id.typeAnnotation && (!init || init.type === "NullLiteral");
}
