/** Finds a home for the variables of an `is`: ahead of its statement, or in a function around it. */
import type * as t from "@babel/types";
import { nameHoistedBindings, nameTestBinding } from "../codegen/binding-names";
import { generateIs } from "../codegen/is-expression";
import * as b from "../output/build";
import { moveComments } from "../output/comments";
import { bindingsOf, emittedName, undeclaredBindings } from "../scope/variables";
import type { Variable } from "../scope/variables";
import type { IsExpression, Node } from "../tree/nodes";
import { suspends } from "../tree/walk";
import { withVariables } from "./context";
import type { LowerContext } from "./context";
import { enterFunction } from "./expressions";
import { callImmediately } from "./immediate-calls";
import { forCodegen } from "./matches";

/** Names `bindings`, and adds them to the names that a `let` will declare. */
export function declareBindings(
  bindings: Variable[],
  names: string[],
  context: LowerContext,
): void {
  for (const variable of bindings) {
    nameTestBinding(variable, names, context);
    variable.isDeclared = true;
    names.push(emittedName(variable));
  }
}

/** For bindings that can have neither a block nor a function of their own. */
export function declareInFunction(bindings: Variable[], context: LowerContext): void {
  nameHoistedBindings(bindings, context);
  for (const variable of bindings) {
    variable.isDeclared = true;
    context.variables?.let.push(emittedName(variable));
  }
}

/**
 * Lowers an expression that is the scope of some bindings, or an `is` that may need temporaries.
 *
 * @param chain The chain of `&&` in `node` that makes the bindings.
 */
export function lowerScopeOfTests(
  node: Node,
  chain: Node,
  context: LowerContext,
  lower: (context: LowerContext) => Node,
): Node {
  const bindings = undeclaredBindings(chain, context.scopes);
  if (bindings.length === 0 && node.type !== "IsExpression") return lower(context);
  const variables = context.isEnclosed ? undefined : context.variables;
  if (variables?.bindings) declareBindings(bindings, variables.bindings, context);
  if (variables && (variables.bindings || bindings.length === 0)) return lower(context);
  if (suspends(node)) {
    declareInFunction(bindings, context);
    return lower({ ...context, isEnclosed: false });
  }

  let expression: t.Expression | undefined;
  function lowerInside(inner: LowerContext): t.Statement[] {
    declareBindings(bindings, inner.variables?.bindings ?? [], inner);
    expression = lower(inner) as t.Expression;
    return [b.returnStatement(expression)];
  }
  const statements = withVariables(enterFunction(context), lowerInside, true);
  const needsFunction = statements[0]?.type !== "ReturnStatement";
  return expression && !needsFunction ? expression : callImmediately(statements, [], context);
}

/** Call it where `context.variables` can take temporaries, and the bindings are declared. */
export function lowerIs(node: IsExpression, context: LowerContext): t.Expression {
  const plan = context.plans.ofTest.get(node);
  if (!plan) throw new Error("An `is` was not planned.");
  const { test, names } = generateIs(plan, forCodegen(context));
  const bound = bindingsOf(node, context.scopes).map(emittedName);
  context.variables?.let.push(...names.filter((name) => !bound.includes(name)));
  moveComments(node, [test]);
  // The position marks the condition as whole, so that no simplification takes it apart.
  return Object.assign(test, { start: node.start, end: node.end, loc: node.loc });
}
