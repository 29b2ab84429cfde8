// The output must suit the page, the bundler and the other plugins that get it.
const vm = require("node:vm");
const { MatchError } = require("@match-syntax/runtime");
const { compile, run } = require("./support/compile.cjs");

test.each([
  "({ a: 1 } | { b: 1 }) and { a }",
  "{ a: 1 | 5 } and ({ b: 2 } | { a: 1 }) and { a }",
  "not { a: 2 } and { a }",
  "({ inner: { a: 1 } } | { b: 1 }) and { inner: { a } }",
  "({ list: [..., 1] } | { b: 1 }) and { list: [..., a] }",
])("%s binds the value that it tested", (pattern) => {
  const { read } = run(
    `export const read = (x) => match (x) { when ${pattern} -> a when _ -> 0 };`,
  );
  const counting = (object, key) => {
    let count = 0;
    return Object.defineProperty(object, key, { get: () => ++count });
  };
  const subject = { inner: counting({}, "a"), list: counting([0], 0) };
  expect(read(counting(subject, "a"))).toBe(1);
  for (const other of [null, 1, { list: { length: Symbol() } }]) expect(read(other)).toBe(0);
});

test.each(["script", "module"])("two classic scripts share a page, parsed as %s", (sourceType) => {
  const page = vm.createContext({ require, results: [] });
  for (const n of [1, 2]) {
    const ending = sourceType === "script" ? "" : "when _ -> 0";
    const source = `const first${n} = match ([${n}].slice()) { when [a, ...rest] -> a + rest.length ${ending} };
      match ({ a: ${n} }) { when { a } -> { var second = a } ${ending} }
      results.push(first${n}, second, match (String(${n})) { when /\\d/ as digit -> digit ${ending} });`;
    vm.runInContext(compile(source, { sourceType }), page);
  }
  expect(page.results).toEqual([1, 1, "1", 2, 2, "2"]);
});

test("a file that declares `require` does not call it for the runtime", () => {
  const source = `function require() { throw new Error("called"); }
    exports.read = (x) => match (x) { when Date -> "date" when ^Boolean -> "boolean" };`;
  const exports = {};
  new Function("exports", compile(source))(exports);
  expect([new Date(), true].map(exports.read)).toEqual(["date", "boolean"]);
  expect(() => exports.read({ a: 1 })).toThrow(MatchError);
  expect(() => exports.read({ a: 1 })).toThrow('No arm matches {"a":1}');
});

test("a binding may have the name of the arrow's parameter", () => {
  const { f } = run("export const f = (n, x) => match (x) { when n -> n + 1 };");
  expect(f(1, 2)).toBe(3);
});

test.each(['{ type: "a", n }', "Local { n }", "Model { n }", "{ n }"])(
  "%s binds a key that only the `get` of a proxy knows",
  (pattern) => {
    const { read } = run(`class Local {}
      export function read(Model, wrap) {
        const subject = wrap(Model ? new Model() : new Local());
        return match (subject) { when ${pattern} -> n when _ -> "none" };
      }`);
    const Model = pattern.startsWith("Model") ? class {} : undefined;
    const readWith = (fields) =>
      read(Model, (target) => new Proxy(target, { get: (_, key) => fields[key] }));
    expect([{ type: "a", n: 1 }, { type: "a" }].map(readWith)).toEqual([1, "none"]);
  },
);

test("a label can be reused in the match that is an arrow's body", () => {
  const { f } = run(`export let f;
    outer: for (const _ of [1]) f = (x) => match (x) { when _ -> { outer: for (;;) break outer; x } };`);
  expect(f(3)).toBe(3);
});

test("`a < b, when >` compares and starts an arm in TypeScript", () => {
  const source = "export const f = (x, a, b) => match (x) { when 0 -> a < b, when > ^a -> 1 };";
  const { f } = run(source, { parserOpts: { plugins: ["typescript"] } });
  expect([f(0, 1, 2), f(5, 1, 2)]).toEqual([true, 1]);
});

test("a huge comment after a call of `match` compiles", () => {
  const source = `match(1) /*${" ".repeat(12e6)}*/; y = match (1) { when _ -> 2 };`;
  expect(compile(source, { comments: false })).toContain("_result = 2");
});

test("under retainLines every line stays where it was", () => {
  const source = `import a from "a";
first();
export function f(x) {
  return match (x) {
    when /^a/ -> second()
    when [_, ...rest] -> third(rest)
  };
}
fourth();`;
  const lineOf = (text, call) => text.split("\n").findIndex((line) => line.includes(call));
  const output = compile(source, { retainLines: true });
  for (const call of ["first(", "second(", "third(", "fourth("])
    expect([call, lineOf(output, call)]).toEqual([call, lineOf(source, call)]);
});

test.each([
  "/* istanbul ignore next */ const r = MATCH;",
  "/* istanbul ignore next */ return MATCH;",
  "/* istanbul ignore next */ MATCH;",
  "let r; /* istanbul ignore next */ r = MATCH;",
  "const r = /* istanbul ignore next */ MATCH;",
  "return String(/* istanbul ignore next */ MATCH);",
])("Istanbul counts no arm in %s", (statement) => {
  const match = "match (x.a) {\n when 1 -> String(1)\n when [b] -> b\n when _ -> 3 }";
  const plugins = [[require.resolve("babel-plugin-istanbul"), { coverageVariable: "ignored" }]];
  delete globalThis.ignored;
  run(`export function f(x) { ${statement.replace("MATCH", match)} }`, { plugins }).f({ a: 1 });
  const [{ s: statements, b: branches }] = Object.values(globalThis.ignored);
  expect([...Object.values(statements), ...Object.values(branches).flat()]).not.toContain(0);
});

test.each(["^Kind", "^errorClass", "^isKind", "^kind", "Kinds.Kind", "One.Kind"])(
  "%s follows the value rule whatever it holds from call to call",
  (pattern) => {
    const { test } = run(`export function test(x, Kind) {
      const errorClass = Kind, isKind = Kind, kind = Kind, Kinds = { Kind }, One = Kinds;
      return match (x) { when ${pattern} -> true when _ -> false };
    }`);
    class Point {}
    function isOne(n) {
      return n === 1;
    }
    const calls = [
      [new Point(), Point, true],
      [1, Point, false],
      // With a capital and no pin, a function stands for its instances.
      [1, isOne, pattern.startsWith("^")],
      ["a", String, true],
      [NaN, NaN, true],
      [Point, 1, false],
    ];
    for (const [subject, value, expected] of [...calls, ...calls])
      expect([test(subject, value), test(subject, value)]).toEqual([expected, expected]);
  },
);

test("arms that bind one property under one name declare it once", () => {
  const source = `export const f = (x, limit) => match (x) {
    when { n, of } if (n < limit) -> [n, of]
    when { n, of: other } -> [other + 1, n]
    when _ -> null
  };`;
  expect(compile(source).match(/const n =/g)).toHaveLength(1);
  const { f } = run(source);
  const x = { n: 1, of: 2 };
  expect([f(x, 5), f(x, 0), f({ of: {} }, 5)]).toEqual([[1, 2], [3, 1], null]);
});

test("a binding that arms could share does not hide an outer variable from another arm", () => {
  const { f } = run(`export const f = (x, n) => match (x) {
    when { n } if (n > 5) -> n
    when { n: 1 } -> n
    when _ -> null
  };`);
  expect([f({ n: 9 }, "outer"), f({ n: 1 }, "outer")]).toEqual([9, "outer"]);
});

test("a function is a class under its name, and a predicate when it is pinned", () => {
  const { test } = run("export const test = (x, IsOne) => [x is IsOne, x is ^IsOne];");
  function IsOne(n) {
    return n === 1;
  }
  for (let turn = 0; turn < 2; turn++) expect(test(1, IsOne)).toEqual([false, true]);
});
