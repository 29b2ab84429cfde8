import { isMatching, match, P } from "ts-pattern";
import { Cons } from "@match-syntax/runtime";
import {
  Circle,
  Color,
  Dot,
  isEven,
  isLarge,
  isRound,
  node,
  Rectangle,
  rotated,
  Square,
  total,
  Triangle,
  Errors,
  Fault,
  Shape,
  Token,
} from "./library.js";

export class Deposit {
  constructor(amount) {
    this.amount = amount;
  }
}
export class Withdrawal {
  constructor(amount, fee) {
    this.amount = amount;
    this.fee = fee;
  }
}
export class Interest {
  constructor(rate) {
    this.rate = rate;
  }
}
export class Transfer {
  constructor(sent, received) {
    this.sent = sent;
    this.received = received;
  }
}
export class Audit {}

export const reduce = (state, action) =>
  match(action)
    .with({ type: "increment" }, () => state + 1)
    .with({ type: "decrement" }, () => state - 1)
    .with({ type: "reset" }, () => 0)
    .with({ type: "double" }, () => state << 1)
    .with({ type: "halve" }, () => state >> 1)
    .with({ type: "negate" }, () => ~state)
    .with({ type: "undo" }, () => state & 15)
    .with({ type: "noop" }, () => state)
    .with({ type: "add" }, ({ amount }) => state + amount)
    .with({ type: "subtract" }, ({ amount }) => state - amount)
    .with({ type: "set" }, ({ amount }) => amount)
    .with({ type: "xor" }, ({ amount }) => state ^ amount)
    .with({ type: "atLeast" }, ({ limit }) => Math.max(state, limit))
    .with({ type: "atMost" }, ({ limit }) => Math.min(state, limit))
    .with({ type: "clamp" }, ({ low, high }) => Math.min(Math.max(state, low), high))
    .with({ type: "choose" }, ({ flag, yes, no }) => (flag ? yes : no))
    .exhaustive();

export const simplify = (tree) =>
  match(tree)
    .with({ op: "add", left: { op: "number", value: 0 } }, ({ right }) => simplify(right))
    .with({ op: "add", right: { op: "number", value: 0 } }, ({ left }) => simplify(left))
    .with({ op: "times", left: { op: "number", value: 1 } }, ({ right }) => simplify(right))
    .with({ op: "times", right: { op: "number", value: 1 } }, ({ left }) => simplify(left))
    .with({ op: P.union("add", "times") }, ({ op, left, right }) => ({
      op,
      left: simplify(left),
      right: simplify(right),
    }))
    .with({ op: "negate", of: { op: "negate" } }, ({ of }) => simplify(of.of))
    .with({ op: "negate" }, ({ of }) => ({ op: "negate", of: simplify(of) }))
    .otherwise(() => tree);

export const next = (state, event) =>
  match([state, event])
    .with(["idle", "start"], () => "running")
    .with(["running", "pause"], () => "paused")
    .with(["running", "stop"], () => "idle")
    .with(["running", "fail"], () => "failed")
    .with(["paused", "resume"], () => "running")
    .with(["paused", "stop"], () => "idle")
    .with([P._, "reset"], () => "idle")
    .otherwise(() => state);

export const execute = (command) =>
  match(command)
    .with(["zero"], () => 0)
    .with(["push", P._], ([, a]) => a)
    .with(["negate", P._], ([, a]) => 0 - a)
    .with(["add", P._, P._], ([, a, b]) => a + b)
    .with(["times", P._, P._], ([, a, b]) => a * b)
    .with(["sum", ...P.array()], ([, ...items]) => total(items))
    .exhaustive();

export const change = (entry) =>
  match(entry)
    .with(P.instanceOf(Deposit), ({ amount }) => amount)
    .with(P.instanceOf(Withdrawal), ({ amount, fee }) => 0 - amount - fee)
    .with(P.instanceOf(Interest), ({ rate }) => rate * 2)
    .with(P.instanceOf(Transfer), ({ sent, received }) => received - sent)
    .with(P.instanceOf(Audit), () => 0)
    .exhaustive();

export const area = (shape) =>
  match(shape)
    .with(P.instanceOf(Circle), ({ r }) => 3 * r * r)
    .with(P.instanceOf(Square), ({ side }) => side * side)
    .with(P.instanceOf(Rectangle), ({ width, height }) => width * height)
    .with(P.instanceOf(Triangle), ({ base, height }) => (base * height) >> 1)
    .with(P.instanceOf(Dot), () => 0)
    .exhaustive();

export const wavelength = (color) =>
  match(color)
    .with(Color.Red, () => 700)
    .with(Color.Orange, () => 620)
    .with(Color.Yellow, () => 580)
    .with(Color.Green, () => 530)
    .with(Color.Blue, () => 470)
    .with(Color.Violet, () => 420)
    .exhaustive();

export const score = (n) =>
  match(n)
    .when(isLarge, () => 3)
    .when(isRound, () => 2)
    .when(isEven, () => 1)
    .otherwise(() => 0);

const red = { color: "red" };

const balance = (color, left, key, right) =>
  match([color, left, right])
    .with(["black", { ...red, left: red }, P._], ([, { left: outer }]) =>
      rotated(outer.left, outer.key, outer.right, left.key, left.right, key, right),
    )
    .with(["black", { ...red, right: red }, P._], ([, { right: inner }]) =>
      rotated(left.left, left.key, inner.left, inner.key, inner.right, key, right),
    )
    .with(["black", P._, { ...red, left: red }], ([, , { left: inner }]) =>
      rotated(left, key, inner.left, inner.key, inner.right, right.key, right.right),
    )
    .with(["black", P._, { ...red, right: red }], ([, , { right: outer }]) =>
      rotated(left, key, right.left, right.key, outer.left, outer.key, outer.right),
    )
    .otherwise(() => node(color, left, key, right));

export const insert = (tree, added) =>
  match(tree)
    .with(null, () => node("red", null, added, null))
    .when(
      ({ key }) => added < key,
      ({ color, left, key, right }) => balance(color, insert(left, added), key, right),
    )
    .when(
      ({ key }) => added > key,
      ({ color, left, key, right }) => balance(color, left, key, insert(right, added)),
    )
    .otherwise(() => tree);

export function sum(list) {
  let result = 0;
  for (let cell = list; cell !== undefined;) {
    cell = match(cell)
      .with(null, () => undefined)
      .with(P.instanceOf(Cons), ({ head, tail }) => ((result += head), tail))
      .exhaustive();
  }
  return result;
}

export const statusOf = (error) =>
  match(error)
    .with(P.instanceOf(Errors.NotFound), () => 404)
    .with(P.instanceOf(Errors.Forbidden), () => 403)
    .with(P.instanceOf(Errors.Timeout), () => 408)
    .with(P.instanceOf(Errors.Conflict), () => 409)
    .otherwise(() => 500);

export const rank = (value, First, Second, Third) =>
  match(value)
    .with(P.instanceOf(First), () => 1)
    .with(P.instanceOf(Second), () => 2)
    .with(P.instanceOf(Third), () => 3)
    .otherwise(() => 0);

export const corners = (shape) =>
  match(shape)
    .with(P.instanceOf(Shape.Circle), () => 0)
    .with(P.instanceOf(Shape.Triangle), () => 3)
    .with(P.instanceOf(Shape.Square), P.instanceOf(Shape.Rectangle), () => 4)
    .otherwise(() => 1);

export const precedence = (token) =>
  match(token)
    .with(Token.Plus, () => 1)
    .with(Token.Minus, () => 2)
    .with(Token.Star, () => 3)
    .with(Token.Slash, () => 4)
    .with(Token.Open, () => 5)
    .with(Token.Close, () => 6)
    .with(Token.Name, () => 7)
    .with(Token.End, () => 8)
    .exhaustive();

export const keymap = {
  up: "k",
  down: "j",
  quit: "q",
  press(key) {
    return match(key)
      .with(this.up, () => 1)
      .with(this.down, () => 2)
      .with(this.quit, () => 3)
      .otherwise(() => 0);
  },
};

export const strip = (props) =>
  match(props)
    .with({ as: P.union("link", "button") }, ({ as: _as, ...rest }) => rest)
    .otherwise(() => props);

export const weigh = (record) =>
  match(record)
    .with({ type: "box" }, ({ size }) => size)
    .with({ error: P._ }, ({ error }) => error)
    .with({ count: P._ }, ({ count }) => count)
    .otherwise(() => 0);

export const clampedCost = (item) =>
  Math.min(
    50,
    match(item)
      .with({ price: P._, count: P._ }, ({ price, count }) => price * count)
      .otherwise(() => 0),
  );

export const statusClass = (status) =>
  match(status)
    .with(P.number.gte(500), () => 5)
    .with(P.number.gte(400), () => 4)
    .with(P.number.gte(200).lt(300), () => 2)
    .otherwise(() => 0);

export const areNumbers = isMatching(P.array(P.number));

export const isOrder = isMatching({
  id: P.number,
  customer: { name: P.string, email: P.optional(P.string) },
  lines: P.array({ sku: P.string, count: P.number, tags: P.array(P.string) }),
  totals: P.record(P.string, P.number),
});

export const severity = (fault) =>
  match(fault)
    .with(P.instanceOf(Fault.Lost), () => 0)
    .with(P.instanceOf(Fault.Denied), () => 1)
    .with(P.instanceOf(Fault.Late), () => 2)
    .with(P.instanceOf(Fault.Clash), () => 3)
    .with(P.instanceOf(Fault.Broken), () => 4)
    .with(P.instanceOf(Fault.Busy), () => 5)
    .exhaustive();

export const heat = (color) =>
  match(color)
    .with(Color.Red, () => 3)
    .with(Color.Orange, () => 2)
    .with(Color.Yellow, () => 1)
    .otherwise(() => 0);
