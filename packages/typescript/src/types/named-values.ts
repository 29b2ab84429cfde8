/** What the names in a file's patterns stand for, as read from the types of their `Reading`s. */
import { namePath, subpatterns } from "babel-plugin-match/internal";
import type { Extraction, NamedPattern } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import type { Type } from "./checker";
import type { TypeReader, Variant, Union } from "./type-reader";

type ByName = Exclude<NamedPattern, m.MatchTemplatePattern>;

export interface NamedValue {
  rule: "equal" | "hook" | "regexp" | "type" | "class" | "function" | "unknown";
  /** The class whose instances it takes. */
  instance?: Type;
  /** The type that its predicate or hook guards. */
  guarded?: Type;
  /** What it is compared with. */
  equal?: Union;
  test?: Type;
  isInError?: boolean;
  /** What its predicate or hook returns. */
  answer?: Union;
}

export class NamedValues {
  readonly #cache = new Map<Type, NamedValue>();
  readonly #ids = new Map<Type | undefined, string>();

  constructor(
    private readonly members: TypeReader,
    private readonly types: Map<m.Node, Type | undefined>,
  ) {}

  typeOf(node: m.Node): Type | undefined {
    return this.types.get(node);
  }

  /** Lets patterns that were parsed apart from their file mean what the same names mean in `match`. */
  borrow(patterns: m.Pattern[], match: m.MatchExpression): void {
    const named = (pattern: m.Pattern): (m.MatchValuePattern | m.MatchExtractorPattern)[] => [
      ...("expression" in pattern ? [pattern] : []),
      ...subpatterns(pattern).flatMap(named),
    ];
    const known = match.arms.flatMap((arm) => arm.patterns.flatMap(named));
    for (const pattern of patterns.flatMap(named)) {
      const name = namePath(pattern.expression)?.join(".");
      const twin = known.find(
        ({ type, expression }) => type === pattern.type && namePath(expression)?.join(".") === name,
      );
      if (twin)
        this.types
          .set(pattern, this.typeOf(twin))
          .set(pattern.expression, this.typeOf(twin.expression));
    }
  }

  read(pattern: ByName): NamedValue {
    const type = this.typeOf(pattern);
    if (!type) return { rule: "unknown" };
    const named = this.#cache.get(type) ?? this.#read(type);
    this.#cache.set(type, named);
    return named;
  }

  #read(type: Type): NamedValue {
    const { checker } = this.members;
    const { common, TypeFlags } = checker;
    const field = (name: string): Type | undefined => {
      const symbol = common.getPropertyOfType(type, name);
      const held = symbol && common.getTypeOfSymbol(symbol);
      return held && !(held.flags & (TypeFlags.Any | TypeFlags.Never)) ? held : undefined;
    };
    const ruleType = field("rule");
    const rule = (ruleType ? checker.literalValue(ruleType) : "unknown") as NamedValue["rule"];
    if (rule === "equal" || rule === "regexp") {
      const equal = field("equal");
      if (equal) return { rule, equal: this.members.of(equal) };
      const symbol = common.getPropertyOfType(type, "equal");
      return {
        rule: "unknown",
        isInError: symbol && checker.isError(common.getTypeOfSymbol(symbol)),
      };
    }
    const test = field("test");
    const signatures = test ? common.getSignaturesOfType(test, checker.SignatureKind.Call) : [];
    const [signature] = signatures.length === 1 ? signatures : [];
    const predicate = signature && common.getTypePredicateOfSignature(signature);
    return {
      rule,
      test,
      instance: field("instance"),
      guarded: predicate?.parameterIndex === 0 ? predicate.type : undefined,
      answer: signature && this.members.of(common.getReturnTypeOfSignature(signature)),
    };
  }

  /** The only value that a name can have. */
  constantOf(pattern: NamedPattern): { value: m.Primitive } | undefined {
    if (pattern.type === "MatchTemplatePattern") return undefined;
    if (pattern.type === "MatchIdentityPattern" && pattern.operand.type === "MatchLiteralPattern")
      return pattern.operand;
    const [only, other] = this.read(pattern).equal ?? [];
    if (!only || other) return undefined;
    if (only.kind === "null" || only.kind === "undefined")
      return { value: only.kind === "null" ? null : undefined };
    return only.literal;
  }

  /** Whether all of `value` matches, or none of it. `undefined` proves nothing. */
  judge(pattern: ByName, value: Variant): boolean | Extraction<Union> | undefined {
    const named = this.read(pattern);
    if (named.equal) return this.#judgeEqual(named, value);
    if (!this.isCertain(named, value)) return undefined;
    return pattern.type === "MatchExtractorPattern" ? this.#extraction(pattern, named) : true;
  }

  #judgeEqual({ rule, equal = [] }: NamedValue, value: Variant): boolean | undefined {
    const { TypeFlags } = this.members.checker;
    const [only, other] = equal;
    const isUnit = Boolean(value.type.flags & (TypeFlags.UniqueESSymbol | TypeFlags.Enum));
    const isSame =
      only &&
      !other &&
      isUnit &&
      this.members.checker.common.isTypeAssignableTo(value.type, only.type);
    if (
      rule === "equal" &&
      isSame &&
      only.type.flags & value.type.flags & (TypeFlags.UniqueESSymbol | TypeFlags.Enum)
    )
      return true;
    return equal.some((candidate) => this.mayEqual(candidate, value)) ? undefined : false;
  }

  mayEqual(left: Variant, right: Variant): boolean {
    const sort = ({ kind }: Variant): string =>
      kind === "missing" ? "undefined" : kind === "array" ? "object" : kind;
    if (sort(left) !== sort(right)) return false;
    if (left.literal && right.literal) return left.literal.value === right.literal.value;
    const { UniqueESSymbol } = this.members.checker.TypeFlags;
    return !(left.type.flags & right.type.flags & UniqueESSymbol) || left.type === right.type;
  }

  /** A class, and the hook of a class, take its instances. A type guard takes its type. */
  isCertain(
    { rule, instance, guarded, answer }: NamedValue,
    { type, kind, isOpen }: Variant,
  ): boolean {
    const { checker } = this.members;
    if (
      rule === "hook" &&
      answer?.length &&
      answer.every((part) => part.kind === "array" || part.literal?.value === true)
    ) {
      return true;
    }
    if (kind === "missing" || isOpen) return false;
    if (guarded) return checker.common.isTypeAssignableTo(type, guarded);
    return instance !== undefined && this.members.derives(type, instance);
  }

  /** The arrays that an extractor gives when it matches. `true` stands for an empty one. */
  answersOf(pattern: m.MatchExtractorPattern): Union {
    const type = this.typeOf(pattern.expression);
    return (type ? this.members.of(type) : []).flatMap((value): Variant | [] => {
      if (value.literal?.value !== true) return value.kind === "array" ? value : [];
      return {
        kind: "array",
        type: value.type,
        items: { leading: [], trailing: [], minLength: 0 },
      };
    });
  }

  #extraction(
    pattern: m.MatchExtractorPattern,
    { test, instance }: NamedValue,
  ): Extraction<Union> | undefined {
    const tuples = this.answersOf(pattern).map(({ items }) => items);
    const length = tuples[0]?.minLength ?? 0;
    const isFixed = tuples.every(
      (items) =>
        items && !items.rest && items.leading.length === length && items.minLength === length,
    );
    if (tuples.length === 0 || !isFixed) return undefined;
    // Two objects of one type can extract different parts, so only a class is known by its type.
    const key = instance ?? test;
    if (!this.#ids.has(key)) this.#ids.set(key, String(this.#ids.size));
    const id = `${this.#ids.get(key)} ${instance ? "" : (namePath(pattern.expression) ?? pattern.start)}`;
    const parts = Array.from({ length }, (_, index) =>
      tuples.flatMap((items) => this.members.of(items?.leading[index] as Type)),
    );
    return { id, parts };
  }
}
