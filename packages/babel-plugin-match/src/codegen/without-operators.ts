/**
 * Rewrites our `&&`, `||`, `?:`, `?.` and commas as statements. React Compiler skips a component
 * that has one of those operators inside `try`, where it would compile an `if`.
 */
import type * as t from "@babel/types";
import * as b from "../output/build";
import { isNotNullish, not, operandsOfChain } from "../output/logic";
import { nodeTest } from "../tree/host-nodes";
import type { Node } from "../tree/nodes";
import { forEachChild, replaceChildren } from "../tree/walk";
import type { CodegenContext } from "./context";
import { mapOutlines } from "./layout";
import type { Item, Outline } from "./layout";

const isOperator = nodeTest(
  "LogicalExpression",
  "ConditionalExpression",
  "SequenceExpression",
  "OptionalMemberExpression",
);

/** Whether to look inside `node`. The user's code stays as it is, and a function is no concern. */
function isOurs(node: Node): boolean {
  return node.type !== "ArrowFunctionExpression" && !b.isWritten(node as t.Node);
}

function holdsOperator(node: Node): boolean {
  let found = isOperator(node);
  forEachChild(node, (child) => (found ||= holdsOperator(child)));
  return isOurs(node) && found;
}

export function withoutOperators(outline: Outline, context: CodegenContext): Outline {
  /** Gives `node` with a variable for each operator, which `setup` computes. */
  function extractOperators<Code extends Node>(node: Code, setup: t.Statement[]): Code {
    if (!holdsOperator(node)) return node;
    if (!isOperator(node)) {
      replaceChildren(node, (child) => extractOperators(child, setup));
      return node;
    }
    const name = context.newName("test");
    setup.push(...b.declareNames("let", [name]), ...assign(name, node));
    return b.identifier(name) as Code;
  }

  function assign(name: string, value: t.Expression): t.Statement[] {
    const setup: t.Statement[] = [];
    const branch = (each: t.Expression): t.Statement => b.blockStatement(assign(name, each));
    const variable = (): t.Identifier => b.identifier(name);
    if (!isOperator(value) || !isOurs(value)) {
      const plain = extractOperators(value, setup);
      return [...setup, b.assignmentStatement(name, plain)];
    }
    switch (value.type) {
      case "LogicalExpression": {
        const goesOn = value.operator === "&&" ? variable() : not(variable());
        return [...assign(name, value.left), b.ifStatement(goesOn, branch(value.right))];
      }
      case "ConditionalExpression": {
        const choice = b.ifStatement(variable(), branch(value.consequent), branch(value.alternate));
        return [...assign(name, value.test), choice];
      }
      case "SequenceExpression":
        return value.expressions.flatMap((each) => assign(name, each));
      case "OptionalMemberExpression": {
        const { object, property, computed } = value;
        const read = { type: "MemberExpression", object: variable(), property, computed } as const;
        const missing = b.unaryExpression("void", b.numericLiteral(0));
        const choice = b.ifStatement(isNotNullish(variable()), branch(read), branch(missing));
        return [...assign(name, object), choice];
      }
    }
  }

  function nestTests([test, ...later]: t.Expression[], then: Outline): Outline {
    if (!test) return then;
    const statements: t.Statement[] = [];
    const plain = extractOperators(test, statements);
    const item: Item = { kind: "if", test: plain, then: nestTests(later, then) };
    return statements.length > 0 ? [{ kind: "statements", statements }, item] : [item];
  }

  return outline.flatMap((original): Outline => {
    const item = mapOutlines(original, (inner) => withoutOperators(inner, context));
    if (item.kind === "if") return nestTests(operandsOfChain("&&", item.test), item.then);
    if (item.kind !== "statements") return [item];
    const statements: t.Statement[] = [];
    for (const statement of item.statements) {
      const isStore = statement.type === "VariableDeclaration";
      statements.push(isStore ? extractOperators(statement, statements) : statement);
    }
    return [{ kind: "statements", statements }];
  });
}
