/** Loops, switches and labels: their heads run many times or not at all, and `break` leaves them. */
import type * as t from "@babel/types";
import { declaredNames } from "../tree/host-nodes";
import { suspends } from "../tree/walk";
import * as b from "./build";
import { Prelude, withPrelude } from "./context";
import type { Context } from "./context";
import { lowerExpression } from "./expressions";
import { needsStatements } from "./hoisting";
import { lowerInPlace } from "./in-place";
import { deliver } from "./results";
import { asOneStatement, lowerDeclaration, lowerStatement, lowerStatements } from "./statements";

type Loop = t.WhileStatement | t.DoWhileStatement | t.ForStatement;

export function lowerBreakable(statement: t.Statement, context: Context): t.Statement[] {
  const labels: t.LabeledStatement[] = [];
  let target = statement;
  for (; target.type === "LabeledStatement"; target = target.body) labels.push(target);

  let addedLabel: string | undefined;
  const breakLabel = (): string =>
    labels[0]?.label.name ??
    (addedLabel ??= context.fresh(target.type === "SwitchStatement" ? "switch" : "loop"));
  const inner = { ...context, breakLabel };
  const prelude = new Prelude(context);
  let lowered: t.Statement;
  let isScoped = false;
  if (target.type === "SwitchStatement") {
    lowered = lowerSwitch(target, prelude, inner);
  } else if (target.type === "ForInStatement" || target.type === "ForOfStatement") {
    lowered = lowerForEach(target, prelude, inner);
  } else if (
    target.type === "WhileStatement" ||
    target.type === "DoWhileStatement" ||
    target.type === "ForStatement"
  ) {
    isScoped = target.type === "ForStatement" && lowerInit(target, prelude);
    lowered = lowerLoop(target, prelude, inner);
  } else {
    lowered = asOneStatement(lowerStatement(target, context));
  }

  // The labels stay on the loop itself, where `continue` needs them.
  const whole = labels.reduceRight(
    (body: t.Statement, label) => Object.assign(label, { body }),
    lowered,
  );
  const statements = prelude.before([
    addedLabel === undefined ? whole : b.labelled(addedLabel, whole),
  ]);
  return isScoped ? [b.block(statements)] : statements;
}

function bodyOf(loop: t.Loop, inner: Context): t.Statement {
  return asOneStatement(lowerStatement(loop.body, inner));
}

/** Whether a part of a loop's head needs statements, or variables, of its own on each turn. */
function needsOwnTurn(part: t.Node | null | undefined, context: Context): boolean {
  if (!part || !context.pending.has(part)) return false;
  return needsStatements(part, context) || suspends(part);
}

/** Compiles the first part of a `for` head. Tells whether its variables had to move to the prelude. */
function lowerInit(loop: t.ForStatement, prelude: Prelude): boolean {
  const { context } = prelude;
  const { init } = loop;
  if (!init || !context.pending.has(init)) return false;
  if (init.type !== "VariableDeclaration") {
    loop.init = lowerExpression(init, prelude);
    return false;
  }

  prelude.add(lowerDeclaration(init, context, (part) => part));
  loop.init = null;
  if (init.kind !== "let") return true;
  // Each turn gets its own copy of a `let`, but only of one that the head declares.
  const names = init.declarations.flatMap(({ id }) => declaredNames(id));
  const declarations = names.flatMap(
    (name) => b.declare("let", b.name(name), prelude.keep(name, b.name(name))).declarations,
  );
  if (declarations.length > 0)
    loop.init = { type: "VariableDeclaration", kind: "let", declarations };
  return true;
}

/**
 * Moves a test or an update that needs statements to the start of the body, where `continue` leads.
 *
 *     while (match …) body     →     for (;;) { …; if (!_result) break; body }
 */
function lowerLoop(loop: Loop, prelude: Prelude, inner: Context): t.Statement {
  const { context } = prelude;
  const { test } = loop;
  const update = loop.type === "ForStatement" ? loop.update : null;
  const movesUpdate = needsOwnTurn(update, context);
  if (!movesUpdate && !needsOwnTurn(test, context)) {
    loop.test &&= lowerInPlace(loop.test, prelude);
    if (loop.type === "ForStatement") loop.update &&= lowerInPlace(loop.update, prelude);
    return Object.assign(loop, { body: bodyOf(loop, inner) });
  }

  function exceptFirstTurn(statements: t.Statement[]): t.Statement[] {
    const isFirst = prelude.keep("isFirst", b.boolean(true), "let");
    return [
      b.when(
        isFirst,
        b.block([b.run(b.assign(b.copy(isFirst), b.boolean(false)))]),
        b.block(statements),
      ),
    ];
  }

  const updating =
    update && movesUpdate ? exceptFirstTurn(deliver(update, "discard", context)) : [];
  const testing = test
    ? withPrelude(context, (own) => [b.when(b.unary("!", lowerExpression(test, own)), b.leave())])
    : [];
  return b.at<t.ForStatement>(loop, {
    type: "ForStatement",
    init: loop.type === "ForStatement" ? loop.init : null,
    test: null,
    update: update && !movesUpdate ? lowerInPlace(update, prelude) : null,
    body: b.block([
      ...updating,
      ...(loop.type === "DoWhileStatement" ? exceptFirstTurn(testing) : testing),
      bodyOf(loop, inner),
    ]),
  });
}

function lowerForEach(loop: t.ForXStatement, prelude: Prelude, inner: Context): t.Statement {
  const { context } = prelude;
  const { left } = loop;
  loop.right = lowerExpression(loop.right, prelude);
  loop.body = bodyOf(loop, inner);
  if (!context.pending.has(left)) return loop;

  // The target moves into the body, where each turn has its own prelude.
  const item = context.fresh("item");
  let storing: t.Statement[];
  if (left.type === "VariableDeclaration") {
    for (const declarator of left.declarations) declarator.init = b.name(item);
    storing = lowerStatement(left, context);
  } else {
    storing = withPrelude(context, (own) => [
      b.run(b.assign(lowerExpression(left, own), b.name(item))),
    ]);
  }
  loop.left = b.declare("const", b.name(item));
  loop.body = b.block([...storing, loop.body]);
  return loop;
}

function lowerSwitch(node: t.SwitchStatement, prelude: Prelude, inner: Context): t.Statement {
  const { context } = prelude;
  // Moved ahead, a test could no longer see what the cases declare.
  const declares = node.cases.some(({ consequent }) =>
    consequent.some(({ type }) => type.endsWith("Declaration")),
  );
  const testsMove = node.cases.some(
    ({ test }) => test && needsStatements(test, context) && (!declares || suspends(test)),
  );
  node.discriminant = lowerExpression(node.discriminant, prelude);
  if (testsMove) chooseCaseAhead(node, prelude);
  for (const switchCase of node.cases) {
    switchCase.test &&= lowerInPlace(switchCase.test, prelude);
    switchCase.consequent = lowerStatements(switchCase.consequent, inner);
  }
  return node;
}

/** For a `case` whose test needs statements: finds the number of the case, and switches on that. */
function chooseCaseAhead(node: t.SwitchStatement, prelude: Prelude): void {
  const value = prelude.keep("value", node.discriminant);
  const chosen = prelude.keep("case", b.number(-1), "let");
  node.discriminant = chosen;
  node.cases.forEach((switchCase, index) => {
    const { test } = switchCase;
    if (!test) return;
    const choose = b.run(b.assign(b.copy(chosen), b.number(index)));
    const trying = withPrelude(prelude.context, (own) => [
      b.when(b.binary(b.copy(value), "===", lowerExpression(test, own)), choose),
    ]);
    prelude.add([b.when(b.binary(b.copy(chosen), "<", b.number(0)), b.block(trying))]);
    switchCase.test = b.number(index);
  });
}
