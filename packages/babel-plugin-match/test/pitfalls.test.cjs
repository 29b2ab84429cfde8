const { analyze, findPitfalls } = require("../dist/internal");
const { parse } = require("../dist/parser");
const { compile } = require("./support/compile.cjs");
const { sources } = require("./support/corpus.cjs");

function pitfallsOf(source, plugins = ["jsx", "typescript"]) {
  return findPitfalls(analyze(parse(source, { sourceType: "module", plugins })), source);
}

function applySuggestion(source, { suggestion }) {
  const apply = (text, { start, end, text: added }) =>
    text.slice(0, start) + added + text.slice(end);
  return suggestion?.edits.reduceRight(apply, source);
}

const arm = (text) => `y = match (x) { when ${text} };`;

test.each([
  [
    "unused-result",
    'function f(k) { match (k) { when 1 -> "one" when _ -> <b c={g()} /> } }',
    'function f(k) { return match (k) { when 1 -> "one" when _ -> <b c={g()} /> } }',
  ],
  ["unused-result", "match (k) { when [a] -> { const b = a + 1; b } when _ -> null } g();"],
  ["unused-result", "match (k) { when 1 -> { match (j) { when 1 -> 2 } } }"],
  [
    "unbound-key",
    arm("{ status: >= 500 } -> status"),
    arm("{ status: >= 500 as status } -> status"),
  ],
  ["unbound-key", arm('[{ name: "a" } | { b: 1 }] if (name) -> () => name')],
  [
    "unbound-key",
    "if (x is { length: > 0 }) g(length);",
    "if (x is { length: > 0 as length }) g(length);",
  ],
  [
    "undeclared-capital",
    arm("{ icon: Icon } -> <Icon />"),
    arm("{ icon: const Icon } -> <Icon />"),
  ],
  ["undeclared-capital", arm("[Image] -> <Image />"), arm("[const Image] -> <Image />")],
  ["type-as-key", arm("Array<String> -> 1"), arm("String[] -> 1")],
  ["type-as-key", arm("Array<number> -> 1"), arm("Number[] -> 1")],
  ["type-as-key", arm("<String> -> 1"), arm("String -> 1")],
  ["type-as-key", arm("Map<String, Number> -> 1")],
  ["unchecked-key", arm("{ a: { id: _ } } -> 1")],
  ["ambiguous-not", arm("not null | undefined -> 1"), arm("not (null | undefined) -> 1")],
  ["ambiguous-not", arm("not A.B or A.C -> 1"), arm("not (A.B or A.C) -> 1")],
  [
    "loop-break",
    "while (g()) { match (x) { when 1 -> { a(); break; } default -> { break; } } }",
    "while (g()) { match (x) { when 1 -> { a();  } default -> {  } } }",
  ],
  ["class-as-extractor", `class Point {} ${arm("Point(a, b) -> a + b")}`],
])("%s: %s", (code, source, fixed = undefined) => {
  const found = pitfallsOf(source);
  expect(found.map((each) => each.code)).toEqual([`match/${code}`]);
  expect(applySuggestion(source, found[0])).toBe(fixed);
  if (fixed) expect(pitfallsOf(fixed)).toEqual([]);
});

test.each([
  "match (k) { when 1 -> g() when _ -> 0 }",
  "match (k) { when String -> {} when Number -> undefined }",
  "match (k) { when String -> null when _ -> throw new Error() }",
  "match (k) { when 1 -> a = 1 when 2 -> a++ when 3 -> delete a.b }",
  "const f = (k) => match (k) { when 1 -> 2 };",
  `const status = 1; ${arm("{ status: 1 } -> status")}`,
  `declare const status: string; ${arm("{ status: 1 } -> status")}`,
  arm("{ console: true } -> console.log(1) when { a: 1 } -> status"),
  arm("{ a: Date } -> Date.now() when HTMLElement -> HTMLElement.name when Foo -> 1"),
  arm("<Icon> -> <Icon /> when Point<x> -> 1"),
  arm("exact { id: _ } -> 1 when { id: _, ...rest } -> rest when { id?: _ } -> 2"),
  arm('not String | "a" -> 1'),
  arm("(not null) | undefined -> 1"),
  "for (;;) match (x) { when 1 -> { break; } default -> {} }",
  "for (;;) { if (a) match (x) { when 1 -> { break; } default -> { break; } } }",
  "for (;;) match (x) { when 1 -> { if (a) continue; break; } default -> { break; } }",
  "switch (a) { case 1: match (x) { when 1 -> { break; } default -> { break; } } }",
  `import { Cons } from "match-syntax/runtime"; import { P } from "p"; ${arm("Cons(_, _) | P(_) -> 1")}`,
])("says nothing about %s", (source) => {
  expect(pitfallsOf(source)).toEqual([]);
});

test("says nothing about the fixtures", () => {
  const warned = sources.filter(
    ({ source, options }) =>
      options.match.pitfalls !== "off" && pitfallsOf(source, options.parserOpts.plugins).length > 0,
  );
  expect(warned.map(({ name }) => name)).toEqual([]);
});

test("the option prints a pitfall, refuses it or hides it", () => {
  const source = arm("{ id: _ } -> 1");
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  expect(compile(source)).toBe(compile(source, { match: { pitfalls: "off" } }));
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/input\.js: .*\[match\/unchecked-key\] \(1:23\)[^]*> 1 \|/)],
  ]);
  expect(() => compile(source, { match: { pitfalls: "error" } })).toThrow("match/unchecked-key");
  warn.mockRestore();
});
