/** The ways in which TypeScript code proves that a `switch` is exhaustive. */
import type * as t from "@babel/types";
import { canComplete, isFunction, located, nodesIn, nodeTest } from "babel-plugin-match/internal";
import type { Node } from "babel-plugin-match/parser";
import { breaksIn, ownNodesIn, returnsIn } from "../code/flow";
import { withoutParentheses } from "../code/source";
import type { Source } from "../code/source";
import type { MigrationContext } from "../site";
import type { Clause } from "./clauses";

function isTypedNever(node: Node | undefined): boolean {
  const annotation = node && "typeAnnotation" in node ? node.typeAnnotation : undefined;
  return (
    annotation?.type === "TSNeverKeyword" ||
    (annotation?.type === "TSTypeAnnotation" && isTypedNever(annotation))
  );
}

function assertsNever(node: Node, { source, definitions }: MigrationContext): boolean {
  if (node.type === "TSSatisfiesExpression") return isTypedNever(node);
  if (node.type === "VariableDeclarator") return isTypedNever(node.id);
  if (node.type !== "CallExpression" && node.type !== "NewExpression") return false;
  const callee = definitions.find(node.callee, source)?.node;
  if (!callee) return /^assert(?:Never|Unreachable)$/.test(source.textOf(node.callee));
  const members = callee.type === "ClassDeclaration" ? callee.body.body : [];
  const called =
    members.find((each) => each.type === "ClassMethod" && each.kind === "constructor") ?? callee;
  return isFunction(called) && isTypedNever(called.params[0]);
}

/** Whether a `default` does nothing but assert `never`, and perhaps throw. */
export function onlyAssertsNever(
  { tests, statements }: Clause,
  context: MigrationContext,
): boolean {
  const asserts = (node: Node | null | undefined): boolean =>
    Boolean(node && assertsNever(node, context));
  const isAssertion = (statement: t.Statement): boolean => {
    if (statement.type === "VariableDeclaration") return statement.declarations.every(asserts);
    if (statement.type === "ExpressionStatement")
      return asserts(withoutParentheses(statement.expression));
    if (statement.type === "ReturnStatement") return asserts(statement.argument);
    return statement.type === "ThrowStatement" && nodesIn(statement).some(asserts);
  };
  const [first, ...rest] = statements;
  const declared =
    first?.type === "VariableDeclaration" ? context.source.namesIn(first)[0]?.name : undefined;
  const onlyExits = (statement: t.Statement): boolean =>
    statement.type === "ThrowStatement" ||
    (statement.type === "ReturnStatement" &&
      statement.argument?.type === "Identifier" &&
      statement.argument.name === declared);
  return tests.length === 0 && first !== undefined && isAssertion(first) && rest.every(onlyExits);
}

function endsFunction(statement: t.Statement, source: Source): boolean {
  const parent = source.parentOf(statement);
  if (source.siblingOf(statement, 1) || !parent) return false;
  if (isFunction(parent)) return true;
  if (parent.type === "CatchClause" || parent.type === "SwitchCase") {
    return endsFunction(source.parentOf(parent) as t.Statement, source);
  }
  return (
    nodeTest("BlockStatement", "IfStatement", "TryStatement")(parent) &&
    endsFunction(parent, source)
  );
}

/** The variables that a clause assigns to, and that were declared with a type and no value. */
function unsetVariablesIn({ statements }: Clause, source: Source): Node[] {
  return ownNodesIn(statements).flatMap((node) => {
    const declarator =
      node.type === "AssignmentExpression" && source.variableOf(node.left)?.declaredBy;
    if (!declarator || declarator.type !== "VariableDeclarator" || declarator.init) return [];
    return /:(?!.*\b(?:undefined|any|unknown)\b)/s.test(source.textOf(declarator.id))
      ? [declarator]
      : [];
  });
}

/**
 * How the types depend on a `switch` with no `default` being exhaustive. An empty default arm would
 * hide that from TypeScript.
 *
 * @returns `"declared"` if the code would not check otherwise, or `"inferred"` if a type may change.
 */
export function findReliance(
  node: t.SwitchStatement,
  clauses: Clause[],
  source: Source,
): "declared" | "inferred" | undefined {
  if (!source.isTyped) return undefined;
  const continuing = clauses.filter(
    ({ statements, endsInBreak }) =>
      breaksIn(statements).length > 0 ||
      (endsInBreak && statements.length === 0) ||
      canComplete(statements),
  );
  const [first = [], ...others] = continuing.map((clause) => unsetVariablesIn(clause, source));
  const setsAlways = (declarator: Node): boolean => {
    const isSetBefore = source.nodes.some(
      (each) =>
        each.type === "AssignmentExpression" &&
        located(each).start < located(node).start &&
        source.variableOf(each.left)?.declaredBy === declarator,
    );
    return !isSetBefore && others.every((assigned) => assigned.includes(declarator));
  };
  if (first.some(setsAlways)) return "declared";

  const returnsValue = returnsIn([node]).some(({ argument }) => argument);
  if (continuing.length > 0 || !returnsValue || !endsFunction(node, source)) return undefined;
  const { returnType } = source.functionAround(node) ?? {};
  if (!returnType) return "inferred";
  return /\b(?:undefined|void|any|unknown)\b/.test(source.textOf(returnType))
    ? undefined
    : "declared";
}
