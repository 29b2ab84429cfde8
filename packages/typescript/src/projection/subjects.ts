import type * as t from "@babel/types";
import { located, patternsOf } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import { helpers, unmapped } from "./code";
import type { Code } from "./code";
import { castBefore } from "./context";
import type { ProjectionContext } from "./context";
import type { Scrutinee } from "./clauses";

export interface Subject {
  declaration: Code;
  scrutinee: Scrutinee;
  /** The variables that its reference mentions. */
  names: string[];
  /** Whether the tests are made on the subject itself, and not on a constant. */
  isReference: boolean;
}

/** The variables in an expression that TypeScript can narrow, or `undefined` for any other. */
function namesInReference(node: t.Node, context: ProjectionContext): string[] | undefined {
  switch (node.type) {
    case "Identifier":
      return node.name === "undefined" ? undefined : [node.name];
    case "ThisExpression":
      return [];
    case "ParenthesizedExpression":
      return castBefore(node, context) ? undefined : namesInReference(node.expression, context);
    case "TSNonNullExpression":
      return namesInReference(node.expression, context);
    case "MemberExpression":
    case "OptionalMemberExpression": {
      const names = namesInReference(node.object, context);
      const { property, computed } = node;
      if (!computed || property.type === "StringLiteral" || property.type === "NumericLiteral")
        return names;
      const key = context.analysis.scopes.variableOf.get(property);
      return key && !key.isReassigned ? names?.concat(key.name) : undefined;
    }
    default:
      return undefined;
  }
}

/** Whether a pattern reads its own binding of `name`, which would hide the subject from later tests. */
function isHiddenInPattern(
  name: string,
  holders: m.PatternHolder[],
  { analysis }: ProjectionContext,
): boolean {
  return holders.some((holder) =>
    analysis.scopes.bindingScopes
      .get(holder)
      ?.variables.get(name)
      ?.references.some(({ id }) => located(id).start < (patternsOf(holder).at(-1)?.end ?? 0)),
  );
}

function outlivesLoop(node: t.Node, context: ProjectionContext): boolean {
  if (!context.innermostLoop) return false;
  if ("object" in node) return outlivesLoop(node.object, context);
  const declaration = context.analysis.scopes.variableOf.get(node)?.declaredBy;
  return !declaration || located(declaration).start < located(context.innermostLoop).start;
}

/** Tests are made on the subject itself where that narrows it, and otherwise on a constant. */
export function projectSubject(
  subject: t.Expression,
  holders: m.PatternHolder[],
  context: ProjectionContext,
): Subject {
  const code = context.copy(subject, context);
  const name = context.freshName();
  const value =
    subject.type === "ArrayExpression" ? [`${helpers}.tuple(`, code, ")"] : ["(", code, ")"];
  const declaration: Code[] = ["const ", { probe: subject }, name, "=", value, ";"];

  const isTypeOf = subject.type === "UnaryExpression" && subject.operator === "typeof";
  if (isTypeOf) {
    // The operand's type says which results of `typeof` need an arm.
    const operand = unmapped(context.copy(subject.argument, context));
    declaration.push("const ", { probe: subject.argument }, `${context.freshName()}=(${operand});`);
  }
  const names = namesInReference(isTypeOf ? subject.argument : subject, context);
  if (!names || names.some((used) => isHiddenInPattern(used, holders, context))) {
    return { declaration, scrutinee: { reference: name }, names: [], isReference: false };
  }
  const reference = subject.type === "Identifier" ? subject.name : `(${unmapped(code)})`;
  const holder =
    subject.type === "MemberExpression"
      ? unmapped(context.copy(subject.object, context))
      : undefined;
  const scrutinee = { reference, holder, outlivesLoop: outlivesLoop(subject, context) };
  return { declaration, scrutinee, names, isReference: true };
}
