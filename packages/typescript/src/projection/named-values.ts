import { isClassLike, namePath } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import { planElements } from "./arrays";
import { rootOf } from "./clauses";
import type { Scrutinee, TestClause } from "./clauses";
import { helpers, standIn, unmapped } from "./code";
import type { Code } from "./code";
import { textOf } from "./context";
import type { ArmPlan } from "./plan";

function testType(typeName: string, reference: string): TestClause {
  if (typeName === "Array")
    return { kind: "test", condition: `${helpers}.isArray(${reference},0)` };
  if (typeName === "Object")
    return { kind: "test", condition: `${helpers}.isObject(${reference},0)` };
  return { kind: "test", condition: `typeof ${reference}==="${typeName.toLowerCase()}"` };
}

function isInlineFunction(node: m.Node): boolean {
  if (node.type === "ParenthesizedExpression") return isInlineFunction(node.expression);
  return node.type === "ArrowFunctionExpression" || node.type === "FunctionExpression";
}

/** Declares a `NamedValue` of `helpers.d.ts`, whose type says which line of the value rule applies. */
function classifyValue(
  pattern: m.MatchValuePattern | m.MatchExtractorPattern,
  scrutinee: Scrutinee,
  plan: ArmPlan,
): string {
  const { reference } = scrutinee;
  const code = plan.copyCode(pattern.expression);
  const value = isInlineFunction(pattern.expression)
    ? [`${helpers}.inlinePredicate(${reference},`, code, ")"]
    : [`${helpers}.classify(`, code, `,${reference},0)`];
  const name = plan.declareTemporary(value, { probe: pattern, scrutinee });
  // In a loop, a constant that narrows the subject and also depends on it would be circular.
  const isRepeated = rootOf(scrutinee).outlivesLoop && !isInlineFunction(pattern.expression);
  return isRepeated ? unmapped(value) : name;
}

function callTest(named: string, pattern: m.Pattern, { reference }: Scrutinee): Code {
  return [`${named}.test(`, standIn(reference, pattern, "argument"), ")"];
}

export function planValue(pattern: m.MatchValuePattern, scrutinee: Scrutinee, plan: ArmPlan): void {
  const { reference } = scrutinee;
  const { context } = plan.state;
  const typeName = context.analysis.typeNameOf(pattern);
  if (typeName) {
    plan.samples.set(reference, `${helpers}.samples.${typeName}`);
    return plan.test(scrutinee, testType(typeName, reference));
  }

  const named = classifyValue(pattern, scrutinee, plan);
  plan.samples.set(reference, `${named}.instance`);
  if (!isClassLike(pattern)) {
    // A generic or overloaded guard has no one type, so the checker reads what this call takes.
    const taken = `${named}.test(${reference})?${reference}:${helpers}.nothing`;
    plan.declareTemporary(taken, { probe: pattern.expression, scrutinee });
  }
  // At most one of the three tests narrows. Paths on which the other two disagree with it are ended.
  const isInstance = `${reference} instanceof ${named}.class`;
  const isNamePath = isClassLike(pattern) && namePath(pattern.expression) !== undefined;
  plan.test(scrutinee, {
    kind: "test",
    condition: callTest(named, pattern, scrutinee),
    then: `if(${reference}!==${named}.equal||!(${isInstance}))throw 0;`,
    otherwise: `if(${reference}===${named}.equal||${isInstance})throw 0;`,
    labels: isNamePath ? [`${helpers}.label(${textOf(context, pattern.expression)})`] : undefined,
  });
}

export function planExtractor(
  pattern: m.MatchExtractorPattern,
  scrutinee: Scrutinee,
  plan: ArmPlan,
): void {
  const { reference } = scrutinee;
  const named = classifyValue(pattern, scrutinee, plan);
  const answer = plan.declareTemporary(callTest(named, pattern, scrutinee), {
    probe: pattern.expression,
    scrutinee,
  });
  const isInstance = `${reference} instanceof ${named}.class`;
  const parts = plan.declareTemporary(`${helpers}.parts(${answer})`, { scrutinee });
  plan.test(scrutinee, {
    kind: "test",
    condition: `${named}.test(${reference})`,
    then: `if(!(${isInstance}))throw 0;`,
    otherwise: `if(${isInstance})throw 0;`,
  });
  planElements(pattern.elements, { reference: parts }, plan);
}
