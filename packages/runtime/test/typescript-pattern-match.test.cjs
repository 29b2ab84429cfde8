const { patternMatch } = require("@match-syntax/runtime/typescript-pattern-match");

const isCase = (scrutinee, value) =>
  patternMatch(scrutinee, [{ case: value, do: () => true }], () => false);

function loop(label) {
  const items = [label];
  items.push(items);
  return items;
}

test("only the first equal case runs", () => {
  const ran = [];
  const block = (value, name) => ({ case: value, do: () => ran.push(name) && name });
  const cases = [block([1], "part"), block([1, "a"], "first"), block([1, "a"], "second")];
  expect(patternMatch([1, "a"], cases, () => ran.push("default"))).toBe("first");
  expect(ran).toEqual(["first"]);
});

test.each([
  ["key order", { a: 1, b: 2 }, { b: 2, a: 1 }, { a: 1 }],
  ["a Map", new Map([[[1], 2]]), new Map([[[1], 2]]), new Map([[[1], 3]])],
  ["a Set", new Set([1, 2]), new Set([2, 1]), new Set([1, 3])],
  ["a Date", new Date(0), new Date(0), new Date(0).toJSON()],
  ["NaN", [NaN], [NaN], [null]],
  ["undefined", [undefined], [undefined], [null]],
  ["a bigint", 1n, 1n, 1],
  ["a cycle", loop("a"), loop("a"), loop("b")],
])("%s is compared by structure", (_name, scrutinee, same, different) => {
  expect([isCase(scrutinee, same), isCase(scrutinee, different)]).toEqual([true, false]);
});

test.each([
  [[1, {}, () => 0], "cases must be an array"],
  [[1, [{ case: 2, do: "two" }], () => 0], "cases[0] must be { case: value, do: function }"],
  [[1, [{ when: 1, do: () => 1 }], () => 0], "cases[0] must be"],
  [[1, []], "defaultBlock must be a function"],
])("wrong arguments %# are named", (parameters, message) => {
  expect(() => patternMatch(...parameters)).toThrow(message);
});
