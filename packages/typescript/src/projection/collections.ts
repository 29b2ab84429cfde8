/** The patterns that look into a whole collection: `P[]`, `{ *: P }` and `{ key => P }`. */
import type * as m from "babel-plugin-match/parser";
import { writeCandidates } from "./clause-tree";
import type { Scrutinee } from "./clauses";
import { helpers, unmapped } from "./code";
import type { Code } from "./code";
import { textOf } from "./context";
import { planPattern } from "./patterns";
import type { ArmPlan } from "./plan";

/** Expressions for the items of a collection that match a pattern, and for those that may not. */
interface SortedItems {
  passing: string;
  failing: string;
}

/** @param item An expression with the type of any item. */
function sortItems(pattern: m.Pattern, item: string, owner: Scrutinee, plan: ArmPlan): SortedItems {
  const inner = plan.startAlternative();
  const scrutinee = { reference: inner.state.context.freshName() };
  planPattern(pattern, scrutinee, inner);
  // `same` keeps a literal from being widened when it is returned.
  const give = (value: string): string => `return ${helpers}.same(${value}).equal;`;
  const run = (onPass: string, onFail: string, isFollowed: boolean): Code => [
    `(${helpers}.maybe()?(()=>{const ${scrutinee.reference}=${item};`,
    writeCandidates([{ clauses: inner.clauses, body: onPass, isFinal: true }], isFollowed),
    `${onFail}})():${helpers}.nothing)`,
  ];
  const onPass = inner.narrowOwners() + give(inner.refinements.apply(scrutinee, []));
  return {
    passing: plan.declareTemporary(run(onPass, "throw 0;", false), { scrutinee: owner }),
    failing: unmapped(run("throw 0;", give(scrutinee.reference), true)),
  };
}

export function planArrayOf(
  { element }: m.MatchArrayOfPattern,
  scrutinee: Scrutinee,
  plan: ArmPlan,
): void {
  const { reference, owner, holder } = scrutinee;
  const condition = `${helpers}.isArray(${reference},0)`;
  plan.test(scrutinee, { kind: "shape", condition, otherwise: "" });
  const { passing, failing } = sortItems(
    element,
    `${helpers}.item(${reference},0)`,
    scrutinee,
    plan,
  );
  plan.samples.set(reference, `[${passing}]`);
  const isPart = Boolean(owner ?? holder);
  plan.test(scrutinee, {
    kind: "test",
    condition: `${helpers}.maybe()`,
    then: `${helpers}.assume(${reference},${helpers}.arrayOf(${reference},${passing},${isPart},0));`,
    otherwise: `if(${helpers}.holdsNone(${reference},${failing}))throw 0;`,
  });
}

/** @param keys The keys that the pattern lists, as expressions. */
export function planOtherKeys(
  { value }: m.MatchOtherKeys,
  keys: string[],
  scrutinee: Scrutinee,
  plan: ArmPlan,
): void {
  const { reference } = scrutinee;
  const item = `${helpers}.otherValue(${reference},[${keys.join()}],0)`;
  const { passing, failing } = sortItems(value, item, scrutinee, plan);
  const record = `${helpers}.recordOf(${reference},${passing},0)`;
  plan.samples.set(reference, record);
  plan.test(scrutinee, {
    kind: "test",
    condition: `${helpers}.maybe()`,
    then: `${helpers}.assume(${reference},${record});`,
    otherwise: `if(${helpers}.mapsToNone(${reference},${failing}))throw 0;`,
  });
}

export function planEntry(entry: m.MatchEntry, scrutinee: Scrutinee, plan: ArmPlan): void {
  const { reference } = scrutinee;
  const { key } = entry;
  if (key.type !== "MatchLiteralPattern") plan.declareTemporary(plan.copyCode(key));
  plan.testInconclusively(scrutinee, key, `${helpers}.hasEntries(${reference},0)`);
  const spelling = JSON.stringify(textOf(plan.state.context, key));
  const value = `${helpers}.entry(${reference},${spelling},0)`;
  planPattern(entry.value, { reference: plan.declareTemporary(value, { probe: entry }) }, plan);
}
