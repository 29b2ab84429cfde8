/** The expression that computes each kind of place. */
import type * as t from "@babel/types";
import * as b from "../output/build";
import { referToGlobal } from "../output/globals";
import { isNotNullish, isTrue, not } from "../output/logic";
import type { EntryKey, Key, Place } from "../plan/steps";
import type { Scopes } from "../scope/variables";
import type { MatchLiteralPattern } from "../tree/nodes";
import type { CodegenContext, UsePlace } from "./context";

/** A key as `objectProperty` and `memberExpression` take it. */
export function generateKey(key: Key, use: UsePlace): string | t.Expression {
  return typeof key === "object" ? use(key) : String(key);
}

export function generateLiteral(pattern: MatchLiteralPattern, scopes: Scopes): t.Expression {
  const { sign, literal, value } = pattern;
  if (value === undefined) return referToGlobal("undefined", scopes);
  if (Number.isNaN(value)) return b.binaryExpression(b.numericLiteral(0), "/", b.numericLiteral(0));
  const magnitude =
    literal.type === "Identifier" ? referToGlobal("Infinity", scopes) : b.cloneNode(literal);
  return sign === "-" ? b.unaryExpression("-", magnitude) : magnitude;
}

export function generateEntryKey(key: EntryKey, use: UsePlace, scopes: Scopes): t.Expression {
  return "kind" in key ? use(key) : generateLiteral(key, scopes);
}

/** Each evaluation of a literal makes a new object, so `g` and `y` keep no state. */
export function generateRegExp(regExp: t.RegExpLiteral): t.Expression {
  const flags = regExp.flags.replace("g", "");
  return b.withLocation(regExp, { type: "RegExpLiteral", pattern: regExp.pattern, flags });
}

/** @param isEarly Whether the place that this one is read from is still untested. */
export function generateAccess(
  place: Place,
  isEarly: boolean,
  use: UsePlace,
  context: CodegenContext,
): t.Expression {
  const { helpers, scopes } = context;
  const number = b.numericLiteral;
  const global = (name: string): t.Expression => referToGlobal(name, scopes);
  switch (place.kind) {
    case "subject":
      return context.lowerCode(place.code);
    case "property": {
      const { key } = place;
      const written = typeof key === "number" ? number(key) : generateKey(key, use);
      const read = b.withLocation(place.at, b.memberExpression(use(place.of), written));
      // A stack trace through a getter points at the key.
      b.withLocation(place.at, read.property);
      return isEarly ? b.makeOptional(read) : read;
    }
    case "from-end": {
      const index = b.binaryExpression(use(place.length), "-", number(place.distance));
      const read = b.withLocation(place.at, b.memberExpression(use(place.of), index));
      if (!isEarly) return read;
      const isArray = b.methodCall(global("Array"), "isArray", use(place.of));
      return b.conditionalExpression(isArray, read, global("undefined"));
    }
    case "items": {
      const { of, start, end } = place;
      return b.callExpression(helpers.local("copyItems"), use(of), number(start), number(end));
    }
    case "substring": {
      const end = place.end > 0 ? [number(-place.end)] : [];
      return b.methodCall(use(place.of), "slice", number(place.start), ...end);
    }
    case "other-keys":
      // The destructuring that stores it makes the copy.
      return use(place.of);
    case "array":
      return b.arrayExpression(place.items.map(use));
    case "index-of":
      return b.methodCall(use(place.of), "indexOf", b.stringLiteral(place.text));
    case "text-before":
      return b.methodCall(use(place.of), "slice", number(0), use(place.index));
    case "text-after": {
      const start = b.binaryExpression(use(place.index), "+", number(place.skip));
      return b.methodCall(use(place.of), "slice", start);
    }
    case "exec":
      return b.methodCall(generateRegExp(place.regExp), "exec", use(place.of));
    case "undefined":
      return global("undefined");
    case "current":
      throw new Error("A loop provides its own value.");
    case "entry": {
      const key = generateEntryKey(place.key, use, scopes);
      return b.withLocation(place.at, b.methodCall(use(place.of), "get", key));
    }
    case "default": {
      const isMissing = b.binaryExpression(use(place.of), "===", global("undefined"));
      return b.conditionalExpression(isMissing, context.lowerCode(place.code), use(place.of));
    }
    case "code": {
      const { replaced } = place;
      if (replaced) Object.assign(replaced.parent, { [replaced.key]: use(replaced.place) });
      return context.lowerCode(place.code);
    }
    case "member": {
      const { member, optionalBase } = place;
      const { property, computed, loc } = member;
      const read = {
        type: "MemberExpression",
        object: member.object.type === "Super" ? member.object : use(place.of),
        property: computed ? context.lowerCode(property as t.Expression) : property,
        computed,
        loc,
      } as t.MemberExpression;
      if (!optionalBase) return member.type === "MemberExpression" ? read : b.makeOptional(read);
      const isSkipped = not(isNotNullish(use(optionalBase)));
      return b.conditionalExpression(isSkipped, global("undefined"), read);
    }
    case "hook": {
      const hook = (): t.MemberExpression =>
        b.memberExpression(use(place.extractor), helpers.fromRuntime("matchesSymbol"));
      const answer = b.withLocation(place.at, b.callExpression(hook(), use(place.of)));
      // `partsOf` refuses an object as it does any wrong answer, and its message covers both.
      return b.conditionalExpression(b.makeOptional(hook()), answer, b.objectExpression());
    }
    case "parts": {
      const answer = place.acceptsTrue
        ? b.conditionalExpression(isTrue(use(place.of)), b.arrayExpression([]), use(place.of))
        : use(place.of);
      const check = helpers.fromRuntime("partsOf");
      return b.withLocation(place.at, b.callExpression(check, answer, b.stringLiteral(place.name)));
    }
  }
}
