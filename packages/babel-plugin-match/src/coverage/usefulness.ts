/**
 * Maranget's usefulness algorithm, for all rows in one search.
 *
 * - A *position* is a subject, or a part of one: `x`, `x.kind`, `x[0]`.
 * - A *row* is what an arm asks, as a formula over tests at positions.
 * - A *case* is a set of values that no test at a position tells apart.
 *
 * The search takes a position that the first undecided row asks about, and tries each of its cases.
 * Under a case, each test there becomes true, false, or a formula over the value's parts. A row that
 * is then true or unsure is *reached*, and a true one *covers* those below. If no row is left, the
 * cases chosen so far are *missing*.
 *
 *     when { a: true }             x = null      no row is left: missing
 *     when { a: true, b: true }    x = {…}       x.a is true; x.a is true and x.b is true
 *                                    x.a = true  the first row is reached, and covers the second
 *                                    x.a = other no row is left: missing
 *
 * The second row was never reached, so its arm is dead.
 */
import type { Primitive } from "../tree/nodes";
import { casesOf, kindsTestedBy, takesRange, takesValue } from "./cases";
import type { Case } from "./cases";
import type { Domain, Step } from "./domain";
import { fieldKeys, fileByKeys, firstTagKey, requiredKeys, valueKeys } from "./literal-index";
import { forEachAtom, join, substitute } from "./logic";
import type { Formula } from "./logic";
import type { Elements, Shape, Test } from "./shapes";

export interface Row {
  /** One for each subject. */
  shapes: Shape[];
  /** If set, the row covers only the rows of that group. */
  group?: object;
  /** Whether it matters if the row is reached. The search clears this when it is. */
  isSought: boolean;
  /** For a row that is not reached: the rows that were found to take its values. */
  coveredBy: Set<Row>;
}

/** A case, and the cases of those of its parts that matter. */
export interface Witness<Type> extends Case<Type> {
  parts: { step: Step; witness: Witness<Type> }[];
}

/** Values that no row covers: a witness for each subject, or `undefined` where any value will do. */
export type Missing<Type> = (Witness<Type> | undefined)[];

export interface Search<Type> {
  domain: Domain<Type>;
  subjects: Type[];
  /** How many steps the search may take. */
  budget: number;
  /** How many missing cases to look for. */
  missingLimit: number;
}

/** Unless `isComplete`, the budget ran out: what was found is true, but nothing is proved. */
export interface Outcome<Type> {
  isComplete: boolean;
  steps: number;
  missing: Missing<Type>[];
}

interface Position<Type> {
  type: Type;
  /** The case that the search is trying, and the parts that rows have asked about under it. */
  chosen?: Case<Type>;
  parts: Map<string, { step: Step; position: Position<Type> }>;
}

interface Placed<Type> {
  position: Position<Type>;
  test: Test;
}

interface LiveRow<Type> {
  row: Row;
  order: number;
  formula: Formula<Placed<Type>>;
}

/** Deeper than this, the search would risk the stack. */
const MAX_DEPTH = 600;

function place<Type>(shape: Shape, position: Position<Type>): Formula<Placed<Type>> {
  return substitute(shape, (test) => ({ op: "atom", atom: { position, test } }));
}

/** What a test comes to for the case chosen at its position. */
function decide<Type>({ position, test }: Placed<Type>, chosen: Case<Type>): Formula<Placed<Type>> {
  const { member, array } = chosen;

  function part(shape: Shape, id: string, step: Step, type: () => Type): Formula<Placed<Type>> {
    if (typeof shape !== "object") return shape;
    const known = position.parts.get(id) ?? { step, position: { type: type(), parts: new Map() } };
    position.parts.set(id, known);
    return place(shape, known.position);
  }

  function items(
    { before, after, isOpen }: Elements,
    size: { length: number; isOpen: boolean },
    item: (shape: Shape, index: number) => Formula<Placed<Type>>,
  ): Formula<Placed<Type>> {
    const least = before.length + after.length;
    if (isOpen ? size.length < least : size.isOpen || size.length !== least) return false;
    const afterStart = (size.isOpen ? 0 : size.length) - after.length;
    return join("and", [
      ...before.map(item),
      ...after.map((shape, at) => item(shape, afterStart + at)),
    ]);
  }

  switch (test.is) {
    case "kind":
      return test.kinds.includes(member.kind);
    case "value":
      return takesValue(chosen, test);
    case "range":
      return takesRange(chosen, test);
    case "object":
      if (member.kind === "null" || member.kind === "undefined" || member.kind === "missing")
        return false;
      return join(
        "and",
        test.fields.map(([key, shape]) => {
          const step = { to: "property", key } as const;
          return part(shape, `.${key}`, step, () => member.part(step));
        }),
      );
    case "array":
      if (!array) return false;
      return items(test.elements, array, (shape, index) => {
        const step = { to: "element", index, ...array } as const;
        return part(shape, `[${index}`, step, () => member.part(step));
      });
    case "named": {
      const { pattern, elements } = test;
      const answer = member.named?.(pattern) ?? "maybe";
      if (typeof answer !== "object") return answer;
      if (!elements || pattern.type !== "MatchExtractorPattern") return true;
      return items(elements, { length: answer.parts.length, isOpen: false }, (shape, index) => {
        const step = { to: "extracted", index, count: answer.parts.length, pattern } as const;
        return part(shape, `(${answer.id} ${index}`, step, () => answer.parts[index] as Type);
      });
    }
  }
}

/** Files rows under the literals they need, so that a table of n literals takes n steps, not n². */
function indexRows<Type>(
  rows: LiveRow<Type>[],
  position: Position<Type>,
  tests: Test[],
): (chosen: Case<Type>) => LiveRow<Type>[] {
  const rowsNeeding = (
    keysOf: (test: Test) => string[] | undefined,
  ): ((literal?: { value: Primitive }) => LiveRow<Type>[]) =>
    fileByKeys(rows, ({ formula }) =>
      requiredKeys(formula, (atom) => (atom.position === position ? keysOf(atom.test) : undefined)),
    );

  const byValue = rowsNeeding(valueKeys);
  const tagKey = firstTagKey(tests);
  let byTag: typeof byValue | undefined;
  return ({ member, literal }) => {
    const tag = tagKey === undefined || literal ? undefined : member.tag?.(tagKey);
    if (!tag) return byValue(literal);
    byTag ??= rowsNeeding((test) => fieldKeys(test, tagKey));
    return byTag(tag);
  };
}

function witnessAt<Type>({ chosen, parts }: Position<Type>): Witness<Type> | undefined {
  const witnesses = [...parts.values()].flatMap(({ step, position }) => {
    const witness = witnessAt(position);
    return witness ? { step, witness } : [];
  });
  return chosen && { ...chosen, parts: witnesses };
}

/** Clears `isSought` on each row that some value reaches, and finds values that reach none. */
export function search<Type>(rows: Row[], options: Search<Type>): Outcome<Type> {
  const { domain, budget, missingLimit } = options;
  const subjects = options.subjects.map((type): Position<Type> => ({ type, parts: new Map() }));
  const outcome: Outcome<Type> = { isComplete: true, steps: 0, missing: [] };
  const wantsMissing = (): boolean => outcome.missing.length < missingLimit;

  /** Leaves out the rows that can no longer change the outcome. */
  function relevant(live: LiveRow<Type>[]): LiveRow<Type>[] {
    outcome.steps += live.length;
    const soughtGroups = new Set<object | undefined>(wantsMissing() ? [undefined] : []);
    const kept: LiveRow<Type>[] = [];
    for (const candidate of live.toReversed()) {
      const { isSought, group } = candidate.row;
      if (isSought) soughtGroups.add(group).add(undefined);
      if (soughtGroups.has(group)) kept.push(candidate);
    }
    return kept.reverse();
  }

  /** Settles the leading rows that are decided. Gives the rest, or nothing if they are covered. */
  function settle(live: LiveRow<Type>[]): LiveRow<Type>[] | undefined {
    const coveredGroups = new Map<object | undefined, Row>();
    const rest: LiveRow<Type>[] = [];
    for (const candidate of live) {
      const { row, formula } = candidate;
      if (formula === false) continue;
      const cover = coveredGroups.get(undefined) ?? coveredGroups.get(row.group);
      if (cover) row.coveredBy.add(cover);
      else if (rest.length > 0 || typeof formula === "object") rest.push(candidate);
      else {
        row.isSought = false;
        if (formula === true) coveredGroups.set(row.group, row);
      }
    }
    return coveredGroups.has(undefined) ? undefined : rest;
  }

  function explore(live: LiveRow<Type>[], depth: number): void {
    const undecided = settle(live);
    if (!undecided) return;
    if (undecided.length === 0 && wantsMissing()) outcome.missing.push(subjects.map(witnessAt));
    const remaining = relevant(undecided);
    const [first] = remaining;
    if (!first) return;
    // Leaving rows out can bring a decided one to the top.
    if (typeof first.formula !== "object") return explore(remaining, depth);

    let firstAsked: Position<Type> | undefined;
    forEachAtom(first.formula, (atom) => (firstAsked ??= atom.position));
    split(firstAsked as Position<Type>, remaining, depth);
  }

  function split(position: Position<Type>, live: LiveRow<Type>[], depth: number): void {
    const tests: Test[] = [];
    for (const { formula } of live) {
      forEachAtom(formula, (atom) => {
        outcome.steps++;
        if (atom.position === position) tests.push(atom.test);
      });
    }
    const members = domain.members(position.type, new Set(tests.flatMap(kindsTestedBy)));
    const rowsFor = indexRows(live, position, tests);
    const dividing = tests.filter((test) => test.is !== "object" && test.is !== "named");
    for (const chosen of members.flatMap((member) => casesOf(member, dividing))) {
      outcome.isComplete &&= ++outcome.steps <= budget && depth <= MAX_DEPTH;
      if (!outcome.isComplete) break;
      position.chosen = chosen;
      position.parts = new Map();
      const replace = (atom: Placed<Type>): Formula<Placed<Type>> => {
        outcome.steps++;
        return atom.position === position ? decide(atom, chosen) : { op: "atom", atom };
      };
      const narrowed = relevant(rowsFor(chosen)).map(({ row, order, formula }) => ({
        row,
        order,
        formula: substitute(formula, replace),
      }));
      explore(narrowed, depth + 1);
    }
    position.chosen = undefined;
  }

  const formulaOf = ({ shapes }: Row): Formula<Placed<Type>> =>
    join(
      "and",
      // A shape beyond the subjects stands for a guard, and holds no test.
      shapes.map((shape, index) => place(shape, subjects[index] as Position<Type>)),
    );
  explore(
    rows.map((row, order) => ({ row, order, formula: formulaOf(row) })),
    0,
  );
  return outcome;
}
