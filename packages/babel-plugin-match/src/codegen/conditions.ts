/** The expression that tests each kind of condition. */
import type * as t from "@babel/types";
import * as b from "../output/build";
import { referToGlobal } from "../output/globals";
import { and, hasType, isNotNullish, isTrue, not, or } from "../output/logic";
import type { Condition, Constant, Key, Loop, Place } from "../plan/steps";
import type { Scopes } from "../scope/variables";
import type { TypeName } from "../tree/patterns";
import { generateEntryKey, generateLiteral, generateRegExp } from "./accesses";
import type { CodegenContext, UsePlace } from "./context";
import { generateInstanceTest, generateValueRule } from "./value-rule";

type Value = () => t.Expression;

export function generateConstant({ value, written }: Constant, scopes: Scopes): t.Expression {
  if (written?.type === "MatchLiteralPattern") return generateLiteral(written, scopes);
  if (written) return b.cloneNode(written);
  if (typeof value === "number") return b.numericLiteral(value);
  return typeof value === "string" ? b.stringLiteral(value) : referToGlobal("undefined", scopes);
}

function isObjectType(value: Value): t.Expression {
  return and([hasType(value(), "object"), b.binaryExpression(value(), "!==", b.nullLiteral())]);
}

function hasTypeNamed(name: TypeName, value: Value, scopes: Scopes): t.Expression {
  if (name === "Array") return b.methodCall(referToGlobal("Array", scopes), "isArray", value());
  if (name === "Object") return or([isObjectType(value), hasType(value(), "function")]);
  return hasType(value(), name.toLowerCase());
}

/** Whether the string in `name` is one of `keys`. */
export function isAmongKeys(
  name: string,
  keys: Key[],
  use: UsePlace,
  scopes: Scopes,
): t.Expression {
  const asString = (key: Key): t.Expression =>
    typeof key === "object"
      ? b.callExpression(referToGlobal("String", scopes), use(key))
      : b.stringLiteral(String(key));
  return or(keys.map((key) => b.binaryExpression(b.identifier(name), "===", asString(key))));
}

export function generateTest(
  place: Place,
  condition: Exclude<Condition, Loop>,
  use: UsePlace,
  context: CodegenContext,
): t.Expression {
  const { scopes } = context;
  const value: Value = () => use(place);
  const compare = (operator: t.BinaryExpression["operator"], other: t.Expression): t.Expression =>
    b.binaryExpression(value(), operator, other);

  switch (condition.kind) {
    case "one-of":
      return or(condition.constants.map((each) => compare("===", generateConstant(each, scopes))));
    case "NaN":
      return compare("!==", value());
    case "zero": {
      const inverse = b.binaryExpression(b.numericLiteral(1), "/", value());
      const hasSign = b.binaryExpression(
        inverse,
        condition.isNegative ? "<" : ">",
        b.numericLiteral(0),
      );
      return and([compare("===", b.numericLiteral(0)), hasSign]);
    }
    case "not-nullish":
      return isNotNullish(value());
    case "truthy":
      return value();
    case "never":
      return b.booleanLiteral(false);
    case "record":
      return and([isObjectType(value), not(hasTypeNamed("Array", value, scopes))]);
    case "numeric":
      return or([hasType(value(), "number"), hasType(value(), "bigint")]);
    case "type":
      return hasTypeNamed(condition.name, value, scopes);
    case "at-least":
      return compare(">=", b.numericLiteral(condition.bound));
    case "in-range": {
      const { operator, bound } = condition;
      if (!("kind" in bound)) return compare(operator, generateLiteral(bound, scopes));
      const areComparable = context.helpers.local("areComparable");
      return and([
        b.callExpression(areComparable, value(), use(bound)),
        compare(operator, use(bound)),
      ]);
    }
    case "present": {
      // The value is asked first, since a proxy may give one for a key that `in` does not know.
      const { key, owner, mayBePrimitive } = condition;
      const name = typeof key === "object" ? use(key) : b.stringLiteral(String(key));
      const object = mayBePrimitive
        ? b.callExpression(referToGlobal("Object", scopes), use(owner))
        : use(owner);
      return or([
        compare("!==", referToGlobal("undefined", scopes)),
        b.binaryExpression(name, "in", object),
      ]);
    }
    case "has-entry":
      return b.methodCall(value(), "has", generateEntryKey(condition.key, use, scopes));
    case "only-keys": {
      const key = context.newName("key");
      const isListed = isAmongKeys(key, condition.keys, use, scopes);
      const accepts = b.arrowFunctionExpression([b.identifier(key)], isListed);
      return b.callExpression(context.helpers.local("everyKey"), value(), accepts);
    }
    case "starts-with":
      return b.methodCall(value(), "startsWith", b.stringLiteral(condition.text));
    case "ends-with":
      return b.methodCall(value(), "endsWith", b.stringLiteral(condition.text));
    case "regexp":
      return b.methodCall(generateRegExp(condition.regExp), "test", value());
    case "identical": {
      const { to } = condition;
      const isLiteral = to.type === "MatchLiteralPattern";
      return compare(
        "===",
        isLiteral ? generateLiteral(to, scopes) : context.lowerCode(to.expression),
      );
    }
    case "instance":
      return generateInstanceTest(condition, value, context);
    case "predicate": {
      const call = b.callExpression(context.lowerCode(condition.callee), value());
      return isTrue(b.withLocation(condition.callee, call));
    }
    case "value-rule":
      return generateValueRule(condition, value, use, context);
  }
}
