// Each workload makes its inputs once, and gives a function that runs an implementation over them.
// Each has a loop of its own, since a shared one would see every function and inline none.
import { Cons } from "@match-syntax/runtime";
import {
  actionTypes,
  Circle,
  Dot,
  Errors,
  Fault,
  Rectangle,
  Square,
  Token,
  Triangle,
} from "./library.js";
import { words } from "./words.js";

let seed = 1;
const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
const pick = (options) => options[below(options.length)];
const many = (count, make) => Array.from({ length: count }, make);
const made = (makers) => many(1000, () => pick(makers)());

const shapes = () =>
  made(
    [Circle, Square, Rectangle, Triangle, Dot].map((Shape) => () => new Shape(below(9), below(9))),
  );

/** The export that a workload runs: the first that it takes from an implementation. */
export const exportOf = (name) => /\w+/.exec(workloads[name])[0];

/** Gives each workload the same inputs, whichever others an implementation has. */
export function prepare(name, implementation) {
  seed = 1;
  return workloads[name](implementation);
}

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
    const inputs = shapes();
    return () => {
      let total = 0;
      for (const shape of inputs) total += area(shape);
      return total;
    };
  },
  "3 enum members": ({ heat }) => {
    const colors = many(1000, () => below(6));
    return () => {
      let total = 0;
      for (const color of colors) total += heat(color);
      return total;
    };
  },
  "6 enum members": ({ wavelength }) => {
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
  "classes behind a dot": ({ statusOf }) => {
    const inputs = made(Object.values(Errors).map((Class) => () => new Class()));
    return () => {
      let total = 0;
      for (const input of inputs) total += statusOf(input);
      return total;
    };
  },
  "classes as parameters": ({ rank }) => {
    const inputs = shapes();
    return () => {
      let total = 0;
      for (const input of inputs) total += rank(input, Circle, Square, Dot);
      return total;
    };
  },
  "4 classes named like an enum": ({ corners }) => {
    const inputs = shapes();
    return () => {
      let total = 0;
      for (const input of inputs) total += corners(input);
      return total;
    };
  },
  "6 classes taken for an enum": ({ severity }) => {
    const inputs = made(Object.values(Fault).map((Class) => () => new Class()));
    return () => {
      let total = 0;
      for (const input of inputs) total += severity(input);
      return total;
    };
  },
  "8 symbols in a frozen object": ({ precedence }) => {
    const inputs = many(1000, () => pick(Object.values(Token)));
    return () => {
      let total = 0;
      for (const input of inputs) total += precedence(input);
      return total;
    };
  },
  "24 enum members as tags": ({ cost }) => {
    const inputs = many(1000, () => ({ kind: below(24) }));
    return () => {
      let total = 0;
      for (const input of inputs) total += cost(input);
      return total;
    };
  },
  "16 actions that bind": ({ apply }) => {
    const inputs = many(1000, () => ({ type: pick(actionTypes), n: below(9) }));
    return () => {
      let total = 0;
      for (const input of inputs) total += apply(total, input) & 7;
      return total;
    };
  },
  extractors: ({ split }) => {
    const inputs = many(1000, () => below(100));
    return () => {
      let total = 0;
      for (const input of inputs) total += split(input);
      return total;
    };
  },
  "this.x": ({ keymap }) => {
    const inputs = many(1000, () => pick(["k", "j", "q", "x"]));
    return () => {
      let total = 0;
      for (const input of inputs) total += keymap.press(input);
      return total;
    };
  },
  "regular expressions": ({ lex }) => {
    const inputs = many(1000, () => pick(["1234", "print(x)", " a", "+"]));
    return () => {
      let total = 0;
      for (const input of inputs) total += lex(input);
      return total;
    };
  },
  templates: ({ route }) => {
    const inputs = many(1000, () => pick(["/", "/users/17/posts", "/files/a.txt", "/about"]));
    return () => {
      let total = 0;
      for (const input of inputs) total += route(input);
      return total;
    };
  },
  "object rests": ({ strip }) => {
    const inputs = many(1000, () => ({
      as: pick(["link", "button", "box"]),
      id: below(9),
      size: 1,
    }));
    return () => {
      let total = 0;
      for (const input of inputs) total += strip(input).id;
      return total;
    };
  },
  "exact objects": ({ dimensions }) => {
    const inputs = made([
      () => ({ x: 1, y: 2 }),
      () => ({ x: 1, y: 2, z: 3 }),
      () => ({ x: 1, y: 2, w: 0 }),
    ]);
    return () => {
      let total = 0;
      for (const input of inputs) total += dimensions(input);
      return total;
    };
  },
  "subjects of many shapes": ({ weigh }) => {
    const inputs = many(1000, () => ({
      [`key${below(20)}`]: 0,
      ...pick([{ type: "box", size: 2 }, { error: 3 }, { count: 4 }, {}]),
    }));
    return () => {
      let total = 0;
      for (const input of inputs) total += weigh(input);
      return total;
    };
  },
  "a match inside a call": ({ clampedCost }) => {
    const inputs = made([
      () => ({ price: below(9), count: below(9) }),
      () => ({ price: 1 }),
      () => null,
    ]);
    return () => {
      let total = 0;
      for (const input of inputs) total += clampedCost(input);
      return total;
    };
  },
  ranges: ({ statusClass }) => {
    const inputs = many(1000, () => 100 + below(500));
    return () => {
      let total = 0;
      for (const input of inputs) total += statusClass(input);
      return total;
    };
  },
  "Number[] of a million": ({ areNumbers }) => {
    const numbers = many(1_000_000, () => below(99));
    // A list that has held anything else must be read in full.
    numbers[0] = null;
    numbers[0] = 0;
    return () => areNumbers(numbers);
  },
  "nested JSON records": ({ isOrder }) => {
    const line = () => ({ sku: "a", count: below(50) || "none", tags: many(below(4), () => "t") });
    const order = () => ({
      id: below(99),
      customer: below(2) ? { name: "Ada" } : { name: "Bo", email: "b" },
      lines: many(below(8), line),
      totals: { net: below(99), tax: below(9) },
    });
    const orders = JSON.parse(JSON.stringify(many(200, order)));
    return () => {
      let total = 0;
      for (const each of orders) if (isOrder(each)) total++;
      return total;
    };
  },
};
