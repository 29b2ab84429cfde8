// Each workload makes its inputs once, and gives a function that runs an implementation over them.
import { Cons } from "@match-syntax/runtime";
import { Circle, Dot, Rectangle, Square, Triangle } from "./library.js";
import { words } from "./words.js";

let seed = 1;
const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
const pick = (options) => options[below(options.length)];
const many = (count, make) => Array.from({ length: count }, make);
const made = (makers) => many(1000, () => pick(makers)());

function expression(depth) {
  if (depth === 0) return below(2) ? { op: "number", value: below(3) } : { op: "name", name: "x" };
  if (below(4) === 0) return { op: "negate", of: expression(depth - 1) };
  return {
    op: pick(["add", "times"]),
    left: expression(depth - 1),
    right: expression(below(depth)),
  };
}

export const workloads = {
  "16-action reducer": ({ reduce }) => {
    const plain = ["increment", "decrement", "reset", "double", "halve", "negate", "undo", "noop"];
    const actions = made([
      ...plain.map((type) => () => ({ type })),
      ...["add", "subtract", "set", "xor"].map((type) => () => ({ type, amount: below(9) })),
      ...["atLeast", "atMost"].map((type) => () => ({ type, limit: below(99) })),
      () => ({ type: "clamp", low: 1, high: 50 }),
      () => ({ type: "choose", flag: below(2) === 0, yes: 3, no: 4 }),
    ]);
    return () => {
      let state = 0;
      for (const action of actions) state = reduce(state, action);
      return state;
    };
  },
  "expression simplifier": ({ simplify }) => {
    const trees = many(30, () => expression(6));
    return () => trees.map(simplify);
  },
  "two-subject state machine": ({ next }) => {
    const events = many(1000, () => pick(["start", "pause", "resume", "stop", "fail", "reset"]));
    return () => {
      let state = "idle";
      let running = 0;
      for (const event of events) if ((state = next(state, event)) === "running") running++;
      return running;
    };
  },
  "array commands": ({ execute }) => {
    const commands = made([
      () => ["zero"],
      () => ["push", below(9)],
      () => ["negate", below(9)],
      () => ["add", below(9), below(9)],
      () => ["times", below(9), below(9)],
      () => ["sum", 1, 2, below(9)],
    ]);
    return () => {
      let total = 0;
      for (const command of commands) total += execute(command);
      return total;
    };
  },
  "local classes": ({ change, Deposit, Withdrawal, Interest, Transfer, Audit }) => {
    const entries = made(
      [Deposit, Withdrawal, Interest, Transfer, Audit].map(
        (Entry) => () => new Entry(below(99), below(9)),
      ),
    );
    return () => {
      let total = 0;
      for (const entry of entries) total += change(entry);
      return total;
    };
  },
  "imported classes": ({ area }) => {
    const shapes = made(
      [Circle, Square, Rectangle, Triangle, Dot].map(
        (Shape) => () => new Shape(below(9), below(9)),
      ),
    );
    return () => {
      let total = 0;
      for (const shape of shapes) total += area(shape);
      return total;
    };
  },
  "enum members": ({ wavelength }) => {
    const colors = many(1000, () => below(6));
    return () => {
      let total = 0;
      for (const color of colors) total += wavelength(color);
      return total;
    };
  },
  "imported predicates": ({ score }) => {
    const numbers = many(1000, () => below(1000));
    return () => {
      let total = 0;
      for (const n of numbers) total += score(n);
      return total;
    };
  },
  "red-black insertion": ({ insert }) => {
    const keys = many(200, () => below(10_000));
    return () => keys.reduce((tree, key) => ({ ...insert(tree, key), color: "black" }), null);
  },
  "Cons walk": ({ sum }) => {
    const list = Cons.fromArray(many(1000, () => below(99)));
    return () => sum(list);
  },
  "256-way string table": ({ lookUp }) => {
    const keys = many(1000, () => pick(words));
    return () => {
      let total = 0;
      for (const key of keys) total += lookUp(key);
      return total;
    };
  },
};
