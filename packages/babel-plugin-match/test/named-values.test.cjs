// Every way to compile a named value must give what the runtime's value rule gives.
const { runInNewContext } = require("node:vm");
const { matchesSymbol, matchesValue } = require("@match-syntax/runtime");
const { run } = require("./support/compile.cjs");

class Point {}
function Legacy() {
  this.isLegacy = true;
}
function Empty() {}
const foreign = runInNewContext("({ String, Array, Object, list: [] })");
const symbol = Symbol("s");

const values = {
  Point,
  Legacy,
  Empty,
  ...{ String, Number, Array, Object, Function, Map },
  foreignString: foreign.String,
  foreignArray: foreign.Array,
  bound: Point.bind(),
  arrow: (n) => n === 1,
  truthy: () => 1,
  declared: function (n) {
    return n === 1;
  },
  method(n) {
    return this.limit === n;
  },
  ownCall: Object.assign((n) => n === 1, { call: () => "its own" }),
  native: Number.isInteger,
  hooked: { [matchesSymbol]: (n) => n === 1 },
  hookedClass: class {
    static [matchesSymbol] = (n) => n === "a";
  },
  regExp: /a/g,
  ...{ symbol, one: 1, zero: 0, nan: NaN, text: "a", big: 1n, yes: true },
  ...{ nothing: null, missing: undefined, object: foreign.list },
};

const subjects = [
  ...[1, -0, NaN, "a", 1n, true, symbol, null, undefined, Object("a"), Object.create(null)],
  ...[new Point(), new Legacy(), new Empty(), new Map(), [], foreign.list, Point],
];

function outcomeOf(action) {
  try {
    return Boolean(action());
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

const manyMore = Array.from({ length: 9 }, (_, index) => `when ^(other + ${index}) -> null`).join(
  " ",
);

describe.each([
  ["a plain function", "", ""],
  ["a worklet", '"worklet";', ""],
  ["a long match", "", manyMore],
])("in %s", (_, directive, moreArms) => {
  test.each([
    ["Value", "Value", true],
    ["VALUE", "VALUE", true],
    ["Owner.Value", "Owner.Value", true],
    ["Owner.isValue", "Owner.isValue", false],
    ["Owner.value", "Owner.value", false],
    ["^isValue", null, false],
    ["^Value", null, false],
  ])("%s follows the value rule", (pattern, name, isCapitalised) => {
    const { matches } = run(`export function matches(x, Value, Owner, other) { ${directive}
      const VALUE = Value, isValue = Value;
      return match (x) { when ${pattern} -> true ${moreArms} when _ -> false };
    }`);
    for (const [label, value] of Object.entries(values)) {
      const owner = { Value: value, isValue: value, value, limit: 1 };
      const receiver = !isCapitalised && name ? owner : undefined;
      const outcomes = (decide) => [label, ...subjects.map((x) => outcomeOf(() => decide(x)))];
      expect(outcomes((x) => matches(x, value, owner, 100))).toEqual(
        outcomes((x) => matchesValue(x, value, name, isCapitalised, receiver)),
      );
    }
  });
});

test("a hook counts from when it is added, to a class or a predicate", () => {
  const { matches } = run(
    "export const matches = (x, A, isA) => match (x) { when A -> 1 when ^isA -> 2 when _ -> 0 };",
  );
  const [A, isA] = [class {}, (n) => n === 1];
  const results = () => [new A(), 1, "a", "b"].map((x) => matches(x, A, isA));
  expect(results()).toEqual([1, 2, 0, 0]);
  A[matchesSymbol] = (x) => x === "a";
  isA[matchesSymbol] = (x) => x === "b";
  expect(results()).toEqual([0, 0, 1, 2]);
});

test.each([
  ["a?.b.c", [null, {}, { b: { c: 1 } }]],
  ["a?.b?.c", [null, {}, { b: { c: 1 } }]],
  ["(a?.b).c", [null, { b: { c: 1 } }]],
  ["a?.[0].b.c", [null, [], [{}], [{ b: { c: 1 } }]]],
  ["a?.().c", [null, () => null, () => ({ c: 1 })]],
  ["a.b?.().c", [{}, { b() {} }, { c: 1, b: Object.prototype.valueOf }]],
])("^%s is evaluated as plain code would be", (code, inputs) => {
  const { pinned, plain } = run(`
    export const pinned = (x, a) => match (x) { when ^${code} -> true when _ -> false };
    export const plain = (x, a) => x === ${code};`);
  for (const x of [1, undefined]) {
    const outcomes = (decide) =>
      inputs.map((a) => String(outcomeOf(() => decide(x, a))).slice(0, 9));
    expect(outcomes(pinned)).toEqual(outcomes(plain));
  }
});
