import type { Primitive } from "../tree/nodes";
import type { Kind, Member } from "./domain";
import type { Test } from "./lower";

type Ordered = string | number | bigint;

/** Values that no test in a column tells apart, their parts aside. */
export interface Constructor<Type> {
  member: Member<Type>;
  /** Its only value, if it has just one. */
  literal?: { value: Primitive };
  /** The values strictly between two that patterns mention. Either end may be open. */
  between?: { above: Ordered | undefined; below: Ordered | undefined };
  /** For an array: its length, or its least length if `isOpen`. */
  array?: { length: number; isOpen: boolean };
}

/** Equal for equal values. Both zeros share a key, and `matchesLiteral` tells them apart. */
export function literalKey(value: Primitive): string {
  return typeof value + String(value);
}

export function kindsTestedBy(test: Test): Kind[] {
  if (test.is === "kind") return test.kinds;
  if (test.is === "array") return ["array"];
  if (test.is === "value") return [typeof test.value as Kind];
  if (test.is === "range")
    return typeof test.bound === "string" ? ["string"] : ["number", "bigint"];
  return [];
}

/** Divides a member as finely as `tests` require. */
export function splitConstructors<Type>(member: Member<Type>, tests: Test[]): Constructor<Type>[] {
  const { kind, literal } = member;
  if (literal) return [{ member, literal }];
  if (kind === "array") return splitByLength(member, tests);
  const own = tests.filter((test) => test.is !== "kind" && kindsTestedBy(test).includes(kind));
  if (own.length === 0) return [{ member }];
  if (kind === "boolean") return [true, false].map((value) => ({ member, literal: { value } }));
  return splitByValue(member, own);
}

/** Each length that a pattern can tell from the next, and then all longer ones. */
function splitByLength<Type>(member: Member<Type>, tests: Test[]): Constructor<Type>[] {
  const { minLength = 0, maxLength = Infinity } = member;
  let [longestFixed, longestBefore, longestAfter] = [-1, 0, 0];
  for (const test of tests) {
    if (test.is !== "array") continue;
    const { before, after, isOpen } = test.elements;
    if (isOpen) longestBefore = Math.max(longestBefore, before.length);
    else longestFixed = Math.max(longestFixed, before.length);
    longestAfter = Math.max(longestAfter, after.length);
  }
  const last = Math.max(longestFixed + 1, longestBefore + longestAfter, minLength);
  const constructors: Constructor<Type>[] = [];
  for (let length = minLength; length <= Math.min(last, maxLength); length++) {
    constructors.push({ member, array: { length, isOpen: length === last && length < maxLength } });
  }
  return constructors;
}

/** Each value that is mentioned, and the rest: in one piece, or cut at those values for ranges. */
function splitByValue<Type>(member: Member<Type>, tests: Test[]): Constructor<Type>[] {
  const values = new Map<string, Primitive>();
  const cuts: Ordered[] = [];
  let hasRange = false;
  let hasSignedZero = false;
  for (const test of tests) {
    const mentioned = test.is === "range" ? test.bound : test.is === "value" && test.value;
    if (typeof mentioned === "boolean") continue;
    hasRange ||= test.is === "range";
    hasSignedZero ||= test.is === "value" && test.isSigned && mentioned === 0;
    if (!Number.isNaN(mentioned)) cuts.push(mentioned);
    const value = asKind(mentioned === 0 ? 0 : mentioned, member.kind);
    if (value !== undefined) values.set(literalKey(value), value);
  }
  if (hasSignedZero) values.set("negative zero", -0);
  if (hasRange && member.kind === "number") values.set(literalKey(NaN), NaN);
  const points = [...values.values()].map((value) => ({ member, literal: { value } }));
  if (!hasRange) return [{ member }, ...points];

  cuts.sort((left, right) => (left < right ? -1 : Number(left > right)));
  const gaps = [undefined, ...cuts]
    .map((above, index) => ({ above, below: cuts[index] }))
    .filter(({ above, below }) => !isEmptyGap(above, below, member.kind));
  return [...gaps.map((between) => ({ member, between })), ...points];
}

/** The equal value of another kind, as numbers and bigints compare with each other. */
function asKind(value: Ordered, kind: Kind): Ordered | undefined {
  if (typeof value === kind) return value;
  if (kind === "bigint") return Number.isInteger(value) ? BigInt(value) : undefined;
  return Number(value) == value ? Number(value) : undefined;
}

function isEmptyGap(above: Ordered | undefined, below: Ordered | undefined, kind: Kind): boolean {
  if (above === Infinity || below === -Infinity || below === "") return true;
  if (above === undefined || below === undefined) return false;
  if (!(above < below)) return true;
  const [low, high] = [asKind(above, kind), asKind(below, kind)];
  return typeof low === "bigint" && typeof high === "bigint" && high - low === 1n;
}

export function matchesLiteral<Type>(
  { literal }: Constructor<Type>,
  test: Test & { is: "value" },
): boolean {
  if (!literal) return false;
  return Object.is(literal.value, test.value) || (!test.isSigned && literal.value === test.value);
}

export function matchesRange<Type>(
  { member, literal, between }: Constructor<Type>,
  test: Test & { is: "range" },
): boolean {
  if (!kindsTestedBy(test).includes(member.kind)) return false;
  const { operator, bound } = test;
  if (!literal) {
    const isAbove = between?.above !== undefined && between.above >= bound;
    return isAbove === operator.startsWith(">");
  }
  const value = literal.value as Ordered;
  if (operator.endsWith("=") && value == bound) return true;
  return operator.startsWith(">") ? value > bound : value < bound;
}
