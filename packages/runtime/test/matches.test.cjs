const vm = require("node:vm");
const fc = require("fast-check");
const {
  _,
  MatchError,
  matches,
  matchesSymbol,
  pattern,
  patternMatch,
} = require("@match-syntax/runtime");

const key = Symbol("key");
const date = new Date(0);
const foreign = (source) => vm.runInNewContext(source);
const hook = (test) => ({ [matchesSymbol]: test });

class Animal {}
class Dog extends Animal {}
function Legacy(name) {
  this.leakedByLegacy = name;
}

describe.each([
  ["a hook", hook((n) => n - 1), [2, 0], [1, "a"]],
  ["null", null, [null], [undefined, 0, {}]],
  ["undefined", undefined, [undefined], [null, "undefined"]],
  ["a number", 1, [1, Object(1), foreign("Object(1)")], ["1", 1n, true, [1], { valueOf: () => 1 }]],
  ["a boxed string", Object("a"), ["a", Object("a")], [["a"], { toString: () => "a" }]],
  ["NaN", NaN, [NaN, Object(NaN)], ["a", undefined]],
  ["zero", 0, [0, -0], [false, "", null]],
  ["a bigint", 2n, [2n, Object(2n)], [2]],
  ["a symbol", key, [key, Object(key)], [Symbol("key")]],
  ["String", String, ["", Object("")], [1, null, { [Symbol.toStringTag]: "String" }]],
  ["Number", Number, [0, NaN, Object(0)], ["1", 1n, Object.create(Number.prototype)]],
  ["Boolean", Boolean, [false, true, Object(false)], [1, "true", undefined]],
  ["BigInt", BigInt, [0n, Object(0n)], [0]],
  ["Symbol", Symbol, [key, Object(key)], ["key"]],
  ["Array", Array, [[], foreign("[1]")], [{ length: 0 }, ""]],
  ["Object", Object, [{}, [], Object.create(null), () => {}], [null, "a"]],
  ["Function", Function, [Dog, async () => {}, foreign("() => {}")], [{}]],
  ["a class", Animal, [new Animal(), new Dog()], [{}, Animal, null]],
  ["a built-in class", Date, [date], [0, "1970"]],
  ["an ES5 constructor", Legacy, [new Legacy()], [{}, "a"]],
  ["a predicate", (value) => value, [true], [1, "true", {}]],
  ["a predicate that throws", (value) => value.ok, [{ ok: true }], [null]],
  ["_", _, [undefined, null, false, {}], []],
  ["a regex", /^1/, ["1", "12"], ["21", 1, ["1"]]],
  ["a regex from another realm", foreign("/a/"), ["cat"], ["dog"]],
  ["an array", [1, String], [[1, "a"]], [[1], [1, "a", 2], [1, 2], { 0: 1, 1: "a", length: 2 }]],
  ["a sparse array", Array(1), [[undefined], Array(1)], [[1], []]],
  ["{}", {}, [0, "", false, NaN, []], [null, undefined]],
  ["a missing property", { a: undefined }, [1, {}], [{ a: null }, null]],
  ["nested objects", { a: { b: Number } }, [{ a: { b: 1, c: 2 } }], [{ a: null }, {}]],
  ["an inherited property", { length: 1, at: Function }, ["a", [0]], ["", { length: 1 }]],
  ["a symbol key", { [key]: 1 }, [{ [key]: 1 }], [{ [key]: 2 }, {}]],
  ["a null prototype", { __proto__: null, a: 1 }, [{ a: 1 }], [{ a: 2 }]],
  ["an object from another realm", foreign("({ a: [1] })"), [{ a: [1] }], [{ a: [2] }]],
  ["an instance", date, [date], [new Date(0), 0]],
])("%s as a pattern", (_name, data, accepted, rejected) => {
  test("tells its inputs apart", () => {
    expect(accepted.map((input) => matches(data, input))).toEqual(accepted.map(() => true));
    expect(rejected.map((input) => matches(data, input))).toEqual(rejected.map(() => false));
  });
});

test("a hook comes first, is called as a method, and its errors pass through", () => {
  class Even {
    static remainder = 0;
    static [matchesSymbol](n) {
      if (n < 0) throw new RangeError("negative");
      return n % 2 === this.remainder;
    }
  }
  expect([matches(Even, 2), matches(Even, new Even())]).toEqual([true, false]);
  expect(() => matches([Even], [-1])).toThrow("negative");
});

test("a class is never called", () => {
  const Shape = jest.fn(() => true);
  Shape.prototype.area = () => 0;
  expect(matches(Shape, {})).toBe(false);
  expect(Shape).not.toHaveBeenCalled();
});

test("a bare ES5 constructor writes to no global", () => {
  matches(Legacy, "a");
  expect("leakedByLegacy" in globalThis).toBe(false);
});

test.each([/a/g, /a/y, Object.freeze(/a/g)])("%p keeps no state", (regExp) => {
  expect([matches(regExp, "a"), matches(regExp, "a"), regExp.lastIndex]).toEqual([true, true, 0]);
});

test("a cyclic pattern is refused, but a repeated part or a cyclic input is fine", () => {
  const cycle = { items: [] };
  cycle.items.push(cycle);
  expect(() => matches(cycle, cycle)).toThrow(/The pattern contains itself/);
  expect(matches({ items: [{ items: Array }] }, cycle)).toBe(true);
  const part = { a: 1 };
  expect(matches([part, part], [{ a: 1 }, { a: 1 }])).toBe(true);
});

test("any JSON value matches a copy of itself", () => {
  const matchesCopy = (json) => matches(JSON.parse(json), JSON.parse(json));
  fc.assert(fc.property(fc.json(), matchesCopy), { seed: 1 });
});

test("pattern() gives a hook that applies the rules", () => {
  const Admin = pattern({ role: "admin" });
  expect(Admin[matchesSymbol]({ role: "admin", id: 1 })).toBe(true);
  expect(matches([Admin], [{ role: "guest" }])).toBe(false);
});

describe("patternMatch", () => {
  test("gives the first result as it is, and tries no later pattern", () => {
    const [result, later] = [jest.fn(), jest.fn()];
    expect(patternMatch(1, String, "text", Number, result, later, "late")).toBe(result);
    expect([result.mock.calls, later.mock.calls]).toEqual([[], []]);
    expect(patternMatch(1, _, undefined)).toBeUndefined();
  });

  test("throws MatchError with the input", () => {
    expect(() => patternMatch(1, 2, "two")).toThrow(MatchError);
    expect(() => patternMatch(1)).toThrow(expect.objectContaining({ value: 1 }));
  });

  test("refuses a pattern without a result, even after a match", () => {
    expect(() => patternMatch(1, 1, "one", "other")).toThrow(
      /the last pattern, "other", has no result/,
    );
  });
});
