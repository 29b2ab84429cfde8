// Keeps the manual true.
const { existsSync, readdirSync, readFileSync } = require("node:fs");
const { createRequire } = require("node:module");
const { dirname, join } = require("node:path");
const { fixtures } = require("../fixtures/harness.cjs");
const { messages } = require("../packages/babel-plugin-match/dist/diagnostics");
const { compile, run } = require("../packages/babel-plugin-match/test/support/compile.cjs");
const { blocksOf, root } = require("./project.cjs");

const loadInCompiler = createRequire(join(root, "packages/babel-plugin-match/package.json"));
const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)];
const read = (page) => readFileSync(join(root, page), "utf8");
const blocks = pages.flatMap(blocksOf).filter(({ language }) => /^[jt]sx?$/.test(language));

const literal = /^(?:["'[{\d-]|(?:true|false|null|undefined)$)/;

/** Makes an assertion of each line like `f(1); // "one"`. */
function withAssertions(code) {
  return code.replace(
    /^(?!const |let |console\.)(\S.*); \/\/ (.*)$/gm,
    (line, expression, result) => {
      try {
        new Function(`return ${result}`)();
      } catch {
        return line;
      }
      return literal.test(result) ? `expect(${expression}).toEqual(${result});` : line;
    },
  );
}

test.each(blocks.filter(({ isFragment }) => !isFragment))(
  "the example at $page:$line runs",
  ({ code, language }) => {
    const presets = ["typescript", "react"].map((name) =>
      require.resolve(`@babel/preset-${name}`, { paths: [join(root, "fixtures")] }),
    );
    // The checkout has the runtime under its separate name.
    const load = (name) => loadInCompiler(name.replace(/^match-syntax/, "@$&"));
    const globals = { expect, require: load, console: { log() {} }, test: (_name, body) => body() };
    const options = { filename: `example.${language}`, presets, globals };
    expect(() => run(withAssertions(code), options)).not.toThrow();
  },
);

test("docs/performance.md shows what its example compiles to", () => {
  const [source, output] = blocksOf("docs/performance.md").filter(
    ({ language }) => language === "js",
  );
  expect(compile(source.code) + "\n").toBe(output.code);
});

test("docs/diagnostics.md lists each of the compiler's codes, and a test shows each", () => {
  const codes = [...Object.keys(messages), "invalid-option"].sort();
  const listed = [...read("docs/diagnostics.md").matchAll(/^\| `match\/([\w-]+)`/gm)].map(
    ([, code]) => code,
  );
  expect(listed.sort()).toEqual(codes);

  const shown = fixtures.map(({ error }) => error).join();
  const inUnitTests = ["estree-parser", "invalid-option", "too-deep", "too-many-arms"];
  expect(codes.filter((code) => !shown.includes(`[match/${code}]`))).toEqual(inUnitTests);
});

test.each(pages)("the links of %s lead somewhere", (page) => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const prose = read(page).replace(/^```[^]*?^```$|`[^`\n]*`/gm, "");
  const broken = [...prose.matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
