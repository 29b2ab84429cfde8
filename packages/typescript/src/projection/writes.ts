import { forEachChild } from "babel-plugin-match/internal";
import type { Variable } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import type { ProjectionContext } from "./context";
import type { KeyPath } from "./refinement";

const arrayMutators = new Set(["copyWithin", "fill", "pop", "push", "shift", "splice", "unshift"]);

/** The expressions that `node` gives a new value, or may replace all of. */
function targetsOf(node: m.Node, { analysis }: ProjectionContext): m.Node[] {
  if (node.type === "AssignmentExpression") return leavesOf(node.left);
  if (node.type === "UpdateExpression") return [node.argument];
  if (node.type === "UnaryExpression" && node.operator === "delete") return [node.argument];
  if (node.type === "CallExpression" || node.type === "OptionalCallExpression") {
    const { callee } = node;
    const isMethod =
      callee.type === "MemberExpression" || callee.type === "OptionalMemberExpression";
    const isMutator =
      isMethod && callee.property.type === "Identifier" && arrayMutators.has(callee.property.name);
    return isMutator ? [callee.object] : [];
  }
  // In `let current = node`, the variable takes its type from the binding and must accept others.
  const isInferred =
    node.type === "VariableDeclarator" && node.id.type === "Identifier" && !node.id.typeAnnotation;
  return isInferred && node.init && analysis.scopes.variableOf.get(node.id)?.isReassigned
    ? [node.init]
    : [];
}

/** The targets in the left side of an assignment, which may destructure. */
function leavesOf(target: m.Node | null): m.Node[] {
  if (target?.type === "ArrayPattern") return target.elements.flatMap(leavesOf);
  if (target?.type === "ObjectPattern") return target.properties.flatMap(leavesOf);
  if (target?.type === "ObjectProperty") return leavesOf(target.value);
  if (target?.type === "RestElement") return leavesOf(target.argument);
  if (target?.type === "AssignmentPattern") return leavesOf(target.left);
  return target ? [target] : [];
}

/** The keys from `variable` to `target`, up to the first one that is not constant. */
function pathTo(
  target: m.Node,
  variable: Variable,
  context: ProjectionContext,
): KeyPath | undefined {
  let path: KeyPath = [];
  for (let node = target; ;) {
    if (node.type === "TSNonNullExpression" || node.type === "ParenthesizedExpression")
      node = node.expression;
    else if (node.type === "MemberExpression" || node.type === "OptionalMemberExpression") {
      const { property, computed } = node;
      if (property.type === "Identifier" && !computed) path.unshift(JSON.stringify(property.name));
      else if (property.type === "StringLiteral" || property.type === "NumericLiteral") {
        path.unshift(JSON.stringify(String(property.value)));
      } else path = [];
      node = node.object;
    } else return context.analysis.scopes.variableOf.get(node) === variable ? path : undefined;
  }
}

/** The parts of a binding that its arm writes to. An empty path stands for any part. */
export function findWrittenPaths(
  variable: Variable | undefined,
  context: ProjectionContext,
): KeyPath[] {
  if (!variable) return [];
  const paths: KeyPath[] = [];
  const visit = (node: m.Node): void => {
    for (const target of targetsOf(node, context)) {
      const path = pathTo(target, variable, context);
      if (path) paths.push(path);
    }
    forEachChild(node, visit);
  };
  visit(variable.declaredBy);
  return paths;
}
