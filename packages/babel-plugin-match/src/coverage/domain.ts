import type * as m from "../tree/nodes";

/** `"missing"` is the state of a property that does not exist. It reads as `undefined`. */
export const kinds = [
  "object",
  "array",
  "function",
  "string",
  "number",
  "bigint",
  "boolean",
  "symbol",
  "null",
  "undefined",
  "missing",
] as const;

export type Kind = (typeof kinds)[number];

export function isNullish(kind: Kind): boolean {
  return kind === "null" || kind === "undefined" || kind === "missing";
}

/** A pattern whose meaning depends on the value of a name, or on the text of a string. */
export type NamedPattern =
  m.MatchTemplatePattern | m.MatchValuePattern | m.MatchIdentityPattern | m.MatchExtractorPattern;

/** The way from a value to one of its parts. */
export type Selector =
  | { to: "property"; key: string }
  /** An index below zero counts from the end. `length` is the array's, or its least if `isOpen`. */
  | { to: "element"; index: number; length: number; isOpen: boolean }
  /** The boolean answer to a condition: see `Lowering`. */
  | { to: "condition" }
  /** One of the `count` parts that an extractor gives. */
  | { to: "extracted"; index: number; count: number; pattern: m.MatchExtractorPattern };

/** The parts that one pattern is matched against, all of them. */
export type Collection =
  /** The items of an array, but for so many at each end. */
  { of: "items"; before: number; after: number } | { of: "values"; except: string[] };

/** What an extractor is certain to return. Extractors with one `id` return the same parts. */
export interface Extraction<Type> {
  id: string;
  parts: Type[];
}

/** Some of the values of a type, all of one kind: one member of a union. */
export interface Member<Type> {
  kind: Kind;
  /** The member's only value, if it is a literal. */
  literal?: { value: m.Primitive };
  /** The lengths of an array. By default, any. */
  minLength?: number;
  maxLength?: number;
  part(selector: Exclude<Selector, { to: "extracted" }>): Type;
  /** The only value of a property, if it has just one. It lets a search skip rows. */
  tag?(key: string): { value: m.Primitive } | undefined;
  /** Whether all the values match `pattern`, or none does. `undefined` proves nothing. */
  named?(pattern: NamedPattern): boolean | Extraction<Type> | undefined;
  /** Whether each part in `collection` is certain to match `pattern`. */
  every?(collection: Collection, pattern: m.Pattern): boolean;
}

/** Says which values a column can hold: any in the plugin, those of its type in a type checker. */
export interface Domain<Type> {
  /** @param tested The kinds that some pattern singles out here. No test tells the others apart. */
  members(type: Type, tested: ReadonlySet<Kind>): Member<Type>[];
}

/** For when types are unknown. A type is either any value at all, or any string. */
export const untyped: Domain<"any" | "string"> = {
  members(type, tested) {
    const untested = kinds.filter((kind) => !tested.has(kind));
    const standIns = [untested.find(isNullish), untested.find((kind) => !isNullish(kind))];
    const chosen = type === "string" ? [type] : [...standIns, ...tested];
    return chosen.flatMap((kind) => (kind ? { kind, part: () => "any" as const } : []));
  },
};
