/** Actions are steps with their code written out. They become statements, or one condition. */
import type * as t from "@babel/types";
import * as b from "../output/build";
import { nodeTest } from "../tree/host-nodes";
import type { MatchArm } from "../tree/nodes";
import type { CodegenContext } from "./context";
import { joinTests } from "./null-checks";

export interface Store {
  kind: "store";
  target: t.Identifier | t.ObjectPattern;
  value: t.Expression;
  /** The variables that it sets. */
  names: string[];
  isBinding: boolean;
}

export interface Check {
  kind: "check";
  test: t.Expression;
  /** The variables that the test sets. They must be declared ahead of it. */
  names: string[];
  isBinding: boolean;
}

export type Action = Store | Check | { kind: "guard"; arm: MatchArm };

const isOperator = nodeTest("UnaryExpression", "BinaryExpression", "LogicalExpression");

/** Puts an assignment where its variable is first used: `(a = x.a) !== undefined`. */
function embedStore(store: Store, test: t.Expression): t.Expression | undefined {
  if (test.type === "Identifier") {
    const isTarget = store.target.type === "Identifier" && store.target.name === test.name;
    return isTarget && !b.isWritten(test) ? toAssignment(store) : undefined;
  }
  if (!isOperator(test) || b.isWritten(test)) return undefined;
  const first = test.type === "UnaryExpression" ? test.argument : test.left;
  const embedded = first.type !== "PrivateName" && embedStore(store, first);
  const key = test.type === "UnaryExpression" ? "argument" : "left";
  return embedded ? Object.assign(test, { [key]: embedded }) : undefined;
}

export function toAssignment({ target, value }: Store): t.Expression {
  return b.assignmentExpression(target, value);
}

export function namesSetBy(action: Action): string[] {
  return action.kind === "guard" ? [] : action.names;
}

/** Actions as one expression that is truthy if every check passes. */
export function toCondition(actions: Action[], context: CodegenContext): Check {
  const tests: t.Expression[] = [];
  const stores: Store[] = [];
  for (const action of actions) {
    if (action.kind === "store") {
      stores.push(action);
      continue;
    }
    const test =
      action.kind === "check" ? action.test : context.lowerCode(action.arm.guard as t.Expression);
    const last = stores.at(-1);
    const embedded = last && embedStore(last, test);
    if (embedded) stores.pop();
    tests.push(b.sequenceExpression(stores.splice(0).map(toAssignment), embedded ?? test));
  }
  if (stores.length > 0)
    tests.push(b.sequenceExpression(stores.map(toAssignment), b.booleanLiteral(true)));
  const isBinding = actions.some((action) => action.kind !== "guard" && action.isBinding);
  return { kind: "check", test: joinTests(tests), names: actions.flatMap(namesSetBy), isBinding };
}
