/** Plans regular expressions and templates. */
import type * as m from "../tree/nodes";
import type { Planner } from "./planner";
import { oneOf } from "./steps";
import type { Access, Place } from "./steps";

export function planRegExp(pattern: m.MatchRegExpPattern, place: Place, planner: Planner): void {
  const { list, places } = planner;
  const { literal: regExp, groups } = pattern;
  list.test(place, { kind: "type", name: "String" });
  if (groups.length === 0) return list.test(place, { kind: "regexp", regExp });
  const result = planner.read({ kind: "exec", of: place, regExp }, pattern);
  list.test(result, { kind: "truthy" });
  const found = list.deferRead(places.property(result, "groups", pattern));
  for (const id of groups)
    list.bind(planner.variableNamed(id.name), list.deferRead(places.property(found, id.name, id)));
}

export function planTemplate(
  pattern: m.MatchTemplatePattern,
  place: Place,
  planner: Planner,
): void {
  const { list } = planner;
  const unread = (access: Access): Place => planner.places.create(access, pattern);
  const [first = "", ...inner] = pattern.quasis.map(({ value }) => value.cooked ?? "");
  const last = inner.pop();
  if (last === undefined) return list.test(place, oneOf(first));

  list.test(place, { kind: "type", name: "String" });
  if (first) list.test(place, { kind: "starts-with", text: first });
  if (last) list.test(place, { kind: "ends-with", text: last });
  if (canOverlap(first, last)) {
    const length = list.read(planner.places.property(place, "length", pattern));
    list.test(length, { kind: "at-least", bound: first.length + last.length });
  }

  const trimmed = { kind: "substring", of: place, start: first.length, end: last.length } as const;
  let remainder = first || last ? unread(trimmed) : place;
  const pieces = inner.map((text) => {
    const of = remainder === place ? place : list.read(remainder);
    const index = planner.read({ kind: "index-of", of, text }, pattern);
    list.test(index, { kind: "at-least", bound: 0 });
    remainder = unread({ kind: "text-after", of, index, skip: text.length });
    return unread({ kind: "text-before", of, index });
  });
  pattern.holes.forEach((hole, index) => {
    const piece = pieces[index] ?? remainder;
    if (piece === place) planner.plan(hole, place);
    else planner.planUnread(hole, piece);
  });
}

/** Whether one character of a string could be part of both its `first` and its `last` text. */
function canOverlap(first: string, last: string): boolean {
  return last.split("").some((_, index) => first.endsWith(last.slice(0, index + 1)));
}
