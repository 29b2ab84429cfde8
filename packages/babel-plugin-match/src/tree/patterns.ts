import type * as t from "@babel/types";
import { nodeTest } from "./host-nodes";
import type {
  Element,
  MatchObjectPattern,
  MatchProperty,
  MatchRest,
  MatchValuePattern,
  ObjectMember,
  Pattern,
  PatternHolder,
} from "./nodes";
import { forEachChild, isMatchNode, isMatchOrIs } from "./walk";

/** The eight names that test a type, unless the file shadows them. */
const typeNames = [
  "String",
  "Number",
  "Boolean",
  "BigInt",
  "Symbol",
  "Function",
  "Array",
  "Object",
] as const;

export type TypeName = (typeof typeNames)[number];

export function isTypeName(name: string): name is TypeName {
  return typeNames.some((typeName) => typeName === name);
}

export function isCapitalised(name: string): boolean {
  return /^[\p{Lu}\p{Lt}]/u.test(name);
}

/** A part of a pattern that holds patterns, but is none itself. */
const isPatternPart = nodeTest("MatchProperty", "MatchEntry", "MatchOtherKeys", "MatchRest");

/** The patterns directly inside `pattern`, left to right. An operand or a key is not one. */
export function subpatterns(pattern: Pattern | ObjectMember | MatchRest): Pattern[] {
  const found: Pattern[] = [];
  forEachChild(pattern, (child, key) => {
    if (!isMatchNode(child) || isMatchOrIs(child) || key === "operand" || key === "key") return;
    if (isPatternPart(child)) found.push(...subpatterns(child));
    else if (child.type !== "MatchArm") found.push(child);
  });
  return found;
}

export function patternsOf(holder: PatternHolder): Pattern[] {
  return holder.type === "MatchArm" ? holder.patterns : [holder.pattern];
}

/** The `key: P` members of an object pattern. */
export function propertiesOf({ properties }: MatchObjectPattern): MatchProperty[] {
  return properties.filter((member) => member.type === "MatchProperty");
}

/** The `String` of `String` or `String[]`: a pattern that reads like a type annotation. */
export function annotationName(pattern: Pattern): string | undefined {
  if (pattern.type === "MatchArrayOfPattern") return annotationName(pattern.element);
  if (pattern.type !== "MatchValuePattern" || pattern.pinned) return undefined;
  const { expression } = pattern;
  const isName = expression.type === "Identifier" && isCapitalised(expression.name);
  return isName ? expression.name : undefined;
}

export interface SplitElements {
  before: (Pattern | null)[];
  rest: MatchRest | undefined;
  after: (Pattern | null)[];
}

/** The elements of an array pattern on each side of its rest. */
export function splitAtRest(elements: Element[]): SplitElements {
  const split: SplitElements = { before: [], rest: undefined, after: [] };
  for (const element of elements) {
    if (element?.type === "MatchRest") split.rest = element;
    else (split.rest ? split.after : split.before).push(element);
  }
  return split;
}

/** The name of a property, unless it is computed. */
export function staticKey({ key, computed }: MatchProperty): string | undefined {
  if (computed) return undefined;
  if (key.type === "Identifier") return key.name;
  if (key.type === "BigIntLiteral") return String(BigInt(key.value));
  return "value" in key ? String(key.value) : undefined;
}

/** `{ a }`, `{ a: name }` and `{ a: const Name }` alone need their key to exist. */
export function needsKey(property: MatchProperty): boolean {
  return property.value.type === "MatchBindingPattern" && !property.optional && !property.default;
}

/** `["a", "b", "c"]` for `a.b.c`, and `undefined` for anything but a chain of names. */
export function namePath(expression: t.Node): string[] | undefined {
  if (expression.type === "Identifier") return [expression.name];
  if (expression.type === "ThisExpression") return ["this"];
  if (expression.type !== "MemberExpression" || expression.computed) return undefined;
  const { object, property } = expression;
  const name = property.type === "PrivateName" ? `#${property.id.name}` : namePath(property);
  return name === undefined ? undefined : namePath(object)?.concat(name);
}

/** Whether a value is written as classes are: without a pin, and with a capital, as `lib.Point`. */
export function isClassLike({ expression, pinned }: MatchValuePattern): boolean {
  const name = pinned ? undefined : namePath(expression)?.at(-1);
  return name !== undefined && isCapitalised(name.replace("#", ""));
}

const reserved = new Set(
  (
    "arguments break case catch class const continue debugger default delete do else enum eval " +
    "export extends false finally for function if import in instanceof let new null return super " +
    "switch this throw true try typeof var void while with await yield implements interface " +
    "package private protected public static undefined NaN Infinity"
  ).split(" "),
);

/** False for a name that `const` could not declare in a module, or that reads as a literal. */
export function isBindable(name: string): boolean {
  return !reserved.has(name);
}
