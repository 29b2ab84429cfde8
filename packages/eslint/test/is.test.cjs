const { files, match, versions } = require("./linter.cjs");

const on = (...names) => [{ rules: Object.fromEntries(names.map((name) => [name, "error"])) }];

/** Sound code, on which the recommended rules must say nothing. */
const sound = {
  "a chain, a branch, a loop and a guard": `export function f(x) {
    if (x is { a, b } && (a is [c] && c > 0)) f(b, c);
    while (x is [head, tail] && head > 0) { f(() => head); x = tail; }
    const y = x is <d> && match (d) { when [i] -> i };
    return match (x) < when [e] if (e is [g]) -> g when _ -> x is [h] ? () => h : y >;
  }`,
  "names that only a pattern uses": `import { Items, Kind, key, limit } from "./a.js";
    export const f = (x) => x is Map { [key] => Items(...Kind[]), "a" => > ^limit, *: 1, b: String };`,
  collections: `export const f = (x) => match (x) {
    when | { tags: String[], "a" => b, [x.c] => [1, ...Number[] as const C] } -> [tags, b, C]
  };`,
  "a test in a pin, a subject and an arm": `export const f = (x) =>
    (x is [a] && a) is [b, ^(b is [c] && c)] && match (b is [d] && d) { when [e] -> e is [g] && g + b };`,
  "a class in a loop's test": `export function f(x) { while (x is Error) x = x.cause; }`,
  JSX: `export const f = (x) => <p>{x is { icon: const Icon } && <Icon />}</p>;`,
  "value blocks": `export const f = (x) => match (x) {
    when 1 -> { try { x.a; } catch { x.b; } finally { f(); } }
    when 2 -> { for (;;) if (f()) return 1; }
    when _ -> { switch (x) { case 1: return 1; default: throw x; } }
  };`,
};

/** Each use of `a` is marked with the line of the declaration that it refers to. */
const scoped = `const a = 1;
if (a /*1*/ && a /*1*/ is
  [a] && a /*3*/ && (a /*3*/ is
  [a] && a /*4*/)) { a /*4*/; } else a /*1*/;
(a /*1*/ is [a] && a /*5*/) || a /*1*/;
if ((x is [a] && a /*6*/) || a /*1*/) a /*1*/;
x is [a] ? () => a /*7*/ : a /*1*/;
while (x is { a = a /*1*/ }) a /*8*/;
for (; x is [a] && a /*9*/; a /*1*/) a /*1*/;
if (!(x is [a] && a /*10*/)) a /*1*/;
match (x) { when 1 if (x is [a]) -> f(a /*11*/) when _ -> a /*1*/ }
x is [a, ^a /*12*/, { [a /*12*/] => 1 }];`;

/** Reports each marked name that either its reference or a look-up from its scope resolves wrongly. */
const resolves = {
  create: ({ sourceCode, report }) => ({
    "Identifier[name='a']"(node) {
      const [mark] = sourceCode.getCommentsAfter(node);
      if (!mark) return;
      let scope = sourceCode.getScope(node);
      while (!scope.set.has("a")) scope = scope.upper;
      const reference = sourceCode.scopeManager.scopes
        .flatMap(({ references }) => references)
        .find(({ identifier }) => identifier === node);
      const [resolved, lookedUp] = [reference.resolved, scope.set.get("a")].map(
        ({ identifiers }) => identifiers[0].loc.start.line,
      );
      report({ node, message: `${resolved} ${lookedUp}` });
    },
  }),
};

describe.each(versions)("$name", ({ lint, verify, linter, recommended }) => {
  describe.each(["a.jsx", "a.tsx"])("%s", (filename) => {
    const own = (rule) => (filename === "a.tsx" ? `@typescript-eslint/${rule}` : rule);

    test.each(Object.entries(sound))("is silent on %s", (_, source) => {
      const more = ["no-shadow", "no-use-before-define", "no-loop-func", "no-unused-expressions"];
      const rules = on(...more.map(own), "no-unmodified-loop-condition", "no-undef");
      expect(lint(source, filename, [...recommended, ...rules])).toEqual([]);
    });

    test("a binding is in scope where its test has passed", () => {
      const config = { plugins: { test: { rules: { resolves } } }, rules: { "test/resolves": 2 } };
      expect(verify(scoped, filename, [config]).map(({ message }) => message)).toEqual(
        [...scoped.matchAll(/\/\*(\d+)/g)].map(([, line]) => `${line} ${line}`),
      );
    });

    test("unused, undefined and shadowing names are reported", () => {
      const source = `export const f = (x, a) => {
if (x is [a, b, _c, Missing[]]) f(a);
else f(b, a);
};`;
      expect(lint(source, filename, [...recommended, ...on(own("no-shadow"), "no-undef")])).toEqual(
        [
          `${own("no-shadow")} 2:11`,
          `${own("no-unused-vars")} 2:14`,
          "no-undef 2:21",
          "match/valid 3:8",
          "no-undef 3:8",
        ],
      );
    });

    test.each(["a = <p>this is (text)</p>;", "a = <p>this is (text)</p>; b = ;"])(
      "%j, with only the word, is read as any other file",
      (source) => {
        const languageOptions = { parserOptions: { ecmaFeatures: { jsx: true } } };
        const usual = linter.verify(source, [{ files, languageOptions }, ...recommended], filename);
        expect(verify(source, filename)).toEqual(usual);
      },
    );
  });

  test.each([
    [
      "unused-result",
      "(k) => { match (k) { when 1 -> 2 } }",
      "(k) => { return match (k) { when 1 -> 2 } }",
    ],
    [
      "unbound-key",
      "(r) => r is { status: > 1 } && status",
      "(r) => r is { status: > 1 as status } && status",
    ],
    [
      "undeclared-capital",
      "(p) => p is { a: Icon } && <Icon />",
      "(p) => p is { a: const Icon } && <Icon />",
    ],
    ["type-as-key", "(x) => x is Array<String>", "(x) => x is String[]"],
    ["ambiguous-not", "(x) => x is not null | undefined", "(x) => x is not (null | undefined)"],
    [
      "loop-break",
      "for (;;) match (x) { when 1 -> { f(); break; } when _ -> { break; } }",
      "for (;;) match (x) { when 1 -> { f();  } when _ -> {  } }",
    ],
    ["unchecked-key", "(x) => x is { id: _ }", undefined],
  ])("%s is a warning", (code, source, mended) => {
    const messages = verify(source, "a.jsx", []);
    expect(messages).toMatchObject([
      {
        ruleId: "match/no-pitfall",
        severity: 1,
        message: expect.stringContaining(`[match/${code}]`),
      },
    ]);
    const { range, text } = messages[0].suggestions?.[0].fix ?? {};
    expect(range && source.slice(0, range[0]) + text + source.slice(range[1])).toBe(mended);
    if (mended) expect(verify(mended, "a.jsx", [])).toEqual([]);
    // The parser alone refuses only what the compiler refuses.
    expect(linter.verify(source, { files, languageOptions: { parser: match } }, "a.jsx")).toEqual(
      [],
    );
  });
});
