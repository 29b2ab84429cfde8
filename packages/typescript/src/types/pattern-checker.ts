/**
 * Follows a pattern down the subject's type, to find a part that no value can match. Each
 * method returns the values that can still match. The first to find none reports it.
 */
import {
  canMatch,
  isNullish,
  located,
  propertiesOf,
  splitAtRest,
  staticKey,
  subpatterns,
} from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import { createDiagnostic } from "../diagnostics";
import type { Diagnostic } from "../diagnostics";
import { describeType, keyText, literalText, nearestName } from "./describe";
import type { TypedDomain } from "./domain";
import { findMisuse, nameOf, orderOf } from "./misused-values";
import type { Variant, Union } from "./type-reader";
import { indexParts, Memo } from "./parts";
import type { PartIndex } from "./parts";

export class PatternChecker {
  readonly diagnostics: Diagnostic[] = [];
  readonly #parts = new Memo<PartIndex>();
  readonly #filtered = new Memo<Union>();
  readonly #itemsOfSlice = new WeakMap<Variant, Union>();
  readonly #byLiteral = new Memo<Map<m.Primitive, Variant[]>>();

  /** @param onVisit Is told what each pattern and each property is matched against. */
  constructor(
    private readonly domain: TypedDomain,
    private readonly onVisit?: (node: m.Pattern | m.MatchProperty, values: Union) => void,
  ) {}

  narrow(pattern: m.Pattern, values: Union): Union {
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
      case "MatchNotPattern": {
        // A function can fit an object type, so ruling one out is no mistake.
        const { pattern: inner } = pattern;
        const isFunctionTest =
          inner.type === "MatchValuePattern" && this.domain.typeNameOf(inner) === "Function";
        if (!isFunctionTest) this.narrow(inner, values);
        return values;
      }
      case "MatchLiteralPattern":
        return this.#checkLiteral(pattern, pattern, values);
      case "MatchValuePattern":
      case "MatchIdentityPattern":
        return this.#checkNamedValue(pattern, values);
      case "MatchExtractorPattern":
        return this.#checkExtractor(pattern, values);
      case "MatchArrayPattern":
        return this.#checkElements(
          pattern,
          this.#filterWithLookalikes(values, ({ kind }) => kind === "array"),
          values,
        );
      case "MatchArrayOfPattern":
        return this.#checkArrayOf(pattern, values);
      case "MatchObjectPattern":
        return this.#checkObject(pattern, values);
      case "MatchRangePattern":
        return this.#checkRange(pattern, values);
      case "MatchRegExpPattern":
      case "MatchTemplatePattern":
        return this.#checkByCoverage(pattern, values);
    }
  }

  #reportIfEmpty(
    pattern: m.Pattern | m.MatchEntry,
    kept: Union,
    among: Union,
    suggestion?: () => string | undefined,
  ): Union {
    if (kept.length > 0) return kept;
    const type = describeType(among, this.domain.types);
    this.diagnostics.push(createDiagnostic("impossible-pattern", pattern, type, suggestion?.()));
    return kept;
  }

  /** If no value passes, tries the primitives, arrays and functions that fit an object type among them. */
  #filterWithLookalikes(values: Union, keep: (value: Variant) => boolean): Union {
    const kept = values.filter(keep);
    if (kept.length > 0) return kept;
    const { types } = this.domain;
    return values
      .flatMap((value) => [...types.lookalikes(value), ...types.functionsIn(value)])
      .filter(keep);
  }

  /** A pattern that coverage can judge by itself. */
  #checkByCoverage(pattern: m.Pattern, values: Union): Union {
    const kept = this.#filterWithLookalikes(values, (value) =>
      canMatch(pattern, this.domain.typing([[value]])),
    );
    return this.#reportIfEmpty(pattern, kept, values);
  }

  #checkRange(pattern: m.MatchRangePattern, values: Union): Union {
    if (pattern.operand.type === "MatchLiteralPattern")
      return this.#checkByCoverage(pattern, values);
    const { names, types } = this.domain;
    const type = names.typeOf(pattern);
    const bounds = type ? types.of(type) : [];
    if (bounds.length === 0) return values;
    const orders = new Set(bounds.flatMap((bound) => orderOf(bound, types) ?? []));
    if (orders.size === 0) {
      this.diagnostics.push(
        createDiagnostic("not-a-bound", pattern.operand, describeType(bounds, types)),
      );
      return [];
    }
    const kept = this.#filterWithLookalikes(values, (value) => {
      const order = orderOf(value, types);
      return order !== undefined && orders.has(order);
    });
    // An interface of any shape may hold a date.
    const mayBeDate =
      orders.has("date") &&
      values.some(({ kind, type }) => kind === "object" && !types.isClass(type));
    return mayBeDate ? values : this.#reportIfEmpty(pattern, kept, values);
  }

  /** @param isAllowed Leaves out members that hold the value but must not be compared with it. */
  #checkLiteral(
    pattern: m.Pattern,
    { value }: { value: m.Primitive },
    values: Union,
    isAllowed: (member: Variant) => boolean = () => true,
  ): Union {
    // As with `=== null`, TypeScript allows the test on any type, since types often omit the case.
    if (value === null || value === undefined) return values;
    const index = this.#byLiteral.get(values, "", () => {
      const groups = new Map<m.Primitive, Variant[]>();
      for (const member of values) {
        if (!groups.get(member.literal?.value)?.push(member))
          groups.set(member.literal?.value, [member]);
      }
      return groups;
    });
    const { common, TypeFlags } = this.domain.types.checker;
    const holds = ({ kind, type, literal }: Variant): boolean =>
      kind === typeof value &&
      (!literal || literal.value === value) &&
      (!(type.flags & TypeFlags.TemplateLiteral) ||
        common.isTypeAssignableTo(common.getStringLiteralType(String(value)), type));
    const exact = index.get(value) ?? [];
    const wide = index.get(undefined) ?? [];
    const kept =
      exact.length > 0
        ? [...exact, ...wide.filter(holds)]
        : this.#filterWithLookalikes(wide, holds);
    return this.#reportIfEmpty(pattern, kept.filter(isAllowed), values, () => {
      if (kept.length > 0) return undefined;
      const nearest = nearestName(
        String(value),
        [...index.keys()].filter((key) => typeof key === "string"),
      );
      return nearest && literalText(nearest);
    });
  }

  #checkNamedValue(pattern: m.MatchValuePattern | m.MatchIdentityPattern, values: Union): Union {
    const { names, types, typeNameOf } = this.domain;
    if (pattern.type === "MatchValuePattern" && typeNameOf(pattern))
      return this.#checkByCoverage(pattern, values);
    const misuse = pattern.type === "MatchValuePattern" && findMisuse(pattern, this.domain);
    if (misuse) {
      this.diagnostics.push(misuse);
      return [];
    }
    const named = names.read(pattern);
    const { rule, equal, instance, guarded } = named;
    const constant = names.constantOf(pattern);
    if (constant) {
      const [own] = equal ?? [];
      return this.#checkLiteral(
        pattern,
        constant,
        values,
        (member) => !own || !names.areOfDifferentEnums(own, member),
      );
    }
    if (equal) {
      const mayEqual = (value: Variant): boolean =>
        equal.some((other) => names.mayEqual(other, value));
      return equal.length === 0
        ? []
        : this.#reportIfEmpty(pattern, this.#filterWithLookalikes(values, mayEqual), values);
    }
    const narrower = guarded ?? (rule === "class" ? instance : undefined);
    if (!narrower) return rule === "unknown" ? [] : values;

    const { common } = types.checker;
    const certain = values.filter((value) => names.alwaysMatches(named, value));
    const isRelated = ({ type, kind, isOpen }: Variant): boolean =>
      isOpen ||
      (["object", "array", "function"].includes(kind) &&
        (types.of(narrower).some((part) => types.derives(part.type, type)) ||
          common.isTypeAssignableTo(narrower, type) ||
          common.isTypeAssignableTo(type, narrower)));
    const related = values.filter((value) => !certain.includes(value) && isRelated(value));
    if (related.length > 0) return [...new Set([...certain, ...related, ...types.of(narrower)])];
    // A guard's type can be generic, and then it says too little to go on with.
    return guarded ? certain : this.#reportIfEmpty(pattern, certain, values);
  }

  #checkExtractor(pattern: m.MatchExtractorPattern, values: Union): Union {
    const { names, types } = this.domain;
    const { rule } = names.read(pattern);
    if (rule === "unknown") return [];
    if (rule !== "hook") {
      this.diagnostics.push(
        createDiagnostic("not-an-extractor", located(pattern.expression), nameOf(pattern)),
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
    if (answers.length > 0 && isVoid && !mayHold) return this.#reportIfEmpty(pattern, [], values);
    const givesNoItems = answers.every(({ items }) => Number(items?.rest?.flags) & Never);
    const arePrimitives = values.every(
      ({ kind }) => !["object", "array", "function"].includes(kind),
    );
    if (answers.length > 0 && givesNoItems && arePrimitives)
      return this.#reportIfEmpty(pattern, [], values);
    return answers.length > 0 && this.#checkElements(pattern, answers, answers).length === 0
      ? []
      : values;
  }

  #checkElements(
    pattern: m.MatchArrayPattern | m.MatchExtractorPattern,
    arrays: Union,
    among: Union,
  ): Union {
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
    const kept = placed.reduce(
      (left, { element, index }) => {
        if (!element) return left;
        const parts = indexParts(left, (owner) => {
          const length = Math.max(least, owner.items?.minLength ?? 0);
          return this.domain.types.element(owner, { index, length, isOpen: rest !== undefined });
        });
        return parts.ownersOf(this.narrow(element, parts.values));
      },
      this.#reportIfEmpty(pattern, fitting, among),
    );
    const middles = kept.map((owner) => this.#sliceOf(owner, before.length, after.length));
    return rest?.argument && this.narrow(rest.argument, middles).length === 0 ? [] : kept;
  }

  /** The array that a rest takes. Its length is left open. */
  #sliceOf(owner: Variant, before: number, after: number): Variant {
    const { types } = this.domain;
    const slice = { kind: "array", type: owner.type } as const;
    this.#itemsOfSlice.set(slice, types.itemsBetween(owner, before, after));
    return slice;
  }

  /** An element that no item can match is reported, though an empty array would pass. */
  #checkArrayOf(pattern: m.MatchArrayOfPattern, values: Union): Union {
    const arrays = this.#filterWithLookalikes(values, ({ kind }) => kind === "array");
    const { values: items } = indexParts(
      arrays,
      (owner) => this.#itemsOfSlice.get(owner) ?? this.domain.types.itemsBetween(owner, 0, 0),
    );
    this.narrow(pattern.element, items);
    return this.#reportIfEmpty(pattern, arrays, values);
  }

  #checkObject(pattern: m.MatchObjectPattern, values: Union): Union {
    const present = this.#filtered.get(values, "present", () =>
      values.filter(({ kind }) => !isNullish(kind)),
    );
    const isRecord =
      pattern.exact || pattern.properties.some(({ type }) => type === "MatchOtherKeys");
    const start = isRecord ? present.filter(({ kind }) => kind === "object") : present;
    return pattern.properties.reduce(
      (left, member) => {
        if (member.type === "MatchProperty") return this.#checkProperty(member, left);
        if (left.length === 0) return left;
        if (member.type === "MatchEntry") return this.#checkEntry(member, left);
        return this.#checkOtherKeys(member, pattern, left);
      },
      this.#reportIfEmpty(pattern, start, values),
    );
  }

  #checkEntry(entry: m.MatchEntry, owners: Union): Union {
    const { names, types } = this.domain;
    const maps = owners.filter((owner) =>
      ["has", "get"].every((key) => types.property(owner, key)),
    );
    const type = names.typeOf(entry);
    // Completion parses an entry apart from its file, and it then has no probe.
    const held = type
      ? types.of(type)
      : indexParts(maps, (map) => types.resultsOf(map, "get")).values;
    if (maps.length > 0) this.narrow(entry.value, held);
    return this.#reportIfEmpty(entry, maps, owners);
  }

  #checkOtherKeys(
    { value }: m.MatchOtherKeys,
    pattern: m.MatchObjectPattern,
    owners: Union,
  ): Union {
    const { types } = this.domain;
    const listed = propertiesOf(pattern).flatMap((property) => staticKey(property) ?? []);
    const parts = indexParts(
      owners,
      (owner) => types.otherValues(owner, listed) ?? types.anything(),
    );
    this.narrow(value, parts.values);
    return owners;
  }

  #checkProperty(property: m.MatchProperty, owners: Union): Union {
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
      this.diagnostics.push(
        createDiagnostic(
          "unknown-key",
          located(property.key),
          key,
          type,
          nearest && keyText(nearest),
        ),
      );
      return [];
    }
    const parts = this.#parts.get(owners, key, () =>
      indexParts(owners, (owner) => types.property(owner, key) ?? [types.missing]),
    );
    const kept = this.narrow(property.value, parts.values);
    if (kept.length === 0) return kept;
    return property.optional ? owners : parts.ownersOf(kept);
  }
}
