/** Turns the steps of a row into actions, which can be written as statements or as one condition. */
import type * as t from "@babel/types";
import type { Place, Step } from "../plan/steps";
import { boundBy, runsUserCode } from "../plan/steps";
import * as b from "./build";
import type { Prelude } from "./context";
import { lowerInPlace } from "./in-place";
import { answer, keyOf, valueOf } from "./values";
import type { Environment } from "./values";
import { nameOf } from "./variables";

export interface Store {
  do: "store";
  target: t.Identifier | t.ObjectPattern;
  value: t.Expression;
  /** The variables that it sets. */
  names: string[];
  isBinding: boolean;
}

export type Action =
  | Store
  /** `assigns` are the variables that the condition sets. They must be declared ahead of it. */
  | { do: "check"; condition: t.Expression; assigns: string[]; isBinding: boolean }
  | { do: "guard"; guard: t.Expression };

/** One reading of a place. Its variable is named, or done without, once all its uses are known. */
export interface Slot {
  place: Place;
  value: t.Expression;
  uses: t.Identifier[];
  /** The binding whose variable holds the value. */
  binding?: string;
  /** For an object's rest: the keys to leave out. */
  omitted?: (string | t.Expression)[];
}

function hintFor(place: Place): string {
  switch (place.from) {
    case "property":
      return typeof place.key === "string" ? place.key : "item";
    case "end":
      return "item";
    case "subject":
      return "subject";
    case "index-of":
      return "index";
    case "exec":
      return "found";
    case "extractor":
      return "parts";
    case "slice":
    case "text-before":
    case "text-after":
      return "text";
    default:
      return "value";
  }
}

/** The places of one match, as its code is written from top to bottom. */
export class Reader {
  readonly #slots = new Map<Place, Slot | t.Identifier>();
  readonly environment: Environment;

  constructor(private readonly prelude: Prelude) {
    this.environment = {
      context: prelude.context,
      use: (place) => this.#use(place),
      code: (expression) => lowerInPlace(expression, prelude),
    };
  }

  #use(place: Place): t.Expression {
    const slot = this.#slots.get(place);
    if (!slot) throw new Error("A place was used before it was read.");
    if ("type" in slot) return b.copy(slot);
    const use = b.name("");
    slot.uses.push(use);
    return use;
  }

  /** Says that `variable` holds the value of a subject. */
  provide(place: Place, variable: t.Identifier): void {
    this.#slots.set(place, variable);
  }

  read(place: Place): Slot {
    const slot: Slot = { place, value: valueOf(place, this.environment), uses: [] };
    if (place.from === "other-keys") {
      slot.omitted = place.keys.map((key) => keyOf(key, this.environment));
    }
    this.#slots.set(place, slot);
    return slot;
  }

  /** Call it after the last use. A value that is used once is put where it is used. */
  settle({ place, value, uses, binding, omitted }: Slot): Store | undefined {
    const { fresh } = this.prelude.context;
    const isPlain = value.type === "Identifier" || value.type === "ThisExpression";
    // The two uses of a method's object are side by side, so nothing can come between them.
    const isReceiver = place.from === "code" && place.isReceiver && isPlain;
    if (binding === undefined && (isReceiver || (uses.length <= 1 && !runsUserCode(place)))) {
      for (const use of uses) {
        Reflect.deleteProperty(use, "name");
        Object.assign(use, value);
      }
      return undefined;
    }

    const name = binding ?? fresh(hintFor(place));
    for (const use of uses) use.name = name;
    const store: Store = {
      do: "store",
      target: b.name(name),
      value,
      names: [name],
      isBinding: binding !== undefined,
    };
    if (!omitted) return store;
    const properties = omitted.map((key) => {
      const ignored = fresh(typeof key === "string" ? key : "value");
      store.names.push(ignored);
      return b.property(key, b.name(ignored));
    });
    const rest: t.RestElement = { type: "RestElement", argument: b.name(name) };
    return { ...store, target: { type: "ObjectPattern", properties: [...properties, rest] } };
  }

  actions(steps: Step[]): Action[] {
    const own = new Map<Place, Slot>();
    const pending: (Action | Slot)[] = [];
    for (const step of steps) {
      if (step.do === "read") {
        const slot = this.read(step.place);
        own.set(step.place, slot);
        pending.push(slot);
        continue;
      }
      // A value that this row reads for itself can go straight into its binding.
      const slot = step.do === "bind" ? own.get(step.place) : undefined;
      if (step.do === "bind" && slot && slot.binding === undefined)
        slot.binding = nameOf(step.variable);
      else pending.push(this.#action(step));
    }
    return pending.flatMap((each) => ("do" in each ? each : (this.settle(each) ?? [])));
  }

  #action(step: Exclude<Step, { do: "read" }>): Action {
    switch (step.do) {
      case "test":
        return {
          do: "check",
          condition: answer(step.question, step.place, this.environment),
          assigns: [],
          isBinding: false,
        };
      case "bind": {
        const name = nameOf(step.variable);
        return {
          do: "store",
          target: b.name(name),
          value: this.#use(step.place),
          names: [name],
          isBinding: true,
        };
      }
      case "guard":
        return step;
      case "not":
      case "either": {
        const branches = (step.do === "not" ? [step.steps] : step.alternatives).map((steps) =>
          this.actions(steps),
        );
        const conditions = branches.map(asCondition);
        const either = b.or(conditions.map(({ condition }) => condition));
        const assigns = [...new Set(conditions.flatMap((each) => each.assigns))];
        return {
          do: "check",
          condition: step.do === "not" ? b.not(either) : either,
          assigns,
          isBinding: boundBy([step]).length > 0,
        };
      }
    }
  }
}

/** Puts an assignment where its variable is first used: `(a = x.a) !== undefined`. */
function embed(store: Store, expression: t.Expression): boolean {
  const key = expression.type === "UnaryExpression" ? "argument" : "left";
  if (!/^(?:Unary|Binary|Logical)Expression$/.test(expression.type) || expression.loc) return false;
  const operands = expression as unknown as Record<typeof key, t.Expression>;
  const first = operands[key];
  if (first.type !== "Identifier") return embed(store, first);
  if (store.target.type !== "Identifier" || first.name !== store.target.name) return false;
  operands[key] = b.assign(store.target, store.value);
  return true;
}

export function assignments(stores: Store[]): t.Expression[] {
  return stores.map(({ target, value }) => b.assign(target, value));
}

/** Actions as one expression that is truthy if every check passes. Guards must be compiled. */
export function asCondition(actions: Action[]): { condition: t.Expression; assigns: string[] } {
  const operands: t.Expression[] = [];
  const stores: Store[] = [];
  for (const action of actions) {
    if (action.do === "store") {
      stores.push(action);
      continue;
    }
    const condition = action.do === "check" ? action.condition : action.guard;
    const last = stores.at(-1);
    if (last && embed(last, condition)) stores.pop();
    operands.push(b.sequence(assignments(stores.splice(0)), condition));
  }
  if (stores.length > 0) operands.push(b.sequence(assignments(stores), b.boolean(true)));
  return { condition: b.and(operands), assigns: actions.flatMap(assignedBy) };
}

export function assignedBy(action: Action): string[] {
  return action.do === "store" ? action.names : action.do === "check" ? action.assigns : [];
}
