/**
 * The value rule. One shared helper would see every class, predicate and enum of a program, and the
 * engine would give up on specialising it. So the file gets small functions of its own, each with a
 * fast path for what its name is likely to hold. A wrong guess costs time, and changes no result.
 *
 *     when Circle      →      _isCircle(shape, Circle)
 *     when Color.Red   →      _isColor(color, Color.Red, "Color.Red", true)
 */
import type * as t from "@babel/types";
import type { MatchExtractorPattern, MatchValuePattern } from "../tree/nodes";
import { isClassLike, namePath, splitAtRest } from "../tree/patterns";
import { unwrap } from "../tree/host-nodes";
import * as b from "./build";
import type { Context } from "./context";
import type { Module } from "./module";

const subject = (): t.Identifier => b.name("subject");
const value = (): t.Identifier => b.name("value");
const known = (): t.Identifier => b.name("known");

function camelCase(prefix: string, path: string[]): string {
  const words = path.map((word) =>
    word.replace(/^[_#]*(.)/, (_, first: string) => first.toUpperCase()),
  );
  return prefix + words.join("").replace(/^Is(?=[A-Z])/, "");
}

function rootOf(expression: t.Node): t.Node {
  return expression.type === "MemberExpression" ? rootOf(expression.object) : expression;
}

export interface ValueTest {
  pattern: MatchValuePattern;
  hasFields: boolean;
  subject: t.Expression;
  /** Compiles the pattern's expression, which changes it. */
  value(): t.Expression;
  /** What the value was reached through, if it may be a method. */
  receiver: t.Expression | undefined;
}

/** Whether a name is likely to hold one function for the life of the program. */
function suggestsFunction(
  { pattern, hasFields }: ValueTest,
  path: string[],
  context: Context,
): boolean {
  if (hasFields) return true;
  const root = rootOf(unwrap(pattern.expression));
  const isLocal = context.analysis.scopes.variableOf.get(root)?.scope.parent !== undefined;
  const isConstantLike = /^[A-Z\d_]+$/.test(String(path.at(-1)));
  if (root.type !== "Identifier" || isLocal || isConstantLike) return false;
  // `Color.Red` is taken for a member of an enum, and `shapes.Circle` for a class.
  return !isClassLike(pattern) || !/^[A-Z]/.test(path.at(-2) ?? "");
}

/** The arguments of `matchesValue` from the third on, less those at the end that say nothing. */
function ruleArguments(
  pattern: MatchValuePattern,
  path: string[],
  ...more: (t.Expression | undefined)[]
): t.Expression[] {
  const name = pattern.pinned ? undefined : b.string(path.join("."));
  const all = [name, isClassLike(pattern) ? b.boolean(true) : undefined, ...more];
  return all.slice(0, all.findLastIndex(Boolean) + 1).map((input) => input ?? b.nothing());
}

/** A function that compares with a string or a number by itself. */
function primitiveTest(path: string[], module: Module): t.Identifier {
  const owner = path.length > 1 && path[0] !== "this" ? path.slice(0, -1) : ["value"];
  const parameters = ["subject", "value", "name", "isCapitalised", "receiver"];
  return module.function(`${owner.join(".")}.*`, camelCase("is", owner), parameters, () => {
    const isNumber = b.and([b.hasType(value(), "number"), b.binary(value(), "===", value())]);
    const isPlain = b.or([b.hasType(value(), "string"), isNumber]);
    const byRule = b.call(module.helper("matchesValue"), ...parameters.map(b.name));
    return [b.returns(b.conditional(isPlain, b.binary(subject(), "===", value()), byRule))];
  });
}

/** A function that tests directly for the class or predicate that the runtime puts in its site. */
function functionTest(
  { pattern, receiver }: ValueTest,
  path: string[],
  module: Module,
): t.Identifier {
  const key = `${pattern.pinned ? "^" : ""}${path.join(".")}`;
  const parameters = ["subject", "value", ...(receiver ? ["receiver"] : [])];
  const self = (): t.Expression | undefined => receiver && b.name("receiver");
  const byRule = (site?: t.Expression): t.Expression =>
    b.call(
      module.helper("matchesValue"),
      subject(),
      value(),
      ...ruleArguments(pattern, path, self(), site),
    );

  return module.function(key, camelCase("is", path), parameters, () => {
    const site = (): t.Expression =>
      module.constant(key, camelCase("site", path), b.object(), false);
    // Unlike a test for truth, a comparison costs nothing once the engine knows the operand.
    const isSet = (field: t.Expression): t.Expression => b.binary(field, "!=", b.nothing());
    const isInstance = b.binary(subject(), "instanceof", known());
    const direct = isClassLike(pattern)
      ? isInstance
      : b.or([
          b.and([isSet(b.member(site(), "prototype")), isInstance]),
          b.binary(
            b.method(known(), "call", self() ?? b.object(), subject()),
            "===",
            b.boolean(true),
          ),
        ]);
    const hook = b.member(known(), b.member(site(), "hook"));
    const isUnchanged = b.and([
      isSet(known()),
      b.binary(value(), "===", known()),
      b.not(isSet(hook)),
    ]);
    const hasRun = module.hasRun();
    return [
      ...(hasRun ? [b.when(b.binary(hasRun, "!==", b.boolean(true)), b.returns(byRule()))] : []),
      b.declare("const", known(), b.member(site(), "known")),
      b.returns(b.conditional(isUnchanged, direct, byRule(site()))),
    ];
  });
}

export function testValue(test: ValueTest, context: Context): t.Expression {
  const { pattern, receiver } = test;
  const { module } = context;
  const path = namePath(unwrap(pattern.expression)) ?? [];
  const [callee, more] =
    path.length > 0 && suggestsFunction(test, path, context)
      ? [functionTest(test, path, module), receiver ? [receiver] : []]
      : [primitiveTest(path, module), ruleArguments(pattern, path, receiver)];
  return b.call(callee, test.subject, test.value(), ...more);
}

/** Calls an extractor's hook. Gives an array of parts, or something falsy. */
export function extract(
  pattern: MatchExtractorPattern,
  from: t.Expression,
  { module }: Context,
): t.Expression {
  const path = namePath(pattern.expression) ?? [];
  const { before, after } = splitAtRest(pattern.elements);
  const takesTrue = before.length + after.length === 0;
  const key = `${path.join(".")}(${takesTrue ? "" : "_"})`;
  const own = module.function(key, camelCase("extract", path), ["subject", "value"], () => {
    const hook = (): t.Expression => b.member(value(), module.helper("matchesSymbol"));
    const answer = (): t.Identifier => b.name("answer");
    const hasHook = b.and([value(), b.hasType(hook(), "function")]);
    const parts = takesTrue
      ? b.conditional(b.binary(answer(), "===", b.boolean(true)), b.array([]), answer())
      : answer();
    return [
      // `partsOf` refuses an object as it does any wrong answer, and its message covers both.
      b.declare("const", answer(), b.conditional(hasHook, b.call(hook(), subject()), b.object())),
      b.returns(b.call(module.helper("partsOf"), parts, b.string(path.join(".")))),
    ];
  });
  return b.call(own, from, pattern.expression);
}
