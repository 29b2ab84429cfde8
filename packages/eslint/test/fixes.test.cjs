// A fix must never change what a match means.
const { builtinRules } = require("eslint/use-at-your-own-risk");
const { fixtures, runFixture } = require("../../../fixtures/harness.cjs");
const { versions } = require("./linter.cjs");

describe.each(versions)("$name", ({ fix, lint }) => {
  test.each([
    ["no-useless-return", "(x) => match (x) { when 1 -> { f(x); return; } when _ -> 2 }"],
    ["no-useless-return", "(x) => match (x) { when _ -> { if (x) { f(); return; } else 2; } }"],
    ["no-useless-return", "(x) => match (x) { when _ -> { if (x) return; else 2; } }"],
    [
      "no-useless-return",
      "(x) => match (x) { when _ -> match (x) { when _ -> { f(); return; } } }",
    ],
    ["no-useless-return", "function g(x) { return match (x) { when _ -> { f(); return; } }; }"],
    ["no-extra-parens", "(x) => match (x) { when _ -> { (match (x) { when _ -> 1 } + 1); } }"],
    ["no-extra-parens", "(x) => match (x) { when _ -> { (x) } }"],
    ["semi", "(x) => match (x) { when _ -> { x; } }", "never"],
    ["no-useless-return", "(x) => match (x) { when _ -> { try { f(); return; } catch { 1; } } }"],
    [
      "no-useless-return",
      "(x) => match (x) { when _ -> { switch (x) { default: f(); return; } } }",
    ],
    ["no-extra-parens", "(match (x) { when _ -> f }(1));"],
    ["no-extra-parens", "(match (x) { when _ -> f }(1)).a;"],
    ["no-extra-parens", "(match (x) { when _ -> f }.a), b;"],
    ["no-extra-parens", "(match (x) { when _ -> 1 } + 1) + 2;"],
    [
      "no-extra-parens",
      "a = [(x is 1) | 2, (b === x is 1) | 2, !(x is 1), (b || c) is 1, (x is A).b]",
    ],
    ["no-extra-parens", 'x is [^("a").length, ^([1])[0], ^(a + b)]'],
    ["quotes", 'x is { "a-b": > "a", "c" => === "d", e: "f" }', "backtick"],
    ["semi", "a = match (x) { when 1 -> throw a, when 2 -> throw b, };"],
    ["prefer-exponentiation-operator", "x is > ^Math.pow(2, 3)"],
    ["prefer-numeric-literals", 'match (x) { when ^parseInt("11", 2) -> f() }'],
    ["prefer-object-spread", "x is ^Object.assign({}, a).b"],
    ["no-array-constructor", "x is ^Array(1, 2).length"],
    ["no-extra-boolean-cast", "(a) => { if (!!(x is [a] && a)) f(a); }"],
    ["no-extra-boolean-cast", "(a) => Boolean(x is [a] && a) ? a : 0"],
  ])("%s leaves %s", (rule, source, ...options) => {
    for (const filename of ["a.js", "a.ts"]) {
      expect(lint(source, filename, [{ rules: { [rule]: ["error", ...options] } }])).toEqual([]);
    }
  });

  test.each([
    ["no-extra-parens", "if ((x is 1)) f((a));", "if (x is 1) f(a);"],
    ["no-extra-parens", "((match (x) { when _ -> f }(1)));", "(match (x) { when _ -> f }(1));"],
    ["no-unneeded-ternary", "x is 1 | 2 ? false : true", "!(x is 1 | 2)"],
    ["no-extra-boolean-cast", "!Boolean(x is 1)", "!(x is 1)"],
    ["prefer-exponentiation-operator", "Math.pow(x is 1, 2)", "(x is 1)**2"],
    ["prefer-exponentiation-operator", "x is ^(Math.pow(2, 3))", "x is ^(2**3)"],
    ["prefer-exponentiation-operator", "x is ^f(Math.pow(2, 3))", "x is ^f(2**3)"],
    ["quotes", "x is { 'a': 'b', 'c' => 1 }", 'x is { "a": "b", "c" => 1 }'],
  ])("%s fixes %s", (rule, source, output) => {
    for (const filename of ["a.js", "a.ts"]) {
      expect(fix(source, filename, { [rule]: "error" })).toMatchObject({ output, messages: [] });
    }
  });

  test("no-useless-return still removes a return that gives no value", () => {
    const source = "(x) => { match (x) { when _ -> { f(); return; } } }";
    expect(fix(source, "a.js", { "no-useless-return": "error" }).output).toBe(
      source.replace("return;", ""),
    );
  });
});

const fixable = [...builtinRules].filter(([, { meta }]) => meta.fixable === "code");
const defaults = Object.fromEntries(fixable.map(([name]) => [name, "error"]));
const opposites = {
  ...defaults,
  "arrow-body-style": ["error", "always"],
  curly: ["error", "multi"],
  "dot-notation": ["error", { allowKeywords: false }],
  "logical-assignment-operators": ["error", "never"],
  "new-parens": ["error", "never"],
  "object-shorthand": ["error", "never"],
  "one-var": ["error", "never"],
  "operator-assignment": ["error", "never"],
  "quote-props": ["error", "as-needed"],
  quotes: ["error", "backtick"],
  semi: ["error", "never"],
  yoda: ["error", "always"],
};

describe.each(Object.entries({ defaults, opposites }))("every fixer, with %s", (_, rules) => {
  test.each(fixtures.filter(({ error }) => !error))("$name still passes", async (fixture) => {
    const { output } = versions[1].fix(fixture.source, fixture.path.replace(/.*[\\/]/, ""), rules);
    await runFixture({ ...fixture, source: output }, "modern");
  });
});
