/** Finds the literals that a row cannot do without, so that a search can pass over other rows. */
import type { Primitive } from "../tree/nodes";
import { literalKey } from "./constructors";
import type { Formula } from "./logic";
import type { Test } from "./lower";

/** The keys of the only values for which `formula` can hold, if it has such a list. */
export function requiredKeys<Atom>(
  formula: Formula<Atom>,
  keysOf: (atom: Atom) => string[] | undefined,
): string[] | undefined {
  if (typeof formula !== "object" || formula.op === "not") return undefined;
  if (formula.op === "atom") return keysOf(formula.atom);
  const lists = formula.operands.map((operand) => requiredKeys(operand, keysOf));
  if (formula.op === "and") return lists.find((keys) => keys !== undefined);
  return lists.every((keys) => keys !== undefined) ? lists.flat() : undefined;
}

export function valueKeys(test: Test): string[] | undefined {
  return test.is === "value" ? [literalKey(test.value)] : undefined;
}

export function fieldKeys(test: Test, key: string | undefined): string[] | undefined {
  const field = test.is === "object" && test.fields.find(([name]) => name === key);
  return field ? requiredKeys(field[1], valueKeys) : undefined;
}

/** The first property that is compared with literals: most likely the tag of a union. */
export function firstTagKey(tests: Test[]): string | undefined {
  const test = tests.find(({ is }) => is === "object");
  if (test?.is !== "object") return undefined;
  return test.fields.find(([, lowered]) => requiredKeys(lowered, valueKeys))?.[0];
}

/** Gives a function from a value to the rows that it may reach, in their order. */
export function indexByKeys<Row extends { order: number }>(
  rows: Row[],
  keysOf: (row: Row) => string[] | undefined,
): (literal?: { value: Primitive }) => Row[] {
  const general: Row[] = [];
  const byKey = new Map<string, Row[]>();
  for (const row of rows) {
    const keys = keysOf(row);
    if (!keys) general.push(row);
    for (const key of new Set(keys)) {
      if (!byKey.get(key)?.push(row)) byKey.set(key, [row]);
    }
  }
  return (literal) => {
    const specific = literal && byKey.get(literalKey(literal.value));
    return specific ? [...specific, ...general].sort((a, b) => a.order - b.order) : general;
  };
}
