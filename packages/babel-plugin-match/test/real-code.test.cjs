// A quick sample. Set MATCH_CORPUS=all to read every installed file, or name a folder to read.
const { readFileSync } = require("node:fs");
const { parse } = require("@babel/parser");
const { parseFile } = require("../dist/parse/file");
const { installedFiles } = require("./support/corpus.cjs");

const corpus = process.env.MATCH_CORPUS;
const isWhole = corpus !== undefined;
const LARGEST = isWhole ? 1_000_000 : 30_000;

function optionsFor(path) {
  const types = /\.[cm]?tsx?$/.test(path)
    ? ["typescript", { dts: /\.d\.[cm]?ts$/.test(path) }]
    : "flow";
  const plugins = [types, "decorators-legacy", ...(/\.[cm]?ts$/.test(path) ? [] : ["jsx"])];
  return { sourceType: "unambiguous", errorRecovery: true, tokens: true, ranges: true, plugins };
}

const text = (tree) =>
  JSON.stringify(tree, (_, value) => (typeof value === "bigint" ? `${value}n` : value));

const notCalls =
  "if|for|while|switch|catch|with|function|return|typeof|await|yield|async|super|import|constructor|in|of";
const callee = new RegExp(String.raw`(?<![\w$.#\\])(?!(?:${notCalls})\()[a-z][\w$]*(?=\()`, "g");

const name =
  /(?<![\w$#\\])(?:[a-z]|[a-z]+[A-Z]\w*|value|node|name|options|key|path|[A-Z]\w+)(?![\w$])/g;

test.each([
  { name: "as it is", rewrite: (source) => source },
  {
    name: "with every function renamed to match",
    rewrite: (source) => source.replace(callee, "match"),
  },
  {
    name: "with its names renamed to is",
    rewrite: (source) => source.replace(name, (word, offset) => (offset % 3 ? word : "is")),
  },
])(
  "real code gives Babel's own tree, $name",
  ({ rewrite }) => {
    const all = [...installedFiles(corpus === "all" ? undefined : corpus)];
    const compared = {};
    const differing = [];
    for (const path of all.filter(
      (path, index) => isWhole || index % 100 === 0 || path.endsWith("sx"),
    )) {
      const source = rewrite(readFileSync(path, "utf8"));
      if (source.length > LARGEST) continue;
      let expected;
      try {
        expected = text(parse(source, optionsFor(path)));
      } catch {
        continue;
      }
      // `parseFile` has neither the quick test before it nor Babel's parser to fall back on.
      const { file, sawMatch } = parseFile(source, optionsFor(path), parse);
      if (sawMatch || text(file) !== expected) differing.push(path);
      const kind = path.split(".").at(-1);
      compared[kind] = (compared[kind] ?? 0) + 1;
    }
    if (isWhole) console.log(compared);
    expect(differing).toEqual([]);
    expect(Object.values(compared).reduce((sum, count) => sum + count)).toBeGreaterThan(100);
  },
  3_600_000,
);

test.each([
  "match(a) < when",
  "match(a) < when(b) > (c)",
  "match(a) < when[b] // ->",
  "match(a) /* one */ < /* two */ when /* three */ - 1",
  "match(1)\n{ when(2) }",
  "match(1)\n{ when(2)\nif (a) b }",
  "match(1)\n{ when: for (;;) break when }",
  "match(1)\n{}",
  "match(a) < when`${b}`",
  "match(a) < when / 2",
  "while (match(a)-->when) ;",
  "class A extends match(B) { when() {} }",
  "class A extends /* c */ match(B)\n{ when = 1; default() {} }",
  "({ match(x) { when(x) } })",
  "new match(x)\n{ when }",
  "match(x).with(1, () => 2).otherwise(() => 3)",
  "match?.(x) < when; (match)(x) < when; a.match(x) < when",
  "x = <a>match (x) < when>y</when></a>",
  "async is => is",
  "x\nis(1)",
  "x /*\n*/ is[0]",
  "is = is.is in is ? is : { is }",
  "for (is of is) ; for (const is in is) ;",
  "class A { is; static is() {} get is() {} }",
  "do ; while (a) is(1)",
  "x = <a is is={is}>this is [1]</a>",
  "function f() { using is = a; }",
])("%j keeps its tree", (source) => {
  for (const plugins of [["jsx"], ["jsx", "typescript"], ["jsx", "flow"]]) {
    const options = { plugins, tokens: true, errorRecovery: true };
    expect(text(parseFile(source, options, parse).file)).toBe(text(parse(source, options)));
  }
});

test.each([
  "match(x)<when>(y)",
  "match<T>(x) < when",
  "class A extends match(B)<when> {}",
  "type is = 1; declare const is: is;",
  "type is<T> = T",
  "interface is {} namespace is {}",
  "const f = (x): x is String => a ? (y): y is Number => 1 : 2;",
  "function f(this: A, is): asserts is is is {} class B { m(): this is A {} }",
])("TypeScript's %j keeps its tree", (source) => {
  const options = { plugins: ["typescript"] };
  expect(text(parseFile(source, options, parse).file)).toBe(text(parse(source, options)));
});
