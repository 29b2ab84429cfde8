import type * as t from "@babel/types";
import type { Node } from "../tree/nodes";
import { declaredNames, isFunction } from "../tree/host-nodes";
import { replaceChildren } from "../tree/walk";
import * as b from "./build";
import type { Prelude } from "./context";

/**
 * Runs statements where only an expression fits. A `var` among them belongs to the function around,
 * so it is declared in the prelude, and becomes an assignment here.
 */
export function enclose(statements: t.Statement[], prelude: Prelude): t.Expression {
  function withoutVars(node: Node, key: string): Node {
    if (isFunction(node) || node.type === "StaticBlock") return node;
    replaceChildren(node, withoutVars);
    if (node.type !== "VariableDeclaration" || node.kind !== "var") return node;

    const { declarations } = node;
    prelude.add(
      declarations
        .flatMap(({ id }) => declaredNames(id))
        .map((name) => b.declare("var", b.name(name))),
    );
    const targets = declarations.map(({ id, init }) => {
      const target = Object.assign(id, { typeAnnotation: null }) as t.AssignmentExpression["left"];
      return { target, init };
    });
    if (key === "left" && targets[0]) return targets[0].target;
    const assignments = targets.flatMap(({ target, init }) => (init ? b.assign(target, init) : []));
    const last = assignments.pop() ?? b.number(0);
    return key === "init" ? b.sequence(assignments, last) : b.run(b.sequence(assignments, last));
  }

  return b.immediately(
    statements.map((statement) => withoutVars(statement, "body") as t.Statement),
  );
}
