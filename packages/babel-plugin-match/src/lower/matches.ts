/** Chooses the form of a match: statements, a chain of `?:`, or a function that is called at once. */
import type * as t from "@babel/types";
import { nameArmBindings, nameHoistedBindings } from "../codegen/binding-names";
import type { CodegenContext } from "../codegen/context";
import { generateConditional, MAX_CONDITIONAL_ARMS } from "../codegen/expression";
import { generateStatements } from "../codegen/statements";
import * as b from "../output/build";
import { moveComments, repeatCoverageHint } from "../output/comments";
import type { DecisionTree } from "../plan/decision-tree";
import type { MatchPlan } from "../plan/plan";
import { bindingsOf, isStable, undeclaredBindings } from "../scope/variables";
import { isFunction, isLoop } from "../tree/host-nodes";
import type { MatchArm, MatchExpression, Node } from "../tree/nodes";
import { asMatch, forEachChild, suspends } from "../tree/walk";
import { withVariables } from "./context";
import type { Destination, LowerContext } from "./context";
import { enterFunction, lowerExpression } from "./expressions";
import { callImmediately } from "./immediate-calls";
import { declareBindings, declareInFunction } from "./is-expressions";
import { lowerArmBody, lowerValue } from "./results";
import { lowerStatements } from "./statements";

export function forCodegen(context: LowerContext): CodegenContext {
  return { ...context, lowerCode: (code) => lowerExpression(code, context) };
}

function planOf(match: MatchExpression, { plans }: LowerContext): MatchPlan {
  const plan = plans.ofMatch.get(match);
  if (!plan) throw new Error("A match was not planned.");
  return plan;
}

function hasSwitch(tree: DecisionTree): boolean {
  return tree.some(
    (each) => each.kind === "switch" || (each.kind === "if" && hasSwitch(each.then)),
  );
}

/** Inside a `switch` of ours, the user's `break` must name the statement that it leaves. */
function labelBreaks(node: Node, label: () => string): void {
  if (node.type === "BreakStatement") node.label ??= b.identifier(label());
  if (isLoop(node) || node.type === "SwitchStatement" || isFunction(node)) return;
  forEachChild(node, (child) => labelBreaks(child, label));
}

/** @param passSubject Takes each subject that needs a variable, in place of a declaration. */
export function lowerMatchToStatements(
  match: MatchExpression,
  destination: Destination,
  outer: LowerContext,
  passSubject?: (name: string, code: t.Expression) => t.Statement[],
): t.Statement[] {
  const plan = planOf(match, outer);
  const { labelForBreak } = outer;
  if (labelForBreak && hasSwitch(plan.tree))
    for (const { body } of match.arms) labelBreaks(body, labelForBreak);
  nameArmBindings(match, outer);

  return withVariables(outer, (context) =>
    generateStatements(match, plan, forCodegen(context), {
      canInlineSubject: !passSubject,
      lowerSubject(name, code) {
        if (passSubject) return passSubject(name, code);
        if (asMatch(code))
          return [
            ...b.declareNames("let", [name]),
            ...lowerValue(code, { assignTo: name }, context),
          ];
        const value = b.keepAnonymous(lowerExpression(code, context));
        return [b.variableDeclaration("const", b.identifier(name), value)];
      },
      lowerGuard(arm) {
        let test = arm.guard as t.Expression;
        const hoisted = lowerStatements(context.guardSetups.get(arm) ?? [], context);
        const bindings: string[] = [];
        declareBindings(undeclaredBindings(test, context.scopes), bindings, context);
        const variables = withVariables(context, (inner) => {
          test = lowerExpression(test, inner);
          return b.declareNames("let", bindings);
        });
        return { setup: [...hoisted, ...variables], test };
      },
      lowerBody: (arm) => lowerArmBody(arm.body, destination, context),
    }),
  );
}

export function lowerMatchToExpression(match: MatchExpression, outer: LowerContext): t.Expression {
  const context = { ...outer, isEnclosed: true };
  const plan = planOf(match, context);
  const lowerBody = (arm: MatchArm): t.Expression => lowerArmToExpression(arm, context);

  // A function cannot `await` or `yield` for the one around it.
  if (match.arms.some(suspends)) {
    nameHoistedBindings(
      match.arms.flatMap((arm) => bindingsOf(arm, context.scopes)),
      context,
    );
    declareInFunction(
      match.arms.flatMap(({ guard }) => undeclaredBindings(guard, context.scopes)),
      context,
    );
    const form = generateConditional(match, plan, forCodegen(context));
    context.variables?.let.push(...form.temporaries);
    return form.finish(lowerBody);
  }
  if (mayFitConditional(match, context)) {
    const form = generateConditional(match, plan, forCodegen(enterFunction(context)));
    if (form.temporaries.length === 0) return form.finish(lowerBody);
  }
  return lowerMatchToCall(match, context);
}

function mayFitConditional(match: MatchExpression, context: LowerContext): boolean {
  const { scopes } = context;
  return (
    !context.isInstrumented &&
    !context.avoidsOperators &&
    match.arms.length <= MAX_CONDITIONAL_ARMS &&
    !match.subjects.some((subject) => scopes.holdsMatch.has(subject)) &&
    match.arms.every(
      (arm) =>
        arm.body.type !== "BlockStatement" &&
        bindingsOf(arm, scopes).length + undeclaredBindings(arm.guard, scopes).length === 0,
    )
  );
}

function lowerArmToExpression({ body }: MatchArm, context: LowerContext): t.Expression {
  if (body.type === "BlockStatement")
    return callImmediately(lowerArmBody(body, "return", enterFunction(context)), [], context);
  if (body.type !== "ThrowStatement") return lowerExpression(body, context);
  const error = lowerExpression(body.argument, context);
  return b.withLocation(body, b.callExpression(context.helpers.fromRuntime("raise"), error));
}

function lowerMatchToCall(match: MatchExpression, context: LowerContext): t.Expression {
  const parameters: { name: string; value: t.Expression }[] = [];
  function passSubject(name: string, code: t.Expression): t.Statement[] {
    parameters.push({ name, value: lowerExpression(code, context) });
    return [];
  }
  // The comments may be hints to other tools about the whole expression.
  const holder = b.nullLiteral();
  moveComments(match, [holder]);
  const pass = match.subjects.some(suspends) ? passSubject : undefined;
  const statements = lowerMatchToStatements(match, "return", enterFunction(context), pass);
  for (const subject of capturedSubjects(match, context))
    parameters.push({ name: subject.name, value: b.cloneNode(subject) });
  const call = b.withLocation(match, callImmediately(statements, parameters, context));
  moveComments(holder, [call]);
  repeatCoverageHint(call.leadingComments, [call.callee]);
  return call;
}

/** A variable that a function captures costs an allocation, so it is better passed by its name. */
function capturedSubjects(match: MatchExpression, context: LowerContext): t.Identifier[] {
  const { scopes } = context;
  const [subject, ...others] = match.subjects;
  // React Compiler inlines a call only if it has no arguments.
  if (context.mayBeReact || subject?.type !== "Identifier" || others.length > 0) return [];
  const mayClash = match.arms.some(
    (arm) =>
      arm.body.type === "BlockStatement" ||
      scopes.bindingScopes.get(arm)?.variables.has(subject.name),
  );
  return isStable(subject, scopes) && !mayClash ? [subject] : [];
}
