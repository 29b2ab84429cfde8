import { splitAtRest } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import { helpers } from "./code";
import { planPattern } from "./patterns";
import { narrowOwner } from "./plan";
import type { Scrutinee, ArmPlan } from "./plan";

export function planArray(pattern: m.MatchArrayPattern, scrutinee: Scrutinee, plan: ArmPlan): void {
  plan.test(scrutinee, {
    kind: "shape",
    condition: `${helpers}.isArray(${scrutinee.reference},0)`,
  });
  planElements(pattern.elements, scrutinee, plan);
}

/** A length, in the form that types can count with. */
function zeros(length: number): string {
  return `[${"0,".repeat(length)}]`;
}

export function planElements(elements: m.Element[], scrutinee: Scrutinee, plan: ArmPlan): void {
  const { before, rest, after } = splitAtRest(elements);
  const { reference } = scrutinee;
  const lengths = { least: before.length + after.length, isOpen: rest !== undefined };
  const items = before.map((_, index): Scrutinee => ({
    reference: `${reference}[${index}]`,
    owner: { scrutinee, key: String(index) },
  }));

  if (lengths.least > 0 || !lengths.isOpen) {
    const call = `(${reference},${zeros(lengths.least)},${lengths.isOpen}))throw 0;`;
    // `in` takes away the `undefined` that noUncheckedIndexedAccess adds.
    const present = before.map((_, index) => `if(!(${index} in ${reference}))throw 0;`);
    plan.test(scrutinee, {
      kind: "test",
      condition: `${helpers}.maybe()`,
      then: `if(${helpers}.neverFits${call}${present.join("")}`,
      otherwise: `if(${helpers}.alwaysFits${call}`,
      leftover: () =>
        items
          .filter((item) => plan.state.tested.has(item.reference))
          .map(narrowOwner)
          .join(""),
      lengths,
    });
  }

  items.forEach((item, index) => {
    const element = before[index];
    plan.parts.push(item);
    if (element) planPattern(element, item, plan);
  });
  const slice = (helper: string, dropped: number): string =>
    `${helpers}.${helper}(${reference},${zeros(before.length)},${zeros(dropped)},0)`;
  if (rest?.argument?.type === "MatchBindingPattern") {
    plan.bindings.push({ name: rest.argument.id.name, value: slice("slice", after.length) });
  }
  after.forEach((element, index) => {
    if (!element || element.type === "MatchWildcardPattern") return;
    planPattern(
      element,
      { reference: plan.declareTemporary(slice("last", after.length - 1 - index)) },
      plan,
    );
  });
}
