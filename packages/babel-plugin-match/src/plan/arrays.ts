/** Plans array patterns, and extractors, whose parts are an array. */
import type * as m from "../tree/nodes";
import { namePath, splitAtRest } from "../tree/patterns";
import type { Planner } from "./planner";
import { runtimeFieldsOf } from "./runtime-classes";
import { oneOf } from "./steps";
import type { Place } from "./steps";

type WithElements = m.MatchArrayPattern | m.MatchExtractorPattern;

export function planElements(pattern: WithElements, array: Place, planner: Planner): void {
  const { list, places } = planner;
  const { before, rest, after } = splitAtRest(pattern.elements);
  const bound = before.length + after.length;
  const length = places.property(array, "length", pattern);
  if (!rest) list.test(list.read(length), oneOf(bound));
  else if (bound > 0) list.test(list.read(length), { kind: "at-least", bound });

  before.forEach((element, index) =>
    planner.planUnread(element, places.property(array, index, element ?? pattern)),
  );
  planner.planRest(rest, { kind: "items", of: array, start: before.length, end: after.length });
  after.forEach((element, index) => {
    const distance = after.length - index;
    const access = { kind: "from-end", of: array, length, distance } as const;
    const place = places.shared(`${array.id}-${distance}`, access, element ?? pattern);
    planner.planUnread(element, place);
  });
}

export function planEveryItem(
  { element }: m.MatchArrayOfPattern,
  array: Place,
  { start, end }: { start: number; end: number },
  planner: Planner,
): void {
  const body = planner.planLoopBody(element);
  if (body.steps.length > 0) planner.list.test(array, { kind: "every-item", ...body, start, end });
}

/** Matches elements against values that are in no array. */
export function planLooseElements(
  pattern: WithElements,
  items: Place[],
  planner: Planner,
  planItem: (element: m.Pattern, item: Place) => void,
): void {
  const { before, rest, after } = splitAtRest(pattern.elements);
  const spare = items.length - before.length - after.length;
  const fits = rest ? spare >= 0 : spare === 0;
  // The bindings of an arm that cannot match must still be declared.
  const missing = fits ? undefined : planner.read({ kind: "undefined" }, pattern);
  if (missing) planner.list.test(missing, { kind: "never" });
  const planAt = (element: m.Pattern | null, index: number): void => {
    const item = missing ?? items[index];
    if (element && item) planItem(element, item);
  };
  before.forEach(planAt);
  const between = fits ? items.slice(before.length, before.length + spare) : [];
  planner.planRest(rest, { kind: "array", items: between });
  after.forEach((element, index) => planAt(element, before.length + spare + index));
}

export function planExtractor(
  pattern: m.MatchExtractorPattern,
  place: Place,
  planner: Planner,
): void {
  const { expression: code, elements } = pattern;
  const { before, rest, after } = splitAtRest(elements);
  const fields = runtimeFieldsOf(code, planner.analysis.scopes);
  if (fields && code.type === "Identifier" && !rest?.argument) {
    planner.list.test(place, { kind: "instance", of: code, mayHaveHook: false });
    const items = fields.map((field) => planner.places.property(place, field, pattern));
    return planLooseElements(pattern, items, planner, (element, item) =>
      planner.planUnread(element, item),
    );
  }
  const extractor = planner.read({ kind: "code", code, isUsedAtOnce: true }, code);
  const answer = planner.read({ kind: "hook", of: place, extractor }, pattern);
  const name = namePath(code)?.join(".") ?? "";
  const acceptsTrue = before.length + after.length === 0;
  const parts = planner.read({ kind: "parts", of: answer, name, acceptsTrue }, pattern);
  planner.list.test(parts, { kind: "truthy" });
  planElements(pattern, parts, planner);
}
