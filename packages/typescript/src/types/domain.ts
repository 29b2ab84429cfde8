/** The checker's types, as the coverage algorithm's `Domain`. */
import { canMatch, isNullish } from "babel-plugin-match/internal";
import type { Analysis, Collection, Kind, Member, Typing } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import type { TypeReader, Variant, Union } from "./type-reader";
import type { NamedValues } from "./named-values";

export interface TypedMember extends Member<Union> {
  value: Variant;
  /** All that its column can hold. */
  siblings: Union;
}

/** Enough for some hundred thousand combinations, and about a second. */
const BUDGET = 3_000_000;

/** Lets one member stand for the kinds of `unknown` that no pattern names, since they match alike. */
function standFor(member: TypedMember, group: TypedMember[]): TypedMember {
  return {
    ...member,
    // A name may take only one of the kinds, as a pinned string does.
    named(pattern) {
      const verdict = member.named?.(pattern);
      const mayTakeOther =
        verdict === false && group.some((each) => each.named?.(pattern) !== false);
      return mayTakeOther ? undefined : verdict;
    },
  };
}

export class TypedDomain {
  readonly #members = new WeakMap<Union, TypedMember[]>();

  constructor(
    readonly types: TypeReader,
    readonly names: NamedValues,
    readonly typeNameOf: Analysis["typeNameOf"],
  ) {}

  typing(subjects: Union[]): Typing<Union> {
    return {
      domain: this,
      subjects,
      budget: BUDGET,
      typeNameOf: this.typeNameOf,
      constantOf: (pattern) => this.names.constantOf(pattern),
      readsTemplates: true,
    };
  }

  members(values: Union, tested?: ReadonlySet<Kind>): TypedMember[] {
    const all = this.#members.get(values) ?? values.map((value) => this.#member(value, values));
    this.#members.set(values, all);
    if (!tested) return all;
    if (!values.some(({ isOpen }) => isOpen)) return [...all, ...this.#lookalikes(values, tested)];
    const untested = all.filter(({ value, kind }) => value.isOpen && !tested.has(kind));
    const groups = [true, false].map((wanted) =>
      untested.filter(({ kind }) => isNullish(kind) === wanted),
    );
    return all.flatMap((member) => {
      if (!untested.includes(member)) return member;
      const group = groups.find(([first]) => first === member);
      return group ? standFor(member, group) : [];
    });
  }

  /** The strings that fit `Iterable<string>`, and the like, if a pattern tells them from objects. */
  #lookalikes(values: Union, tested: ReadonlySet<Kind>): TypedMember[] {
    if ([...tested].every(isNullish)) return [];
    const found = [...new Set(values.flatMap((value) => this.types.lookalikes(value)))];
    const siblings = [...values, ...found];
    return found.map((value) => this.#member(value, siblings));
  }

  #member(value: Variant, siblings: Union): TypedMember {
    const { kind, literal, items } = value;
    const property = (key: string): Union =>
      this.types.property(value, key) ?? [this.types.missing];
    return {
      value,
      siblings,
      kind,
      literal,
      minLength: items?.minLength,
      maxLength: items && !items.rest ? items.leading.length : undefined,
      part: (selector) => {
        const { types } = this;
        if (selector.to === "condition") return types.of(types.checker.common.getBooleanType());
        return selector.to === "property" ? property(selector.key) : types.element(value, selector);
      },
      tag(key) {
        const [only, other] = kind === "object" ? property(key) : [];
        return other ? undefined : only?.literal;
      },
      named: (pattern) =>
        pattern.type === "MatchTemplatePattern"
          ? this.#judgeTemplate(pattern, value)
          : this.names.judge(pattern, value),
      every: (collection, pattern) => this.#matchesEvery(value, collection, pattern),
    };
  }

  #matchesEvery(owner: Variant, collection: Collection, pattern: m.Pattern): boolean {
    // An object may have keys that its type does not declare, unless that has an index signature.
    const parts =
      collection.of === "items"
        ? this.types.itemsBetween(owner, collection.before, collection.after)
        : this.types.otherValues(owner, collection.except);
    const negation: m.Pattern = { ...pattern, type: "MatchNotPattern", pattern };
    return parts !== undefined && !canMatch(negation, this.typing([parts]));
  }

  #judgeTemplate({ quasis, holes }: m.MatchTemplatePattern, value: Variant): boolean | undefined {
    const { checker } = this.types;
    const texts = quasis.map((quasi) => quasi.value.cooked ?? "");
    const literal = value.literal?.value;
    if (typeof literal === "string") {
      const pieces = splitByTexts(literal, texts);
      if (!pieces) return false;
      const verdicts = holes.map((hole, index) =>
        this.#judge(hole, { ...value, literal: { value: pieces[index] } }),
      );
      return verdicts.includes(false) ? false : verdicts.every(Boolean) || undefined;
    }
    // A type such as `/users/${string}` is taken by the same texts with holes that take any string.
    const anyString = this.types.of(checker.common.getStringType())[0] as Variant;
    const own =
      value.type.flags & checker.TypeFlags.TemplateLiteral
        ? checker.templateTexts(value.type)
        : ["", ""];
    const isTaken =
      splitByTexts(own.join("\0"), texts) && holes.every((hole) => this.#judge(hole, anyString));
    return isTaken || undefined;
  }

  #judge(pattern: m.Pattern, value: Variant): boolean | undefined {
    const typing = this.typing([[value]]);
    if (!canMatch(pattern, typing)) return false;
    return canMatch({ ...pattern, type: "MatchNotPattern", pattern }, typing) ? undefined : true;
  }
}

/** What the holes between `texts` take of a string, by the language's rule for templates. */
function splitByTexts(whole: string, [first = "", ...texts]: string[]): string[] | undefined {
  const last = texts.pop() ?? "";
  if (
    whole.length < first.length + last.length ||
    !whole.startsWith(first) ||
    !whole.endsWith(last)
  )
    return undefined;
  let rest = whole.slice(first.length, whole.length - last.length);
  const pieces: string[] = [];
  for (const text of texts) {
    const at = rest.indexOf(text);
    if (at < 0) return undefined;
    pieces.push(rest.slice(0, at));
    rest = rest.slice(at + text.length);
  }
  return [...pieces, rest];
}
