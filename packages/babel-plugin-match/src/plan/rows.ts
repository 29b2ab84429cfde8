import type * as t from "@babel/types";
import type { Analysis } from "../check/analyze";
import type { Variable } from "../scope/variables";
import type * as m from "../tree/nodes";
import { isClassLike, needsKey, splitAtRest, staticKey } from "../tree/patterns";
import { unwrap } from "../tree/host-nodes";
import { eitherSteps } from "./alternatives";
import { holdsUserCode, needsWholeArray, onlyReads } from "./effects";
import { constantOf, runtimeFieldsOf } from "./known-values";
import { StepList, testStep } from "./step-list";
import { boundBy } from "./steps";
import type { Key, Place, Places, Question, Row, Step } from "./steps";
import { planTemplate } from "./templates";

/** A subject's place, or those of its elements if it is an array literal that is not built. */
export type Subject = Place | Place[];

function oneOf(value: m.Primitive, written?: m.MatchLiteralPattern): Question {
  return { is: "one-of", literals: [{ value, written }] };
}

function literalQuestion(pattern: m.MatchLiteralPattern): Question {
  const { value, sign } = pattern;
  if (Number.isNaN(value)) return { is: "NaN" };
  return value === 0 && sign ? { is: "zero", isNegative: sign === "-" } : oneOf(value, pattern);
}

/** Turns the patterns and guard of one arm into steps. */
export function planRow(
  arm: m.MatchArm,
  subjects: Subject[],
  places: Places,
  analysis: Analysis,
): Row {
  const { scopes } = analysis;
  const variables = scopes.ofArm.get(arm)?.variables;
  const variableNamed = (name: string): Variable => variables?.get(name) as Variable;
  let list = new StepList();

  /** Plans a pattern apart from the steps around it. */
  function branch(plan: () => void): Step[] {
    const outer = list;
    list = new StepList();
    plan();
    const steps = list.flush();
    list = outer;
    return steps;
  }

  function addBranches(pattern: m.Pattern, steps: Step[]): void {
    if (holdsUserCode(pattern, analysis)) list.flush();
    for (const step of steps) list.add(step);
  }

  function propertyOf(object: Place, key: Key, at: Place["at"]): Place {
    const source = { from: "property", of: object, key } as const;
    return typeof key === "object"
      ? places.own(source, at)
      : places.shared(`${object.id}.${key}`, source, at);
  }

  /** Reads `place`, if `pattern` needs it, and matches it. */
  function planPart(pattern: m.Pattern | null, place: Place): void {
    if (!pattern || pattern.type === "MatchWildcardPattern") return;
    plan(
      pattern,
      pattern.type === "MatchBindingPattern" ? list.readLater(place) : list.read(place),
    );
  }

  function planRest(rest: m.MatchRest | null | undefined, copy: () => Place): void {
    if (rest?.argument?.type !== "MatchBindingPattern") return;
    const variable = variableNamed(rest.argument.id.name);
    if (variable.references.length > 0 || scopes.isDynamic) list.bindCopy(variable, copy());
  }

  function planElements(
    pattern: m.MatchArrayPattern | m.MatchExtractorPattern,
    array: Place,
  ): void {
    const { before, rest, after } = splitAtRest(pattern.elements);
    const bound = before.length + after.length;
    const length = propertyOf(array, "length", pattern);
    if (!rest || bound > 0) {
      list.test(list.read(length), rest ? { is: "at-least", bound } : oneOf(bound), pattern);
    }
    before.forEach((element, index) =>
      planPart(element, propertyOf(array, index, element ?? pattern)),
    );
    planRest(rest, () =>
      places.own({ from: "items", of: array, start: before.length, end: after.length }, pattern),
    );
    after.forEach((element, index) => {
      const distance = after.length - index;
      const source = { from: "end", of: array, length, distance } as const;
      planPart(element, places.shared(`${array.id}-${distance}`, source, element ?? pattern));
    });
  }

  /** Matches elements against values that are in no array. */
  function planItems(
    pattern: m.MatchArrayPattern | m.MatchExtractorPattern,
    items: Place[],
    planItem: (element: m.Pattern, item: Place) => void,
  ): void {
    const { before, rest, after } = splitAtRest(pattern.elements);
    const spare = items.length - before.length - after.length;
    const fits = rest ? spare >= 0 : spare === 0;
    // The bindings of an arm that cannot match must still be declared.
    const nothing = places.own({ from: "undefined" }, pattern);
    if (!fits) list.test(list.read(nothing), { is: "never" }, pattern);
    const planAt = (element: m.Pattern | null, index: number): void => {
      if (element) planItem(element, fits ? (items[index] as Place) : nothing);
    };
    before.forEach(planAt);
    const between = fits ? items.slice(before.length, before.length + spare) : [];
    planRest(rest, () => places.own({ from: "array", items: between }, pattern));
    after.forEach((element, index) => planAt(element, before.length + spare + index));
  }

  function planExtractor(pattern: m.MatchExtractorPattern, place: Place): void {
    const { expression, elements } = pattern;
    const fields = runtimeFieldsOf(expression, scopes);
    if (fields && expression.type === "Identifier" && !splitAtRest(elements).rest?.argument) {
      list.test(place, { is: "instance", of: expression }, pattern);
      return planItems(
        pattern,
        fields.map((field) => propertyOf(place, field, pattern)),
        planPart,
      );
    }
    const parts = list.read(places.own({ from: "extractor", of: place, pattern }, pattern));
    list.test(parts, { is: "truthy" }, pattern);
    planElements(pattern, parts);
  }

  function planProperty(property: m.MatchProperty, object: Place): Key {
    const { value } = property;
    const key =
      staticKey(property) ?? list.read(places.own({ from: "code", code: property.key }, property));
    const place = propertyOf(object, key, property);
    const implied = analysis.implied.has(property) && variableNamed(String(key));

    if (property.default) {
      plan(
        value,
        list.read(
          places.own({ from: "default", of: list.read(place), code: property.default }, property),
        ),
      );
    } else if (property.optional && value.type !== "MatchBindingPattern") {
      list.read(place);
      const present = branch(() => plan(value, place));
      const absent = boundBy(present).map((variable): Step => ({ do: "bind", variable, place }));
      absent.unshift(testStep(place, oneOf(undefined), property));
      addBranches(value, eitherSteps([absent, present], property));
    } else {
      planPart(value, place);
      if (needsKey(property)) list.requireKeyLater(place, object, key, property);
    }
    if (implied) list.bind(implied, place);
    return key;
  }

  function planObject(pattern: m.MatchObjectPattern, object: Place): void {
    list.test(object, { is: pattern.exact ? "record" : "not-nullish" }, pattern);
    const keys = pattern.properties.map((property) => planProperty(property, object));
    if (pattern.exact) list.test(object, { is: "only-keys", keys }, pattern);
    planRest(pattern.rest, () => places.own({ from: "other-keys", of: object, keys }, pattern));
  }

  function planValue(pattern: m.MatchValuePattern, place: Place, hasFields: boolean): void {
    const { expression } = pattern;
    const name = analysis.typeNameOf(pattern);
    if (name) return list.test(place, { is: "type", name }, pattern);
    const constant = constantOf(expression, scopes);
    if (constant) return list.test(place, { is: "one-of", literals: [constant] }, pattern);
    if (expression.type === "Identifier" && runtimeFieldsOf(expression, scopes)) {
      return list.test(place, { is: "instance", of: expression }, pattern);
    }
    const member = unwrap(expression);
    const object =
      "object" in member && !isClassLike(pattern)
        ? (member.object as t.Expression | t.Super)
        : undefined;
    const code = object?.type === "Super" ? { type: "ThisExpression" as const } : object;
    const receiver =
      code && list.read(places.own({ from: "code", code, isReceiver: true }, pattern));
    list.test(place, { is: "value", pattern, hasFields, receiver }, pattern);
  }

  function planRegExp(pattern: m.MatchRegExpPattern, place: Place): void {
    const { literal: regExp, groups } = pattern;
    list.test(place, { is: "type", name: "String" }, pattern);
    if (groups.length === 0) return list.test(place, { is: "regexp", regExp }, pattern);
    const result = list.read(places.own({ from: "exec", of: place, regExp }, pattern));
    list.test(result, { is: "truthy" }, pattern);
    const found = list.readLater(propertyOf(result, "groups", pattern));
    for (const id of groups)
      list.bind(variableNamed(id.name), list.readLater(propertyOf(found, id.name, id)));
  }

  function plan(pattern: m.Pattern, subject: Subject): void {
    switch (pattern.type) {
      case "MatchWildcardPattern":
        return;
      case "MatchParenthesizedPattern":
        return plan(pattern.pattern, subject);
      case "MatchAndPattern":
        return pattern.patterns.forEach((inner) => plan(inner, subject));
      case "MatchOrPattern": {
        const alternatives = pattern.patterns.map((inner) => branch(() => plan(inner, subject)));
        return addBranches(pattern, eitherSteps(alternatives, pattern));
      }
      case "MatchNotPattern":
        return addBranches(pattern, [
          { do: "not", steps: branch(() => plan(pattern.pattern, subject)) },
        ]);
      case "MatchArrayPattern":
        if (Array.isArray(subject)) return planItems(pattern, subject, plan);
        list.test(subject, { is: "type", name: "Array" }, pattern);
        return planElements(pattern, subject);
    }

    // The other patterns need the whole array, so the subject has been built.
    const place = subject as Place;
    switch (pattern.type) {
      case "MatchBindingPattern":
        return list.bind(variableNamed(pattern.id.name), place);
      case "MatchAsPattern":
        plan(pattern.pattern, place);
        return list.bind(variableNamed(pattern.id.name), place);
      case "MatchLiteralPattern":
        return list.test(place, literalQuestion(pattern), pattern);
      case "MatchValuePattern":
        return planValue(pattern, place, false);
      case "MatchIdentityPattern":
        return list.test(place, { is: "identical", to: pattern.operand }, pattern);
      case "MatchRangePattern": {
        const { operator, operand } = pattern;
        const isPinned = operand.type === "MatchValuePattern";
        const bound = isPinned
          ? list.read(places.own({ from: "code", code: operand.expression }, operand))
          : operand;
        return list.test(place, { is: "in-range", operator, bound }, pattern);
      }
      case "MatchRegExpPattern":
        return planRegExp(pattern, place);
      case "MatchTemplatePattern":
        return planTemplate(pattern, place, list, places).forEach(([hole, text]) =>
          planPart(hole, text),
        );
      case "MatchObjectPattern":
        return planObject(pattern, place);
      case "MatchInstancePattern":
        planValue(pattern.name, place, true);
        return planObject(pattern.fields, place);
      case "MatchExtractorPattern":
        return planExtractor(pattern, place);
    }
  }

  arm.patterns.forEach((pattern, index) => {
    const subject = subjects[index] as Subject;
    if (!Array.isArray(subject) || !needsWholeArray(pattern)) return plan(pattern, subject);
    plan(pattern, list.read(places.own({ from: "array", items: subject }, pattern)));
  });

  const { guard } = arm;
  if (!guard) return { arm, steps: list.flush() };
  // A rest is copied after the guard, unless the guard uses it or could change its source.
  const copies = list.takeCopies();
  const isUsedByGuard = ({ references }: Variable): boolean =>
    references.some(({ id }) => Number(id.start) < arm.arrowStart);
  const canWait = copies.length > 0 && onlyReads(guard) && !boundBy(copies).some(isUsedByGuard);
  const last: Step[] = canWait
    ? [{ do: "guard", guard }, ...copies]
    : [...copies, { do: "guard", guard }];
  return { arm, steps: [...list.flush(), ...last] };
}
