const { meaning, useFormatter } = require("./formatter.cjs");

const format = useFormatter();
const formatWithOldest = useFormatter("prettier-oldest");

/** Each source, with what the plugin must make of it. One source alone must stay as it is. */
const common = [
  [
    "a = (x is 1) && (y is 2) || (z is 3) ? (x is 4) : (x is 5);",
    "a = (x is 1 && y is 2) || z is 3 ? x is 4 : x is 5;",
  ],
  ["a = x is 1 === y is 2;", "a = (x is 1) === (y is 2);"],
  ["a = x is 1 is true;", "a = (x is 1) is true;"],
  ["a = (x + 1) is 2;", "a = x + 1 is 2;"],
  ["a = [(x is A) < b, (x is A) | b, (x is A) in b, b instanceof (x is A)];"],
  ["a = [!(x is A), (x is A).b, (x is A)(), (x is A)`b`, ...(x is A)];"],
  ["a = [(b || c) is A, (b === c) is A, (b = c) is A, (() => b) is A];"],
  ["({}) is A;"],
  ["(match (x) {\n  when 1 -> 2\n}) is 2;"],
  ["class A extends (x is B) {}"],
  ["a = x is [^(y is A), ^(y is A).b, { [y is A]: 1, b = y is A }];"],
  ["function f() {\n  return(x)is[1]\n}", "function f() {\n  return x is [1];\n}"],
  ["a = x is 1\n(b)\nc = x is A\n[d] = e", "a = x is 1;\nb;\nc = x is A;\n[d] = e;"],
  ["a = <b c={x is <d>}>{x is <e> && e}</b>;"],
  ["a = match (x) <\n  when <b = c is > 1> if (b is < 2) -> b is > 3\n>;"],
  ["a = x is|1|2;", "a = x is 1 | 2;"],
  [
    "a = x is [(1|2) [ ] [],...String[]as const B];",
    "a = x is [(1 | 2)[][], ...String[] as const B];",
  ],
  [
    "a = x is Map{'a'=>1,[b]=>2,[1]=>3,-1=>4,c:5,*:6,...};",
    'a = x is Map { "a" => 1, [b] => 2, [1] => 3, -1 => 4, c: 5, *: 6, ... };',
  ],
  ["a = x is <*: <'a'=>^b[]>>;", 'a = x is <*: <"a" => ^b[]>>;'],
  [
    'a = match (x) {\n  when _ -> {\n    try {\n      "b";\n    } catch {\n      "c";\n    }\n  }\n};',
  ],
  ["a = (x /* b\n */) is (1) /* c */[];", "a =\n  /* b\n   */ x is (1) /* c */[];"],
  ["f(\n  // prettier-ignore\n  x   is   [ 1 ],\n);"],
];

describe.each(["babel", "babel-ts", "typescript", "flow", "espree"])("the %s parser", (parser) => {
  test.each(common)("%j", async (source, expected = source) => {
    expect(await format(source, { parser, filepath: "a.tsx" })).toBe(`${expected}\n`);
  });
});

test.each(common)("Prettier 3.0 keeps the meaning of %j", async (source) => {
  expect(meaning(await formatWithOldest(source), "a.js")).toBe(meaning(source, "a.js"));
});

test("types around an `is`, and type predicates", async () => {
  const source = `const f = (x: unknown): x is string => x is String;
a = [(x as B) is C, x! is C, (x is C) as D, (x is C)!, <D>(x is C)];
`;
  expect(await format(source, { filepath: "a.ts" })).toBe(source);
});

test("a long test breaks in its subject or its pattern", async () => {
  const layout = `if (
  response is {
    status: 200,
    body: { items: String[] },
  } &&
  items.length > 0
)
  show(items);
const isWeekday =
  day is "monday" | "tuesday"
    | "wednesday";
const isFound =
  findTheAnswer(
    firstArgument,
    secondArgument,
  ) is Number;
`;
  expect(await format(layout.replace(/\s+/g, " "), { printWidth: 36 })).toBe(layout);
});

test("without semicolons, a pattern does not run into the next statement", async () => {
  const layout = `let a = x is A
;{
  b
}
a = x is 1
;or(b)
a = x is 1
;(b || c) is 2
;(x is 1) === b
;({}) is 1
f(x is A)
{
  b
}
class C {
  a = x is 1
  ;and = 2
}
`;
  expect(await format(layout, { semi: false })).toBe(layout);
  expect(meaning(await format(layout), "a.js")).toBe(meaning(layout, "a.js"));
});

test.each([
  ["a.js", "const is = (a) => a;\nis\n(1); x\nis(2)"],
  ["a.ts", "type is = 1; function f(a, b): asserts a is [1] {}\nlet g: (\n  a) => a is { b: 1 }"],
  ["a.js", "a = <p>this is (text)</p>; x |> f(%)"],
  ["a.js", "a = <p>this is (text)</p>; b = ;"],
])("%s with only the word is treated as without the plugin: %j", async (filepath, source) => {
  const outcome = (options) => format(source, { filepath, ...options }).catch(String);
  expect(await outcome()).toBe(await outcome({ plugins: [] }));
});
