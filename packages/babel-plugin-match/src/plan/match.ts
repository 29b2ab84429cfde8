import type * as t from "@babel/types";
import type { Analysis } from "../check/analyze";
import type { MatchExpression } from "../tree/nodes";
import { unwrap } from "../tree/host-nodes";
import { needsWholeArray } from "./effects";
import { planRow } from "./rows";
import type { Subject } from "./rows";
import { Places } from "./steps";
import type { Place, Row } from "./steps";

export interface PlannedMatch {
  /** What to evaluate first, in order, and the place that each value takes. */
  inputs: { code: t.Expression; place: Place }[];
  subjects: Subject[];
  rows: Row[];
}

/** The elements of a subject like `[a, b]`, if the array can go unbuilt until one arm needs it. */
function looseElements(match: MatchExpression, index: number): t.Expression[] | undefined {
  const subject = unwrap(match.subjects[index] as t.Expression);
  if (subject.type !== "ArrayExpression") return undefined;
  const elements = subject.elements.filter(
    (element) => element !== null && element.type !== "SpreadElement",
  );
  // Two arms must see one and the same array.
  const takers = match.arms.filter(
    ({ patterns }) => patterns[index] && needsWholeArray(patterns[index]),
  );
  return elements.length === subject.elements.length && takers.length <= 1 ? elements : undefined;
}

export function planMatch(match: MatchExpression, analysis: Analysis): PlannedMatch {
  const places = new Places();
  const inputs: PlannedMatch["inputs"] = [];
  function input(code: t.Expression): Place {
    const place = places.own({ from: "subject" }, code);
    inputs.push({ code, place });
    return place;
  }
  const subjects = match.subjects.map(
    (code, index) => looseElements(match, index)?.map(input) ?? input(code),
  );
  return {
    inputs,
    subjects,
    rows: match.arms.map((arm) => planRow(arm, subjects, places, analysis)),
  };
}
