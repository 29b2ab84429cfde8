import type * as t from "@babel/types";
import * as b from "../output/build";
import { not, or } from "../output/logic";
import { boundBy, branchesOf, runsUserCode } from "../plan/steps";
import type { BindStep, Place, ReadStep, Step, TestStep } from "../plan/steps";
import { emittedName } from "../scope/variables";
import type { Variable } from "../scope/variables";
import { nodeTest } from "../tree/host-nodes";
import { namePath } from "../tree/patterns";
import { generateAccess, generateKey } from "./accesses";
import { generateTest } from "./conditions";
import type { CodegenContext, UsePlace } from "./context";
import { generateLoop } from "./loops";
import { toCondition } from "./actions";
import type { Action, Store } from "./actions";

/** One reading of a place. Its variable is named, or done without, once all its uses are known. */
export interface Reading {
  place: Place;
  value: t.Expression;
  uses: t.Identifier[];
  /** The binding whose variable holds the value. */
  binding?: string;
  /** For an object's rest: the keys to leave out. */
  omitted?: (string | t.Expression)[];
}

function hintFor(place: Place): string {
  if (place.kind === "property") return typeof place.key === "string" ? place.key : "item";
  if (place.kind === "code") return namePath(place.code)?.at(-1) ?? "value";
  if (place.kind === "member") return namePath(place.member.property)?.[0] ?? "value";
  return hints[place.kind] ?? "value";
}

const hints: Partial<Record<Place["kind"], string>> = {
  subject: "subject",
  "from-end": "item",
  "index-of": "index",
  exec: "found",
  hook: "answer",
  parts: "parts",
  substring: "text",
  "text-before": "text",
  "text-after": "text",
};

const isName = nodeTest("Identifier", "ThisExpression");

/** Whether a value can be computed where it is used, with no variable. */
function canInline({ place, value, uses, binding }: Reading): boolean {
  if (binding !== undefined) return false;
  if (!runsUserCode(place)) return uses.length <= 1;
  if (place.kind === "default" || (place.kind === "code" && !place.isUsedAtOnce)) return false;
  return uses.length === 1 || isName(value);
}

/** Puts `value` in the position of `use`. */
export function replaceUse(use: t.Identifier, value: t.Expression): void {
  Reflect.deleteProperty(use, "name");
  Object.assign(use, value);
}

/** Generates the actions of one match, from top to bottom, and keeps track of its places. */
export class ActionGenerator {
  readonly #readings = new Map<Place, Reading | (() => t.Expression)>();

  /** @param sharedBindings Those that may be declared once, for all the arms that make them. */
  constructor(
    readonly context: CodegenContext,
    private readonly sharedBindings: ReadonlySet<Variable> = new Set(),
  ) {}

  use: UsePlace = (place) => {
    const reading = this.#readings.get(place);
    if (!reading) throw new Error("A place was used before it was read.");
    if (typeof reading === "function") return reading();
    const use = b.identifier("");
    reading.uses.push(use);
    return use;
  };

  /** Says how to get the value of a place that needs no reading. */
  provide(place: Place, use: () => t.Expression): void {
    this.#readings.set(place, use);
  }

  test({ place, condition }: TestStep): t.Expression {
    return "steps" in condition
      ? generateLoop(condition, place, this)
      : generateTest(place, condition, this.use, this.context);
  }

  startReading({ place, isEarly = false }: ReadStep): Reading {
    const value = generateAccess(place, isEarly, this.use, this.context);
    const reading: Reading = { place, value, uses: [] };
    if (place.kind === "other-keys")
      reading.omitted = place.keys.map((key) => generateKey(key, this.use));
    this.#readings.set(place, reading);
    return reading;
  }

  /** Call it after the last use. It gives the store that the reading needs, if any. */
  finishReading(reading: Reading, mayInline = true): Store | undefined {
    const { place, value, uses, binding, omitted } = reading;
    if (mayInline && canInline(reading)) {
      uses.forEach((use, index) => replaceUse(use, index === 0 ? value : b.cloneNode(value)));
      return undefined;
    }
    const { newName } = this.context;
    const name = binding ?? newName(hintFor(place));
    for (const use of uses) use.name = name;
    const store = storeIn(name, b.keepAnonymous(value), binding !== undefined);
    if (!omitted) return store;
    const properties = omitted.map((key) => {
      const ignored = newName(typeof key === "string" ? key : "value");
      store.names.push(ignored);
      return b.objectProperty(key, b.identifier(ignored));
    });
    const rest: t.RestElement = { type: "RestElement", argument: b.identifier(name) };
    return { ...store, target: { type: "ObjectPattern", properties: [...properties, rest] } };
  }

  actions(steps: Step[]): Action[] {
    const pending: (Action | Reading)[] = [];
    for (const step of steps) {
      if (step.kind === "read") pending.push(this.startReading(step));
      else if (step.kind !== "bind" || !this.#readIntoBinding(step, pending))
        pending.push(this.#action(step));
    }
    return pending.flatMap((each) => ("kind" in each ? each : (this.finishReading(each) ?? [])));
  }

  /** Makes a binding the variable of its place, if it can be. `own` holds what its own steps read. */
  #readIntoBinding({ place, variable }: BindStep, own: (Action | Reading)[]): boolean {
    const reading = this.#readings.get(place);
    if (typeof reading !== "object" || place.kind === "subject") return false;
    if (!own.includes(reading) && !this.sharedBindings.has(variable)) return false;
    reading.binding ??= emittedName(variable);
    return reading.binding === emittedName(variable);
  }

  #action(step: Exclude<Step, ReadStep>): Action {
    switch (step.kind) {
      case "test":
        return { kind: "check", test: this.test(step), names: [], isBinding: false };
      case "bind":
        return storeIn(emittedName(step.variable), this.use(step.place), true);
      case "guard":
        return step;
      case "not":
      case "or": {
        const branches = branchesOf(step).map((steps) =>
          toCondition(this.actions(steps), this.context),
        );
        const any = or(branches.map(({ test }) => test));
        return {
          kind: "check",
          test: step.kind === "not" ? not(any) : any,
          names: branches.flatMap(({ names }) => names),
          isBinding: boundBy([step]).length > 0,
        };
      }
    }
  }
}

function storeIn(name: string, value: t.Expression, isBinding: boolean): Store {
  return { kind: "store", target: b.identifier(name), value, names: [name], isBinding };
}
