/**
 * The value rule. One shared helper would see every class and predicate of a program, and the engine
 * would give up on specialising it. So a name that is likely to hold one gets a function of its own:
 *
 *     when Circle      →      _isCircle(shape, Circle)
 */
import type * as t from "@babel/types";
import type { MatchExtractorPattern, MatchValuePattern } from "../tree/nodes";
import { isClassLike, namePath, splitAtRest } from "../tree/patterns";
import { unwrap } from "../tree/walk";
import * as b from "./build";
import type { Context } from "./context";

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

/** Whether a name is likely to hold one function for the life of the program. */
function deservesFunction(
  pattern: MatchValuePattern,
  path: string[],
  hasFields: boolean,
  context: Context,
): boolean {
  const root = rootOf(unwrap(pattern.expression));
  const variable = context.analysis.scopes.variableOf.get(root);
  const isConstantLike = /^[A-Z\d_]+$/.test(String(path.at(-1)));
  if (hasFields) return true;
  if (root.type !== "Identifier" || isConstantLike) return false;
  if (variable?.kind === "function" || variable?.kind === "class")
    return path.length === 1 || !isClassLike(pattern);
  if (variable && variable.scope.parent) return false;
  // `Color.Red` is taken for a member of an enum, and `shapes.Circle` for a class.
  return !isClassLike(pattern) || path.length === 1 || /^[a-z]/.test(String(path.at(-2)));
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

export function testValue(test: ValueTest, context: Context): t.Expression {
  const { pattern, receiver } = test;
  const path = namePath(unwrap(pattern.expression));
  const { module } = context;
  const isClass = isClassLike(pattern);

  function callRule(
    inputs: t.Expression[],
    site: t.Expression | undefined,
    self: t.Expression | undefined,
  ): t.Expression {
    const optional = [pattern.pinned ? undefined : b.string(String(path?.join("."))), site, self];
    const given = optional
      .slice(0, optional.findLastIndex(Boolean) + 1)
      .map((input) => input ?? b.nothing());
    return b.call(module.helper(isClass ? "matchesName" : "matchesValue"), ...inputs, ...given);
  }

  if (!path || !deservesFunction(pattern, path, test.hasFields, context)) {
    return callRule([test.subject, test.value()], undefined, receiver);
  }

  const key = `${pattern.pinned ? "^" : ""}${path.join(".")}`;
  const parameters = ["subject", "value", ...(receiver ? ["receiver"] : [])];
  const own = module.function(key, camelCase("is", path), parameters, (name) => {
    const self = (): t.Expression | undefined => receiver && b.name("receiver");
    const isInstance = b.binary(subject(), "instanceof", known());
    const direct = isClass
      ? isInstance
      : b.or([
          b.and([b.member(known(), "prototype"), isInstance]),
          b.binary(
            b.method(known(), "call", self() ?? b.object(), subject()),
            "===",
            b.boolean(true),
          ),
        ]);
    const isUnchanged = b.and([
      known(),
      b.binary(value(), "===", known()),
      b.not(b.member(known(), b.name("hook"))),
    ]);
    const properties = ["known", "hook"].map((field) => ({
      ...b.property(field, b.name(field)),
      shorthand: true,
    }));
    return [
      b.declare("const", { type: "ObjectPattern", properties }, b.name(name)),
      b.returns(
        b.conditional(isUnchanged, direct, callRule([subject(), value()], b.name(name), self())),
      ),
    ];
  });
  return b.call(own, test.subject, test.value(), ...(receiver ? [receiver] : []));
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
