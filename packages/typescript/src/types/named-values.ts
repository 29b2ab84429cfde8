/** What the names in a file's patterns stand for, as read from the `NamedValue` types of `helpers.d.ts`. */
import type ts from "typescript";
import { isClassLike, namePath, patternsOf, subpatterns } from "babel-plugin-match/internal";
import type { Extraction, Kind, NamedPattern } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import type { Type } from "./checker";
import type { TypeReader, Variant, Union } from "./type-reader";

type ByName = Exclude<NamedPattern, m.MatchTemplatePattern>;

export interface NamedValue {
  /** The line of the value rule that applies. It is `mixed` if that is known only at run time. */
  rule: "equal" | "hook" | "regexp" | "type" | "class" | "function" | "mixed" | "unknown";
  /** The class whose instances it takes. */
  instance?: Type;
  /** The type that its predicate or hook guards. */
  guarded?: Type;
  /** Whether each signature of its predicate or hook is a type guard. */
  isGuard?: boolean;
  /** For the rule `mixed`: what the name can hold. */
  mixed?: Union;
  /** What it is compared with. */
  equal?: Union;
  test?: Type;
  isInError?: boolean;
  /** What its predicate or hook returns. */
  answer?: Union;
}

/** `x is T`, as opposed to `asserts x is T`. All versions of TypeScript give it this number. */
const IDENTIFIER_PREDICATE: ts.TypePredicateKind.Identifier = 1;

/** Values of two sorts are never the same. An object type may hold an array or a function. */
function sortOf({ kind }: Variant): Kind {
  if (kind === "missing") return "undefined";
  return kind === "array" || kind === "function" ? "object" : kind;
}

export class NamedValues {
  readonly #cache = new Map<Type, NamedValue>();
  readonly #ids = new Map<Type | undefined, string>();

  constructor(
    private readonly types: TypeReader,
    /** The type that the projection gave each probed node. */
    private readonly probes: Map<m.Node, Type | undefined>,
  ) {}

  typeOf(node: m.Node): Type | undefined {
    return this.probes.get(node);
  }

  /** Lets patterns that were parsed apart from their file mean what the same names mean in `match`. */
  borrow(patterns: m.Pattern[], match: m.MatchOrIs): void {
    const named = (pattern: m.Pattern): (m.MatchValuePattern | m.MatchExtractorPattern)[] => [
      ...("expression" in pattern ? [pattern] : []),
      ...subpatterns(pattern).flatMap(named),
    ];
    const holders = match.type === "IsExpression" ? [match] : match.arms;
    const known = holders.flatMap(patternsOf).flatMap(named);
    for (const pattern of patterns.flatMap(named)) {
      const name = namePath(pattern.expression)?.join(".");
      const twin = known.find(
        ({ type, expression }) => type === pattern.type && namePath(expression)?.join(".") === name,
      );
      if (twin)
        this.probes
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
    const { checker } = this.types;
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
      if (equal) return { rule, equal: this.types.of(equal) };
      const symbol = common.getPropertyOfType(type, "equal");
      return {
        rule: "unknown",
        isInError: symbol && checker.isError(common.getTypeOfSymbol(symbol)),
      };
    }
    if (rule === "mixed") {
      const value = field("value");
      return { rule, mixed: value && this.types.of(value) };
    }
    const test = field("test");
    const signatures = test ? common.getSignaturesOfType(test, checker.SignatureKind.Call) : [];
    const guards = signatures.map((signature) => {
      const predicate = common.getTypePredicateOfSignature(signature);
      const isGuard = predicate?.kind === IDENTIFIER_PREDICATE && predicate.parameterIndex === 0;
      return isGuard ? predicate.type : undefined;
    });
    return {
      rule,
      test,
      instance: field("instance"),
      guarded: guards.length === 1 ? guards[0] : undefined,
      isGuard: guards.length > 0 && guards.every(Boolean),
      answer: signatures.flatMap((each) => this.types.of(common.getReturnTypeOfSignature(each))),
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

  /** See `Lowering`. Only a class that is written under its own name is known by its type. */
  conditionsOf(pattern: NamedPattern): string[] | undefined {
    if (pattern.type !== "MatchValuePattern" && pattern.type !== "MatchIdentityPattern")
      return undefined;
    const { rule, instance, equal: [only, other] = [] } = this.read(pattern);
    const { checker } = this.types;
    if (only && !other && this.#isUnit(only)) return [this.#idOf(only.type)];
    if (rule !== "class" || !instance || pattern.type !== "MatchValuePattern") return undefined;
    const isOwnName =
      isClassLike(pattern) && namePath(pattern.expression)?.at(-1) === instance.getSymbol()?.name;
    return isOwnName
      ? this.types.ancestry(instance).map((type) => this.#idOf(checker.target(type)))
      : undefined;
  }

  #idOf(type: Type | undefined): string {
    const id = this.#ids.get(type) ?? String(this.#ids.size);
    this.#ids.set(type, id);
    return id;
  }

  /** Whether it is a single value that no literal spells: a unique symbol or a computed enum member. */
  #isUnit({ type }: Variant): boolean {
    const { TypeFlags } = this.types.checker;
    return Boolean(type.flags & (TypeFlags.UniqueESSymbol | TypeFlags.Enum));
  }

  /** Whether all of `value` matches, or none of it. `undefined` proves nothing. */
  judge(pattern: ByName, value: Variant): boolean | Extraction<Union> | undefined {
    const named = this.read(pattern);
    if (named.equal) return this.#judgeEqual(named, value);
    if (!this.alwaysMatches(named, value) && !this.#isCoveredByCall(pattern, value)) {
      return this.#isRuledOut(pattern, value) ? false : undefined;
    }
    return pattern.type === "MatchExtractorPattern" ? this.#extraction(pattern, named) : true;
  }

  /** What the call of a guard narrowed its subject to. A generic or overloaded guard has no one type. */
  #narrowedByCall(pattern: ByName): Type | undefined {
    const isGuard = pattern.type === "MatchValuePattern" && this.read(pattern).isGuard;
    return isGuard ? this.typeOf(pattern.expression) : undefined;
  }

  #isCoveredByCall(pattern: ByName, { type, kind, isOpen }: Variant): boolean {
    if (isOpen || kind === "missing") return false;
    const { common, TypeFlags } = this.types.checker;
    const taken = this.#narrowedByCall(pattern);
    return (
      taken !== undefined &&
      !(taken.flags & TypeFlags.Any) &&
      common.isTypeAssignableTo(type, taken)
    );
  }

  /** A class takes no primitive and no unrelated class. A guard takes no kind that its type lacks. */
  #isRuledOut(pattern: ByName, value: Variant): boolean {
    const { types } = this;
    const { rule, instance } = this.read(pattern);
    if (rule === "class" && instance) {
      if (sortOf(value) !== "object") return true;
      const { type } = value;
      const areClasses = types.isClass(type) && types.isClass(instance) && !value.isOpen;
      return (
        areClasses &&
        !types.derives(instance, type) &&
        !types.checker.common.isTypeAssignableTo(instance, type)
      );
    }
    const taken = this.#narrowedByCall(pattern);
    const mayTake = (part: Variant): boolean =>
      [part, ...types.lookalikes(part)].some((each) => sortOf(each) === sortOf(value));
    return taken !== undefined && !types.of(taken).some(mayTake);
  }

  #judgeEqual({ equal = [] }: NamedValue, value: Variant): boolean | undefined {
    const { common } = this.types.checker;
    const [only, other] = equal;
    const areUnits = only && !other && this.#isUnit(only) && this.#isUnit(value);
    if (areUnits && common.isTypeAssignableTo(value.type, only.type)) return true;
    return equal.some((candidate) => this.mayEqual(candidate, value)) ? undefined : false;
  }

  mayEqual(left: Variant, right: Variant): boolean {
    if (sortOf(left) !== sortOf(right) || this.areOfDifferentEnums(left, right)) return false;
    if (left.literal && right.literal) return left.literal.value === right.literal.value;
    const { UniqueESSymbol } = this.types.checker.TypeFlags;
    return !(left.type.flags & right.type.flags & UniqueESSymbol) || left.type === right.type;
  }

  /** Such members may be equal by accident, but TypeScript refuses to compare them. */
  areOfDifferentEnums({ type: left }: Variant, { type: right }: Variant): boolean {
    const { common, TypeFlags } = this.types.checker;
    if (left === right || !(left.flags & TypeFlags.EnumLike && right.flags & TypeFlags.EnumLike))
      return false;
    return !common.isTypeAssignableTo(left, right) && !common.isTypeAssignableTo(right, left);
  }

  /** Whether every value matches: as an instance of a class, or by the type of a guard. */
  alwaysMatches(
    { rule, instance, guarded, answer }: NamedValue,
    { type, kind, isOpen }: Variant,
  ): boolean {
    const { checker } = this.types;
    if (
      rule === "hook" &&
      answer?.length &&
      answer.every((part) => part.kind === "array" || part.literal?.value === true)
    ) {
      return true;
    }
    if (kind === "missing" || isOpen) return false;
    if (guarded) return checker.common.isTypeAssignableTo(type, guarded);
    return instance !== undefined && this.types.derives(type, instance);
  }

  /** The arrays that an extractor gives when it matches. `true` stands for an empty one. */
  answersOf(pattern: m.MatchExtractorPattern): Union {
    const type = this.typeOf(pattern.expression);
    return (type ? this.types.of(type) : []).flatMap((value): Variant | [] => {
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
    const parts = Array.from({ length }, (_, index) =>
      tuples.flatMap((items) => this.types.of(items?.leading[index] as Type)),
    );
    // A part with no values may come from a subject that was narrowed away, so it is not shared.
    if (parts.some((part) => part.length === 0)) return { id: `at ${pattern.start}`, parts };
    // Two objects of one type can extract different parts, so only a class is known by its type.
    const name = instance ? "" : (namePath(pattern.expression) ?? pattern.start);
    return { id: `${this.#idOf(instance ?? test)} ${name}`, parts };
  }
}
