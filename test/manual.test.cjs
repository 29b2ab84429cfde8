// Keeps the manual true.
const { existsSync, readdirSync, readFileSync } = require("node:fs");
const { createRequire } = require("node:module");
const { basename, dirname, join } = require("node:path");
const { format } = require("node:util");
const { fixtures } = require("../fixtures/harness.cjs");
const { messages } = require("../packages/babel-plugin-match/dist/diagnostics");
const { compile, run } = require("../packages/babel-plugin-match/test/support/compile.cjs");
const { blocksOf, createProject, root } = require("./project.cjs");

const loadInCompiler = createRequire(join(root, "packages/babel-plugin-match/package.json"));
const pages = [
  "README.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(join(root, page), "utf8");
const blocks = pages.flatMap(blocksOf).filter(({ language }) => /^[jt]sx?$/.test(language));

/** Makes an assertion of each line like `f(1); // "one"`. The comment of a `console.log` is its text. */
function withAssertions(code) {
  return code.replace(/^(\S.*); \/\/ (.*)$/gm, (_, expression, result) =>
    expression.startsWith("console.log")
      ? `expect(${expression}).toBe(${JSON.stringify(result)});`
      : `expect(${expression}).toEqual(${result});`,
  );
}

const examples = blocks.filter(({ isFragment }) => !isFragment);

test.each(examples)("the example at $page:$line runs, with no warning", ({ code, language }) => {
  const presets = ["typescript", "react"].map((name) =>
    require.resolve(`@babel/preset-${name}`, { paths: [join(root, "fixtures")] }),
  );
  // The checkout has the runtime under its separate name.
  const load = (name) => loadInCompiler(name.replace(/^match-syntax/, "@$&"));
  const React = {
    createElement: (type, props, ...children) => ({ type, props: { ...props, children } }),
  };
  const globals = {
    expect,
    React,
    require: load,
    console: { log: format },
    test: (_name, body) => body(),
  };
  const match = { pitfalls: "error" };
  const options = { filename: `example.${language}`, presets, globals, match };
  expect(() => run(withAssertions(code), options)).not.toThrow();
});

test("the examples in TypeScript pass match-tsc", () => {
  const project = createProject("manual");
  project.install(["match-syntax", "typescript"], root);
  const compilerOptions = { strict: true, module: "nodenext", noEmit: true, types: [] };
  project.write("package.json", '{ "type": "module" }');
  project.write("tsconfig.json", JSON.stringify({ compilerOptions }));
  const typed = examples.filter(({ language }) => language === "ts");
  for (const { page, line, code } of typed) project.write(`${basename(page)}-${line}.ts`, code);
  expect(typed.length).toBeGreaterThan(5);
  expect(project.shell('node_modules/.bin/match-tsc || echo "exit $?"')).toBe("");
});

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

test("each folder of the compiler imports only from those that docs/architecture.md lists above it", () => {
  const source = join(root, "packages/babel-plugin-match/src");
  const [, table] = read("docs/architecture.md").split(/^## The compiler$|^### The form/m);
  const listed = [...table.matchAll(/^\| `([\w-]+)\/`/gm)].map(([, folder]) => folder);
  const folders = readdirSync(source).filter((name) => !name.endsWith(".ts"));
  expect(listed.toSorted()).toEqual(folders.toSorted());
  const upward = folders.flatMap((folder) =>
    readdirSync(join(source, folder)).flatMap((file) =>
      [...readFileSync(join(source, folder, file), "utf8").matchAll(/ from "\.\.\/([\w-]+)\//g)]
        .filter(([, used]) => listed.indexOf(used) > listed.indexOf(folder))
        .map(([, used]) => `${folder}/${file} imports from ${used}`),
    ),
  );
  expect(upward).toEqual([]);
});
