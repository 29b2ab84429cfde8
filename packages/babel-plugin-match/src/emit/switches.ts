import type { Branch, Plan } from "../plan/share";
import * as b from "./build";
import type { Item, Outline } from "./layout";
import { literalOf } from "./values";
import type { Environment } from "./values";

/** V8 compares a string with each case in turn. From about this many, a lookup is faster. */
const TABLE_SIZE = 96;

/** A `switch` on the value itself or, for many strings, on the number that a table gives it. */
export function switchOn(
  { place, cases }: Branch & { do: "switch" },
  { use, context }: Environment,
  outlineOf: (plan: Plan) => Outline,
): Item {
  const entries = cases.flatMap(({ literals }, index) =>
    literals.map(({ value }) => ({ value, index })),
  );
  if (entries.length < TABLE_SIZE || entries.some(({ value }) => typeof value !== "string")) {
    const value = use(place);
    const labelled = cases.map(({ literals, then }) => ({
      labels: literals.map((literal) => literalOf(literal, context)),
      then: outlineOf(then),
    }));
    return { is: "switch", value, cases: labelled };
  }

  const noPrototype = {
    ...b.property("__proto__", b.nothing()),
    key: b.name("__proto__"),
    computed: false,
  };
  const properties = entries.map(({ value, index }) => b.property(String(value), b.number(index)));
  const table = context.module.constant(
    JSON.stringify(entries),
    "cases",
    b.object([noPrototype, ...properties]),
    context.isHoisted,
  );
  const condition = b.hasType(use(place), "string");
  const value = b.member(table, use(place));
  const numbered = cases.map(({ then }, index) => ({
    labels: [b.number(index)],
    then: outlineOf(then),
  }));
  return { is: "if", condition, then: [{ is: "switch", value, cases: numbered }] };
}

/** `if (x != null) switch (x.kind) …` is `switch (x?.kind) …`, unless a case is `undefined`. */
export function asOptionalSwitch(
  { test, then: plan }: Branch & { do: "if" },
  outline: Outline,
): Item | undefined {
  const [item, ...others] = outline;
  const branch = plan.at(-1);
  if (test.question.is !== "not-nullish" || others.length > 0) return undefined;
  if (item?.is !== "switch" || item.value.type !== "MemberExpression" || branch?.do !== "switch")
    return undefined;
  const { place, cases } = branch;
  if (place.from !== "property" || place.of !== test.place) return undefined;
  if (cases.some(({ literals }) => literals.some(({ value }) => value === undefined)))
    return undefined;
  Object.assign(item.value, { type: "OptionalMemberExpression", optional: true });
  return item;
}
