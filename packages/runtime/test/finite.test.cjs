const fc = require("fast-check");
const { _, patternMatch } = require("@match-syntax/runtime");
const {
  cardinality,
  enumerate,
  equals,
  explode,
  T,
  unmatched,
} = require("@match-syntax/runtime/finite");
const { Just, Left, Mapping, Nothing, Pair, Right, Unit } = require("@match-syntax/runtime/finite");

const bits = (length) => T.tuple(...Array(length).fill(T.boolean));
const huge = bits(64);
const uncountable = T.mapping(huge, T.boolean);

/** `width` booleans, of which the one at `index` is true. */
const withBitSet = (width, index) =>
  T.tuple(...Array.from({ length: width }, (_, at) => (at === index ? T.oneOf(true) : T.boolean)));
const anyBitSet = (width) =>
  T.union(...Array.from({ length: width }, (_, index) => withBitSet(width, index)));

test.each([
  ["nil", T.nil, []],
  ["unit", T.unit, [Unit.INSTANCE]],
  ["oneOf", T.oneOf(1, "1", NaN, NaN, 1), [1, "1", NaN]],
  ["maybe", T.maybe(T.boolean), [new Just(false), new Just(true), new Nothing()]],
  ["either", T.either(T.oneOf(1), T.oneOf(1)), [new Left(1), new Right(1)]],
  ["pair", T.pair(T.oneOf(1, 2), T.oneOf(3)), [new Pair(1, 3), new Pair(2, 3)]],
  ["mapping", T.mapping(T.oneOf(0), T.boolean), [false, true].map((v) => new Mapping().bind(0, v))],
  ["mapping from nil to nil", T.mapping(T.nil, T.nil), [new Mapping()]],
  ["mapping to nil", T.mapping(T.unit, T.nil), []],
  [
    "tuple",
    T.tuple(T.oneOf(0, 1), T.oneOf(0, 1)),
    ["00", "01", "10", "11"].map((text) => [...text].map(Number)),
  ],
  ["empty tuple and record", T.union(T.tuple(), T.record({})), [[], {}]],
  ["record", T.record({ on: T.boolean }), [{ on: false }, { on: true }]],
  ["union", T.union(T.boolean, T.oneOf(true, null)), [false, true, null]],
])("%s has its values, in order", (_name, type, values) => {
  expect([...explode(type)]).toStrictEqual(values);
  expect(cardinality(type)).toBe(BigInt(values.length));
});

describe("random types", () => {
  // Few leaves and field names, so that the members of a union often overlap.
  const { type: types } = fc.letrec((tie) => {
    const part = tie("type");
    const build = (name, ...parts) => fc.tuple(...parts).map((built) => T[name](...built));
    return {
      type: fc.oneof(
        { maxDepth: 3, depthSize: "large" },
        fc.oneof(
          fc.constantFrom(T.nil, T.unit, T.boolean),
          fc.shuffledSubarray([true, false, NaN], { minLength: 1 }).map((all) => T.oneOf(...all)),
        ),
        build("maybe", part),
        ...["either", "pair", "mapping", "tuple", "union"].map((name) => build(name, part, part)),
        ...["pair", "mapping", "tuple"].map((name) =>
          build(
            "union",
            ...Array(3).fill(
              build(
                name,
                fc.constantFrom(T.nil, T.boolean, T.oneOf(true, false), T.oneOf(true)),
                part,
              ),
            ),
          ),
        ),
        build("record", fc.dictionary(fc.constantFrom("a", "b"), part, { maxKeys: 2 })),
      ),
    };
  });

  /** Found by listing, so that a wrong count cannot hide a type from these tests. */
  function isSmall(type) {
    try {
      const values = enumerate(type);
      for (let index = 0; index < 100; index++) values.next();
      return values.next().done;
    } catch (error) {
      if (error instanceof RangeError) return false;
      throw error;
    }
  }
  const smallTypes = types.filter(isSmall);
  const distinct = (values) =>
    values.filter((value, index) => values.findIndex((other) => equals(value, other)) === index);

  test("explode, cardinality and equals agree", () => {
    fc.assert(
      fc.property(smallTypes, (type) => {
        const values = explode(type);
        expect(cardinality(type)).toBe(BigInt(values.size));
        expect(distinct([...values])).toHaveLength(values.size);
        expect(equals([...enumerate(type)], [...values])).toBe(true);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test("a union holds exactly the distinct values of its members", () => {
    fc.assert(
      fc.property(fc.array(smallTypes, { maxLength: 4 }), (members) => {
        const expected = distinct(members.flatMap((member) => [...explode(member)]));
        expect(equals([...explode(T.union(...members))], expected)).toBe(true);
        expect(cardinality(T.union(...members))).toBe(BigInt(expected.length));
      }),
      { seed: 2, numRuns: 200 },
    );
  });
});

describe("large types", () => {
  test("are counted without listing, overlaps included", () => {
    expect(cardinality(huge)).toBe(2n ** 64n);
    expect(cardinality(T.union(...Array.from({ length: 50 }, () => bits(64))))).toBe(2n ** 64n);
    expect(cardinality(T.union(withBitSet(64, 0), withBitSet(64, 1)))).toBe(3n * 2n ** 62n);
    expect(cardinality(anyBitSet(12))).toBe(2n ** 12n - 1n);
    expect(cardinality(T.mapping(bits(16), T.boolean))).toBe(2n ** 65_536n);
    expect(cardinality(T.mapping(uncountable, T.unit))).toBe(1n);
  });

  test("overlap whatever the order of a record's keys or a mapping's", () => {
    const [a, b] = [T.boolean, T.oneOf(true, false)];
    expect(explode(T.union(T.record({ a, b }), T.record({ b, a }))).size).toBe(4);
    expect(explode(T.union(T.mapping(a, a), T.mapping(b, b))).size).toBe(4);
  });

  test("may reuse a part at every level", () => {
    let type = T.unit;
    for (let level = 0; level < 100; level++) type = T.pair(type, type);
    expect(cardinality(type)).toBe(1n);
  });

  test("give their first value at once", () => {
    expect(enumerate(T.union(huge, huge)).next().value).toEqual(Array(64).fill(false));
    expect([...enumerate(T.mapping(bits(14), huge)).next().value]).toHaveLength(2 ** 14);
  });

  test("are empty beside nil", () => {
    for (const type of [T.pair(huge, T.nil), T.pair(uncountable, T.nil), T.mapping(huge, T.nil)]) {
      expect([cardinality(type), explode(type).size]).toEqual([0n, 0]);
    }
  });

  test.each([
    [() => explode(huge), /has 18446744073709551616 values.*Use enumerate/],
    [() => explode(T.maybe(bits(20))), /has 1048577 values, and the limit is 1048576/],
    [() => explode(uncountable), /has at least 2\^1000000 values/],
    [() => cardinality(uncountable), /too large to hold/],
    [() => cardinality(T.mapping(uncountable, uncountable)), /too large to hold/],
    [() => cardinality(anyBitSet(40)), /too large to compute/],
    [() => enumerate(uncountable).next(), /has 18446744073709551616 keys/],
  ])("%s is a RangeError", (call, message) => {
    expect(call).toThrow(
      expect.objectContaining({ name: "RangeError", message: expect.stringMatching(message) }),
    );
  });
});

test("a record may have any key", () => {
  const type = T.record({ ["__proto__"]: T.oneOf(1), constructor: T.oneOf(2) });
  expect([...explode(T.union(type, type))].map(Object.entries)).toEqual([
    [
      ["__proto__", 1],
      ["constructor", 2],
    ],
  ]);
});

describe("unmatched", () => {
  test("gives the values that no arm takes", () => {
    const partial = (pair) => patternMatch(pair, [true, _], 1, [_, true], 2);
    expect(unmatched(bits(2), partial)).toEqual([[false, false]]);
    expect(unmatched(bits(2), (pair) => patternMatch(pair, [_, _], 1))).toEqual([]);
  });

  test("is not misled by a function that mutates its argument", () => {
    const consume = ([flags]) => patternMatch(flags.pop(), true, "on");
    expect(unmatched(T.tuple(bits(1), T.oneOf(1, 2)), consume)).toEqual([
      [[false], 1],
      [[false], 2],
    ]);
  });

  test("lets other errors through", () => {
    expect(() => unmatched(T.oneOf(null), (value) => value.length)).toThrow(/Cannot read/);
  });

  test("refuses a promise", () => {
    expect(() => unmatched(T.unit, async (value) => patternMatch(value))).toThrow(
      /fn returned a promise/,
    );
  });
});

test.each([
  [() => explode(Boolean), "explode: type must be a type built with T"],
  [() => enumerate(), "enumerate: type must be a type built with T"],
  [() => cardinality(T.maybe), "cardinality: type must be a type built with T"],
  [() => unmatched(T.nil, 1), "unmatched: fn must be a function, but got 1"],
  [() => T.maybe(null), "T.maybe: type must be"],
  [() => T.either(T.nil), "T.either: right must be"],
  [() => T.pair(1, T.nil), "T.pair: first must be"],
  [() => T.mapping(T.nil, {}), "T.mapping: values must be"],
  [() => T.tuple(T.nil, "a"), "T.tuple: argument 2 must be"],
  [() => T.union([T.nil]), "T.union: argument 1 must be"],
  [() => T.oneOf(1, [2]), "T.oneOf: argument 2 must be a primitive"],
  [() => T.record([T.nil]), "T.record: fields must be a plain object"],
  [() => T.record(T.boolean), "T.record: fields must be a plain object"],
  [() => T.record({ on: true }), 'T.record: field "on" must be'],
])("%s names its wrong argument", (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});
