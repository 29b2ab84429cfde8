/** Writes the cases that coverage finds missing as patterns. */
import { isCapitalised, isNullish, namePath } from "babel-plugin-match/internal";
import type { Kind, Selector, Witness } from "babel-plugin-match/internal";
import { isName, keyText, literalText } from "./describe";
import type { TypedMember } from "./domain";
import type { TypeReader, Variant, Union } from "./type-reader";

const kindPatterns: Partial<Record<Kind, string>> = {
  string: "String",
  number: "Number",
  bigint: "BigInt",
  boolean: "Boolean",
  symbol: "Symbol",
  function: "Function",
  null: "null",
  undefined: "undefined",
  missing: "undefined",
};

type WrittenParts = { selector: Selector; text: string }[];

export function writeWitness(witness: Witness<Union> | undefined, types: TypeReader): string {
  if (!witness) return "_";
  const { value, siblings } = witness.member as TypedMember;
  const { literal, between, array } = witness;
  const parts = witness.parts.map(({ selector, witness: part }) => ({
    selector,
    text: writeWitness(part, types),
  }));

  if (literal) return writeLiteral({ ...value, literal }, types);
  if (between) {
    const { above, below } = between;
    const bounds = [
      above !== undefined && `> ${literalText(above)}`,
      below !== undefined && `< ${literalText(below)}`,
    ];
    return bounds.filter(Boolean).join(" and ");
  }
  const extractor = writeExtractor(parts);
  if (extractor) return extractor;
  if (array && (!value.isOpen || parts.length > 0 || !array.isOpen || array.length > 0))
    return writeArray(array, parts);
  return writeValue(value, siblings, parts, types);
}

/** An enum's member goes by its name. */
export function writeLiteral({ type, literal }: Variant, { checker }: TypeReader): string {
  const name = type.flags & checker.TypeFlags.EnumLike ? checker.common.typeToString(type) : "";
  return name.includes(".") && name.split(".").every(isName) ? name : literalText(literal?.value);
}

function writeExtractor(parts: WrittenParts): string | undefined {
  const first = parts
    .map(({ selector }) => selector)
    .find((selector) => selector.to === "extracted");
  if (!first) return undefined;
  const items = Array.from({ length: first.count }, () => "_");
  const name = String(namePath(first.pattern.expression)?.join("."));
  for (const { selector, text } of parts) {
    if (selector.to === "extracted" && namePath(selector.pattern.expression)?.join(".") === name)
      items[selector.index] = text;
  }
  return `${name}(${items.join(", ")})`;
}

function writeArray(
  { length, isOpen }: { length: number; isOpen: boolean },
  parts: WrittenParts,
): string {
  const items = Array.from({ length }, () => "_");
  let restAt = length;
  for (const { selector, text } of parts) {
    if (selector.to !== "element" || text === "_") continue;
    items[selector.index < 0 ? length + selector.index : selector.index] = text;
    if (selector.index < 0) restAt = Math.min(restAt, length + selector.index);
  }
  if (isOpen) items.splice(restAt, 0, "...");
  return `[${items.join(", ")}]`;
}

function asPattern(name: string): string {
  return isCapitalised(name) ? name : `^${name}`;
}

/** The pattern that tells `value` from its siblings, with what is known of its properties. */
export function writeValue(
  value: Variant,
  siblings: Union,
  parts: WrittenParts,
  types: TypeReader,
): string {
  const { checker } = types;
  const { kind, type, isOpen } = value;
  if (value.literal || type.flags & checker.TypeFlags.Enum) return writeLiteral(value, types);
  const name = isOpen ? undefined : type.getSymbol()?.name;
  if (name && type.flags & checker.TypeFlags.UniqueESSymbol) return asPattern(name);

  const fields = new Map(
    parts.flatMap(({ selector, text }) =>
      selector.to === "property" && text !== "_" ? [[selector.key, text]] : [],
    ),
  );
  const className =
    name && isCapitalised(name) && types.isClass(type) && kind === "object" ? name : undefined;
  const mark =
    kind === "object" && !isOpen && !className
      ? distinguishingField(value, siblings, types)
      : undefined;
  // Once a tag or class identifies the member, the keys that it lacks are left out.
  if (mark || className)
    for (const key of fields.keys()) if (!types.property(value, key)) fields.delete(key);
  const entries = mark && !fields.has(mark[0]) ? [mark, ...fields] : [...fields];

  const written = entries.map(([key, text]) => `${keyText(key)}: ${text}`);
  if (written.length > 0) return `${className ? `${className} ` : ""}{ ${written.join(", ")} }`;
  if (className && siblings.length > 1) return className;
  const isToldByKind = siblings.some((other) => other.kind !== kind) && !isOpen;
  if (isNullish(kind)) return isOpen ? "_" : String(kindPatterns[kind]);
  return isToldByKind ? (kindPatterns[kind] ?? (kind === "array" ? "Array" : "Object")) : "_";
}

/** A literal tag, or else a key that no sibling has. */
function distinguishingField(
  value: Variant,
  siblings: Union,
  types: TypeReader,
): [key: string, text: string] | undefined {
  const others = siblings.filter((other) => other !== value && other.kind === "object");
  if (others.length === 0) return undefined;
  const fields = types
    .keysOf(value)
    .map(({ name }) => ({ key: name, held: types.property(value, name) ?? [] }));
  const sharers = (key: string, held: Union): number =>
    others.filter((other) =>
      types
        .property(other, key)
        ?.some((part) => held.some(({ literal }) => literal?.value === part.literal?.value)),
    ).length;
  const [tag] = fields
    .filter(
      ({ held }) => held.length > 0 && held.length <= 4 && held.every(({ literal }) => literal),
    )
    .filter(({ key }) => others.some((other) => types.property(other, key)))
    .map((field) => ({ ...field, shared: sharers(field.key, field.held) }))
    .filter(({ shared }) => shared < others.length)
    .sort((left, right) => left.shared - right.shared);
  if (tag) return [tag.key, tag.held.map((part) => writeLiteral(part, types)).join(" | ")];
  const own = fields.find(
    ({ key, held }) =>
      !held.includes(types.missing) && !others.some((other) => types.property(other, key)),
  );
  return own && [own.key, `_${isName(own.key) ? own.key : "value"}`];
}
