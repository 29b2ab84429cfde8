import type { MatchTemplatePattern, Pattern } from "../tree/nodes";
import type { StepList } from "./step-list";
import type { Place, Places, Source } from "./steps";

/** Adds the steps that cut a string at a template's texts. Gives each hole with its piece, unread. */
export function planTemplate(
  pattern: MatchTemplatePattern,
  place: Place,
  list: StepList,
  places: Places,
): [Pattern, Place][] {
  const own = (source: Source): Place => places.own(source, pattern);
  const [first = "", ...inner] = pattern.quasis.map(({ value }) => value.cooked ?? "");
  const last = inner.pop();
  if (last === undefined) {
    list.test(place, { is: "one-of", literals: [{ value: first }] }, pattern);
    return [];
  }

  list.test(place, { is: "type", name: "String" }, pattern);
  if (first) list.test(place, { is: "starting", text: first }, pattern);
  if (last) list.test(place, { is: "ending", text: last }, pattern);
  if (first && last) {
    const length = list.read(own({ from: "property", of: place, key: "length" }));
    list.test(length, { is: "at-least", bound: first.length + last.length }, pattern);
  }

  let remainder = own({ from: "slice", of: place, start: first.length, end: last.length });
  const pieces = inner.map((text) => {
    const of = list.read(remainder);
    const index = list.read(own({ from: "index-of", of, text }));
    list.test(index, { is: "at-least", bound: 0 }, pattern);
    remainder = own({ from: "text-after", of, index, skip: text.length });
    return own({ from: "text-before", of, index });
  });
  return pattern.holes.map((hole, index) => [hole, pieces[index] ?? remainder]);
}
