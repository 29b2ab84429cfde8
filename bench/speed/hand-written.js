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
  Digits,
  Errors,
  Fault,
  Half,
  Shape,
  Token,
  hook,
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

export function statusOf(error) {
  if (error instanceof Errors.NotFound) return 404;
  if (error instanceof Errors.Forbidden) return 403;
  if (error instanceof Errors.Timeout) return 408;
  if (error instanceof Errors.Conflict) return 409;
  return 500;
}

export function rank(value, First, Second, Third) {
  if (value instanceof First) return 1;
  if (value instanceof Second) return 2;
  return value instanceof Third ? 3 : 0;
}

export function corners(shape) {
  if (shape instanceof Shape.Circle) return 0;
  if (shape instanceof Shape.Triangle) return 3;
  return shape instanceof Shape.Square || shape instanceof Shape.Rectangle ? 4 : 1;
}

export function precedence(token) {
  switch (token) {
    case Token.Plus:
      return 1;
    case Token.Minus:
      return 2;
    case Token.Star:
      return 3;
    case Token.Slash:
      return 4;
    case Token.Open:
      return 5;
    case Token.Close:
      return 6;
    case Token.Name:
      return 7;
    case Token.End:
      return 8;
    default:
      throw new Error("unknown token");
  }
}

export const keymap = {
  up: "k",
  down: "j",
  quit: "q",
  press(key) {
    if (key === this.up) return 1;
    if (key === this.down) return 2;
    return key === this.quit ? 3 : 0;
  },
};

export function split(n) {
  const halves = Half[hook](n);
  if (halves) return halves[0];
  const digits = Digits[hook](n);
  return digits ? digits[0] + digits[1] : 0;
}

export function lex(text) {
  if (/^\d+$/.test(text)) return 1;
  const call = /^(?<name>[a-z]+)\(/.exec(text);
  if (call) return call.groups.name.length;
  return /^\s/.test(text) ? 2 : 0;
}

export function route(path) {
  if (path === "/") return 0;
  if (path.startsWith("/users/") && path.endsWith("/posts") && path.length >= 13)
    return path.slice(7, -6).length;
  return path.startsWith("/files/") ? path.slice(7).length : 1;
}

export function strip(props) {
  if (props.as !== "link" && props.as !== "button") return props;
  const { as: _as, ...rest } = props;
  return rest;
}

export function dimensions(point) {
  if (typeof point.x !== "number" || typeof point.y !== "number") return 0;
  const { length } = Object.keys(point);
  if (length === 2) return 2;
  return length === 3 && typeof point.z === "number" ? 3 : 0;
}

export function weigh(record) {
  if (record.type === "box") return record.size;
  if ("error" in record) return record.error;
  return "count" in record ? record.count : 0;
}

export function clampedCost(item) {
  return Math.min(50, item && "price" in item && "count" in item ? item.price * item.count : 0);
}

export function statusClass(status) {
  if (status >= 500) return 5;
  if (status >= 400) return 4;
  return status >= 200 && status < 300 ? 2 : 0;
}

export function areNumbers(x) {
  if (!Array.isArray(x)) return false;
  for (let index = 0; index < x.length; index++) if (typeof x[index] !== "number") return false;
  return true;
}

function isLine(line) {
  if (typeof line?.sku !== "string" || typeof line.count !== "number") return false;
  const { tags } = line;
  if (!Array.isArray(tags)) return false;
  for (let index = 0; index < tags.length; index++)
    if (typeof tags[index] !== "string") return false;
  return true;
}

export function isOrder(x) {
  if (typeof x?.id !== "number") return false;
  const { customer, lines, totals } = x;
  if (typeof customer?.name !== "string" || !Array.isArray(lines)) return false;
  if (customer.email !== undefined && typeof customer.email !== "string") return false;
  for (let index = 0; index < lines.length; index++) if (!isLine(lines[index])) return false;
  if (typeof totals !== "object" || totals === null || Array.isArray(totals)) return false;
  for (const key in totals) if (typeof totals[key] !== "number") return false;
  return true;
}

export function severity(fault) {
  if (fault instanceof Fault.Lost) return 0;
  if (fault instanceof Fault.Denied) return 1;
  if (fault instanceof Fault.Late) return 2;
  if (fault instanceof Fault.Clash) return 3;
  if (fault instanceof Fault.Broken) return 4;
  if (fault instanceof Fault.Busy) return 5;
  throw new Error("unknown fault");
}

export function heat(color) {
  switch (color) {
    case Color.Red:
      return 3;
    case Color.Orange:
      return 2;
    case Color.Yellow:
      return 1;
    default:
      return 0;
  }
}
