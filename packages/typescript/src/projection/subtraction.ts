/**
 * Narrows away, inside an arm, the values that earlier arms took.
 *
 * TypeScript keeps one type for each reference. So where two paths join it forgets how the parts
 * of a subject depend on each other: that `b` is not null if `a` is, or that `s.a` is not null
 * if `s` is an object. Once an arm's own tests have passed, the earlier arms are tried again with
 * `throw` for a body. Fewer paths are possible by then, and those that remain say more.
 */
import { assumeUndefined, idOf, prune } from "./clauses";
import type { Clause, Lengths, Scrutinee, TestClause } from "./clauses";
import { helpers, unmapped } from "./code";
import type { ProjectionContext } from "./context";

/** These bound the time and the code that one arm takes. */
const MAX_ARMS_BEFORE = 150;
const MAX_ARMS_SEARCHED = 32;
const MAX_ARMS_SUBTRACTED = 12;
const MAX_COPIES = 16;

type Row = Clause[];

export interface Subtraction {
  code: string;
  /** All that `code` narrows. */
  scrutinees: Scrutinee[];
}

function flatten(row: Row): Clause[] {
  return row.flatMap((clause) => [
    clause,
    ...(("open" in clause && clause.alternatives?.flatMap(flatten)) || []),
  ]);
}

function scrutineesIn(rows: Row[]): Scrutinee[] {
  const all = rows.flatMap(flatten).flatMap(({ scrutinee }) => scrutinee ?? []);
  return [...new Map(all.map((scrutinee) => [scrutinee.reference, scrutinee])).values()];
}

function isInside({ owner }: Scrutinee, outer: Scrutinee): boolean {
  return (
    owner !== undefined &&
    (owner.scrutinee.reference === outer.reference || isInside(owner.scrutinee, outer))
  );
}

function includesLengths(outer: Lengths, inner: Lengths): boolean {
  return outer.isOpen ? outer.least <= inner.least : !inner.isOpen && outer.least === inner.least;
}

/** What the tests that an arm has passed say of `clause`: that it passes, fails, or nothing. */
function decide(clause: Clause, passed: Row, isNegated: boolean): boolean | undefined {
  if (passed.some((known) => idOf(known) === idOf(clause))) return true;
  if (!("condition" in clause)) return undefined;
  for (const known of passed) {
    if (!("condition" in known) || known.scrutinee?.reference !== clause.scrutinee?.reference)
      continue;
    // Different constants nearly always exclude each other. A wrong guess only leaves an arm
    // unsubtracted, but under `not` it would subtract too much.
    if (known.labels && clause.labels && !isNegated) return false;
    if (!known.lengths || !clause.lengths) continue;
    if (includesLengths(clause.lengths, known.lengths)) return true;
    if (!includesLengths(known.lengths, clause.lengths)) return false;
  }
  return undefined;
}

/** The clauses of `row` that `passed` leaves open, or `undefined` if one of them must fail. */
function simplify(row: Row, passed: Row, isNegated = false): Row | undefined {
  const open: Row = [];
  for (const clause of row) {
    const verdict = decide(clause, passed, isNegated);
    if (verdict === false) return undefined;
    if (verdict) continue;
    if (!("open" in clause) || !clause.alternatives) open.push(clause);
    else {
      const alternatives = clause.alternatives
        .map((alternative) => simplify(alternative, passed, isNegated || clause.isNegated))
        .filter((alternative) => alternative !== undefined);
      open.push({ ...clause, alternatives });
    }
  }
  return open;
}

function simplifyAll(rows: Row[], passed: Row): Row[] {
  return rows.map((row) => simplify(row, passed)).filter((row) => row !== undefined);
}

/** Whether a row tests more than one thing, so that what it leaves depends on several parts. */
function isCompound(row: Row): boolean {
  return flatten(row).filter(({ kind }) => kind !== "shape" && kind !== "declaration").length > 1;
}

/** An arm that looks at nothing but one subject is narrowed away with no help. */
function needsRepeating(row: Row): boolean {
  const scrutinees = scrutineesIn([row]);
  return scrutinees.length > 1 || scrutinees.some(({ owner }) => owner);
}

/** Gives these references the type `never` on the current path, so that it adds nothing to them. */
function discard(scrutinees: Scrutinee[]): string {
  return scrutinees
    .toSorted((left, right) => right.reference.length - left.reference.length)
    .map(({ reference }) => `${helpers}.discard(${reference});`)
    .join("");
}

class RowWriter {
  #copiesLeft = MAX_COPIES;

  constructor(private readonly context: ProjectionContext) {}

  /** Statements that run `exit` if one of the rows passes. The order of rows does not matter. */
  write(rows: Row[], exit: string): string {
    if (rows.some((row) => row.length === 0)) return exit;
    const first = rows[0]?.[0];
    if (!first) return "";
    const startsAlike = ([clause]: Row): boolean =>
      clause !== undefined && idOf(clause) === idOf(first);
    const rests = rows.filter(startsAlike).map((row) => row.slice(1));
    const others = rows.filter((row) => !startsAlike(row));

    if ("open" in first)
      return this.#writeBlock(first, this.write(rests, exit)) + this.write(others, exit);
    // The other rows are copied into both branches, so that they run before the paths join.
    const isCopied =
      first.kind !== "shape" &&
      others.length > 0 &&
      rests.every((row) => row.length > 0) &&
      this.#copiesLeft-- > 0;
    const after = this.write(others, exit);
    const passed = unmapped(first.then ?? "") + this.write(rests, exit);
    const failed = unmapped(first.otherwise ?? "") + writeFailure(first, rests);
    const head = `\nif(${unmapped(first.condition)})`;
    return isCopied
      ? `${head}{${passed}${this.write(simplifyAll(others, [first]), exit)}}else{${failed}${after}}`
      : `${head}{${passed}}else{${failed}}${after}`;
  }

  #writeBlock(
    { open, close, alternatives, isNegated }: Exclude<Clause, TestClause>,
    inner: string,
  ): string {
    if (!alternatives) return unmapped([open, inner, close]);
    const [failed, passed] = [this.context.freshName(), this.context.freshName()];
    return isNegated
      ? `${failed}:{${this.write(alternatives, `break ${failed};`)}${inner}}`
      : `${failed}:{${passed}:{${this.write(alternatives, `break ${passed};`)}break ${failed};}${inner}}`;
  }
}

/** Statements for the path on which a test failed, given the rows that would have followed it. */
function writeFailure({ kind, scrutinee, property, otherwise }: TestClause, rests: Row[]): string {
  // A value that is no array may still have the parts that the rows test.
  if (kind !== "shape" || !scrutinee || otherwise !== undefined) return prune(scrutinee);
  const lost = scrutineesIn(rests).filter((part) => isInside(part, property ?? scrutinee));
  if (!property) return prune(scrutinee) + discard(lost);
  const { reference, owner } = property;
  return (
    prune(scrutinee) +
    `${helpers}.pruneAbsent(${scrutinee.reference},${owner?.key},${reference});` +
    assumeUndefined(property, scrutinee) +
    discard(lost)
  );
}

/**
 * @param passed The clauses of the arm.
 * @param earlier Those of each earlier arm that has no guard.
 */
export function subtractArms(passed: Row, earlier: Row[], context: ProjectionContext): Subtraction {
  const negated = passed.flatMap(
    (clause) => ("open" in clause && clause.isNegated && clause.alternatives) || [],
  );
  const recent = earlier.length > MAX_ARMS_BEFORE ? [] : earlier.slice(-MAX_ARMS_SEARCHED);
  const open = simplifyAll([...recent, ...negated], passed).filter(needsRepeating);
  // So many arms are most likely the cases of a tag, which TypeScript subtracts by itself.
  const rows =
    open.length > MAX_ARMS_SUBTRACTED ? open.filter(isCompound).slice(-MAX_ARMS_SUBTRACTED) : open;
  if (rows.length === 0) return { code: "", scrutinees: [] };

  // The `else` keeps the arm reachable even if every other path is pruned.
  const scrutinees = scrutineesIn(rows).flatMap(withOwners);
  const repeated = new RowWriter(context).write(rows, "throw 0;");
  const distinct = [...new Map(scrutinees.map((each) => [each.reference, each])).values()];
  return {
    code: `if(${helpers}.maybe()){${repeated}}else{${discard(distinct)}}`,
    scrutinees: distinct,
  };
}

function withOwners(scrutinee: Scrutinee): Scrutinee[] {
  return scrutinee.owner ? [...withOwners(scrutinee.owner.scrutinee), scrutinee] : [scrutinee];
}
