/**
 * Writes arms as nested `if`s and `switch`es. Neighbouring arms share the clauses that they start
 * with, so that what one arm took is narrowed away for the next:
 *
 *     when { a: null } -> 1      if (s != null) if ("a" in s) {
 *     when { a } -> a.length       if (s.a === null) return 1;
 *                                  const a = s.a; return a.length;
 *                                }
 */
import { idOf, prune } from "./clauses";
import type { Candidate, Clause, Lengths, TestClause } from "./clauses";
import type { Code } from "./code";

type Child = ClauseNode | Candidate;

class ClauseNode {
  readonly mentions: Code[] = [];
  readonly children: Child[] = [];
  /** The trailing children that exclude each other. A later arm may join any of them. */
  #joinable = new Map<string, ClauseNode>();

  constructor(readonly clause?: Clause) {}

  addCandidate(candidate: Candidate): void {
    this.children.push(candidate);
    this.#joinable.clear();
  }

  addClause(clause: Clause): ClauseNode {
    const id = idOf(clause);
    let child = this.#joinable.get(id);
    if (child) {
      // The shared clause is written once, but this arm's own text must be checked as well.
      if ("open" in clause) this.mentions.push(clause.open, clause.close);
      else if (id !== clause.condition) this.mentions.push("(", clause.condition, ");");
    } else {
      child = new ClauseNode(clause);
      if (!areExclusive(this.children.at(-1), child)) this.#joinable.clear();
      // A choice is a block with labels of its own, which later arms cannot join.
      if (clause.kind !== "choice") this.#joinable.set(id, child);
      this.children.push(child);
    }
    if (clause.mention) child.mentions.push(clause.mention);
    return child;
  }
}

function areExclusive(left: Child | undefined, right: Child | undefined): boolean {
  if (!(left instanceof ClauseNode && right instanceof ClauseNode)) return false;
  const areLiterals = left.clause?.kind === "literal" && right.clause?.kind === "literal";
  return areLiterals && left.clause?.scrutinee?.reference === right.clause?.scrutinee?.reference;
}

interface WrittenBlock {
  code: Code;
  /** Whether it takes every value that reaches it. */
  isTotal: boolean;
}

/** Cuts children into runs of those that exclude each other. Most runs have one child. */
function groupExclusive(children: Child[]): Child[][] {
  const runs: Child[][] = [];
  children.forEach((child, index) => {
    if (areExclusive(children[index - 1], child)) runs.at(-1)?.push(child);
    else runs.push([child]);
  });
  return runs;
}

/** @param isFollowed Whether other arms look at the values that this block does not take. */
function writeBlock(
  { mentions, children }: ClauseNode,
  isFollowed: boolean,
  canSwitch: boolean,
): WrittenBlock {
  const code: Code[] = [mentions];
  const lengthsTaken: Lengths[] = [];
  const runs = canSwitch ? groupExclusive(children) : children.map((child) => [child]);
  let isTotal = false;

  runs.forEach((run, index) => {
    const isRunFollowed = isFollowed || index < runs.length - 1;
    const child = run[0] as Child;
    if (!(child instanceof ClauseNode)) {
      // TypeScript 7 sends each error with its whole line, so lines must be short.
      code.push("\n{", child.body, "}\n");
      isTotal ||= child.isFinal;
      return;
    }
    if (run.length > 1) return void code.push(writeSwitch(run as ClauseNode[], isRunFollowed));
    const clause = child.clause as Clause;
    const inner = writeBlock(child, isRunFollowed, canSwitch);
    if ("open" in clause) {
      code.push(clause.open, inner.code, clause.close);
      isTotal ||= clause.kind === "declaration" && inner.isTotal;
    } else {
      code.push(writeTest(clause, child, inner, isRunFollowed));
      if (clause.lengths && inner.isTotal) lengthsTaken.push(clause.lengths);
    }
  });
  return includesEveryLength(lengthsTaken)
    ? { code: [code, "throw 0;"], isTotal: true }
    : { code, isTotal };
}

/** A `switch` is cheaper than a chain of `if`s, where each reference is narrowed by all before it. */
function writeSwitch(run: ClauseNode[], isFollowed: boolean): Code {
  const cases = run.map((node) => {
    const { labels = [] } = node.clause as TestClause;
    const inner = writeBlock(node, isFollowed, true);
    const leftover = isFollowed && !inner.isTotal ? pruneFirstTested(node) : "";
    return ["case ", labels, ":", inner.code, leftover, "break;"];
  });
  // Without `default`, TypeScript could take a later `_` for dead code.
  return [`switch(${run[0]?.clause?.scrutinee?.reference}){`, cases, "default:}"];
}

function pruneFirstTested({ children: [first] }: ClauseNode): string {
  return first instanceof ClauseNode ? prune(first.clause?.scrutinee) : "";
}

/** Only one branch of a test is pruned. If both were, later arms could become dead code. */
function writeTest(
  clause: TestClause,
  node: ClauseNode,
  inner: WrittenBlock,
  isFollowed: boolean,
): Code {
  let [leftover, otherwise] = ["", clause.otherwise ?? ""];
  if (isFollowed && !inner.isTotal) {
    leftover = clause.leftover?.() ?? "";
    if (clause.kind === "shape") otherwise = [otherwise, prune(clause.scrutinee)];
    else leftover += pruneFirstTested(node);
  }
  const orElse = otherwise && ["else{", otherwise, "}"];
  return ["if(", clause.condition, "){", clause.then ?? "", inner.code, leftover, "}", orElse];
}

function includesEveryLength(all: Lengths[]): boolean {
  const exact = new Set(all.flatMap(({ least, isOpen }) => (isOpen ? [] : least)));
  let firstGap = 0;
  while (exact.has(firstGap)) firstGap++;
  return all.some(({ least, isOpen }) => isOpen && least <= firstGap);
}

/**
 * Statements that try each candidate in turn. Control comes out at the end if none is taken.
 *
 * @param canSwitch False if a body may hold a `break`, which would leave the `switch`.
 */
export function writeCandidates(
  candidates: Candidate[],
  isFollowed: boolean,
  canSwitch = true,
): Code {
  const root = new ClauseNode();
  for (const candidate of candidates) {
    candidate.clauses
      .reduce((node, clause) => node.addClause(clause), root)
      .addCandidate(candidate);
  }
  return writeBlock(root, isFollowed, canSwitch).code;
}
