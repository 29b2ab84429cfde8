/** Takes the checker's types apart into the variants that the coverage algorithm asks for. */
import type ts from "typescript";
import { isNullish, kinds } from "babel-plugin-match/internal";
import type { Kind } from "babel-plugin-match/internal";
import type { Primitive } from "babel-plugin-match/parser";
import type { Checker, Type } from "./checker";

/** Some of the values of a type, all of one kind. */
export interface Variant {
  kind: Kind;
  type: Type;
  literal?: { value: Primitive };
  /** Set if the type says nothing of its parts: `unknown`, `any`, `object`, `{}`. */
  isOpen?: boolean;
  items?: Items;
}

/** The element types of an array or tuple. */
export interface Items {
  leading: Type[];
  /** Present if the length has no bound. */
  rest?: Type;
  trailing: Type[];
  minLength: number;
}

/** The values that a subject, or one part of it, can hold. */
export type Union = readonly Variant[];

const allKinds = kinds.filter((kind) => kind !== "missing");
const objectKinds: Kind[] = ["object", "array", "function"];
const wrapperNames = ["String", "Number", "BigInt", "Boolean", "Symbol"];
const nonNullishKinds = kinds.filter((kind) => !isNullish(kind));

export class TypeReader {
  readonly #values = new Map<Type, Union>();
  readonly #properties = new Map<Variant, Map<string, Union | undefined>>();
  readonly missing: Variant;

  constructor(readonly checker: Checker) {
    this.missing = { kind: "missing", type: checker.common.getUnknownType() };
  }

  /** A type in error has no values, so that nothing more is said of it. */
  of(type: Type): Union {
    const values = this.#values.get(type) ?? this.#split(type);
    this.#values.set(type, values);
    return values;
  }

  #split(type: Type): Union {
    const { checker } = this;
    const { TypeFlags, common } = checker;
    const { flags } = type;
    if (flags & TypeFlags.Never || checker.isError(type)) return [];
    if (flags & TypeFlags.Union)
      return checker.constituents(type).flatMap((member) => this.of(member));
    if (flags & (TypeFlags.Any | TypeFlags.Unknown)) return this.#open(type, allKinds);
    if (flags & TypeFlags.NonPrimitive) return this.#open(type, objectKinds);

    const parts = flags & TypeFlags.Intersection ? checker.constituents(type) : [type];
    // An intersection whose tags conflict has no values, but its flags do not show that.
    if (parts.length > 1 && common.isTypeAssignableTo(type, common.getNeverType())) return [];
    if (parts.some((part) => part.flags & (TypeFlags.InstantiableNonPrimitive | TypeFlags.Index))) {
      const constraint = common.getBaseConstraintOfType(type) ?? common.getUnknownType();
      return this.of(constraint === type ? common.getUnknownType() : constraint);
    }
    for (const part of parts) {
      const primitive = this.#primitive(part);
      if (primitive) return [{ ...primitive, type }];
    }
    // Of `T[] & [T, T]`, the tuple says more.
    const [items] = parts
      .flatMap((part) => this.#itemsOf(part) ?? [])
      .sort(
        (left, right) =>
          Number(Boolean(left.rest)) - Number(Boolean(right.rest)) ||
          right.minLength - left.minLength,
      );
    if (!items) return this.#object(type);
    // In an intersection, an item has the types that all of them give it.
    const leading = items.leading.map((item, index) => {
      const symbol = parts.length > 1 ? common.getPropertyOfType(type, String(index)) : undefined;
      return symbol ? common.getTypeOfSymbol(symbol) : item;
    });
    const isPlainArray = parts.length > 1 && leading.length + items.trailing.length === 0;
    const rest = items.rest && ((isPlainArray && this.indexType(type, "0")) || items.rest);
    return [{ kind: "array", type, items: { ...items, leading, rest } }];
  }

  #open(type: Type, possible: Kind[]): Union {
    return possible.map((kind) => ({ kind, type, isOpen: true }));
  }

  #primitive(type: Type): Omit<Variant, "type"> | undefined {
    const { TypeFlags } = this.checker;
    const kindsByFlags: [ts.TypeFlags, Kind][] = [
      [TypeFlags.StringLike, "string"],
      [TypeFlags.NumberLike, "number"],
      [TypeFlags.BigIntLike, "bigint"],
      [TypeFlags.BooleanLike, "boolean"],
      [TypeFlags.ESSymbolLike, "symbol"],
      [TypeFlags.Null, "null"],
      [TypeFlags.Undefined | TypeFlags.Void, "undefined"],
    ];
    const kind = kindsByFlags.find(([flags]) => type.flags & flags)?.[1];
    if (!kind) return undefined;
    return type.flags & TypeFlags.Literal
      ? { kind, literal: { value: this.checker.literalValue(type) } }
      : { kind };
  }

  #itemsOf(type: Type): Items | undefined {
    const { checker } = this;
    const { common, ElementFlags } = checker;
    if (!(type.flags & checker.TypeFlags.Object)) return undefined;
    if (!common.isTupleType(type)) {
      if (!this.#extendsArray(type)) return undefined;
      const rest = this.indexType(type, "0") ?? common.getUnknownType();
      return { leading: [], rest, trailing: [], minLength: 0 };
    }
    const { elementFlags } = checker.target(type) as ts.TupleType;
    const types = common.getTypeArguments(type as ts.TypeReference).slice(0, elementFlags.length);
    const minLength = elementFlags.filter((flags) => flags & ElementFlags.Required).length;
    const restAt = elementFlags.findIndex((flags) => flags & ElementFlags.Variable);
    if (restAt < 0) return { leading: types, trailing: [], minLength };
    const restEnd = elementFlags.findLastIndex((flags) => flags & ElementFlags.Variable) + 1;
    const isPlain = restEnd === restAt + 1 && Number(elementFlags[restAt]) & ElementFlags.Rest;
    const rest = (isPlain ? types[restAt] : this.indexType(type, "0")) ?? common.getUnknownType();
    return { leading: types.slice(0, restAt), rest, trailing: types.slice(restEnd), minLength };
  }

  #extendsArray(type: Type): boolean {
    const { common } = this.checker;
    return common.isArrayType(type) || this.#bases(type).some((base) => this.#extendsArray(base));
  }

  #bases(type: Type): readonly Type[] {
    const target = this.checker.target(type);
    return (target.isClassOrInterface() && target.getBaseTypes()) || [];
  }

  #object(type: Type): Union {
    const { common, SignatureKind } = this.checker;
    const isCallable = [SignatureKind.Call, SignatureKind.Construct].some(
      (kind) => common.getSignaturesOfType(type, kind).length > 0,
    );
    // `Function` and `Object` are interfaces. On TypeScript 7, to ask for a name takes time.
    const name = type.isClassOrInterface() ? type.getSymbol()?.name : undefined;
    if (isCallable || name === "Function") return [{ kind: "function", type }];
    const isEmpty =
      common.getPropertiesOfType(type).length === 0 &&
      this.checker.indexSignatures(type).length === 0;
    const saysNothing = (isEmpty && !this.isClass(type)) || name === "Object";
    return saysNothing ? this.#open(type, nonNullishKinds) : [{ kind: "object", type }];
  }

  /** Whether a value of the type's name makes its instances, as with a class or with `Date`. */
  isClass(type: Type): boolean {
    const { SymbolFlags } = this.checker;
    const flags = type.getSymbol()?.flags ?? 0;
    return Boolean(
      flags & SymbolFlags.Class ||
      (flags & SymbolFlags.Interface && flags & SymbolFlags.FunctionScopedVariable),
    );
  }

  /** Whether `type` is `base` or is declared to extend it. A shape in common is not enough. */
  derives(type: Type, base: Type): boolean {
    const { checker } = this;
    if (checker.target(type) === checker.target(base)) return true;
    const above =
      type.flags & checker.TypeFlags.Intersection ? checker.constituents(type) : this.#bases(type);
    return above.some((next) => this.derives(next, base));
  }

  /** `type`, and all that it is declared to extend. */
  ancestry(type: Type): Type[] {
    return [type, ...this.#bases(type).flatMap((base) => this.ancestry(base))];
  }

  indexType(type: Type, key: string): Type | undefined {
    const { common, TypeFlags } = this.checker;
    const isNumeric = String(Number(key)) === key;
    const infos = this.checker.indexSignatures(type);
    const byNumber = isNumeric
      ? infos.find(({ keyType }) => keyType.flags & TypeFlags.Number)
      : undefined;
    const info =
      byNumber ??
      infos.find(({ keyType }) =>
        common.isTypeAssignableTo(common.getStringLiteralType(key), keyType),
      );
    return info?.type;
  }

  /** What a property can hold, or `undefined` if the type does not have it. */
  property(owner: Variant, key: string): Union | undefined {
    const known = this.#properties.get(owner) ?? new Map<string, Union | undefined>();
    this.#properties.set(owner, known);
    if (!known.has(key)) known.set(key, this.#readProperty(owner, key));
    return known.get(key);
  }

  #readProperty({ type, isOpen, kind }: Variant, key: string): Union | undefined {
    const { common, SymbolFlags } = this.checker;
    if (isOpen) return this.anything();
    const apparent = kind === "object" ? type : common.getApparentType(type);
    const symbol = common.getPropertyOfType(apparent, key);
    const held = symbol ? common.getTypeOfSymbol(symbol) : this.indexType(apparent, key);
    if (!held) return undefined;
    const values = this.of(held);
    return !symbol || symbol.flags & SymbolFlags.Optional ? [...values, this.missing] : values;
  }

  #anything: Union | undefined;

  anything(): Union {
    return (this.#anything ??= [...this.of(this.checker.common.getUnknownType()), this.missing]);
  }

  /** @param index Counts from the end if below zero. `length` is then the least length. */
  element(
    { items }: Variant,
    { index, length, isOpen }: { index: number; length: number; isOpen: boolean },
  ): Union {
    if (!items) return this.of(this.checker.common.getUnknownType());
    const { leading, rest, trailing } = items;
    const types = new Set<Type | undefined>();
    // An open length stands for all longer ones, and those move the ends apart.
    const longest = isOpen ? length + leading.length + trailing.length : length;
    for (let size = length; size <= longest && (rest || size <= leading.length); size++) {
      const at = index < 0 ? size + index : index;
      types.add(at >= size - trailing.length ? trailing.at(at - size) : (leading[at] ?? rest));
    }
    const [only, ...others] = [...types].map((type) => (type ? this.of(type) : []));
    return only && others.length === 0 ? only : [...new Set([only ?? [], ...others].flat())];
  }

  /** What an array can hold, but for so many items at each end. */
  itemsBetween({ items }: Variant, before: number, after: number): Union {
    if (!items) return this.of(this.checker.common.getUnknownType());
    const { leading, rest, trailing } = items;
    const types = rest
      ? [...leading.slice(before), rest, ...trailing.slice(0, Math.max(0, trailing.length - after))]
      : leading.slice(before, Math.max(0, leading.length - after));
    return [...new Set(types.flatMap((type) => this.of(type)))];
  }

  /** What the keys other than `listed` can hold, or `undefined` if no index signature says. */
  otherValues(owner: Variant, listed: string[]): Union | undefined {
    const signatures = owner.isOpen ? [] : this.checker.indexSignatures(owner.type);
    if (!signatures.some(({ keyType }) => keyType.flags & this.checker.TypeFlags.String))
      return undefined;
    const declared = this.keysOf(owner)
      .filter(({ name }) => !listed.includes(name))
      .flatMap(({ name }) => this.property(owner, name) ?? []);
    const indexed = signatures.flatMap(({ type }) => this.of(type));
    return [...new Set([...indexed, ...declared])].filter((value) => value !== this.missing);
  }

  /** What a method can return. */
  resultsOf(owner: Variant, key: string): Union {
    const { common, SignatureKind } = this.checker;
    return (this.property(owner, key) ?? [])
      .flatMap(({ type }) => common.getSignaturesOfType(type, SignatureKind.Call))
      .flatMap((signature) => this.of(common.getReturnTypeOfSignature(signature)));
  }

  keysOf({ type, kind, isOpen }: Variant): ts.Symbol[] {
    if (isOpen || isNullish(kind)) return [];
    const { common } = this.checker;
    return common
      .getPropertiesOfType(common.getApparentType(type))
      .filter(({ name }) => !/^(?:__@|__#|#|\uFFFD)/.test(name));
  }

  /** Whether some sample has each key that an object type requires. A class takes only its instances. */
  #hasShapeOf({ type, kind, isOpen }: Variant, ...samples: unknown[]): boolean {
    if (kind !== "object" || isOpen) return false;
    const { common, SymbolFlags } = this.checker;
    const keys = common.getPropertiesOfType(type);
    const hasKeys = (sample: unknown): boolean =>
      keys.every(
        ({ name, flags }) =>
          flags & SymbolFlags.Optional || name in Object(sample) || name.includes("@iterator"),
      );
    return samples.some(hasKeys) && !this.isClass(type);
  }

  /** The functions that fit an object type, as all do `{ name: string }`. */
  functionsIn(value: Variant): Union {
    return this.#hasShapeOf(value, Function.prototype)
      ? [{ kind: "function", type: value.type }]
      : [];
  }

  /** The arrays and primitives that fit an object type, as strings and arrays fit `Iterable<string>`. */
  lookalikes(value: Variant): Union {
    if (value.kind !== "object" || value.isOpen) return [];
    const { common } = this.checker;
    const keys = common.getPropertiesOfType(value.type);
    const isWrapper =
      keys.some(({ name }) => name === "valueOf") &&
      wrapperNames.includes(value.type.getSymbol()?.name ?? "");
    // These quick tests spare nearly all types the slow ones below.
    if (!isWrapper && !this.#hasShapeOf(value, "", 0, [])) return [];
    const primitives = [
      common.getStringType(),
      common.getNumberType(),
      common.getBigIntType(),
      common.getBooleanType(),
      common.getESSymbolType(),
    ];
    const fitting = primitives
      .filter((type) => common.isTypeAssignableTo(type, value.type))
      .flatMap((type) => this.of(type));
    const isArrayLike =
      !isWrapper &&
      keys.length > 0 &&
      keys.every(({ name }) => name in Array.prototype || name.startsWith("__@iterator"));
    return isArrayLike ? [...fitting, { kind: "array", type: value.type }] : fitting;
  }
}
