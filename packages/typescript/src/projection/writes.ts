import { forEachChild, located } from "babel-plugin-match/internal";
import type { Variable } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import { textOf } from "./context";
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

/** The keys from a root to `target`, up to the first one that is not constant. */
function pathTo(target: m.Node, isRoot: (node: m.Node) => boolean): KeyPath | undefined {
  let path: KeyPath = [];
  for (let node = target; ;) {
    if (isRoot(node)) return path;
    if (node.type === "TSNonNullExpression" || node.type === "ParenthesizedExpression")
      node = node.expression;
    else if (node.type === "MemberExpression" || node.type === "OptionalMemberExpression") {
      const { property, computed } = node;
      if (property.type === "Identifier" && !computed) path.unshift(JSON.stringify(property.name));
      else if (property.type === "StringLiteral" || property.type === "NumericLiteral") {
        path.unshift(JSON.stringify(String(property.value)));
      } else path = [];
      node = node.object;
    } else return undefined;
  }
}

const targetsByNode = new WeakMap<m.Node, m.Node[]>();

function findTargetsIn(root: m.Node, context: ProjectionContext): m.Node[] {
  const known = targetsByNode.get(root);
  if (known) return known;
  const targets: m.Node[] = [];
  const visit = (node: m.Node): void => {
    targets.push(...targetsOf(node, context));
    forEachChild(node, visit);
  };
  visit(root);
  targetsByNode.set(root, targets);
  return targets;
}

function pathsTo(targets: m.Node[], isRoot: (node: m.Node) => boolean): KeyPath[] {
  return targets.map((target) => pathTo(target, isRoot)).filter((path) => path !== undefined);
}

/** The parts of a binding that are written to. An empty path stands for any part. */
export function findWrittenPaths(
  variable: Variable | undefined,
  context: ProjectionContext,
): KeyPath[] {
  if (!variable) return [];
  const { declaredBy, scope } = variable;
  const targets = findTargetsIn(
    declaredBy.type === "IsExpression" ? scope.owner : declaredBy,
    context,
  );
  return pathsTo(targets, (node) => context.analysis.scopes.variableOf.get(node) === variable);
}

/** The parts of the subject of `test` that the rest of its function writes to. */
export function findWrittenPathsAfter(test: m.IsExpression, context: ProjectionContext): KeyPath[] {
  const owner = context.analysis.scopes.bindingScopes.get(test)?.owner ?? test;
  const subject = textOf(context, test.subject);
  const isSubject = (node: m.Node): boolean => textOf(context, node) === subject;
  // To assign to the subject itself ends its narrowing, so only a call that changes it counts.
  const isAssigned = (node: m.Node): boolean =>
    isSubject(node) && !/^\??\./.test(context.text.slice(located(node).end, located(node).end + 2));
  const targets = findTargetsIn(owner, context).filter(
    (target) => located(target).start >= test.end && !isAssigned(target),
  );
  return pathsTo(targets, isSubject);
}
