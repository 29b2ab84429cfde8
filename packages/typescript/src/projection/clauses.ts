/** A pattern is planned as a list of clauses. The code for each one encloses those after it. */
import { helpers, unmapped } from "./code";
import type { Code } from "./code";

/** A subject or a part of one, as an expression that TypeScript can narrow. */
export interface Scrutinee {
  reference: string;
  /** What it is a property or element of. `key` is an expression. */
  owner?: { scrutinee: Scrutinee; key: string };
  /** The reference with its key mapped to the source, so that a private member is reported there. */
  access?: Code;
  /** For a subject like `shape.kind`: the `shape`. */
  holder?: string;
  /** For a subject in a loop: whether it is declared outside, so that one turn narrows it for the next. */
  outlivesLoop?: boolean;
}

/** The subject or temporary that a scrutinee is a part of. */
export function rootOf(scrutinee: Scrutinee): Scrutinee {
  return scrutinee.owner ? rootOf(scrutinee.owner.scrutinee) : scrutinee;
}

/** The lengths that an array pattern accepts: `least`, and if `isOpen` also all greater ones. */
export interface Lengths {
  least: number;
  isOpen: boolean;
}

interface ClauseBase {
  /** The value that the clause looks at. */
  scrutinee?: Scrutinee;
  /** Code that exists for the editor and for errors. It is written even if the clause is shared. */
  mention?: Code;
}

export interface TestClause extends ClauseBase {
  /** A `shape` test only makes a value's parts readable. A `literal` excludes all other literals. */
  kind: "shape" | "literal" | "test";
  condition: Code;
  /** Statements that narrow further when the condition holds, and when it does not. */
  then?: Code;
  otherwise?: Code;
  /** A statement that narrows the values which passed the test but then matched no arm. */
  leftover?: () => string;
  /** If the test may be a comparison with constants: those, as the labels of a `switch`. */
  labels?: Code[];
  /** If it tests an array's length. */
  lengths?: Lengths;
  /** If it tests that a key exists: the property. */
  property?: Scrutinee;
}

export interface BlockClause extends ClauseBase {
  /** A `declaration` cannot fail. */
  kind: "declaration" | "choice";
  open: Code;
  close: Code;
  /** For a choice: the clauses of each alternative. If `isNegated`, it passes when they fail. */
  alternatives?: Clause[][];
  isNegated?: boolean;
}

export type Clause = TestClause | BlockClause;

/** An arm, or an alternative in one. */
export interface Candidate {
  clauses: Clause[];
  body: Code;
  /** Whether control never comes out at the end of `body`. */
  isFinal: boolean;
  /** Whether the user's code in it may name a subject. */
  mentionsSubject?: boolean;
}

const ids = new WeakMap<Clause, string>();

/** A text that is equal for clauses that do the same. */
export function idOf(clause: Clause): string {
  const id = ids.get(clause) ?? computeId(clause);
  ids.set(clause, id);
  return id;
}

function computeId(clause: Clause): string {
  if ("condition" in clause) return unmapped([clause.condition, clause.then ?? ""]);
  const { alternatives, isNegated, open } = clause;
  if (!alternatives) return unmapped(open);
  const inner = alternatives.map((clauses) => clauses.map(idOf).join("\0and")).join("\0or");
  return `${isNegated ? "not" : ""}(${inner})`;
}

/** A copy of a clause that maps to nothing in the source, for writing it a second time. */
export function unmapClause(clause: Clause): Clause {
  return "condition" in clause
    ? { ...clause, condition: unmapped(clause.condition), mention: undefined }
    : { ...clause, open: unmapped(clause.open), mention: undefined };
}

/**
 * A statement that ends the current path if `scrutinee` has the type `never` on it. TypeScript
 * would otherwise let that path widen `s.a` again where it joins the others.
 */
export function prune(scrutinee: Scrutinee | undefined): string {
  return scrutinee ? `${helpers}.prune(${scrutinee.reference});` : "";
}

/** Statements for the path on which `owner` lacks a key. Only a record's type then denies `undefined`. */
export function assumeUndefined(property: Scrutinee, owner: Scrutinee): string {
  const keepRecords = `if(!${helpers}.isRecord(${owner.reference},0))throw 0;${prune(owner)}`;
  return `if(${property.reference}!==undefined){${keepRecords}}`;
}
