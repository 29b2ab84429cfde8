// What the workloads import, so that the compiler cannot see its values.
export class Circle {
  constructor(r) {
    this.r = r;
  }
}

export class Square {
  constructor(side) {
    this.side = side;
  }
}

export class Rectangle {
  constructor(width, height) {
    this.width = width;
    this.height = height;
  }
}

export class Triangle {
  constructor(base, height) {
    this.base = base;
    this.height = height;
  }
}

export class Dot {}

export const Color = Object.freeze({ Red: 0, Orange: 1, Yellow: 2, Green: 3, Blue: 4, Violet: 5 });

export function isEven(n) {
  return n % 2 === 0;
}

export const isLarge = (n) => n > 900;

export function isRound(n) {
  return n % 5 === 0;
}

export function total(items) {
  let result = 0;
  for (const item of items) result += item;
  return result;
}

export const node = (color, left, key, right) => ({ color, left, key, right });

export const rotated = (a, x, b, y, c, z, d) =>
  node("red", node("black", a, x, b), y, node("black", c, z, d));

const classesNamed = (names) =>
  Object.fromEntries(names.split(" ").map((name) => [name, class extends Error {}]));

export const Errors = classesNamed("NotFound Forbidden Timeout Conflict Gone");

/** Nothing at a match tells this from an enum. */
export const Shape = { Circle, Square, Rectangle, Triangle, Dot };

export const Fault = classesNamed("Lost Denied Late Clash Broken Busy");

export const Token = Object.freeze(
  Object.fromEntries(
    "Plus Minus Star Slash Open Close Name End".split(" ").map((name) => [name, Symbol(name)]),
  ),
);

export const operations = Array.from({ length: 24 }, (_, index) => `Op${index}`);
export const Op = Object.fromEntries(operations.map((name, index) => [name, index]));

export const actionTypes = Array.from({ length: 16 }, (_, index) => `action${index}`);

export const hook = Symbol.for("match-syntax.matches");
export const Half = { [hook]: (n) => n % 2 === 0 && [n / 2] };
export const Digits = { [hook]: (n) => n > 9 && [Math.trunc(n / 10), n % 10] };
