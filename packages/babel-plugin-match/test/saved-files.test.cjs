const { compile, run, transform } = require("./support/compile.cjs");
const { sources } = require("./support/corpus.cjs");

/** Compiled code, less the spaces and brackets that the generator adds for comments and layout. */
const bare = (source, options) =>
  compile(source, { ...options, comments: false }).replace(/^#!.*|[\s(){}]/g, "");

/** In a template a comment would be text, and `#name` is one word. */
function betweenTokens({ source, tokens }, filler) {
  const isFree = ({ type }, index) => {
    const next = tokens[index + 1]?.type.label;
    return (
      type.label !== "#" &&
      type.label !== "template" &&
      next !== "template" &&
      !String(type).startsWith("Comment")
    );
  };
  const offsets = [0, ...tokens.filter(isFree).map(({ end }) => end)];
  return offsets.map((start, index) => source.slice(start, offsets[index + 1])).join(filler);
}

const variants = {
  "a byte-order mark": ({ source }) => `\uFEFF${source}`,
  CRLF: ({ source }) => source.replaceAll("\n", "\r\n"),
  tabs: ({ source }) => source.replace(/^ +/gm, (spaces) => "\t".repeat(spaces.length >> 1)),
  "a shebang": ({ source }) => `#!/usr/bin/env node\n${source}`,
  "no final newline": ({ source }) => source.trimEnd(),
  "wide characters first": ({ source }) => `/* é 漢字 🙂 */ ${source}`,
};

describe.each(Object.entries(variants))("with %s", (_, vary) => {
  test("each fixture compiles to the same code", () => {
    for (const fixture of sources)
      expect(bare(vary(fixture), fixture.options)).toBe(bare(fixture.source, fixture.options));
  });
});

describe("with a comment between any two tokens", () => {
  // Between JSX tags a comment is text.
  test.each(sources.filter(({ options }) => !options.parserOpts.plugins.includes("jsx")))(
    "$name",
    (fixture) => {
      let count = 0;
      const commented = betweenTokens(fixture, " /* > -> when @ */ ").replaceAll(
        "@ */",
        () => `#${count++}# */`,
      );
      expect(bare(commented, fixture.options)).toBe(bare(fixture.source, fixture.options));

      // Babel's generator skips a few comments in any file, so their presence is checked in the tree.
      const { ast, code } = transform(commented, { ...fixture.options, ast: true });
      expect(new Set(JSON.stringify(ast.program).match(/#\d+#/g)).size).toBe(count);
      const printed = code.match(/#\d+#/g);
      expect(new Set(printed).size).toBe(printed.length);
      expect(printed.length).toBeGreaterThan(count * 0.9);
    },
  );
});

test("names in any script bind, and only a capital makes a value", () => {
  const { read } = run(`
    const Ünit = "unit";
    export const read = (x) => match (x) <
      when Ünit -> "constant"
      when <größe: Number, 名前, "🙂": 𠮷> -> [größe, 名前, 𠮷]
      when /(?<année>\\d+)/ -> année
      when \`🙂\${été}🙂\` -> été
    >;`);
  expect(["unit", { größe: 1, 名前: 2, "🙂": 3 }, "in 2026", "🙂a🙂"].map(read)).toEqual([
    "constant",
    [1, 2, 3],
    "2026",
    "a",
  ]);
});

test.each([
  ["\uFEFFx = match (y) { when 1 => 2 }", 1, 24],
  ["x = 1;\r\n\tx = match (y) {\r\n\t\twhen 1 => 2 }", 3, 9],
  ['x = "🙂漢é" + match (y) { when 1 => 2 }', 1, 32],
  ['x = "\u2028" + match (y) { when /🙂(?<a>.)/ | 1 -> a }', 2, 35],
])("an error in %j is at %i:%i", (source, line, column) => {
  expect(() => compile(source)).toThrow(`(${line}:${column})`);
});

test("odd text in keys, strings, options and the file's name stays data", () => {
  const odd = ['"', "'", "`${", "*/", "\u2028", "\\", "__proto__", "constructor"];
  const arms = odd.map((text, index) => {
    const quoted = JSON.stringify(text);
    return `when exact { ${quoted}: ${quoted}, other? } -> ${index} when { kind: 1, ${quoted}: _, ...rest${index} } if id === ${index} -> rest${index}`;
  });
  const table = [...odd, ...Array.from({ length: 200 }, (_, index) => `key${index}`)];
  const { read, lookUp } = run(
    `export const read = (x, id) => match (x) { ${arms.join("\n")} };
    export const lookUp = (x) => match (x) { ${table.map((text, index) => `when ${JSON.stringify(text)} -> ${index}`).join("\n")} when _ -> -1 };`,
    { filename: `my "odd" */ \u2028 file.js` },
  );
  odd.forEach((text, index) => {
    expect(read({ [text]: text })).toBe(index);
    expect(Object.entries(read({ kind: 1, [text]: 0, z: 2 }, index))).toEqual([["z", 2]]);
  });
  expect(table.map(lookUp)).toEqual([...table.keys()]);
  expect(["toString", ["key1"], { toString: () => "key1" }, Symbol(), null].map(lookUp)).toEqual([
    -1, -1, -1, -1, -1,
  ]);
  expect(compile("match (x) { when 1 -> 2 }", { match: { runtime: 'a"b' } })).toContain(
    'from "a\\"b"',
  );
});
