import type * as m from "../tree/nodes";
import { needsKey, staticKey } from "../tree/patterns";
import { joinAlternatives } from "./alternatives";
import type { Planner } from "./planner";
import { boundBy, oneOf, testStep } from "./steps";
import type { Key, Place, Step } from "./steps";

export function planObject(pattern: m.MatchObjectPattern, object: Place, planner: Planner): void {
  const { list } = planner;
  const others = pattern.properties.find(({ type }) => type === "MatchOtherKeys");
  list.test(object, { kind: pattern.exact || others ? "record" : "not-nullish" });
  const keys: Key[] = [];
  for (const member of pattern.properties) {
    if (member.type === "MatchProperty") keys.push(planProperty(member, object, planner));
    else if (member.type === "MatchEntry") planEntry(member, object, planner);
  }
  if (pattern.exact) list.test(object, { kind: "only-keys", keys });
  const body = others && planner.planLoopBody(others.value);
  if (body?.steps.length) list.test(object, { kind: "every-value", ...body, keys });
  planner.planRest(pattern.rest, { kind: "other-keys", of: object, keys });
}

function planEntry(entry: m.MatchEntry, map: Place, planner: Planner): void {
  const { list, places } = planner;
  for (const method of ["has", "get"])
    list.test(list.read(places.property(map, method, entry)), { kind: "type", name: "Function" });
  const key =
    entry.key.type === "MatchLiteralPattern"
      ? entry.key
      : planner.read({ kind: "code", code: entry.key, isUsedAtOnce: false }, entry);
  list.test(map, { kind: "has-entry", key });
  if (entry.value.type !== "MatchWildcardPattern")
    planner.plan(entry.value, planner.read({ kind: "entry", of: map, key }, entry));
}

function planProperty(property: m.MatchProperty, object: Place, planner: Planner): Key {
  const { list } = planner;
  const { value } = property;
  const key =
    staticKey(property) ??
    planner.read({ kind: "code", code: property.key, isUsedAtOnce: false }, property);
  const place = planner.places.property(object, key, property);

  if (property.default) {
    const access = { kind: "default", of: list.read(place), code: property.default } as const;
    planner.plan(value, planner.read(access, property));
  } else if (property.optional && value.type !== "MatchBindingPattern") {
    list.read(place);
    const present = planner.branch(() => planner.plan(value, place));
    const absent = boundBy(present).map((variable): Step => ({ kind: "bind", variable, place }));
    planner.addBranches(
      joinAlternatives([[testStep(place, oneOf(undefined)), ...absent], present]),
    );
  } else {
    planner.planUnread(value, place);
    if (needsKey(property)) list.requireKey(object, key, place);
  }
  if (planner.analysis.implied.has(property)) list.bind(planner.variableNamed(String(key)), place);
  return key;
}
