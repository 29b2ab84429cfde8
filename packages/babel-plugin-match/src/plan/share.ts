/**
 * Arranges rows so that neighbours share the steps they start with. No row is ever copied: where
 * the rows under a shared test all fail, control falls through to whatever comes next.
 *
 *     x != null, x.type is "a", guard        if x != null
 *     x != null, x.type is "b"          →      switch x.type
 *     x != null, x.type is "a"                   "a": first row, then third row
 *                                                "b": second row
 */
import { literalKey } from "./steps";
import type { Literal, Place, Row, Step } from "./steps";

export interface Case {
  literals: Literal[];
  then: Plan;
}

export type Branch =
  | { do: "read"; place: Place }
  | { do: "if"; test: Step & { do: "test" }; then: Plan }
  | { do: "switch"; place: Place; cases: Case[] }
  | { do: "arm"; row: Row };

export type Plan = Branch[];

/** Past this, rows share nothing more, which keeps the output shallow. */
const MAX_DEPTH = 24;

/** The keys of the steps that are already done at some point of a plan. */
class Done {
  #keys = new Set<string>();

  constructor(private readonly outer?: Done) {}

  has({ key }: Step): boolean {
    return key !== undefined && this.#hasKey(key);
  }

  #hasKey(key: string): boolean {
    return this.#keys.has(key) || (this.outer !== undefined && this.outer.#hasKey(key));
  }

  add(step: Step): this {
    if (step.key !== undefined) this.#keys.add(step.key);
    const provesValue = step.do === "test" && /^(?:type|record|instance)$/.test(step.question.is);
    if (provesValue) this.#keys.add(`${step.place.id} not-nullish `);
    return this;
  }
}

/** Leaves out each step that an earlier one has done. */
function remainingSteps(steps: Step[], outer: Done): Step[] {
  const done = new Done(outer);
  return steps.flatMap((step): Step | [] => {
    if (done.has(step)) return [];
    done.add(step);
    if (step.do === "not") return { do: "not", steps: remainingSteps(step.steps, done) };
    if (step.do !== "either") return step;
    return {
      do: "either",
      alternatives: step.alternatives.map((own) => remainingSteps(own, done)),
    };
  });
}

export function withoutRepeats({ arm, steps }: Row): Row {
  return { arm, steps: remainingSteps(steps, new Done()) };
}

/** A row, and how many of its steps are behind it. */
interface Progress {
  row: Row;
  next: number;
}

function nextStep(progress: Progress | undefined, done: Done): Step | undefined {
  let step = progress?.row.steps[progress.next];
  while (progress && step && done.has(step)) step = progress.row.steps[++progress.next];
  return step;
}

interface Bucket {
  literals: Literal[];
  step: Step & { do: "test" };
  rows: Progress[];
}

/**
 * Sorts the rows from `start` on by the literals that they ask for at `place`. Rows in different
 * buckets exclude each other, so their order does not matter. A row that would belong in two
 * buckets ends the run.
 */
function bucketsFrom(rows: Progress[], start: number, place: Place, done: Done): Bucket[] {
  const buckets: Bucket[] = [];
  const bucketOf = new Map<string, Bucket>();
  for (let index = start; index < rows.length; index++) {
    const progress = rows[index] as Progress;
    const step = nextStep(progress, done);
    if (step?.do !== "test" || step.place !== place || step.question.is !== "one-of") break;
    const { literals } = step.question;
    const keys = literals.map(literalKey);
    const owners = new Set(keys.map((key) => bucketOf.get(key)));
    let [bucket] = owners;
    if (owners.size > 1 || (bucket && bucket.literals.length !== keys.length)) break;
    if (!bucket) buckets.push((bucket = { literals, step, rows: [] }));
    for (const key of keys) bucketOf.set(key, bucket);
    bucket.rows.push(progress);
  }
  return buckets;
}

function deservesSwitch(buckets: Bucket[]): boolean {
  const tags = buckets
    .flatMap(({ literals }) => literals)
    .filter(({ value }) => /^(?:string|number|bigint)$/.test(typeof value));
  return tags.length > (buckets.length > 1 ? 1 : 4);
}

function arrange(rows: Progress[], done: Done, depth: number): Plan {
  const plan: Plan = [];
  const under = (step: Step, group: Progress[]): Plan => {
    for (const progress of group) progress.next++;
    return arrange(group, new Done(done).add(step), depth + 1);
  };

  for (let index = 0; index < rows.length;) {
    const progress = rows[index] as Progress;
    const step = depth < MAX_DEPTH ? nextStep(progress, done) : undefined;
    const sharesStep = (other: number): boolean =>
      step?.key !== undefined && nextStep(rows[other], done)?.key === step.key;

    if (step?.do === "read" && sharesStep(index + 1)) {
      plan.push({ do: "read", place: step.place });
      done.add(step);
      continue;
    }

    const buckets = step?.do === "test" ? bucketsFrom(rows, index, step.place, done) : [];
    if (step?.do === "test" && deservesSwitch(buckets)) {
      const cases = buckets.map((bucket) => ({
        literals: bucket.literals,
        then: under(bucket.step, bucket.rows),
      }));
      plan.push({ do: "switch", place: step.place, cases });
    } else {
      for (const bucket of buckets)
        plan.push({ do: "if", test: bucket.step, then: under(bucket.step, bucket.rows) });
    }
    index += buckets.reduce((count, bucket) => count + bucket.rows.length, 0);
    if (buckets.length > 0) continue;

    const start = index++;
    if (step?.do === "test" && sharesStep(index)) {
      while (sharesStep(index)) index++;
      plan.push({ do: "if", test: step, then: under(step, rows.slice(start, index)) });
    } else {
      const { arm, steps } = progress.row;
      plan.push({
        do: "arm",
        row: { arm, steps: remainingSteps(steps.slice(progress.next), done) },
      });
    }
  }
  return plan;
}

export function share(rows: Row[]): Plan {
  return arrange(
    rows.map((row) => ({ row, next: 0 })),
    new Done(),
    0,
  );
}
