/**
 * The usefulness algorithm of Luc Maranget's "Warnings for pattern matching" (2007), in its terms:
 *
 * - The *matrix* has a *row* for each arm, and a *column* for each subject or part of one.
 * - A *constructor* is a set of values that no test in a column tells apart.
 * - To *specialize* the matrix by a constructor is to decide that column's tests for it. Tests of its
 *   parts move into new columns, and rows that fail are dropped.
 * - A row is *useful* if some value matches it and no row above it. Otherwise it is *useless*.
 * - A *witness* is a value that matches no row, which shows that the match is not exhaustive.
 *
 *     when { a: true }             x = null      no row is left: a witness
 *     when { a: true, b: true }    x = {…}       x.a is true; x.a is true and x.b is true
 *                                    x.a = true  the first row is useful, and covers the second
 *                                    x.a = other no row is left: a witness
 *
 * No constructor made the second row useful, so it is useless. Where this departs from the paper:
 *
 * - One search decides all rows, where the paper asks of one row at a time.
 * - A row is a formula over tests and not a vector of patterns, since there are `and` and `not`. So
 *   the next column is one that the first undecided row tests, and need not be the leftmost.
 * - A guard or a pin is "maybe": its row can be useful, but covers no other.
 * - There is no default matrix. The values that no test names are one more constructor.
 * - Object types are open, so a column is made for a part only when some row tests it.
 * - The problem is NP-hard, so the search has a budget, and proves nothing once that is spent.
 */
import type { Primitive } from "../tree/nodes";
import { splitConstructors, kindsTestedBy, matchesRange, matchesLiteral } from "./constructors";
import type { Constructor } from "./constructors";
import type { Domain, Selector } from "./domain";
import { fieldKeys, indexByKeys, firstTagKey, requiredKeys, valueKeys } from "./literal-index";
import { forEachAtom, join, substitute } from "./logic";
import type { Formula } from "./logic";
import { isTrue } from "./lower";
import type { Elements, LoweredPattern, Test } from "./lower";

export interface Row {
  /** One for each subject. */
  cells: LoweredPattern[];
  /** If set, the row covers only the rows of that group. */
  group?: object;
  /** Set it to ask whether the row is useful. The search clears it if it is. */
  mayBeUseless: boolean;
  /** For a useless row: the rows above it that take its values. */
  coveredBy: Set<Row>;
}

/** A constructor, and a witness for each of its parts that a row tests. */
export interface Witness<Type> extends Constructor<Type> {
  parts: { selector: Selector; witness: Witness<Type> }[];
}

/** Values that no row covers: a witness for each subject, or `undefined` where any value will do. */
export type Missing<Type> = (Witness<Type> | undefined)[];

export interface UsefulnessOptions<Type> {
  domain: Domain<Type>;
  subjects: Type[];
  /** How many steps the search may take. */
  budget: number;
  /** How many witnesses to look for. */
  missingLimit: number;
}

/** Unless `isComplete`, the budget ran out: what was found is true, but nothing is proved. */
export interface Usefulness<Type> {
  isComplete: boolean;
  steps: number;
  missing: Missing<Type>[];
}

interface Column<Type> {
  type: Type;
  /** The constructor that the matrix is specialized by, and the columns made for its parts. */
  ctor?: Constructor<Type>;
  parts: Map<string, { selector: Selector; column: Column<Type> }>;
}

interface ColumnTest<Type> {
  column: Column<Type>;
  test: Test;
}

interface MatrixRow<Type> {
  row: Row;
  order: number;
  formula: Formula<ColumnTest<Type>>;
}

/** Deeper than this, the search would risk the stack. */
const MAX_DEPTH = 600;

function inColumn<Type>(lowered: LoweredPattern, column: Column<Type>): Formula<ColumnTest<Type>> {
  return substitute(lowered, (test) => ({ op: "atom", atom: { column, test } }));
}

/** What is left of a test once its column's constructor is known. */
function specializeTest<Type>(
  { column, test }: ColumnTest<Type>,
  ctor: Constructor<Type>,
): Formula<ColumnTest<Type>> {
  const { member, array } = ctor;

  function part(
    lowered: LoweredPattern,
    id: string,
    selector: Selector,
    type: () => Type,
  ): Formula<ColumnTest<Type>> {
    if (typeof lowered !== "object") return lowered;
    const known = column.parts.get(id) ?? { selector, column: { type: type(), parts: new Map() } };
    column.parts.set(id, known);
    return inColumn(lowered, known.column);
  }

  function items(
    { before, after, isOpen }: Elements,
    size: { length: number; isOpen: boolean },
    item: (lowered: LoweredPattern, index: number) => Formula<ColumnTest<Type>>,
  ): Formula<ColumnTest<Type>> {
    const least = before.length + after.length;
    if (isOpen ? size.length < least : size.isOpen || size.length !== least) return false;
    const afterStart = (size.isOpen ? 0 : size.length) - after.length;
    return join("and", [
      ...before.map(item),
      ...after.map((lowered, at) => item(lowered, afterStart + at)),
    ]);
  }

  switch (test.is) {
    case "kind":
      return test.kinds.includes(member.kind);
    case "value":
      return matchesLiteral(ctor, test);
    case "range":
      return matchesRange(ctor, test);
    case "object":
      if (member.kind === "null" || member.kind === "undefined" || member.kind === "missing")
        return false;
      return join(
        "and",
        test.fields.map(([key, lowered]) => {
          const selector = { to: "property", key } as const;
          return part(lowered, `.${key}`, selector, () => member.part(selector));
        }),
      );
    case "array":
      if (!array) return false;
      return items(test.elements, array, (lowered, index) => {
        const selector = { to: "element", index, ...array } as const;
        return part(lowered, `[${index}`, selector, () => member.part(selector));
      });
    case "every":
      return member.every?.(test.collection, test.pattern) || "maybe";
    case "named": {
      const { pattern, elements, conditions } = test;
      const answer = member.named?.(pattern) ?? "maybe";
      if (answer === "maybe" && conditions) {
        const selector = { to: "condition" } as const;
        return join(
          "and",
          conditions.map((name) => part(isTrue, `?${name}`, selector, () => member.part(selector))),
        );
      }
      if (typeof answer !== "object") return answer;
      if (!elements || pattern.type !== "MatchExtractorPattern") return true;
      return items(elements, { length: answer.parts.length, isOpen: false }, (lowered, index) => {
        const selector = { to: "extracted", index, count: answer.parts.length, pattern } as const;
        return part(lowered, `(${answer.id} ${index}`, selector, () => answer.parts[index] as Type);
      });
    }
  }
}

/** Indexes rows by the literals that they need, so that a table of n literals takes n steps, not n². */
function indexRows<Type>(
  rows: MatrixRow<Type>[],
  column: Column<Type>,
  tests: Test[],
): (ctor: Constructor<Type>) => MatrixRow<Type>[] {
  const rowsNeeding = (
    keysOf: (test: Test) => string[] | undefined,
  ): ((literal?: { value: Primitive }) => MatrixRow<Type>[]) =>
    indexByKeys(rows, ({ formula }) =>
      requiredKeys(formula, (atom) => (atom.column === column ? keysOf(atom.test) : undefined)),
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

function witnessAt<Type>({ ctor, parts }: Column<Type>): Witness<Type> | undefined {
  const witnesses = [...parts.values()].flatMap(({ selector, column }) => {
    const witness = witnessAt(column);
    return witness ? { selector, witness } : [];
  });
  return ctor && { ...ctor, parts: witnesses };
}

/** Clears `mayBeUseless` on each useful row, and finds witnesses. */
export function computeUsefulness<Type>(
  rows: Row[],
  options: UsefulnessOptions<Type>,
): Usefulness<Type> {
  const { domain, budget, missingLimit } = options;
  const subjects = options.subjects.map((type): Column<Type> => ({ type, parts: new Map() }));
  const outcome: Usefulness<Type> = { isComplete: true, steps: 0, missing: [] };
  const wantsMissing = (): boolean => outcome.missing.length < missingLimit;

  /** Leaves out the rows that can no longer change the outcome. */
  function removeIrrelevantRows(matrix: MatrixRow<Type>[]): MatrixRow<Type>[] {
    outcome.steps += matrix.length;
    const openGroups = new Set<object | undefined>(wantsMissing() ? [undefined] : []);
    const kept: MatrixRow<Type>[] = [];
    for (const candidate of matrix.toReversed()) {
      const { mayBeUseless, group } = candidate.row;
      if (mayBeUseless) openGroups.add(group).add(undefined);
      if (openGroups.has(group)) kept.push(candidate);
    }
    return kept.reverse();
  }

  /** Marks the leading decided rows as useful. Gives the others, or nothing if one covers them all. */
  function removeDecidedRows(matrix: MatrixRow<Type>[]): MatrixRow<Type>[] | undefined {
    const coveredGroups = new Map<object | undefined, Row>();
    const rest: MatrixRow<Type>[] = [];
    for (const candidate of matrix) {
      const { row, formula } = candidate;
      if (formula === false) continue;
      const cover = coveredGroups.get(undefined) ?? coveredGroups.get(row.group);
      if (cover) row.coveredBy.add(cover);
      else if (rest.length > 0 || typeof formula === "object") rest.push(candidate);
      else {
        row.mayBeUseless = false;
        if (formula === true) coveredGroups.set(row.group, row);
      }
    }
    return coveredGroups.has(undefined) ? undefined : rest;
  }

  function visitMatrix(matrix: MatrixRow<Type>[], depth: number): void {
    const undecided = removeDecidedRows(matrix);
    if (!undecided) return;
    if (undecided.length === 0 && wantsMissing()) outcome.missing.push(subjects.map(witnessAt));
    const remaining = removeIrrelevantRows(undecided);
    const [first] = remaining;
    if (!first) return;
    // Leaving rows out can bring a decided one to the top.
    if (typeof first.formula !== "object") return visitMatrix(remaining, depth);

    let nextColumn: Column<Type> | undefined;
    forEachAtom(first.formula, (atom) => (nextColumn ??= atom.column));
    specializeColumn(nextColumn as Column<Type>, remaining, depth);
  }

  function specializeColumn(column: Column<Type>, matrix: MatrixRow<Type>[], depth: number): void {
    const tests: Test[] = [];
    for (const { formula } of matrix) {
      forEachAtom(formula, (atom) => {
        outcome.steps++;
        if (atom.column === column) tests.push(atom.test);
      });
    }
    const members = domain.members(column.type, new Set(tests.flatMap(kindsTestedBy)));
    const rowsFor = indexRows(matrix, column, tests);
    const splitting = tests.filter((test) => test.is !== "object" && test.is !== "named");
    for (const ctor of members.flatMap((member) => splitConstructors(member, splitting))) {
      outcome.isComplete &&= ++outcome.steps <= budget && depth <= MAX_DEPTH;
      if (!outcome.isComplete) break;
      column.ctor = ctor;
      column.parts = new Map();
      const replace = (atom: ColumnTest<Type>): Formula<ColumnTest<Type>> => {
        outcome.steps++;
        return atom.column === column ? specializeTest(atom, ctor) : { op: "atom", atom };
      };
      const specialized = removeIrrelevantRows(rowsFor(ctor)).map(({ row, order, formula }) => ({
        row,
        order,
        formula: substitute(formula, replace),
      }));
      visitMatrix(specialized, depth + 1);
    }
    column.ctor = undefined;
  }

  const formulaOf = ({ cells }: Row): Formula<ColumnTest<Type>> =>
    join(
      "and",
      // A cell beyond the subjects stands for a guard, and holds no test.
      cells.map((lowered, index) => inColumn(lowered, subjects[index] as Column<Type>)),
    );
  visitMatrix(
    rows.map((row, order) => ({ row, order, formula: formulaOf(row) })),
    0,
  );
  return outcome;
}
