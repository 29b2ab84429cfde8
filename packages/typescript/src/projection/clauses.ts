/**
 * An arm is a list of steps, each nested in the one before. Neighbouring arms share the steps that
 * they start with, because only then does TypeScript subtract one arm from the next:
 *
 *     when { a: null } -> 1      if (s != null) if ("a" in s) {
 *     when { a } -> a.length       if (s.a === null) return 1;
 *                                  const a = s.a; return a.length;
 *                                }
 */
import { helpers, unmapped } from "./code";
import type { Code } from "./code";

interface ClauseBase {
  /** The expression whose value it looks at. */
  reference?: string;
  /** Runs first, also where the step is shared: it is there for the editor and for errors. */
  mention?: Code;
}

export interface TestClause extends ClauseBase {
  /** `shape` tests only make a value's parts readable. A `literal` excludes every other one. */
  kind: "shape" | "literal" | "test";
  condition: Code;
  /** Statements that narrow further when the condition holds, and when it does not. */
  then?: Code;
  otherwise?: Code;
  /** A statement for the values that passed, but that no arm then took. */
  leftover?: () => string;
  /** For a `literal`: its text. */
  literal?: Code;
  lengths?: { least: number; isOpen: boolean };
}

export interface BlockClause extends ClauseBase {
  /** A `declaration` cannot fail. */
  kind: "declaration" | "choice";
  open: Code;
  close: Code;
}

export type Clause = TestClause | BlockClause;

export interface Candidate {
  clauses: Clause[];
  body: Code;
  /** Whether control never comes out at the end of `body`. */
  isFinal: boolean;
}

class ClauseNode {
  readonly mentions: Code[] = [];
  readonly children: (ClauseNode | Candidate)[] = [];
  /** The last children, while they exclude each other, so that any of them can take a later arm. */
  #open = new Map<string, ClauseNode>();

  constructor(readonly clause?: Clause) {}

  add(candidate: Candidate): void {
    this.children.push(candidate);
    this.#open.clear();
  }

  branch(clause: Clause): ClauseNode {
    const id = unmapped("open" in clause ? clause.open : [clause.condition, clause.then ?? ""]);
    let child = this.#open.get(id);
    if (child) {
      // The shared step is written once, so this arm's copy of it must be seen somewhere else.
      if (clause.kind === "declaration") this.mentions.push(clause.open, clause.close);
      else if ("condition" in clause && id !== clause.condition)
        this.mentions.push("(", clause.condition, ");");
    } else {
      child = new ClauseNode(clause);
      if (!excludes(this.children.at(-1), child)) this.#open.clear();
      this.#open.set(id, child);
      this.children.push(child);
    }
    if (clause.mention) child.mentions.push(clause.mention);
    return child;
  }
}

function excludes(
  left: ClauseNode | Candidate | undefined,
  right: ClauseNode | Candidate | undefined,
): boolean {
  if (!(left instanceof ClauseNode && right instanceof ClauseNode)) return false;
  const isLiteral = left.clause?.kind === "literal" && right.clause?.kind === "literal";
  return isLiteral && left.clause?.reference === right.clause?.reference;
}

interface WrittenBlock {
  code: Code;
  /** Whether it takes every value that reaches it. */
  isTotal: boolean;
}

/** Cuts children into runs of those that exclude each other. Most runs have one child. */
function groupExclusive(children: (ClauseNode | Candidate)[]): (ClauseNode | Candidate)[][] {
  const runs: (ClauseNode | Candidate)[][] = [];
  children.forEach((child, index) => {
    if (excludes(children[index - 1], child)) runs.at(-1)?.push(child);
    else runs.push([child]);
  });
  return runs;
}

/** @param isFollowed Whether other arms look at the values that this block leaves. */
function writeBlock(
  { mentions, children }: ClauseNode,
  isFollowed: boolean,
  canSwitch: boolean,
): WrittenBlock {
  const code: Code[] = [mentions];
  const lengths: NonNullable<TestClause["lengths"]>[] = [];
  let isTotal = false;

  (canSwitch ? groupExclusive(children) : children.map((child) => [child])).forEach(
    (run, index, runs) => {
      const isRunFollowed = isFollowed || index < runs.length - 1;
      const child = run[0] as ClauseNode | Candidate;
      if (!(child instanceof ClauseNode)) {
        // TypeScript 7 sends each error with its whole line, so lines must be short.
        code.push("\n{", child.body, "}\n");
        isTotal ||= child.isFinal;
        return;
      }
      if (run.length > 1)
        return void code.push(writeSwitch(run as ClauseNode[], isRunFollowed, canSwitch));
      const clause = child.clause as Clause;
      const inner = writeBlock(child, isRunFollowed, canSwitch);
      if ("open" in clause) {
        code.push(clause.open, inner.code, clause.close);
        isTotal ||= clause.kind === "declaration" && inner.isTotal;
      } else {
        code.push(writeTest(clause, child, inner, isRunFollowed));
        if (clause.lengths && inner.isTotal) lengths.push(clause.lengths);
      }
    },
  );
  return takesEveryLength(lengths)
    ? { code: [code, "throw 0;"], isTotal: true }
    : { code, isTotal };
}

/** In a chain of tests, TypeScript narrows each reference by all the tests before it. */
function writeSwitch(run: ClauseNode[], isFollowed: boolean, canSwitch: boolean): Code {
  const cases = run.map((branch) => {
    const clause = branch.clause as TestClause;
    const inner = writeBlock(branch, isFollowed, canSwitch);
    const leftover = isFollowed && !inner.isTotal ? pruneFirst(branch) : "";
    return ["case ", clause.literal ?? "", ":", inner.code, leftover, "break;"];
  });
  // Without `default`, TypeScript could take a later `_` for dead code.
  return [`switch(${run[0]?.clause?.reference}){`, cases, "default:}"];
}

function prune(reference: string | undefined): string {
  return reference ? `${helpers}.prune(${reference});` : "";
}

function pruneFirst({ children: [first] }: ClauseNode): string {
  return first instanceof ClauseNode ? prune(first.clause?.reference) : "";
}

/**
 * When `s` has no type left on a path, TypeScript still lets that path widen `s.a` again where it
 * joins the others. `prune` ends such paths. One always stays, or later arms would be dead code.
 */
function writeTest(
  clause: TestClause,
  branch: ClauseNode,
  inner: WrittenBlock,
  isFollowed: boolean,
): Code {
  let [leftover, otherwise] = ["", clause.otherwise ?? ""];
  if (isFollowed && !inner.isTotal) {
    leftover = clause.leftover?.() ?? "";
    if (clause.kind === "shape") otherwise = [otherwise, prune(clause.reference)];
    else leftover += pruneFirst(branch);
  }
  const orElse = otherwise && ["else{", otherwise, "}"];
  return ["if(", clause.condition, "){", clause.then ?? "", inner.code, leftover, "}", orElse];
}

function takesEveryLength(lengths: NonNullable<TestClause["lengths"]>[]): boolean {
  const exact = new Set(lengths.flatMap(({ least, isOpen }) => (isOpen ? [] : least)));
  let firstGap = 0;
  while (exact.has(firstGap)) firstGap++;
  return lengths.some(({ least, isOpen }) => isOpen && least <= firstGap);
}

/**
 * Statements that try each path in turn. Control comes out at the end if none is taken.
 *
 * @param canSwitch False if a body may hold a `break`, which a `switch` would take for its own.
 */
export function writeCandidates(
  candidates: Candidate[],
  isFollowed: boolean,
  canSwitch = true,
): Code {
  const root = new ClauseNode();
  for (const candidate of candidates)
    candidate.clauses.reduce((branch, clause) => branch.branch(clause), root).add(candidate);
  return writeBlock(root, isFollowed, canSwitch).code;
}
