const { analyze } = require("../dist/internal");
const { parse } = require("../dist/parser");

/** What is reported dead among arms with these heads, each with the columns of what covers it. */
function deadIn(heads, subjects = "x") {
  const source = `match (${subjects}) {\n${heads.map((head) => `when ${head} -> 0`).join("\n")}\n}`;
  return analyze(parse(source)).diagnostics.map(({ start, end, message }) => ({
    text: source.slice(start, end).replace(/^when | -> 0$/g, ""),
    covers: [...message.matchAll(/at (\d+):/g)].map(([, line]) => heads[line - 2]),
  }));
}

test.each([
  [["{ a: true }"], "{ a: true, b: true }"],
  [["> 0"], "5"],
  [["> 0"], ">= 1n"],
  [["String"], '"a"'],
  [["String"], "`a${_}`"],
  [["[_, ...]"], "[1, 2]"],
  [["[..., 2]"], "[1, 2]"],
  [["true", "false"], "Boolean"],
  [["< 0", ">= 0", "NaN"], "Number"],
  [["0"], "-0"],
  [["+0", "-0"], "0"],
  [["not null", "null"], "_"],
  [["{}", "null | undefined"], "_"],
  [["Object"], "Function"],
  [["{ a: _ }"], "{ a }"],
  [["{ a?: 1 }"], "{ a: undefined }"],
  [["[1, _]", "[not 1, _]"], "[_, _]"],
  [["{ a: [{ b: 1 | 2 }] }"], "{ a: [{ b: 2 }] }"],
  [["_"], "Point { x }"],
  [[], "String and Number"],
  [[], "> 2 and < 1"],
])("after %j, %s is dead", (before, head) => {
  expect(deadIn([...before, head])).toEqual([{ text: head, covers: before }]);
});

test.each([
  [["_ if ok"], "_"],
  [["Color.Red"], "Color.Red"],
  [["^a"], "^a"],
  [["not ^a", "^a"], "_"],
  [["/a/"], '"a"'],
  [["{ a }"], "{ a: undefined }"],
  [["< 0", ">= 0"], "Number"],
  [["> 0"], '"5"'],
  [["+0"], "0"],
  [["1"], "1n"],
  [["null"], "undefined"],
  [["[]", "[_, ...]"], "{ length: 0 }"],
  [["exact { a: 1 }"], "{ a: 1 }"],
  [["[1, ...]"], "[..., 1]"],
  [["Object"], "{}"],
  [["{ [k]: 1 }"], "{ [k]: 1 }"],
])("after %j, %s is not dead", (before, head) => {
  expect(deadIn([...before, head])).toEqual([]);
});

test("a dead alternative is reported alone", () => {
  expect(deadIn(["1 | 2 | 1"]).map(({ text }) => text)).toEqual(["1"]);
  expect(deadIn(["[^a, 1 | 1] if ok"]).map(({ text }) => text)).toEqual(["1"]);
  expect(deadIn(['{ a: "x" }', '{ a: "y" | "x" }'])).toEqual([
    { text: '"x"', covers: ['{ a: "x" }'] },
  ]);
});

test("several subjects are covered together", () => {
  expect(deadIn(["1, _", "_, 1", "2, 2", "1, 1"], "x, y").map(({ text }) => text)).toEqual([
    "1, 1",
  ]);
});

test("a shadowed type name is a value like any other", () => {
  expect(
    analyze(parse('let String; match (x) { when String -> 1 when "a" -> 2 }')).diagnostics,
  ).toEqual([]);
});

test("a search that runs out of steps says nothing", () => {
  const wide = (count) => `[${Array(count).fill("1|2")}]`;
  expect(deadIn([wide(4), wide(4)])).toHaveLength(1);
  expect(deadIn([wide(30), wide(30)])).toEqual([]);
});
