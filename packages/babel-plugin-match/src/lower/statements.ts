/** Lowers the matches in a statement. One that is the whole of its value becomes statements. */
import type * as t from "@babel/types";
import * as b from "../output/build";
import { moveComments } from "../output/comments";
import { splitDeclaration, variablesDeclaredBy } from "../output/declarations";
import { undeclaredBindings } from "../scope/variables";
import { isDeclaration, isLoop, isStatement } from "../tree/host-nodes";
import type { Node } from "../tree/nodes";
import { asMatch, replaceChildren, suspends } from "../tree/walk";
import { withVariables } from "./context";
import type { LowerContext } from "./context";
import { lowerExpression } from "./expressions";
import { declareBindings } from "./is-expressions";
import { lowerMatchToStatements } from "./matches";
import { lowerValue } from "./results";

export function lowerStatements(statements: t.Statement[], context: LowerContext): t.Statement[] {
  return statements.flatMap((statement) => lowerStatement(statement, context));
}

export function lowerStatement(statement: t.Statement, context: LowerContext): t.Statement[] {
  if (!context.scopes.holdsMatch.has(statement)) return [statement];
  const canBeBlock = isStatement(statement) && !isDeclaration(statement);
  const lowered = withVariables(context, (inner) => lowerByKind(statement, inner), canBeBlock);
  return lowered.length === 1 && lowered[0] === statement
    ? lowered
    : moveComments(statement, lowered.length > 0 ? lowered : [b.blockStatement([])]);
}

/** Gives a value to store, and the statements that compute it first, if it is a match. */
export function lowerInitialiser(
  value: t.Expression,
  hint: string,
  context: LowerContext,
): { ahead: t.Statement[]; value: t.Expression } {
  const match = asMatch(value);
  if (!match) return { ahead: [], value: lowerExpression(value, context) };
  const name = context.newName(hint);
  const statements = lowerMatchToStatements(match, { assignTo: name }, context);
  const result = b.withLocation(match, b.identifier(name));
  return { ahead: [...b.declareNames("let", [name]), ...statements], value: result };
}

function lowerByKind(statement: t.Statement, context: LowerContext): t.Statement[] {
  if (statement.type === "ExpressionStatement")
    return lowerValue(statement.expression, "discard", context);
  if (statement.type === "ReturnStatement" && asMatch(statement.argument))
    return lowerValue(statement.argument as t.Expression, "return", context);
  if (statement.type === "BlockStatement" || statement.type === "FunctionDeclaration")
    return [lowerExpression(statement, context)];
  if (!variablesDeclaredBy(statement)) return [lowerParts(statement, context)];

  return splitDeclaration(statement, (declarator) => {
    const { id, init } = declarator;
    const hint = id.type === "Identifier" ? id.name : "result";
    const lowered = init && lowerInitialiser(init, hint, context);
    declarator.init = lowered?.value;
    declarator.id = lowerExpression(id, context);
    return lowered?.ahead ?? [];
  });
}

/** Lowers the parts of a statement that stays one statement. */
function lowerParts(statement: t.Statement, outer: LowerContext, label?: string): t.Statement {
  if (statement.type === "LabeledStatement") {
    const { body } = statement;
    const { name } = statement.label;
    // Labels must stay right on a loop, for `continue`, and Svelte reads `$: a = …` as a whole.
    const staysOne =
      isLoop(body) ||
      body.type === "LabeledStatement" ||
      (name === "$" &&
        body.type === "ExpressionStatement" &&
        !asMatch(body.expression) &&
        !suspends(body));
    statement.body = staysOne
      ? lowerParts(body, outer, name)
      : b.toStatement(lowerStatement(body, outer));
    return statement;
  }

  let addedLabel: string | undefined;
  const hint = statement.type === "SwitchStatement" ? "switch" : "loop";
  const labelForBreak = (): string => label ?? (addedLabel ??= outer.newName(hint));
  const isBreakable = isLoop(statement) || statement.type === "SwitchStatement";
  const context = isBreakable ? { ...outer, labelForBreak } : { ...outer };
  // The head of a loop runs many times, and each time needs bindings of its own.
  if (isLoop(statement) && outer.variables)
    context.variables = { ...outer.variables, bindings: undefined };
  if (statement.type === "WhileStatement") declareBindingsInHead(statement, context);

  function lowerPart(part: Node, key: string): Node {
    if (part.type === "SwitchCase") {
      part.test &&= lowerExpression(part.test, context);
      part.consequent = lowerStatements(part.consequent, context);
      return part;
    }
    if (key === "block" && context.mayBeReact)
      return lowerExpression(part, { ...context, avoidsOperators: true });
    const isBody = isStatement(part) && !["init", "left", "declaration"].includes(key);
    return isBody ? b.toStatement(lowerStatement(part, context)) : lowerExpression(part, context);
  }
  replaceChildren(statement, lowerPart);
  return addedLabel === undefined ? statement : b.labeledStatement(addedLabel, statement);
}

/** Turns `while (x is { a }) …` into `for (let a; …;) …`, where each turn has its own `a`. */
function declareBindingsInHead(loop: t.WhileStatement, context: LowerContext): void {
  const names: string[] = [];
  declareBindings(undeclaredBindings(loop.test, context.scopes), names, context);
  const [init] = b.declareNames("let", names);
  if (init) Object.assign(loop, { type: "ForStatement", init, update: null });
}
