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
  ])("%s leaves %s", (rule, source, ...options) => {
    for (const filename of ["a.js", "a.ts"]) {
      expect(lint(source, filename, [{ rules: { [rule]: ["error", ...options] } }])).toEqual([]);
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
  quotes: ["error", "single"],
  semi: ["error", "never"],
  yoda: ["error", "always"],
};

describe.each(Object.entries({ defaults, opposites }))("every fixer, with %s", (_, rules) => {
  test.each(fixtures.filter(({ error }) => !error))("$name still passes", async (fixture) => {
    const { output } = versions[1].fix(fixture.source, fixture.path.replace(/.*[\\/]/, ""), rules);
    await runFixture({ ...fixture, source: output }, "modern");
  });
});
