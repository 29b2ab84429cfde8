import { splitAtRest } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import type { Lengths, Scrutinee } from "./clauses";
import { helpers } from "./code";
import { isPlainName, planPattern } from "./patterns";
import { narrowOwner } from "./plan";
import type { ArmPlan } from "./plan";
import { includesWhole, pathsBelow } from "./refinement";

export function planArray(pattern: m.MatchArrayPattern, scrutinee: Scrutinee, plan: ArmPlan): void {
  const condition = `${helpers}.isArray(${scrutinee.reference},0)`;
  plan.test(scrutinee, { kind: "shape", condition, otherwise: "" });
  planElements(pattern.elements, scrutinee, plan);
}

/** A length, in the form that types can count with. */
function zeros(length: number): string {
  return `[${"0,".repeat(length)}]`;
}

function planLengths(
  lengths: Lengths,
  leading: Scrutinee[],
  scrutinee: Scrutinee,
  plan: ArmPlan,
): void {
  const { reference } = scrutinee;
  const call = `(${reference},${zeros(lengths.least)},${lengths.isOpen}))throw 0;`;
  // `in` takes away the `undefined` that noUncheckedIndexedAccess adds.
  const present = leading.map((_, index) => `if(!(${index} in ${reference}))throw 0;`);
  plan.test(scrutinee, {
    kind: "test",
    condition: `${helpers}.maybe()`,
    then: `if(${helpers}.neverFits${call}${present.join("")}`,
    otherwise: `if(${helpers}.alwaysFits${call}`,
    leftover: () =>
      leading
        .filter((item) => plan.state.tested.has(item.reference))
        .map(narrowOwner)
        .join(""),
    lengths,
  });
}

export function planElements(elements: m.Element[], scrutinee: Scrutinee, plan: ArmPlan): void {
  const { before, rest, after } = splitAtRest(elements);
  const { reference } = scrutinee;
  const lengths = { least: before.length + after.length, isOpen: rest !== undefined };
  const testsLength = lengths.least > 0 || !lengths.isOpen;
  const leading = before.map((_, index): Scrutinee => ({
    reference: `${reference}[${index}]`,
    owner: { scrutinee, key: `"${index}"` },
  }));
  if (testsLength) planLengths(lengths, leading, scrutinee, plan);

  leading.forEach((item, index) => {
    const element = before[index];
    plan.parts.push(item);
    if (element) planPattern(element, item, plan);
  });
  const slice = (helper: string, dropped: number): string =>
    `${helpers}.${helper}(${reference},${zeros(before.length)},${zeros(dropped)},0)`;
  if (rest?.argument?.type === "MatchBindingPattern") {
    plan.bindings.push({ name: rest.argument.id.name, value: slice("slice", after.length) });
  }
  const middle = planRest(rest?.argument, slice("slice", after.length), plan);
  const trailing = after.map((element, index): Scrutinee => {
    const value = slice("last", after.length - 1 - index);
    if (!element || element.type === "MatchWildcardPattern") return { reference: value };
    const item = { reference: plan.declareTemporary(value) };
    planPattern(element, item, plan);
    return item;
  });

  if (!testsLength && !middle) return;
  plan.refinements.add(scrutinee, (base, written) => {
    const first = leading.map((item, index) => {
      const below = pathsBelow(written, `"${index}"`);
      return includesWhole(below)
        ? `${helpers}.samples.unknown`
        : plan.refinements.apply(item, below);
    });
    // An index that is written to may be one of the last.
    const last = trailing.map((item) =>
      written.length > 0 ? `${helpers}.samples.unknown` : plan.refinements.apply(item, []),
    );
    const ends = `[${first.join()}],[${last.join()}]`;
    const tuple = `${helpers}.refineArray(${base},${ends},${lengths.isOpen},0)`;
    if (!middle || written.length > 0) return tuple;
    return `${helpers}.refineRest(${tuple},${ends},${plan.refinements.apply(middle, [])},0)`;
  });
}

/** Plans a rest that tests something, and gives the array that it is matched against. */
function planRest(
  argument: m.Pattern | null | undefined,
  value: string,
  plan: ArmPlan,
): Scrutinee | undefined {
  if (!argument || isPlainName(argument)) return undefined;
  const items = { reference: plan.declareTemporary(value) };
  planPattern(argument, items, plan);
  return items;
}
