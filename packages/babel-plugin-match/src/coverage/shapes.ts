import type * as m from "../tree/nodes";
import { needsKey, splitAtRest, staticKey } from "../tree/patterns";
import type { TypeName } from "../tree/patterns";
import type { Kind, NamedPattern } from "./domain";
import { join, negate } from "./logic";
import type { Formula } from "./logic";

export interface Elements {
  before: Shape[];
  after: Shape[];
  isOpen: boolean;
}

/** One test of one value. */
export type Test =
  | { is: "kind"; kinds: Kind[] }
  | { is: "value"; value: string | number | bigint | boolean; isSigned: boolean }
  | { is: "range"; operator: m.RangeOperator; bound: string | number | bigint }
  | { is: "array"; elements: Elements }
  | { is: "object"; fields: [key: string, shape: Shape][] }
  | { is: "named"; pattern: NamedPattern; elements?: Elements };

/** What a pattern asks of a value, without its bindings and its spelling. */
export type Shape = Formula<Test>;

export interface Reading {
  /** The built-in type that a name stands for, unless the file shadows it. */
  typeNameOf(pattern: m.MatchValuePattern): TypeName | undefined;
  /** The only value that a name can have, if that is known and a literal could spell it. */
  constantOf?(pattern: NamedPattern): { value: m.Primitive } | undefined;
  /** Whether the domain can tell which of its strings a template pattern matches. */
  readsTemplates?: boolean;
  /** Overrides the shape of some patterns. */
  override?(pattern: m.Pattern): Shape | undefined;
}

const kindsOfType: Record<TypeName, Kind[]> = {
  String: ["string"],
  Number: ["number"],
  Boolean: ["boolean"],
  BigInt: ["bigint"],
  Symbol: ["symbol"],
  Function: ["function"],
  Array: ["array"],
  Object: ["object", "array", "function"],
};

const test = (atom: Test): Shape => ({ op: "atom", atom });
const ofKind = (...kinds: Kind[]): Shape => test({ is: "kind", kinds });

function literalShape(value: m.Primitive, isSigned: boolean): Shape {
  if (value === undefined) return ofKind("undefined", "missing");
  return value === null ? ofKind("null") : test({ is: "value", value, isSigned });
}

function namedShape(pattern: NamedPattern, reading: Reading): Shape {
  const constant = reading.constantOf?.(pattern);
  return constant ? literalShape(constant.value, false) : test({ is: "named", pattern });
}

export function shapeOf(pattern: m.Pattern, reading: Reading): Shape {
  const overridden = reading.override?.(pattern);
  if (overridden !== undefined) return overridden;
  const inner = (part: m.Pattern): Shape => shapeOf(part, reading);

  switch (pattern.type) {
    case "MatchWildcardPattern":
    case "MatchBindingPattern":
      return true;
    case "MatchAsPattern":
    case "MatchParenthesizedPattern":
      return inner(pattern.pattern);
    case "MatchNotPattern":
      return negate(inner(pattern.pattern));
    case "MatchAndPattern":
      return join("and", pattern.patterns.map(inner));
    case "MatchOrPattern":
      return join("or", pattern.patterns.map(inner));
    case "MatchLiteralPattern":
      return literalShape(pattern.value, pattern.sign !== null);
    case "MatchValuePattern": {
      const typeName = reading.typeNameOf(pattern);
      return typeName ? ofKind(...kindsOfType[typeName]) : namedShape(pattern, reading);
    }
    case "MatchIdentityPattern":
      return namedShape(pattern, reading);
    case "MatchRangePattern": {
      const { operator, operand } = pattern;
      if (operand.type === "MatchValuePattern") return "maybe";
      return test({ is: "range", operator, bound: operand.value as string | number | bigint });
    }
    case "MatchRegExpPattern":
      return join("and", [ofKind("string"), "maybe"]);
    case "MatchTemplatePattern":
      if (pattern.holes.length === 0) return literalShape(pattern.quasis[0]?.value.cooked, false);
      return join("and", [
        ofKind("string"),
        reading.readsTemplates ? test({ is: "named", pattern }) : "maybe",
      ]);
    case "MatchArrayPattern":
      return test({ is: "array", elements: elementsOf(pattern.elements, inner) });
    case "MatchExtractorPattern":
      return test({ is: "named", pattern, elements: elementsOf(pattern.elements, inner) });
    case "MatchInstancePattern":
      return join("and", [inner(pattern.name), inner(pattern.fields)]);
    case "MatchObjectPattern":
      return objectShape(pattern, inner);
  }
}

function elementsOf(elements: m.Element[], inner: (part: m.Pattern) => Shape): Elements {
  const { before, rest, after } = splitAtRest(elements);
  const shape = (element: m.Pattern | null): Shape => (element ? inner(element) : true);
  return { before: before.map(shape), after: after.map(shape), isOpen: rest !== undefined };
}

function objectShape(pattern: m.MatchObjectPattern, inner: (part: m.Pattern) => Shape): Shape {
  const fields: [string, Shape][] = [];
  const others: Shape[] = pattern.exact ? [ofKind("object"), "maybe"] : [];
  for (const property of pattern.properties) {
    let shape = inner(property.value);
    if (needsKey(property)) shape = negate(ofKind("missing"));
    if (property.optional) shape = join("or", [ofKind("undefined", "missing"), shape]);
    const key = staticKey(property);
    if (key !== undefined) fields.push([key, shape]);
    else if (shape !== true) others.push("maybe");
  }
  return join("and", [test({ is: "object", fields }), ...others]);
}
