/**
 * Follows a pattern down the subject's type, to find the part of it that nothing can match. Each
 * method gives the values that are left. With none left, the fault is reported, once.
 */
import {
  canMatch,
  isClassLike,
  namePath,
  splitAtRest,
  staticKey,
  subpatterns,
} from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import { rangeOf } from "../projection/code";
import { finding } from "../report/findings";
import type { Finding } from "../report/findings";
import { describeType, keyText, literalText, nearestName } from "./describe";
import type { TypedDomain } from "./domain";
import type { Value, Values } from "./members";
import { gatherParts, Memo } from "./parts";
import type { Parts } from "./parts";

export class Fit {
  readonly findings: Finding[] = [];
  readonly #parts = new Memo<Parts>();
  readonly #filtered = new Memo<Values>();
  readonly #byLiteral = new Memo<Map<m.Primitive, Value[]>>();

  /** @param onVisit Is told what each pattern and each property is matched against. */
  constructor(
    private readonly domain: TypedDomain,
    private readonly onVisit?: (node: m.Pattern | m.MatchProperty, values: Values) => void,
  ) {}

  narrow(pattern: m.Pattern, values: Values): Values {
    if (values.length === 0) return values;
    this.onVisit?.(pattern, values);
    switch (pattern.type) {
      case "MatchWildcardPattern":
      case "MatchBindingPattern":
        return values;
      case "MatchAsPattern":
      case "MatchParenthesizedPattern":
      case "MatchAndPattern":
      case "MatchInstancePattern":
        return subpatterns(pattern).reduce((left, inner) => this.narrow(inner, left), values);
      case "MatchOrPattern":
        return [
          ...new Set(pattern.patterns.flatMap((alternative) => this.narrow(alternative, values))),
        ];
      case "MatchNotPattern":
        this.narrow(pattern.pattern, values);
        return values;
      case "MatchLiteralPattern":
        return this.#literal(pattern, pattern, values);
      case "MatchValuePattern":
      case "MatchIdentityPattern":
        return this.#named(pattern, values);
      case "MatchExtractorPattern":
        return this.#extractor(pattern, values);
      case "MatchArrayPattern":
        return this.#elements(
          pattern,
          this.#orLookalikes(values, ({ kind }) => kind === "array"),
          values,
        );
      case "MatchObjectPattern":
        return this.#object(pattern, values);
      default:
        return this.#plain(pattern, values);
    }
  }

  #require(
    pattern: m.Pattern,
    kept: Values,
    among: Values,
    suggestion?: () => string | undefined,
  ): Values {
    if (kept.length > 0) return kept;
    const type = describeType(among, this.domain.types);
    this.findings.push(finding("impossible-pattern", rangeOf(pattern), type, suggestion?.()));
    return kept;
  }

  #orLookalikes(values: Values, keep: (value: Value) => boolean): Values {
    const kept = values.filter(keep);
    return kept.length > 0
      ? kept
      : values.flatMap((value) => this.domain.types.lookalikes(value)).filter(keep);
  }

  /** A pattern that coverage can judge by itself. */
  #plain(pattern: m.Pattern, values: Values): Values {
    const kept = this.#orLookalikes(values, (value) =>
      canMatch(pattern, this.domain.typing([[value]])),
    );
    return this.#require(pattern, kept, values);
  }

  #literal(pattern: m.Pattern, { value }: { value: m.Primitive }, values: Values): Values {
    // As with `=== null`, TypeScript allows the test on any type, since types often omit the case.
    if (value === null || value === undefined) return values;
    const index = this.#byLiteral.get(values, "", () => {
      const groups = new Map<m.Primitive, Value[]>();
      for (const member of values) {
        if (!groups.get(member.literal?.value)?.push(member))
          groups.set(member.literal?.value, [member]);
      }
      return groups;
    });
    const { common, TypeFlags } = this.domain.types.checker;
    const holds = ({ kind, type, literal }: Value): boolean =>
      kind === typeof value &&
      (!literal || literal.value === value) &&
      (!(type.flags & TypeFlags.TemplateLiteral) ||
        common.isTypeAssignableTo(common.getStringLiteralType(String(value)), type));
    const exact = index.get(value) ?? [];
    const wide = index.get(undefined) ?? [];
    const kept =
      exact.length > 0 ? [...exact, ...wide.filter(holds)] : this.#orLookalikes(wide, holds);
    return this.#require(pattern, kept, values, () => {
      const nearest = nearestName(
        String(value),
        [...index.keys()].filter((key) => typeof key === "string"),
      );
      return nearest && literalText(nearest);
    });
  }

  #named(pattern: m.MatchValuePattern | m.MatchIdentityPattern, values: Values): Values {
    const { names, types, typeNameOf } = this.domain;
    if (pattern.type === "MatchValuePattern" && typeNameOf(pattern))
      return this.#plain(pattern, values);
    const constant = names.constantOf(pattern);
    if (constant) return this.#literal(pattern, constant, values);

    const reading = names.read(pattern);
    const { rule, equal, instance, guarded, answer } = reading;
    if (equal) {
      const mayEqual = (value: Value): boolean =>
        equal.some((other) => names.mayEqual(other, value));
      return equal.length === 0
        ? []
        : this.#require(pattern, this.#orLookalikes(values, mayEqual), values);
    }
    const isPredicate =
      rule === "function" && answer?.length && answer.every(({ kind }) => kind === "boolean");
    if (isPredicate && pattern.type === "MatchValuePattern" && isClassLike(pattern)) {
      this.findings.push(finding("not-a-class", rangeOf(pattern), nameOf(pattern.expression)));
      return [];
    }
    const narrower = guarded ?? (rule === "class" ? instance : undefined);
    if (!narrower) return rule === "unknown" ? [] : values;

    const { common } = types.checker;
    const certain = values.filter((value) => names.isCertain(reading, value));
    const isRelated = ({ type, kind, isOpen }: Value): boolean =>
      isOpen ||
      (["object", "array", "function"].includes(kind) &&
        (types.of(narrower).some((part) => types.derives(part.type, type)) ||
          common.isTypeAssignableTo(narrower, type) ||
          common.isTypeAssignableTo(type, narrower)));
    const related = values.filter((value) => !certain.includes(value) && isRelated(value));
    if (related.length > 0) return [...new Set([...certain, ...related, ...types.of(narrower)])];
    // A guard's type can be generic, and then it says too little to go on with.
    return guarded ? certain : this.#require(pattern, certain, values);
  }

  #extractor(pattern: m.MatchExtractorPattern, values: Values): Values {
    const { names, types } = this.domain;
    const { rule } = names.read(pattern);
    if (rule === "unknown") return [];
    if (rule !== "hook") {
      this.findings.push(
        finding("not-an-extractor", rangeOf(pattern.expression), nameOf(pattern.expression)),
      );
      return [];
    }
    const answers = names.answersOf(pattern);
    // A generic hook gives parts of type `never` for a subject that it cannot take.
    const { Never } = types.checker.TypeFlags;
    const { instance } = names.read(pattern);
    const isVoid = answers.every(({ items }) => items?.leading.some(({ flags }) => flags & Never));
    const mayHold = values.some(
      ({ type, isOpen }) => isOpen || (instance && types.derives(type, instance)),
    );
    if (answers.length > 0 && isVoid && !mayHold) return this.#require(pattern, [], values);
    return answers.length > 0 && this.#elements(pattern, answers, answers).length === 0
      ? []
      : values;
  }

  #elements(
    pattern: m.MatchArrayPattern | m.MatchExtractorPattern,
    arrays: Values,
    among: Values,
  ): Values {
    const { before, rest, after } = splitAtRest(pattern.elements);
    const least = before.length + after.length;
    const fitting = arrays.filter(
      ({ items }) =>
        !items ||
        ((rest || items.minLength <= least) && (items.rest || least <= items.leading.length)),
    );
    const placed = [
      ...before.map((element, index) => ({ element, index })),
      ...after.map((element, index) => ({ element, index: index - after.length })),
    ];
    return placed.reduce(
      (left, { element, index }) => {
        if (!element) return left;
        const parts = gatherParts(left, (owner) => {
          const length = Math.max(least, owner.items?.minLength ?? 0);
          return this.domain.types.element(owner, { index, length, isOpen: rest !== undefined });
        });
        return parts.ownersOf(this.narrow(element, parts.values));
      },
      this.#require(pattern, fitting, among),
    );
  }

  #object(pattern: m.MatchObjectPattern, values: Values): Values {
    const present = this.#filtered.get(values, "present", () =>
      values.filter(({ kind }) => !["null", "undefined", "missing"].includes(kind)),
    );
    const start = pattern.exact ? present.filter(({ kind }) => kind === "object") : present;
    return pattern.properties.reduce(
      (left, property) => this.#property(property, left),
      this.#require(pattern, start, values),
    );
  }

  #property(property: m.MatchProperty, owners: Values): Values {
    const key = staticKey(property);
    if (key === undefined || owners.length === 0) return owners;
    this.onVisit?.(property, owners);
    const { types } = this.domain;
    const declaring = this.#filtered.get(owners, `.${key}`, () =>
      owners.filter((owner) => types.property(owner, key)),
    );
    if (declaring.length === 0) {
      const nearest = nearestName(
        key,
        owners.flatMap((owner) => types.keysOf(owner).map(({ name }) => name)),
      );
      const type = describeType(owners, types);
      this.findings.push(
        finding("unknown-key", rangeOf(property.key), key, type, nearest && keyText(nearest)),
      );
      return [];
    }
    const parts = this.#parts.get(owners, key, () =>
      gatherParts(owners, (owner) => types.property(owner, key) ?? [types.missing]),
    );
    const kept = this.narrow(property.value, parts.values);
    if (kept.length === 0) return kept;
    return property.optional ? owners : parts.ownersOf(kept);
  }
}

function nameOf(expression: m.MatchValuePattern["expression"]): string {
  return namePath(expression)?.join(".") ?? "value";
}
