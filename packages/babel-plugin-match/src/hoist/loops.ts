/** Loops and switches: their heads run many times or not at all, so nothing can simply go ahead. */
import type * as t from "@babel/types";
import * as b from "../output/build";
import { declaredNames } from "../tree/host-nodes";
import { hoistFrom } from "./expressions";
import type { Hoister } from "./hoister";
import { hoistFromDeclaration, hoistFromStatement, hoistFromStatements } from "./statements";

type CountedLoop = t.WhileStatement | t.DoWhileStatement | t.ForStatement;

/** @param labelled The loop with its labels, which must stay on it for `continue`. */
export function hoistFromLoop(
  labelled: t.Statement,
  loop: t.Loop,
  hoister: Hoister,
): t.Statement[] {
  const ahead: t.Statement[] = [];
  loop.body = b.toStatement(hoistFromStatement(loop.body, hoister));
  if (loop.type === "ForInStatement" || loop.type === "ForOfStatement") {
    loop.right = hoistFrom(loop.right, ahead, hoister);
    moveTargetIntoBody(loop, hoister);
    return [...ahead, labelled];
  }
  const isScoped = loop.type === "ForStatement" && hoistFromInit(loop, ahead, hoister);
  moveHeadIntoBody(loop, ahead, hoister);
  return isScoped ? [b.blockStatement([...ahead, labelled])] : [...ahead, labelled];
}

/** Tells whether the variables of the head had to move ahead of the loop. */
function hoistFromInit(loop: t.ForStatement, ahead: t.Statement[], hoister: Hoister): boolean {
  const { init } = loop;
  if (init?.type !== "VariableDeclaration") {
    loop.init = init && hoistFrom(init, ahead, hoister);
    return false;
  }
  if (!init.declarations.some((each) => hoister.needsStatements(each.init))) return false;
  const names = init.kind === "let" ? init.declarations.flatMap(({ id }) => declaredNames(id)) : [];
  ahead.push(...hoistFromDeclaration(init, hoister));
  // Each turn gets its own copy of a `let`, but only of one that the head declares.
  const declarations = names.flatMap((name) => {
    const first = hoister.declare("const", name, b.identifier(name), ahead);
    return b.variableDeclaration("let", b.identifier(name), first).declarations;
  });
  loop.init = names.length > 0 ? { type: "VariableDeclaration", kind: "let", declarations } : null;
  return true;
}

/**
 * Moves a test or an update that needs statements to the start of the body, where `continue` leads.
 *
 *     while (match …) body     →     for (;;) { const _result = match …; if (!_result) break; body }
 */
function moveHeadIntoBody(loop: CountedLoop, ahead: t.Statement[], hoister: Hoister): void {
  const { test, body } = loop;
  const { init = null, update = null } = loop.type === "ForStatement" ? loop : {};
  const movesUpdate = hoister.needsStatements(update);
  if (!movesUpdate && !hoister.needsStatements(test)) return;

  function exceptFirstTurn(statements: t.Statement[]): t.Statement {
    const isFirst = hoister.declare("let", "isFirst", b.booleanLiteral(true), ahead);
    const clear = b.assignmentStatement(isFirst.name, b.booleanLiteral(false));
    return b.ifStatement(isFirst, b.blockStatement([clear]), b.blockStatement(statements));
  }

  const updating: t.Statement[] = [];
  if (update && movesUpdate)
    updating.push(b.expressionStatement(hoistFrom(update, updating, hoister)));
  const testing: t.Statement[] = [];
  const failed = test && b.unaryExpression("!", hoistFrom(test, testing, hoister));
  if (failed) testing.push(b.ifStatement(failed, b.breakStatement()));
  const turn = b.blockStatement([
    ...(movesUpdate ? [exceptFirstTurn(updating)] : []),
    ...(loop.type === "DoWhileStatement" ? [exceptFirstTurn(testing)] : testing),
    body,
  ]);
  const head = { init, test: null, update: movesUpdate ? null : update };
  Object.assign(loop, { type: "ForStatement", ...head, body: turn });
}

/** `for (a[match …] of b)` finds its target anew on each turn. */
function moveTargetIntoBody(loop: t.ForXStatement, hoister: Hoister): void {
  const { left } = loop;
  if (left.type === "VariableDeclaration" || !hoister.needsStatements(left)) return;
  const head: t.Statement[] = [];
  const item = hoister.declare("const", "item", null, head);
  const storing: t.Statement[] = [];
  const target = hoistFrom(left, storing, hoister);
  storing.push(b.expressionStatement(b.assignmentExpression(target, item)));
  Object.assign(loop, { left: head[0], body: b.blockStatement([...storing, loop.body]) });
}

export function hoistFromSwitch(
  node: t.SwitchStatement,
  ahead: t.Statement[],
  hoister: Hoister,
): void {
  node.discriminant = hoistFrom(node.discriminant, ahead, hoister);
  if (node.cases.some(({ test }) => hoister.needsStatements(test)))
    chooseCaseAhead(node, ahead, hoister);
  for (const each of node.cases) each.consequent = hoistFromStatements(each.consequent, hoister);
}

/** Finds the number of the case that matches, and switches on that. */
function chooseCaseAhead(node: t.SwitchStatement, ahead: t.Statement[], hoister: Hoister): void {
  const value = hoister.declare("const", "value", node.discriminant, ahead);
  const chosen = hoister.declare("let", "case", b.numericLiteral(-1), ahead);
  node.discriminant = chosen;
  node.cases.forEach((each, index) => {
    if (!each.test) return;
    const trying: t.Statement[] = [];
    const test = hoistFrom(each.test, trying, hoister);
    const choose = b.assignmentStatement(chosen.name, b.numericLiteral(index));
    trying.push(b.ifStatement(b.binaryExpression(b.cloneNode(value), "===", test), choose));
    const isOpen = b.binaryExpression(b.cloneNode(chosen), "<", b.numericLiteral(0));
    ahead.push(b.ifStatement(isOpen, b.blockStatement(trying)));
    each.test = b.numericLiteral(index);
  });
}
