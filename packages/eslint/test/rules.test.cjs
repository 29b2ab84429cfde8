const { files, match, versions } = require("./linter.cjs");

/** Sound code, on which the recommended rules must say nothing. */
const sound = {
  "bindings of every kind": `export const f = (x) => match (x) {
    when { a, b: [c, ...d], e = a, ...g } as h -> [c, d, e, g, h]
    when { a: String, b: Number } -> a
    when [a, 1] | [1, a] if (a > 0) -> 1
    when /(?<year>\\d+)(?<q>['"])\\k<q>/ -> year
    when \`/\${id}\` -> id
    when [const Big, ^Big, _ignored, undefined, NaN] -> 1
  };`,
  "names that only a pattern uses": `import { Kind, Cons, key, fallback, limit } from "./a.js";
    class Point { x = 1; }
    export const f = (x) => match (x) <
      when Point <[key]: Kind.A, y = fallback> -> y
      when Cons(> ^limit, _) -> 2
    >;`,
  "a default that names the outer variable": `export const f = (x, size) => match (x) {
    when { size = size } -> size
  };`,
  "arms after one that throws or returns": `export function f(x) {
    match (x) { when 1 -> throw new Error("a") when 2 -> { return 2; } when 3 -> f(1) default -> {} }
    return match (x) { when 1 -> throw new Error("b") when 2 -> { f(2); return 1; } default -> 3 };
  }`,
  "a getter and a case that every arm leaves": `export const o = { get a() {
    for (;;) switch (this.b) {
      case 1: match (this.c) { when 1 -> { break; } when 2 -> { continue; } default -> throw this.d }
      default: match (this.c) { when 1 -> { return 1; } default -> { return 2; } }
    }
  } };`,
  "assignments in arms and guards": `export function f(x) {
    let a = 0, b, c = 0;
    match (x) { when 1 -> { a = 1; b = 1; } when 2 if ((c = f(1))) -> b = c default -> b = c + 2 }
    return a + b;
  }`,
  "one call of super in each arm": `export class A extends Array { constructor(x) {
    match (x) { when 1 -> super(1) default -> { super(); } }
    this.x = x;
  } }`,
  "a match as a base class": `export class A extends (match (Date.now()) { when 1 -> Map default -> Set }) {
    constructor() { super([]); }
  }`,
  "yield, await and labels in arms": `export async function* f(x) {
    outer: for (const a of x) for (const b of a) match (b) { when 1 -> { continue outer; } default -> yield await b }
  }`,
  "the values of blocks": `export const f = (x) => match (x) {
    when 1 -> { const y = f(2); y * 2; }
    when 2 -> { if (f(3)) { "a"; } else if (f(4)) x; else { new Error("b"); } }
  };`,
  "a catch for a match that fails": `export function f(x) {
    try { match (x) { when 1 -> { return 1; } default -> { return 2; } } } catch { return 3; }
  }`,
  "a var in an arm": `export function f(x) { match (x) { default -> { var a = x; } } return a; }`,
  JSX: `import Row from "./a.js";
    export const f = (x) => match (x) { when { as: const Tag } -> <Tag /> default -> <Row /> };`,
};

/** Code with real faults, and the reports that it must get. */
const faulty = [
  ["export default match (1) {\nwhen { a, b } -> a\n}", "no-unused-vars 2:11"],
  ["export default match (1) {\nwhen [a] -> a\nwhen _ -> a\n}", "no-undef 3:11"],
  ["export default match (1) {\nwhen Missing | ^gone -> 1\n}", "no-undef 2:6", "no-undef 2:17"],
  [
    "export default match (1) {\nwhen { 'a': String } -> a\n}",
    "match/no-pitfall 2:25",
    "no-undef 2:25",
  ],
  ["export default match (1) {\nwhen /(?<a>.)/ -> 1\n}", "no-unused-vars 2:10"],
  ["export default match (1) {\nwhen `\\d${a}` -> a\n}", "no-useless-escape 2:7"],
  ["export default match (1) {\nwhen 1 -> { debugger; 1; }\n}", "no-debugger 2:13"],
  ["match (1) { when 1 -> throw 1 when _ -> throw 2 }\nNumber();", "no-unreachable 2:1"],
  ["({ get\na() { match (1) { when 1 -> { return 1; } when _ -> {} } } });", "getter-return 1:4"],
  [
    "switch (Date) { case 1: match (1) { when 1 -> { break; } when _ -> {} }\ncase 2: }",
    "no-fallthrough 2:1",
  ],
  [
    "export class A extends Map {\nconstructor() { match (1) { when 1 -> super() when _ -> {} } } }",
    "constructor-super 2:1",
  ],
];

describe.each(versions)("$name", ({ lint, linter, fix, verify, recommended }) => {
  test.each(Object.entries(sound))("is silent on %s", (_, source) => {
    expect(lint(source, "a.js")).toEqual([]);
    expect(lint(source.replace("var a = x; } } return a", "f(x); } } return 1"), "a.tsx")).toEqual(
      [],
    );
  });

  test.each(faulty)("reports %j", (source, ...reports) => {
    expect(lint(source, "a.js")).toEqual(reports);
  });

  test("typescript-eslint sees bindings, types and unused expressions", () => {
    const source = `import type { A, B } from "./a";
export const f = (x: A) => match (x) {
when { a, b } -> { x; const c: typeof a = a as any; c; }
};`;
    expect(lint(source, "a.ts")).toEqual([
      "@typescript-eslint/no-unused-vars 1:18",
      "@typescript-eslint/no-unused-vars 3:11",
      "@typescript-eslint/no-unused-expressions 3:20",
      "@typescript-eslint/no-explicit-any 3:48",
    ]);
  });

  test.each([
    ["a.js", "no-shadow"],
    ["a.ts", "@typescript-eslint/no-shadow"],
  ])("%s: %s knows that each arm is a scope", (filename, rule) => {
    const source = `export const f = (a, c) => match (a + c) {
when [a, b] -> a + b
when [b] | { b } -> () => { const b = 1; return b; }
when { c: String } -> 1
};`;
    const reports = lint(source, filename, [...recommended, { rules: { [rule]: "error" } }]);
    expect(reports.filter((report) => report.startsWith(rule))).toEqual([
      `${rule} 2:7`,
      `${rule} 3:35`,
    ]);
  });

  test.each(["a.js", "a.ts"])("%s: fixes work in patterns, guards and bodies", (filename) => {
    const rules = {
      quotes: "error",
      "prefer-const": "error",
      "object-shorthand": "error",
      "dot-notation": "error",
      "no-extra-parens": "error",
      "no-useless-return": "error",
    };
    const source = `(x) => match (x) < when <a: 'b', c> if (c['d']) -> ({ c: c }) when 1 -> (x >
      1) when _ -> { let e = 1; if (x) return; e; } >`;
    expect(fix(source, filename, rules)).toMatchObject({
      messages: [],
      output: `(x) => match (x) < when <a: "b", c> if (c.d) -> ({ c }) when 1 -> (x >
      1) when _ -> { const e = 1; if (x) return; e; } >`,
    });
  });

  test("an unused binding gets no suggestion to remove it, which would change the pattern", () => {
    const messages = verify("match (1) { when [1, a] | /(?<a>.)/ -> Date() }", "a.js");
    expect(messages.map(({ ruleId, suggestions }) => [ruleId, suggestions])).toEqual([
      ["no-unused-vars", undefined],
    ]);
  });

  test("comments in a match can turn a rule off", () => {
    const source =
      "match (1) {\n// eslint-disable-next-line no-undef\nwhen A -> 1\nwhen B -> Date() }";
    expect(lint(source, "a.js")).toEqual(["no-undef 4:6"]);
  });

  test("rules see no standard node that nobody wrote", () => {
    const selector = "IfStatement, LabeledStatement, BreakStatement, NewExpression, CallExpression";
    const rules = { "no-restricted-syntax": ["error", selector, "MatchGuard"] };
    expect(lint("match (1) { when 1 if (2) -> 3 when _ -> a++ }", "a.js", [{ rules }])).toEqual([
      "no-restricted-syntax 1:24",
    ]);
  });

  const refused = "match (1) {\n  when _ -> 1\n  when 2 -> 2\n  when [a, a] -> a\n}";

  test("the recommended configuration reports every diagnostic", () => {
    expect(verify(refused, "a.js", [])).toMatchObject([
      { ruleId: "match/no-unreachable-arm", line: 3, column: 3, endColumn: 14 },
      { ruleId: "match/no-unreachable-arm", line: 4, column: 3 },
      {
        ruleId: "match/valid",
        line: 4,
        column: 12,
        message: expect.stringContaining("[match/duplicate-binding]"),
      },
    ]);
  });

  test("the parser alone stops at the first diagnostic", () => {
    const messages = linter.verify(refused, { files, languageOptions: { parser: match } }, "a.ts");
    expect(messages).toMatchObject([{ fatal: true, line: 3, column: 3 }]);
    expect(messages[0].message).toContain("[match/unreachable-arm]");
  });

  test("a syntax error is reported at its place", () => {
    expect(lint("match (1) {\n  case 1 -> 2 }", "a.js")).toEqual([
      expect.stringMatching(/\[match\/case-keyword\] 2:3$/),
    ]);
    const old = [{ languageOptions: { ecmaVersion: 2015 } }];
    expect(lint("match (1) { when [1, 2] -> { 2 ** 3; } }", "a.js", old)).toEqual([
      "Parsing error: Unexpected token * 1:33",
    ]);
  });

  test("the recommended configuration leaves other kinds of file to their parsers", () => {
    const parser = {
      parse() {
        throw new Error("read by its own parser");
      },
    };
    const vue = { files: ["**/*.vue"], languageOptions: { parser } };
    expect(verify("<template />", "src/a.vue", [vue])[0].message).toContain("its own parser");
  });

  test("a CommonJS file can return from an arm", () => {
    const source = "match (module.parent) { when null -> { return; } default -> {} }";
    expect(lint(source, "a.cjs")).toEqual([]);
  });
});
