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

interface Common {
  /** The expression whose value it looks at. */
  reference?: string;
  /** Runs first, also where the step is shared: it is there for the editor and for errors. */
  mention?: Code;
}

export interface Test extends Common {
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

export interface Block extends Common {
  /** A `declaration` cannot fail. */
  kind: "declaration" | "choice";
  open: Code;
  close: Code;
}

export type Step = Test | Block;

export interface Path {
  steps: Step[];
  body: Code;
  /** Whether control never comes out at the end of `body`. */
  isFinal: boolean;
}

class Branch {
  readonly mentions: Code[] = [];
  readonly children: (Branch | Path)[] = [];
  /** The last children, while they exclude each other, so that any of them can take a later arm. */
  #open = new Map<string, Branch>();

  constructor(readonly step?: Step) {}

  add(path: Path): void {
    this.children.push(path);
    this.#open.clear();
  }

  branch(step: Step): Branch {
    const id = unmapped("open" in step ? step.open : [step.condition, step.then ?? ""]);
    let child = this.#open.get(id);
    if (child) {
      // The shared step is written once, so this arm's copy of it must be seen somewhere else.
      if (step.kind === "declaration") this.mentions.push(step.open, step.close);
      else if ("condition" in step && id !== step.condition)
        this.mentions.push("(", step.condition, ");");
    } else {
      child = new Branch(step);
      if (!excludes(this.children.at(-1), child)) this.#open.clear();
      this.#open.set(id, child);
      this.children.push(child);
    }
    if (step.mention) child.mentions.push(step.mention);
    return child;
  }
}

function excludes(left: Branch | Path | undefined, right: Branch | Path | undefined): boolean {
  if (!(left instanceof Branch && right instanceof Branch)) return false;
  const isLiteral = left.step?.kind === "literal" && right.step?.kind === "literal";
  return isLiteral && left.step?.reference === right.step?.reference;
}

interface Written {
  code: Code;
  /** Whether it takes every value that reaches it. */
  isTotal: boolean;
}

/** Cuts children into runs of those that exclude each other. Most runs have one child. */
function runsOf(children: (Branch | Path)[]): (Branch | Path)[][] {
  const runs: (Branch | Path)[][] = [];
  children.forEach((child, index) => {
    if (excludes(children[index - 1], child)) runs.at(-1)?.push(child);
    else runs.push([child]);
  });
  return runs;
}

/** @param isFollowed Whether other arms look at the values that this block leaves. */
function writeBlock(
  { mentions, children }: Branch,
  isFollowed: boolean,
  canSwitch: boolean,
): Written {
  const code: Code[] = [mentions];
  const lengths: NonNullable<Test["lengths"]>[] = [];
  let isTotal = false;

  (canSwitch ? runsOf(children) : children.map((child) => [child])).forEach((run, index, runs) => {
    const isRunFollowed = isFollowed || index < runs.length - 1;
    const child = run[0] as Branch | Path;
    if (!(child instanceof Branch)) {
      // TypeScript 7 sends each error with its whole line, so lines must be short.
      code.push("\n{", child.body, "}\n");
      isTotal ||= child.isFinal;
      return;
    }
    if (run.length > 1)
      return void code.push(writeSwitch(run as Branch[], isRunFollowed, canSwitch));
    const step = child.step as Step;
    const inner = writeBlock(child, isRunFollowed, canSwitch);
    if ("open" in step) {
      code.push(step.open, inner.code, step.close);
      isTotal ||= step.kind === "declaration" && inner.isTotal;
    } else {
      code.push(writeTest(step, child, inner, isRunFollowed));
      if (step.lengths && inner.isTotal) lengths.push(step.lengths);
    }
  });
  return takesEveryLength(lengths)
    ? { code: [code, "throw 0;"], isTotal: true }
    : { code, isTotal };
}

/** In a chain of tests, TypeScript narrows each reference by all the tests before it. */
function writeSwitch(run: Branch[], isFollowed: boolean, canSwitch: boolean): Code {
  const cases = run.map((branch) => {
    const step = branch.step as Test;
    const inner = writeBlock(branch, isFollowed, canSwitch);
    const leftover = isFollowed && !inner.isTotal ? pruneFirst(branch) : "";
    return ["case ", step.literal ?? "", ":", inner.code, leftover, "break;"];
  });
  // Without `default`, TypeScript could take a later `_` for dead code.
  return [`switch(${run[0]?.step?.reference}){`, cases, "default:}"];
}

function prune(reference: string | undefined): string {
  return reference ? `${helpers}.prune(${reference});` : "";
}

function pruneFirst({ children: [first] }: Branch): string {
  return first instanceof Branch ? prune(first.step?.reference) : "";
}

/**
 * When `s` has no type left on a path, TypeScript still lets that path widen `s.a` again where it
 * joins the others. `prune` ends such paths. One always stays, or later arms would be dead code.
 */
function writeTest(step: Test, branch: Branch, inner: Written, isFollowed: boolean): Code {
  let [leftover, otherwise] = ["", step.otherwise ?? ""];
  if (isFollowed && !inner.isTotal) {
    leftover = step.leftover?.() ?? "";
    if (step.kind === "shape") otherwise = [otherwise, prune(step.reference)];
    else leftover += pruneFirst(branch);
  }
  const orElse = otherwise && ["else{", otherwise, "}"];
  return ["if(", step.condition, "){", step.then ?? "", inner.code, leftover, "}", orElse];
}

function takesEveryLength(lengths: NonNullable<Test["lengths"]>[]): boolean {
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
export function writePaths(paths: Path[], isFollowed: boolean, canSwitch = true): Code {
  const root = new Branch();
  for (const path of paths)
    path.steps.reduce((branch, step) => branch.branch(step), root).add(path);
  return writeBlock(root, isFollowed, canSwitch).code;
}
