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

export function reduce(state, action) {
  switch (action.type) {
    case "increment":
      return state + 1;
    case "decrement":
      return state - 1;
    case "reset":
      return 0;
    case "double":
      return state << 1;
    case "halve":
      return state >> 1;
    case "negate":
      return ~state;
    case "undo":
      return state & 15;
    case "noop":
      return state;
    case "add":
      return state + action.amount;
    case "subtract":
      return state - action.amount;
    case "set":
      return action.amount;
    case "xor":
      return state ^ action.amount;
    case "atLeast":
      return Math.max(state, action.limit);
    case "atMost":
      return Math.min(state, action.limit);
    case "clamp":
      return Math.min(Math.max(state, action.low), action.high);
    case "choose":
      return action.flag ? action.yes : action.no;
    default:
      throw new Error("unknown action");
  }
}

export function simplify(tree) {
  switch (tree.op) {
    case "add": {
      const { left, right } = tree;
      if (left.op === "number" && left.value === 0) return simplify(right);
      if (right.op === "number" && right.value === 0) return simplify(left);
      return { op: "add", left: simplify(left), right: simplify(right) };
    }
    case "times": {
      const { left, right } = tree;
      if (left.op === "number" && left.value === 1) return simplify(right);
      if (right.op === "number" && right.value === 1) return simplify(left);
      return { op: "times", left: simplify(left), right: simplify(right) };
    }
    case "negate": {
      const { of } = tree;
      return of.op === "negate" ? simplify(of.of) : { op: "negate", of: simplify(of) };
    }
    default:
      return tree;
  }
}

export function next(state, event) {
  switch (state) {
    case "idle":
      if (event === "start") return "running";
      break;
    case "running":
      if (event === "pause") return "paused";
      if (event === "stop") return "idle";
      if (event === "fail") return "failed";
      break;
    case "paused":
      if (event === "resume") return "running";
      if (event === "stop") return "idle";
      break;
  }
  return event === "reset" ? "idle" : state;
}

export function execute(command) {
  if (Array.isArray(command)) {
    const { length } = command;
    switch (command[0]) {
      case "zero":
        if (length === 1) return 0;
        break;
      case "push":
        if (length === 2) return command[1];
        break;
      case "negate":
        if (length === 2) return 0 - command[1];
        break;
      case "add":
        if (length === 3) return command[1] + command[2];
        break;
      case "times":
        if (length === 3) return command[1] * command[2];
        break;
      case "sum":
        return total(command.slice(1));
    }
  }
  throw new Error("unknown command");
}

export function change(entry) {
  if (entry instanceof Deposit) return entry.amount;
  if (entry instanceof Withdrawal) return 0 - entry.amount - entry.fee;
  if (entry instanceof Interest) return entry.rate * 2;
  if (entry instanceof Transfer) return entry.received - entry.sent;
  if (entry instanceof Audit) return 0;
  throw new Error("unknown entry");
}

export function area(shape) {
  if (shape instanceof Circle) return 3 * shape.r * shape.r;
  if (shape instanceof Square) return shape.side * shape.side;
  if (shape instanceof Rectangle) return shape.width * shape.height;
  if (shape instanceof Triangle) return (shape.base * shape.height) >> 1;
  if (shape instanceof Dot) return 0;
  throw new Error("unknown shape");
}

export function wavelength(color) {
  switch (color) {
    case Color.Red:
      return 700;
    case Color.Orange:
      return 620;
    case Color.Yellow:
      return 580;
    case Color.Green:
      return 530;
    case Color.Blue:
      return 470;
    case Color.Violet:
      return 420;
    default:
      throw new Error("unknown color");
  }
}

export function score(n) {
  if (isLarge(n)) return 3;
  if (isRound(n)) return 2;
  return isEven(n) ? 1 : 0;
}

const isRed = (tree) => tree !== null && tree.color === "red";

function balance(color, left, key, right) {
  if (color === "black") {
    if (isRed(left)) {
      const { left: outer, right: inner } = left;
      if (isRed(outer))
        return rotated(outer.left, outer.key, outer.right, left.key, inner, key, right);
      if (isRed(inner))
        return rotated(outer, left.key, inner.left, inner.key, inner.right, key, right);
    }
    if (isRed(right)) {
      const { left: inner, right: outer } = right;
      if (isRed(inner))
        return rotated(left, key, inner.left, inner.key, inner.right, right.key, outer);
      if (isRed(outer))
        return rotated(left, key, inner, right.key, outer.left, outer.key, outer.right);
    }
  }
  return node(color, left, key, right);
}

export function insert(tree, added) {
  if (tree === null) return node("red", null, added, null);
  const { color, left, key, right } = tree;
  if (added < key) return balance(color, insert(left, added), key, right);
  if (added > key) return balance(color, left, key, insert(right, added));
  return tree;
}

export function sum(list) {
  let result = 0;
  for (let cell = list; ;) {
    if (cell === null) return result;
    if (!(cell instanceof Cons)) throw new Error("not a list");
    result += cell.head;
    cell = cell.tail;
  }
}
