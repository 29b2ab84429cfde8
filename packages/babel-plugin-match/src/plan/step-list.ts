import type { Variable } from "../scope/variables";
import { isPure } from "./effects";
import { readStep, runsUserCode, testStep } from "./steps";
import type { Condition, Key, Place, Step } from "./steps";

/** The keys under which a primitive has a value that a literal could equal. */
const keysOfPrimitives = /^(?:length|description|\d+)$/;

/**
 * Collects steps from left to right. What only serves a binding is deferred until the tests are
 * done or user code could see it, so that `{ payload, type: "add" }` starts with its tag.
 */
export class StepList {
  readonly #steps: Step[] = [];
  /** The places that a tag or a class has shown to hold an object. */
  readonly #objects = new Set<Place>();
  readonly #deferredReads: Step[] = [];
  readonly #requiredKeys: { owner: Place; key: Key; value: Place }[] = [];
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

  /** Requires that `owner` has `key`, whose value is to be read into `value`. */
  requireKey(owner: Place, key: Key, value: Place): void {
    this.#requiredKeys.push({ owner, key, value });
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
    const keyTests = this.#requiredKeys
      .splice(0)
      .map(({ owner, key, value }) =>
        testStep(value, { kind: "present", owner, key, mayBePrimitive: !this.#isObject(owner) }),
      );
    for (const list of [
      this.#deferredReads,
      keyTests,
      this.#deferredBindings,
      this.#deferredCopies,
    ])
      for (const step of list.splice(0)) this.#steps.push(step);
    return this.#steps;
  }

  #isObject(place: Place): boolean {
    return this.#objects.has(place) || (!!this.outer && this.outer.#isObject(place));
  }

  #recordProof(place: Place, condition: Condition): void {
    if (condition.kind === "instance" && !condition.mayHaveHook) this.#objects.add(place);
    const isTag =
      place.kind === "property" &&
      typeof place.key === "string" &&
      !keysOfPrimitives.test(place.key) &&
      condition.kind === "one-of" &&
      condition.constants.every(({ value }) => value !== undefined);
    if (isTag) this.#objects.add(place.of);
  }
}
