import type { Variable } from "../scope/variables";
import { isPure } from "./effects";
import { readStep, runsUserCode, testStep } from "./steps";
import type { Condition, Key, Place, Step } from "./steps";

/** The keys under which a primitive has a value that a literal could equal. */
const keysOfPrimitives = /^(?:length|description|\d+)$/;

/** What is proved about a place: that it holds an object, or that a class's pattern took it. */
type Proof = "object" | "class";

/**
 * Collects steps from left to right. What only serves a binding is deferred until the tests are
 * done or user code could see it, so that `{ payload, type: "add" }` starts with its tag.
 */
export class StepList {
  readonly #steps: Step[] = [];
  readonly #proofs = new Map<Place, Proof>();
  readonly #deferredReads: Step[] = [];
  readonly #requiredKeys: { object: Place; key: Key; value: Place }[] = [];
  readonly #deferredBindings: Step[] = [];
  readonly #deferredCopies: Step[] = [];

  /** @param outer The list that this one is a branch of. */
  constructor(private readonly outer?: StepList) {}

  read(place: Place): Place {
    if (runsUserCode(place)) this.flush();
    this.#steps.push(readStep(place));
    return place;
  }

  test(place: Place, condition: Condition): void {
    const step = testStep(place, condition);
    if (!isPure(step)) this.flush();
    this.add(step);
  }

  add(step: Step): void {
    this.#steps.push(step);
    if (step.kind === "test") this.#recordProof(step.place, step.condition);
  }

  deferRead(place: Place): Place {
    this.#deferredReads.push(readStep(place));
    return place;
  }

  /** Requires that `object` has `key`, whose value is to be read into `value`. */
  requireKey(object: Place, key: Key, value: Place): void {
    this.#requiredKeys.push({ object, key, value });
  }

  bind(variable: Variable, place: Place): void {
    this.#deferredBindings.push({ kind: "bind", variable, place });
  }

  /** Binds a rest, which costs a copy. */
  bindCopy(variable: Variable, place: Place): void {
    this.#deferredCopies.push({ kind: "read", place }, { kind: "bind", variable, place });
  }

  /** Takes out the deferred copies, for the caller to add still later. */
  takeCopies(): Step[] {
    return this.#deferredCopies.splice(0);
  }

  /** Adds all that was deferred, and gives the whole list. */
  flush(): Step[] {
    const [beforeReads, afterReads]: [Step[], Step[]] = [[], []];
    for (const { object, key, value } of this.#requiredKeys.splice(0)) {
      const proof = typeof key === "object" ? undefined : this.#proofOf(object);
      const isObject = proof === "object";
      // `in` is the shorter test, but it is fast only where a tag or a class limits the shapes.
      if (proof) beforeReads.push(testStep(object, { kind: "has-key", key, isObject }));
      else afterReads.push(testStep(value, { kind: "present", object, key, isObject }));
    }
    const deferred = [this.#deferredReads, afterReads, this.#deferredBindings];
    for (const list of [beforeReads, ...deferred, this.#deferredCopies])
      for (const step of list.splice(0)) this.#steps.push(step);
    return this.#steps;
  }

  #proofOf(place: Place): Proof | undefined {
    return this.#proofs.get(place) ?? (this.outer && this.outer.#proofOf(place));
  }

  #recordProof(place: Place, condition: Condition): void {
    if (condition.kind === "instance" && !condition.mayHaveHook) this.#proofs.set(place, "object");
    if (condition.kind === "value-rule" && condition.guess === "class")
      this.#proofs.set(place, this.#proofOf(place) ?? "class");
    const isTag =
      place.kind === "property" &&
      typeof place.key === "string" &&
      !keysOfPrimitives.test(place.key) &&
      condition.kind === "one-of" &&
      condition.constants.every(({ value }) => value !== undefined);
    if (isTag) this.#proofs.set(place.of, "object");
  }
}
