const { inspect } = require("node:util");
const fc = require("fast-check");
const { Cons, matches, matchesSymbol } = require("@match-syntax/runtime");

const { fromArray, toArray } = Cons;

test("the operations agree with arrays, as statics and as methods", () => {
  const arrays = fc.array(fc.anything({ maxDepth: 1 }));
  const wrap = (item) => [item];
  const nest = (total, item) => [total, item];
  fc.assert(
    fc.property(arrays, arrays, (items, others) => {
      const list = fromArray(items);
      const operations = [
        ["map", [wrap], items.map(wrap)],
        ["filter", [Boolean], items.filter(Boolean)],
        ["reverse", [], [...items].reverse()],
        ["concat", [fromArray(others)], [...items, ...others]],
      ];
      for (const [name, parameters, expected] of operations) {
        expect(toArray(Cons[name](list, ...parameters))).toEqual(expected);
        if (list) expect(toArray(list[name](...parameters))).toEqual(expected);
      }
      expect(Cons.reduce(list, nest, [])).toEqual(items.reduce(nest, []));
      if (list) expect(list.reduce(nest)).toEqual(items.reduce(nest));
      expect(toArray(list)).toEqual(items);
      expect([...(list ?? [])]).toEqual(items);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("the empty list is null", () => {
  expect(fromArray([])).toBeNull();
  expect(fromArray([1]).filter(() => false)).toBeNull();
});

test("holes become undefined", () => {
  expect(fromArray(Array(2)).toArray()).toStrictEqual([undefined, undefined]);
});

test("callbacks get the item alone, head first", () => {
  const list = fromArray(["10", "11"]);
  expect(list.map(parseInt).toArray()).toEqual([10, 11]);
  const callback = jest.fn();
  list.map(callback);
  list.filter(callback);
  list.reduce(callback, undefined);
  expect(callback.mock.calls).toEqual([
    ...[["10"], ["11"], ["10"], ["11"]],
    [undefined, "10"],
    [undefined, "11"],
  ]);
});

test("concat shares the second list", () => {
  const other = fromArray([2]);
  expect(fromArray([1]).concat(other).tail).toBe(other);
});

test("a million cells work", () => {
  const list = fromArray(Array.from({ length: 1_000_000 }, (_, index) => index));
  const odd = list.map((n) => n + 1).filter((n) => n % 2 === 1);
  expect(odd.reverse().head).toBe(999_999);
  expect(odd.reduce((sum, n) => sum + n, 0)).toBe(500_000 ** 2);
  expect([...list.concat(odd)].length).toBe(1_500_000);
  expect(inspect(list)).toContain("999900 more items");
});

test("prints as its items", () => {
  expect(inspect(fromArray([1, "a", fromArray([[]])]))).toBe("Cons [ 1, 'a', Cons [ [] ] ]");
});

test("the hook extracts from cells only", () => {
  const tail = new Cons(2, null);
  expect(Cons[matchesSymbol](new Cons(1, tail))).toEqual([1, tail]);
  for (const other of [null, undefined, 1, "Cons", [1], { head: 1, tail: null }]) {
    expect([Cons[matchesSymbol](other), other instanceof Cons]).toEqual([false, false]);
  }
});

test("a subclass keeps ordinary instanceof", () => {
  class Stack extends Cons {
    label = "stack";
  }
  const [stack, cell] = [new Stack(1, null), new Cons(1, null)];
  expect([stack instanceof Cons, stack instanceof Stack]).toEqual([true, true]);
  expect([cell instanceof Stack, matches(Stack, cell)]).toEqual([false, false]);
});

test.each([
  [() => new Cons(1), "new Cons: tail must be a Cons or null, but got undefined"],
  [() => fromArray("ab"), "Cons.fromArray: items must be an array, but got string"],
  [() => toArray([1]), "Cons.toArray: list must be a Cons or null, but got array"],
  [() => Cons.map(null), "Cons.map: transform must be a function, but got undefined"],
  [() => Cons.filter(null, null), "Cons.filter: keep must be a function, but got null"],
  [() => Cons.reduce(null, 0, 0), "Cons.reduce: combine must be a function, but got number"],
  [() => Cons.reduce(null, Math.max), "Cons.reduce: an empty list needs an initial value"],
  [() => Cons.concat(null, {}), "Cons.concat: other must be a Cons or null, but got object"],
])("%s is a TypeError", (call, message) => {
  expect(call).toThrow(new TypeError(message));
  expect(call).toThrow(TypeError);
});
