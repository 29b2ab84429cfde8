// @flow
import { Cons } from "@match-syntax/runtime";
import { Circle, Color, Dot, isEven, isLarge, isRound, node, Rectangle, rotated, Square, total, Triangle, Errors, Fault, Shape, Token } from "./library.js";

export class Deposit { constructor(amount) { this.amount = amount; } }
export class Withdrawal { constructor(amount, fee) { this.amount = amount; this.fee = fee; } }
export class Interest { constructor(rate) { this.rate = rate; } }
export class Transfer { constructor(sent, received) { this.sent = sent; this.received = received; } }
export class Audit {}

export const reduce = (state, action) => match (action) {
  { type: "increment", ... } => state + 1,
  { type: "decrement", ... } => state - 1,
  { type: "reset", ... } => 0,
  { type: "double", ... } => state << 1,
  { type: "halve", ... } => state >> 1,
  { type: "negate", ... } => ~state,
  { type: "undo", ... } => state & 15,
  { type: "noop", ... } => state,
  { type: "add", const amount } => state + amount,
  { type: "subtract", const amount } => state - amount,
  { type: "set", const amount } => amount,
  { type: "xor", const amount } => state ^ amount,
  { type: "atLeast", const limit } => Math.max(state, limit),
  { type: "atMost", const limit } => Math.min(state, limit),
  { type: "clamp", const low, const high } => Math.min(Math.max(state, low), high),
  { type: "choose", const flag, const yes, const no } => flag ? yes : no,
};

export function simplify(tree) {
  return match (tree) {
    { op: "add", left: { op: "number", value: 0 }, const right } => simplify(right),
    { op: "add", right: { op: "number", value: 0 }, const left } => simplify(left),
    { op: "add", const left, const right } => ({ op: "add", left: simplify(left), right: simplify(right) }),
    { op: "times", left: { op: "number", value: 1 }, const right } => simplify(right),
    { op: "times", right: { op: "number", value: 1 }, const left } => simplify(left),
    { op: "times", const left, const right } => ({ op: "times", left: simplify(left), right: simplify(right) }),
    { op: "negate", of: { op: "negate", of: const inner } } => simplify(inner),
    { op: "negate", of: const inner } => ({ op: "negate", of: simplify(inner) }),
    _ => tree,
  };
}

export function next(state, event) {
  return match ([state, event]) {
    ["idle", "start"] => "running",
    ["running", "pause"] => "paused",
    ["running", "stop"] => "idle",
    ["running", "fail"] => "failed",
    ["paused", "resume"] => "running",
    ["paused", "stop"] => "idle",
    [_, "reset"] => "idle",
    _ => state,
  };
}

export function execute(command) {
  return match (command) {
    ["zero"] => 0,
    ["push", const a] => a,
    ["negate", const a] => 0 - a,
    ["add", const a, const b] => a + b,
    ["times", const a, const b] => a * b,
    ["sum", ...const items] => total(items),
  };
}

export function change(entry) {
  return match (entry) {
    Deposit { const amount, ... } => amount,
    Withdrawal { const amount, const fee, ... } => 0 - amount - fee,
    Interest { const rate, ... } => rate * 2,
    Transfer { const sent, const received, ... } => received - sent,
    Audit { ... } => 0,
  };
}

export function area(shape) {
  return match (shape) {
    Circle { const r, ... } => 3 * r * r,
    Square { const side, ... } => side * side,
    Rectangle { const width, const height, ... } => width * height,
    Triangle { const base, const height, ... } => (base * height) >> 1,
    Dot { ... } => 0,
  };
}

export function wavelength(color) {
  return match (color) {
    Color.Red => 700,
    Color.Orange => 620,
    Color.Yellow => 580,
    Color.Green => 530,
    Color.Blue => 470,
    Color.Violet => 420,
  };
}

export function score(n) {
  return match (n) {
    _ if (isLarge(n)) => 3,
    _ if (isRound(n)) => 2,
    _ if (isEven(n)) => 1,
    _ => 0,
  };
}

function balance(color, left, key, right) {
  return match ([color, left, right]) {
    ["black", { color: "red", left: { color: "red", left: const a, key: const x, right: const b }, key: const y, right: const c }, const d] => rotated(a, x, b, y, c, key, d),
    ["black", { color: "red", right: { color: "red", left: const b, key: const y, right: const c }, left: const a, key: const x }, const d] => rotated(a, x, b, y, c, key, d),
    ["black", const a, { color: "red", left: { color: "red", left: const b, key: const y, right: const c }, key: const z, right: const d }] => rotated(a, key, b, y, c, z, d),
    ["black", const a, { color: "red", right: { color: "red", left: const c, key: const z, right: const d }, left: const b, key: const y }] => rotated(a, key, b, y, c, z, d),
    _ => node(color, left, key, right),
  };
}

export function insert(tree, added) {
  return match (tree) {
    null => node("red", null, added, null),
    { const color, const left, const key, const right } if (added < key) => balance(color, insert(left, added), key, right),
    { const color, const left, const key, const right } if (added > key) => balance(color, left, key, insert(right, added)),
    _ => tree,
  };
}

export function sum(list) {
  let result = 0;
  for (let cell = list; ; ) {
    match (cell) {
      null => { return result; }
      Cons { const head, const tail, ... } => {
        result += head;
        cell = tail;
      }
    }
  }
}

export function statusOf(error) {
  return match (error) {
    Errors.NotFound { ... } => 404,
    Errors.Forbidden { ... } => 403,
    Errors.Timeout { ... } => 408,
    Errors.Conflict { ... } => 409,
    _ => 500,
  };
}

export function rank(value, First, Second, Third) {
  return match (value) { First { ... } => 1, Second { ... } => 2, Third { ... } => 3, _ => 0 };
}

export function corners(shape) {
  return match (shape) {
    Shape.Circle { ... } => 0,
    Shape.Triangle { ... } => 3,
    Shape.Square { ... } | Shape.Rectangle { ... } => 4,
    _ => 1,
  };
}

export function precedence(token) {
  return match (token) {
    Token.Plus => 1,
    Token.Minus => 2,
    Token.Star => 3,
    Token.Slash => 4,
    Token.Open => 5,
    Token.Close => 6,
    Token.Name => 7,
    Token.End => 8,
  };
}

export const keymap = {
  up: "k",
  down: "j",
  quit: "q",
  press(key) {
    const self = this;
    return match (key) { self.up => 1, self.down => 2, self.quit => 3, _ => 0 };
  },
};

export function strip(props) {
  return match (props) {
    { as: "link", ...const rest } => rest,
    { as: "button", ...const rest } => rest,
    _ => props,
  };
}

export function weigh(record) {
  return match (record) {
    { type: "box", const size } => size,
    { const error } => error,
    { const count } => count,
    _ => 0,
  };
}

export function clampedCost(item) {
  return Math.min(50, match (item) { { const price, const count } => price * count, _ => 0 });
}

export function statusClass(status) {
  return match (status) {
    _ if (status >= 500) => 5,
    _ if (status >= 400) => 4,
    _ if (status >= 200 && status < 300) => 2,
    _ => 0,
  };
}

export function severity(fault) {
  return match (fault) {
    Fault.Lost { ... } => 0,
    Fault.Denied { ... } => 1,
    Fault.Late { ... } => 2,
    Fault.Clash { ... } => 3,
    Fault.Broken { ... } => 4,
    Fault.Busy { ... } => 5,
  };
}

export function heat(color) {
  return match (color) {
    Color.Red => 3,
    Color.Orange => 2,
    Color.Yellow => 1,
    _ => 0,
  };
}
