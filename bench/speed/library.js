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
