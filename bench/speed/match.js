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

export const reduce = (state, action) => match (action) {
  when { type: "increment" } -> state + 1
  when { type: "decrement" } -> state - 1
  when { type: "reset" } -> 0
  when { type: "double" } -> state << 1
  when { type: "halve" } -> state >> 1
  when { type: "negate" } -> ~state
  when { type: "undo" } -> state & 15
  when { type: "noop" } -> state
  when { type: "add", amount } -> state + amount
  when { type: "subtract", amount } -> state - amount
  when { type: "set", amount } -> amount
  when { type: "xor", amount } -> state ^ amount
  when { type: "atLeast", limit } -> Math.max(state, limit)
  when { type: "atMost", limit } -> Math.min(state, limit)
  when { type: "clamp", low, high } -> Math.min(Math.max(state, low), high)
  when { type: "choose", flag, yes, no } -> flag ? yes : no
};

export function simplify(tree) {
  return match (tree) {
    when { op: "add", left: { op: "number", value: 0 }, right } -> simplify(right)
    when { op: "add", right: { op: "number", value: 0 }, left } -> simplify(left)
    when { op: "add", left, right } -> ({ op: "add", left: simplify(left), right: simplify(right) })
    when { op: "times", left: { op: "number", value: 1 }, right } -> simplify(right)
    when { op: "times", right: { op: "number", value: 1 }, left } -> simplify(left)
    when { op: "times", left, right } -> ({
      op: "times",
      left: simplify(left),
      right: simplify(right),
    })
    when { op: "negate", of: { op: "negate", of } } -> simplify(of)
    when { op: "negate", of } -> ({ op: "negate", of: simplify(of) })
    when _ -> tree
  };
}

export function next(state, event) {
  return match (state, event) {
    when "idle", "start" -> "running"
    when "running", "pause" -> "paused"
    when "running", "stop" -> "idle"
    when "running", "fail" -> "failed"
    when "paused", "resume" -> "running"
    when "paused", "stop" -> "idle"
    when _, "reset" -> "idle"
    when _ -> state
  };
}

export function execute(command) {
  return match (command) {
    when ["zero"] -> 0
    when ["push", a] -> a
    when ["negate", a] -> 0 - a
    when ["add", a, b] -> a + b
    when ["times", a, b] -> a * b
    when ["sum", ...items] -> total(items)
  };
}

export function change(entry) {
  return match (entry) {
    when Deposit { amount } -> amount
    when Withdrawal { amount, fee } -> 0 - amount - fee
    when Interest { rate } -> rate * 2
    when Transfer { sent, received } -> received - sent
    when Audit -> 0
  };
}

export function area(shape) {
  return match (shape) {
    when Circle { r } -> 3 * r * r
    when Square { side } -> side * side
    when Rectangle { width, height } -> width * height
    when Triangle { base, height } -> (base * height) >> 1
    when Dot -> 0
  };
}

export function wavelength(color) {
  return match (color) {
    when Color.Red -> 700
    when Color.Orange -> 620
    when Color.Yellow -> 580
    when Color.Green -> 530
    when Color.Blue -> 470
    when Color.Violet -> 420
  };
}

export function score(n) {
  return match (n) {
    when ^isLarge -> 3
    when ^isRound -> 2
    when ^isEven -> 1
    when _ -> 0
  };
}

function balance(color, left, key, right) {
  return match (color, left, right) {
    when "black",
      { color: "red", left: { color: "red", left: a, key: x, right: b }, key: y, right: c },
      d -> rotated(a, x, b, y, c, key, d)
    when "black",
      { color: "red", right: { color: "red", left: b, key: y, right: c }, left: a, key: x },
      d -> rotated(a, x, b, y, c, key, d)
    when "black",
      a,
      { color: "red", left: { color: "red", left: b, key: y, right: c }, key: z, right: d } ->
      rotated(a, key, b, y, c, z, d)
    when "black",
      a,
      { color: "red", right: { color: "red", left: c, key: z, right: d }, left: b, key: y } ->
      rotated(a, key, b, y, c, z, d)
    when _ -> node(color, left, key, right)
  };
}

export function insert(tree, added) {
  return match (tree) {
    when null -> node("red", null, added, null)
    when { color, left, key, right } if (added < key) ->
      balance(color, insert(left, added), key, right)
    when { color, left, key, right } if (added > key) ->
      balance(color, left, key, insert(right, added))
    when _ -> tree
  };
}

export function sum(list) {
  let result = 0;
  for (let cell = list; ;) {
    match (cell) {
      when null -> {
        return result;
      }
      when Cons(head, tail) -> {
        result += head;
        cell = tail;
      }
    }
  }
}

export function statusOf(error) {
  return match (error) {
    when Errors.NotFound -> 404
    when Errors.Forbidden -> 403
    when Errors.Timeout -> 408
    when Errors.Conflict -> 409
    when _ -> 500
  };
}

export function rank(value, First, Second, Third) {
  return match (value) {
    when First -> 1
    when Second -> 2
    when Third -> 3
    when _ -> 0
  };
}

export function corners(shape) {
  return match (shape) {
    when Shape.Circle -> 0
    when Shape.Triangle -> 3
    when Shape.Square | Shape.Rectangle -> 4
    when _ -> 1
  };
}

export function precedence(token) {
  return match (token) {
    when Token.Plus -> 1
    when Token.Minus -> 2
    when Token.Star -> 3
    when Token.Slash -> 4
    when Token.Open -> 5
    when Token.Close -> 6
    when Token.Name -> 7
    when Token.End -> 8
  };
}

export function split(n) {
  return match (n) {
    when Half(half) -> half
    when Digits(tens, ones) -> tens + ones
    when _ -> 0
  };
}

export const keymap = {
  up: "k",
  down: "j",
  quit: "q",
  press(key) {
    return match (key) {
      when this.up -> 1
      when this.down -> 2
      when this.quit -> 3
      when _ -> 0
    };
  },
};

export function lex(text) {
  return match (text) {
    when /^\d+$/ -> 1
    when /^(?<name>[a-z]+)\(/ -> name.length
    when /^\s/ -> 2
    when _ -> 0
  };
}

export function route(path) {
  return match (path) {
    when "/" -> 0
    when `/users/${id}/posts` -> id.length
    when `/files/${name}` -> name.length
    when _ -> 1
  };
}

export function strip(props) {
  return match (props) {
    when { as: "link", ...rest } -> rest
    when { as: "button", ...rest } -> rest
    when _ -> props
  };
}

export function dimensions(point) {
  return match (point) {
    when exact { x: Number, y: Number } -> 2
    when exact { x: Number, y: Number, z: Number } -> 3
    when _ -> 0
  };
}

export function weigh(record) {
  return match (record) {
    when { type: "box", size } -> size
    when { error } -> error
    when { count } -> count
    when _ -> 0
  };
}

export function clampedCost(item) {
  return Math.min(50, match (item) {
    when { price, count } -> price * count
    when _ -> 0
  });
}

export function statusClass(status) {
  return match (status) {
    when >= 500 -> 5
    when >= 400 -> 4
    when >= 200 and < 300 -> 2
    when _ -> 0
  };
}

export const areNumbers = (x) => x is Number[];

export const isOrder = (x) =>
  x is {
    id: Number,
    customer: { name: String, email?: String },
    lines: { sku: String, count: Number, tags: String[] }[],
    totals: { *: Number },
  };

export function severity(fault) {
  return match (fault) {
    when Fault.Lost -> 0
    when Fault.Denied -> 1
    when Fault.Late -> 2
    when Fault.Clash -> 3
    when Fault.Broken -> 4
    when Fault.Busy -> 5
  };
}

export function heat(color) {
  return match (color) {
    when Color.Red -> 3
    when Color.Orange -> 2
    when Color.Yellow -> 1
    when _ -> 0
  };
}
