import type { Variable } from "../scope/variables";
import type { Located } from "../tree/nodes";
import { literalKey, runsUserCode } from "./steps";
import type { Key, Place, Question, Step } from "./steps";

function keyOfQuestion(question: Question): string | undefined {
  switch (question.is) {
    case "one-of":
      return question.literals.map(literalKey).join();
    case "NaN":
    case "not-nullish":
    case "record":
      return "";
    case "type":
      return question.name;
    case "at-least":
      return String(question.bound);
    case "starting":
    case "ending":
      return question.text;
    case "instance":
      return question.of.name;
    default:
      return undefined;
  }
}

export function testStep(place: Place, question: Question, at: Located): Step {
  const detail = keyOfQuestion(question);
  const key = detail === undefined ? undefined : `${place.id} ${question.is} ${detail}`;
  return { do: "test", place, question, at, key };
}

function readStep(place: Place): Step {
  return { do: "read", place, key: runsUserCode(place) ? undefined : String(place.id) };
}

/**
 * Collects steps from left to right. What only serves a binding is put off until the tests are
 * done or user code could see it, so that `{ payload, type: "add" }` starts with its tag.
 */
export class StepList {
  #steps: Step[] = [];
  #laterReads: Step[] = [];
  #laterTests: Step[] = [];
  #laterBindings: Step[] = [];
  #laterCopies: Step[] = [];

  read(place: Place): Place {
    if (runsUserCode(place)) this.flush();
    this.#steps.push(readStep(place));
    return place;
  }

  test(place: Place, question: Question, at: Located): void {
    if (question.is === "value" || question.is === "identical") this.flush();
    this.#steps.push(testStep(place, question, at));
  }

  add(step: Step): void {
    this.#steps.push(step);
  }

  readLater(place: Place): Place {
    this.#laterReads.push(readStep(place));
    return place;
  }

  requireKeyLater(value: Place, object: Place, key: Key, at: Located): void {
    this.#laterTests.push(testStep(value, { is: "present", object, key }, at));
  }

  bind(variable: Variable, place: Place): void {
    this.#laterBindings.push({ do: "bind", variable, place });
  }

  /** Binds a rest, which costs a copy. */
  bindCopy(variable: Variable, place: Place): void {
    this.#laterCopies.push({ do: "read", place }, { do: "bind", variable, place });
  }

  /** Takes out the copies that have been put off, for the caller to add still later. */
  takeCopies(): Step[] {
    return this.#laterCopies.splice(0);
  }

  flush(): Step[] {
    const lists = [this.#laterReads, this.#laterTests, this.#laterBindings, this.#laterCopies];
    for (const list of lists) for (const step of list.splice(0)) this.#steps.push(step);
    return this.#steps;
  }
}
