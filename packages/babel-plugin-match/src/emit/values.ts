/** The expression for each kind of place, and for each kind of question about one. */
import type * as t from "@babel/types";
import type { Key, Literal, Place, Question } from "../plan/steps";
import type { MatchLiteralPattern, MatchValuePattern } from "../tree/nodes";
import type { TypeName } from "../tree/patterns";
import { unwrap } from "../tree/host-nodes";
import * as b from "./build";
import type { Context } from "./context";
import { extract, testValue } from "./named-values";
import { areComparable, hasOnlyKeys, isNumeric, itemsOf } from "./small-helpers";

export interface Environment {
  context: Context;
  /** A use of a place that has been read. */
  use(place: Place): t.Expression;
  /** Compiles the user's code in a pattern. */
  code(expression: t.Expression): t.Expression;
}

function literalPattern(
  { sign, literal, value }: MatchLiteralPattern,
  { module }: Context,
): t.Expression {
  if (value === undefined) return module.global("undefined");
  if (Number.isNaN(value)) return b.binary(b.number(0), "/", b.number(0));
  const magnitude = literal.type === "Identifier" ? module.global("Infinity") : b.copy(literal);
  return sign === "-" ? b.unary("-", magnitude) : magnitude;
}

export function literalOf({ value, written }: Literal, context: Context): t.Expression {
  if (written)
    return written.type === "Identifier" ? b.copy(written) : literalPattern(written, context);
  if (typeof value === "number") return b.number(value);
  return typeof value === "string" ? b.string(value) : context.module.global("undefined");
}

/** A key as `build.property` and `build.member` take it. */
export function keyOf(key: Key, environment: Environment): string | t.Expression {
  return typeof key === "object" ? environment.use(key) : String(key);
}

/** Runs a regular expression that is built once and keeps no state from run to run. */
function runRegExp(
  regExp: t.RegExpLiteral,
  method: "test" | "exec",
  text: t.Expression,
  context: Context,
): t.Expression {
  const { pattern } = regExp;
  const flags = regExp.flags.replace("g", "");
  const shared = (): t.Expression =>
    context.module.constant(
      `/${pattern}/${flags}`,
      "regExp",
      b.at(regExp, { type: "RegExpLiteral", pattern, flags }),
      context.isHoisted,
    );
  const reset = flags.includes("y") ? [b.assign(b.member(shared(), "lastIndex"), b.number(0))] : [];
  return b.sequence(reset, b.method(shared(), method, text));
}

export function valueOf(place: Place, environment: Environment): t.Expression {
  const { use, code, context } = environment;
  switch (place.from) {
    case "subject":
      throw new Error("A subject is evaluated before any step.");
    case "property": {
      const { key } = place;
      const written =
        typeof key === "object" ? use(key) : typeof key === "number" ? b.number(key) : key;
      const read = b.at(place.at, b.member(use(place.of), written));
      // A stack trace through a getter points at the key.
      b.at(place.at, read.property);
      return read;
    }
    case "end":
      return b.at(
        place.at,
        b.member(use(place.of), b.binary(use(place.length), "-", b.number(place.distance))),
      );
    case "items":
      return b.call(
        itemsOf(context.module),
        use(place.of),
        b.number(place.start),
        b.number(place.end),
      );
    case "slice":
      return b.method(
        use(place.of),
        "slice",
        b.number(place.start),
        ...(place.end > 0 ? [b.number(-place.end)] : []),
      );
    case "other-keys":
      return use(place.of);
    case "array":
      return b.array(place.items.map(use));
    case "index-of":
      return b.method(use(place.of), "indexOf", b.string(place.text));
    case "text-before":
      return b.method(use(place.of), "slice", b.number(0), use(place.index));
    case "text-after":
      return b.method(
        use(place.of),
        "slice",
        b.binary(use(place.index), "+", b.number(place.skip)),
      );
    case "exec":
      return runRegExp(place.regExp, "exec", use(place.of), context);
    case "undefined":
      return context.module.global("undefined");
    case "code":
      return code(place.code);
    case "default":
      return b.conditional(
        b.binary(use(place.of), "===", context.module.global("undefined")),
        code(place.code),
        use(place.of),
      );
    case "extractor":
      return b.at(place.at, extract(place.pattern, use(place.of), context));
  }
}

function hasTypeNamed(
  name: TypeName,
  value: () => t.Expression,
  { module }: Context,
): t.Expression {
  if (name === "Array") return b.method(module.global("Array"), "isArray", value());
  if (name !== "Object") return b.hasType(value(), name.toLowerCase());
  return b.or([isNonNullObject(value), b.hasType(value(), "function")]);
}

function isNonNullObject(value: () => t.Expression): t.Expression {
  return b.and([b.hasType(value(), "object"), b.binary(value(), "!==", b.nothing())]);
}

/** The value of `a.b.c`, where `receiver` already holds `a.b`. */
function valueThrough(
  receiver: Place,
  pattern: MatchValuePattern,
  { use, code }: Environment,
): t.Expression {
  const member = unwrap(pattern.expression) as t.MemberExpression | t.OptionalMemberExpression;
  if (member.object.type !== "Super") member.object = use(receiver);
  if (member.type === "OptionalMemberExpression") member.optional = true;
  return code(member);
}

export function answer(question: Question, place: Place, environment: Environment): t.Expression {
  const { use, code, context } = environment;
  const { module } = context;
  const value = (): t.Expression => use(place);
  switch (question.is) {
    case "one-of":
      return b.or(
        question.literals.map((literal) => b.binary(value(), "===", literalOf(literal, context))),
      );
    case "NaN":
      return b.binary(value(), "!==", value());
    case "zero": {
      const isZero = b.binary(value(), "===", b.number(0));
      return b.and([
        isZero,
        b.binary(b.binary(b.number(1), "/", value()), question.isNegative ? "<" : ">", b.number(0)),
      ]);
    }
    case "not-nullish":
      return b.binary(value(), "!=", b.nothing());
    case "truthy":
      return value();
    case "never":
      return b.boolean(false);
    case "record":
      return b.and([isNonNullObject(value), b.not(hasTypeNamed("Array", value, context))]);
    case "type":
      return hasTypeNamed(question.name, value, context);
    case "at-least":
      return b.binary(value(), ">=", b.number(question.bound));
    case "in-range": {
      const { operator, bound } = question;
      if ("from" in bound) {
        return b.and([
          b.call(areComparable(module), value(), use(bound)),
          b.binary(value(), operator, use(bound)),
        ]);
      }
      const isSameKind =
        typeof bound.value === "string" ? b.hasType(value(), "string") : isNumeric(value);
      return b.and([isSameKind, b.binary(value(), operator, literalPattern(bound, context))]);
    }
    case "present": {
      const isDefined = b.binary(value(), "!==", module.global("undefined"));
      const object = b.call(module.global("Object"), use(question.object));
      const key = keyOf(question.key, environment);
      return b.or([
        isDefined,
        b.binary(typeof key === "string" ? b.string(key) : key, "in", object),
      ]);
    }
    case "only-keys": {
      const allowed = question.keys.map((key) =>
        b.property(keyOf(key, environment), b.boolean(true)),
      );
      return b.call(hasOnlyKeys(module), value(), b.object(allowed));
    }
    case "starting":
    case "ending":
      return b.method(
        value(),
        question.is === "starting" ? "startsWith" : "endsWith",
        b.string(question.text),
      );
    case "regexp":
      return runRegExp(question.regExp, "test", value(), context);
    case "instance":
      return b.binary(value(), "instanceof", b.copy(question.of));
    case "identical": {
      const { to } = question;
      return b.binary(
        value(),
        "===",
        to.type === "MatchLiteralPattern" ? literalPattern(to, context) : code(to.expression),
      );
    }
    case "value": {
      const { pattern, hasFields, receiver } = question;
      const named = receiver
        ? () => valueThrough(receiver, pattern, environment)
        : () => code(pattern.expression);
      return b.at(
        pattern,
        testValue(
          {
            pattern,
            hasFields,
            subject: value(),
            value: named,
            receiver: receiver && use(receiver),
          },
          context,
        ),
      );
    }
  }
}
