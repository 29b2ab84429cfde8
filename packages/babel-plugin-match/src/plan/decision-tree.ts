/**
 * Arranges rows so that neighbours share the steps they start with. Unlike Maranget's decision
 * trees, this one never copies a row: where the rows under a shared test all fail, control falls
 * through to whatever comes next.
 *
 *     x != null, x.type is "a", guard        if x != null
 *     x != null, x.type is "b"          →      switch x.type
 *     x != null, x.type is "a"                   "a": first row, then third row
 *                                                "b": second row
 */
import { constantId, testStep } from "./steps";
import type { Condition, Constant, Place, ReadStep, Row, Step, TestStep } from "./steps";

export interface Case {
  constants: Constant[];
  then: DecisionTree;
}

export type Decision =
  | ReadStep
  | { kind: "if"; test: TestStep; then: DecisionTree }
  | { kind: "switch"; place: Place; cases: Case[] }
  | { kind: "arm"; row: Row };

export type DecisionTree = Decision[];

/** Past this, rows share nothing more, which keeps the output shallow. */
const MAX_DEPTH = 24;

/** The weaker conditions that hold once `condition` does. */
function implications(condition: Condition): Condition[] {
  if (condition.kind === "type" && ["Number", "BigInt"].includes(condition.name))
    return [{ kind: "numeric" }, { kind: "not-nullish" }];
  const provesValue =
    condition.kind === "instance"
      ? !condition.mayHaveHook
      : ["type", "record", "numeric"].includes(condition.kind);
  return provesValue ? [{ kind: "not-nullish" }] : [];
}

/** The steps that are already done at some point of a tree. */
class DoneSteps {
  #ids = new Set<string | undefined>();

  constructor(private readonly outer?: DoneSteps) {}

  has(step: Step): boolean {
    return step.id !== undefined && (this.#ids.has(step.id) || !!this.outer?.has(step));
  }

  add(step: Step): this {
    this.#ids.add(step.id);
    if (step.kind !== "test") return this;
    for (const implied of implications(step.condition))
      this.#ids.add(testStep(step.place, implied).id);
    return this;
  }
}

/** Leaves out each step that an earlier one has done. */
export function withoutRepeats(steps: Step[], outer?: DoneSteps): Step[] {
  const done = new DoneSteps(outer);
  return steps.flatMap((step): Step | [] => {
    if (done.has(step)) return [];
    done.add(step);
    if (step.kind === "not") return { kind: "not", steps: withoutRepeats(step.steps, done) };
    if (step.kind !== "or") return step;
    return { kind: "or", alternatives: step.alternatives.map((own) => withoutRepeats(own, done)) };
  });
}

/** A row, and how many of its steps are behind it. */
interface Progress {
  row: Row;
  next: number;
}

function nextStep(progress: Progress | undefined, done: DoneSteps): Step | undefined {
  let step = progress?.row.steps[progress.next];
  while (progress && step && done.has(step)) step = progress.row.steps[++progress.next];
  return step;
}

interface Bucket {
  constants: Constant[];
  step: TestStep;
  rows: Progress[];
}

/**
 * Sorts the rows from `start` on by the constants that they ask for at `place`. Rows in different
 * buckets exclude each other, so their order does not matter. A row that would belong in two
 * buckets ends the run.
 */
function sortIntoBuckets(rows: Progress[], start: number, place: Place, done: DoneSteps): Bucket[] {
  const buckets: Bucket[] = [];
  const bucketOf = new Map<string, Bucket>();
  for (let index = start, progress; (progress = rows[index]); index++) {
    const step = nextStep(progress, done);
    if (step?.kind !== "test" || step.place !== place || step.condition.kind !== "one-of") break;
    const { constants } = step.condition;
    const ids = constants.map(constantId);
    const owners = new Set(ids.map((id) => bucketOf.get(id)));
    let [bucket] = owners;
    if (owners.size > 1 || (bucket && bucket.constants.length !== ids.length)) break;
    if (!bucket) buckets.push((bucket = { constants, step, rows: [] }));
    for (const id of ids) bucketOf.set(id, bucket);
    bucket.rows.push(progress);
  }
  return buckets;
}

function deservesSwitch(buckets: Bucket[]): boolean {
  const tags = buckets
    .flatMap(({ constants }) => constants)
    .filter(({ value }) => value !== null && value !== undefined && typeof value !== "boolean");
  return tags.length > (buckets.length > 1 ? 1 : 4);
}

function shareSteps(rows: Progress[], done: DoneSteps, depth: number): DecisionTree {
  const tree: DecisionTree = [];
  const under = (step: Step, group: Progress[]): DecisionTree => {
    for (const progress of group) progress.next++;
    return shareSteps(group, new DoneSteps(done).add(step), depth + 1);
  };

  for (let index = 0, progress; (progress = rows[index]);) {
    const step = depth < MAX_DEPTH ? nextStep(progress, done) : undefined;
    const sharesStep = (other: number): boolean =>
      step?.id !== undefined && nextStep(rows[other], done)?.id === step.id;

    if (step?.kind === "read" && sharesStep(index + 1)) {
      tree.push(step);
      done.add(step);
      continue;
    }

    const buckets = step?.kind === "test" ? sortIntoBuckets(rows, index, step.place, done) : [];
    const cases = buckets.map((bucket) => ({ ...bucket, then: under(bucket.step, bucket.rows) }));
    if (step?.kind === "test" && deservesSwitch(buckets))
      tree.push({ kind: "switch", place: step.place, cases });
    else for (const each of cases) tree.push({ kind: "if", test: each.step, then: each.then });
    index += buckets.reduce((count, bucket) => count + bucket.rows.length, 0);
    if (buckets.length > 0) continue;

    const start = index++;
    if (step?.kind === "test" && sharesStep(index)) {
      while (sharesStep(index)) index++;
      tree.push({ kind: "if", test: step, then: under(step, rows.slice(start, index)) });
    } else {
      const { arm, steps } = progress.row;
      const row = { arm, steps: withoutRepeats(steps.slice(progress.next), done) };
      tree.push({ kind: "arm", row });
    }
  }
  return tree;
}

export function buildDecisionTree(rows: Row[]): DecisionTree {
  const unstarted = rows.map((row) => ({ row, next: 0 }));
  return shareSteps(unstarted, new DoneSteps(), 0);
}
