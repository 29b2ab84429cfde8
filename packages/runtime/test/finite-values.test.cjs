const { inspect } = require("node:util");
const vm = require("node:vm");
const { Cons, matches, matchesSymbol } = require("@match-syntax/runtime");
const {
  enumerate,
  equals,
  explode,
  Just,
  Left,
  Mapping,
  Nothing,
  Pair,
  Right,
  T,
  Unit,
} = require("@match-syntax/runtime/finite");

const CLASSES = [Just, Left, Right, Pair, Nothing, Unit, Mapping];

const cycle = (label) => {
  const object = { label };
  object.self = new Just(object);
  return object;
};

describe.each(CLASSES)("%p", (Class) => {
  test("has only its own instances", () => {
    const value = new Class(1, 2);
    expect(CLASSES.filter((other) => value instanceof other)).toEqual([Class]);
    expect(CLASSES.filter((other) => matches(other, value))).toEqual([Class]);
    expect([null, undefined, 1, { ...value }].some((other) => other instanceof Class)).toBe(false);
  });

  test("equals a copy, and no other class's value", () => {
    const value = new Class([1], 2);
    expect(CLASSES.filter((Other) => value.equals(new Other([1], 2)))).toEqual([Class]);
  });

  test("leaves ordinary instanceof to a subclass", () => {
    class Subclass extends Class {}
    expect([new Subclass() instanceof Class, new Subclass() instanceof Subclass]).toEqual([
      true,
      true,
    ]);
    expect(new Class() instanceof Subclass).toBe(false);
  });
});

test("the hooks extract the fields", () => {
  for (const Class of [Just, Left, Right]) expect(Class[matchesSymbol](new Class(0))).toEqual([0]);
  expect(Pair[matchesSymbol](new Pair(1, 2))).toEqual([1, 2]);
});

describe("equals", () => {
  test("holds between copies, and between nothing else", () => {
    const samples = () => [
      ...[NaN, 0, "0", null, undefined, [], {}, [0], { 0: 0 }, { a: undefined }, { value: 1 }],
      ...[new Unit(), new Nothing(), new Just(1), new Left(1), new Right(1), new Just([1])],
      ...[new Pair(1, 2), new Pair(2, 1), new Date(0), new Date(1), new Set([new Just(1)])],
      ...[new Mapping(), new Mapping().bind(1, 1), new Mapping().bind(1, 2), new Map([[1, 1]])],
      ...[Cons.fromArray([1]), Cons.fromArray([1, 2]), Cons.fromArray([1, 3])],
      ...[cycle("a"), cycle("b"), { constructor: [1] }, { constructor: [2] }],
    ];
    samples().forEach((left, index) => {
      const equalIndexes = samples().flatMap((right, other) =>
        equals(left, right) ? [other] : [],
      );
      expect(equalIndexes).toEqual([index]);
    });
  });

  test("ignores key order, realm and a null prototype", () => {
    expect(equals({ a: [1], b: 2 }, vm.runInNewContext("({ b: 2, a: [1] })"))).toBe(true);
    expect(equals({ a: 1 }, { __proto__: null, a: 1 })).toBe(true);
  });

  test("handles long lists", () => {
    const list = (last) => Cons.fromArray([...Array(1_000_000).fill(0), last]);
    expect([equals(list(1), list(1)), equals(list(1), list(2))]).toEqual([true, false]);
  });
});

describe("Mapping", () => {
  test("bind gives a new mapping, and replaces an equal key", () => {
    const first = new Mapping().bind(new Just(1), "old");
    const second = first.bind(new Just(1), "new").bind(NaN, "nan");
    expect([first.get(new Just(1)), first.get(NaN)]).toEqual(["old", undefined]);
    expect([...second]).toEqual([
      [new Just(1), "new"],
      [NaN, "nan"],
    ]);
  });

  test("ignores the order of binding, also as a key", () => {
    const forward = new Mapping().bind([1], "a").bind([2], "b");
    const backward = new Mapping().bind([2], "b").bind([1], "a");
    expect([forward.equals(backward), forward.equals(backward.bind([1], "b"))]).toEqual([
      true,
      false,
    ]);
    expect(new Mapping().bind(forward, "found").get(backward)).toBe("found");
  });
});

describe("the set from explode", () => {
  const options = T.record({ a: T.boolean, b: T.oneOf(0, NaN, "0", null) });

  test.each([
    T.maybe(T.unit),
    T.either(T.pair(T.boolean, T.unit), T.tuple(T.boolean, options)),
    T.mapping(T.maybe(T.boolean), options),
    T.tuple(...Array(12).fill(T.boolean)),
  ])("has a fresh copy of each value of type %#", (type) => {
    const set = explode(type);
    expect([...enumerate(type)].filter((value) => !set.has(value))).toEqual([]);
    expect([new Just(1), {}, [], cycle(1), null].filter((value) => set.has(value))).toEqual([]);
  });

  test("ignores the order of keys and bindings", () => {
    expect(explode(options).has({ b: -0, a: true })).toBe(true);
    const reversed = new Mapping().bind(true, false).bind(false, true);
    expect(explode(T.mapping(T.boolean, T.boolean)).has(reversed)).toBe(true);
  });

  test("adds and deletes by structure, and equals an ordinary Set", () => {
    const set = explode(T.maybe(T.boolean));
    expect([set.delete(new Nothing()), set.delete(new Nothing())]).toEqual([true, false]);
    set.add(new Just(true)).add([1]).add([1]);
    expect([set.size, set.has([1])]).toEqual([3, true]);
    expect(set).toStrictEqual(new Set([new Just(false), new Just(true), [1]]));
    set.clear();
    expect(set.has([1])).toBe(false);
  });
});

describe("printing", () => {
  test.each([
    [
      new Just(new Pair(new Left(Unit.INSTANCE), new Right(new Nothing()))),
      "Just(Pair(Left(Unit), Right(Nothing)))",
    ],
    [new Mapping().bind(true, new Just({ a: 1n })), "Mapping { true => Just({ a: 1n }) }"],
    [new Mapping(), "Mapping {}"],
  ])("value %# reads the same in a template and the console", (value, text) => {
    expect([`${value}`, inspect(value)]).toEqual([text, text]);
  });

  test("shows strings, arrays and cycles", () => {
    expect(`${new Pair("a", [1, null])}`).toBe('Pair("a", [1, null])');
    expect(`${cycle(1).self}`).toBe("Just({ label: 1, self: [Circular] })");
    expect(inspect(cycle(1).self)).toContain("[Object]");
  });
});
