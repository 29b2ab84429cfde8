import type * as m from "../tree/nodes";
import { needsKey, propertiesOf, splitAtRest, staticKey } from "../tree/patterns";
import type { TypeName } from "../tree/patterns";
import type { Collection, Kind, NamedPattern } from "./domain";
import { join, negate } from "./logic";
import type { Formula } from "./logic";

export interface Elements {
  before: LoweredPattern[];
  after: LoweredPattern[];
  isOpen: boolean;
}

/** One test of one value. */
export type Test =
  | { is: "kind"; kinds: Kind[] }
  | { is: "value"; value: string | number | bigint | boolean; isSigned: boolean }
  | { is: "range"; operator: m.RangeOperator; bound: string | number | bigint }
  | { is: "array"; elements: Elements }
  | { is: "object"; fields: [key: string, lowered: LoweredPattern][] }
  | { is: "every"; collection: Collection; pattern: m.Pattern }
  | { is: "named"; pattern: NamedPattern; elements?: Elements; conditions?: string[] };

/** What a pattern asks of a value, without its bindings and its spelling. */
export type LoweredPattern = Formula<Test>;

export interface Lowering {
  /** The built-in type that a name stands for, unless the file shadows it. */
  typeNameOf(pattern: m.MatchValuePattern): TypeName | undefined;
  /** The only value that a name can have, if that is known and a literal could spell it. */
  constantOf?(pattern: NamedPattern): { value: m.Primitive } | undefined;
  /**
   * Names for conditions that together decide a named pattern, and that give the same answer each
   * time. Those of a class are "is an instance of" itself and each class above it.
   */
  conditionsOf?(pattern: NamedPattern): string[] | undefined;
  /** Whether the domain can tell which of its strings a template pattern matches. */
  readsTemplates?: boolean;
  /** Replaces the lowering of some patterns. */
  override?(pattern: m.Pattern): LoweredPattern | undefined;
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

const test = (atom: Test): LoweredPattern => ({ op: "atom", atom });
const ofKind = (...kinds: Kind[]): LoweredPattern => test({ is: "kind", kinds });

function lowerLiteral(value: m.Primitive, isSigned: boolean): LoweredPattern {
  if (value === undefined) return ofKind("undefined", "missing");
  return value === null ? ofKind("null") : test({ is: "value", value, isSigned });
}

/** What a condition is tested with. */
export const isTrue = lowerLiteral(true, false);

function lowerNamed(pattern: NamedPattern, lowering: Lowering): LoweredPattern {
  const constant = lowering.constantOf?.(pattern);
  if (constant) return lowerLiteral(constant.value, false);
  return test({ is: "named", pattern, conditions: lowering.conditionsOf?.(pattern) });
}

export function lowerPattern(pattern: m.Pattern, lowering: Lowering): LoweredPattern {
  const overridden = lowering.override?.(pattern);
  if (overridden !== undefined) return overridden;
  const inner = (part: m.Pattern): LoweredPattern => lowerPattern(part, lowering);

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
      return lowerLiteral(pattern.value, pattern.sign !== null);
    case "MatchValuePattern": {
      const typeName = lowering.typeNameOf(pattern);
      return typeName ? ofKind(...kindsOfType[typeName]) : lowerNamed(pattern, lowering);
    }
    case "MatchIdentityPattern":
      return lowerNamed(pattern, lowering);
    case "MatchRangePattern": {
      const { operator, operand } = pattern;
      if (operand.type === "MatchValuePattern") return "maybe";
      return test({ is: "range", operator, bound: operand.value as string | number | bigint });
    }
    case "MatchRegExpPattern":
      return join("and", [ofKind("string"), "maybe"]);
    case "MatchTemplatePattern":
      if (pattern.holes.length === 0) return lowerLiteral(pattern.quasis[0]?.value.cooked, false);
      return join("and", [
        ofKind("string"),
        lowering.readsTemplates ? test({ is: "named", pattern }) : "maybe",
      ]);
    case "MatchArrayPattern": {
      const elements = lowerElements(pattern.elements, inner);
      const rest = arrayOfIn(splitAtRest(pattern.elements).rest?.argument);
      return join("and", [
        test({ is: "array", elements }),
        rest
          ? lowerEveryItem(rest.element, elements.before.length, elements.after.length, inner)
          : lowerRest(pattern.elements, inner),
      ]);
    }
    case "MatchArrayOfPattern":
      return join("and", [ofKind("array"), lowerEveryItem(pattern.element, 0, 0, inner)]);
    case "MatchExtractorPattern": {
      const elements = lowerElements(pattern.elements, inner);
      const extracts = test({ is: "named", pattern, elements });
      return join("and", [extracts, lowerRest(pattern.elements, inner)]);
    }
    case "MatchInstancePattern":
      return join("and", [inner(pattern.name), inner(pattern.fields)]);
    case "MatchObjectPattern":
      return lowerObject(pattern, inner);
  }
}

function lowerElements(
  elements: m.Element[],
  inner: (part: m.Pattern) => LoweredPattern,
): Elements {
  const { before, rest, after } = splitAtRest(elements);
  const lowered = (element: m.Pattern | null): LoweredPattern => (element ? inner(element) : true);
  return { before: before.map(lowered), after: after.map(lowered), isOpen: rest !== undefined };
}

/** The `P[]` that `pattern` is, parentheses and `as` aside. */
function arrayOfIn(pattern: m.Pattern | null | undefined): m.MatchArrayOfPattern | undefined {
  if (pattern?.type === "MatchAsPattern" || pattern?.type === "MatchParenthesizedPattern")
    return arrayOfIn(pattern.pattern);
  return pattern?.type === "MatchArrayOfPattern" ? pattern : undefined;
}

/** Holds for an array that has no items between its ends, or whose type says that all match. */
function lowerEveryItem(
  pattern: m.Pattern,
  before: number,
  after: number,
  inner: (part: m.Pattern) => LoweredPattern,
): LoweredPattern {
  if (inner(pattern) === true) return true;
  const ends = Array<LoweredPattern>(before + after).fill(true);
  return join("or", [
    test({ is: "array", elements: { before: ends, after: [], isOpen: false } }),
    test({ is: "every", collection: { of: "items", before, after }, pattern }),
  ]);
}

function lowerRest(
  elements: m.Element[],
  inner: (part: m.Pattern) => LoweredPattern,
): LoweredPattern {
  const argument = splitAtRest(elements).rest?.argument;
  return !argument || inner(argument) === true || "maybe";
}

function lowerObject(
  pattern: m.MatchObjectPattern,
  inner: (part: m.Pattern) => LoweredPattern,
): LoweredPattern {
  const fields: [string, LoweredPattern][] = [];
  const others: LoweredPattern[] = pattern.exact ? [ofKind("object"), "maybe"] : [];
  for (const property of pattern.properties) {
    let lowered = inner(property.value);
    if (property.type === "MatchEntry") {
      others.push("maybe");
      continue;
    }
    if (property.type === "MatchOtherKeys") {
      const except = propertiesOf(pattern).flatMap((listed) => staticKey(listed) ?? []);
      const collection = { of: "values", except } as const;
      const every = test({ is: "every", collection, pattern: property.value });
      others.push(ofKind("object"), lowered === true || every);
      continue;
    }
    if (needsKey(property)) lowered = negate(ofKind("missing"));
    if (property.optional) lowered = join("or", [ofKind("undefined", "missing"), lowered]);
    const key = staticKey(property);
    if (key !== undefined) fields.push([key, lowered]);
    else if (lowered !== true) others.push("maybe");
  }
  return join("and", [test({ is: "object", fields }), ...others]);
}
