const { readFileSync } = require("node:fs");
const js = require("@eslint/js");
const typescript = require("typescript-eslint");
const { createProject } = require("../../../test/project.cjs");
const sources = require("../../../test/sources.cjs");
const { files, installed, match, versions } = require("./linter.cjs");

const [eslint9, eslint10] = versions;
const { builtinRules } = require("eslint/use-at-your-own-risk");

const enable = (names) => Object.fromEntries(names.map((name) => [name, "error"]));
const untyped = Object.entries(typescript.plugin.rules)
  .filter(([, { meta }]) => !meta.docs.requiresTypeChecking)
  .map(([name]) => `@typescript-eslint/${name}`);
const everyRule = [
  { rules: enable([...builtinRules.keys()]) },
  { plugins: { "@typescript-eslint": typescript.plugin }, rules: enable(untyped) },
];

describe.each(sources.valid)("$name", ({ name, source }) => {
  test("no rule crashes", () => {
    expect(eslint10.verify(source, name, everyRule).filter(({ fatal }) => fatal)).toEqual([]);
    expect(eslint9.verify(source, name).filter(({ fatal }) => fatal)).toEqual([]);
  });

  test("tokens and comments cover the text, and each node lies on tokens", () => {
    const text = source.replace(/^\uFEFF/, "").replace(/^#!/, "//");
    const options = { filePath: name, sourceType: "module", matchDiagnostics: "rules" };
    if (name.endsWith("cjs")) options.sourceType = "commonjs";
    const { ast, visitorKeys } = match.parseForESLint(text, options);
    const pieces = [...ast.tokens, ...ast.comments].sort((a, b) => a.range[0] - b.range[0]);
    const dense = (code) => code.replace(/\s/g, "");
    expect(dense(pieces.map(({ range }) => text.slice(...range)).join(""))).toBe(dense(text));

    const lines = text.split(/(?<=\r\n|\r(?!\n)|[\n\u2028\u2029])/);
    const offsetOf = ({ line, column }) => lines.slice(0, line - 1).join("").length + column;
    const starts = new Set(ast.tokens.map(({ range }) => range[0]));
    const misplaced = [];
    (function visit(node) {
      const { type, range, loc } = node;
      const isOnToken = starts.has(range[0]) || /Program|JSXEmpty/.test(type);
      const agrees = offsetOf(loc.start) === range[0] && offsetOf(loc.end) === range[1];
      if (!isOnToken || !agrees) misplaced.push([type, range]);
      // The name of a group lies inside its regular expression.
      const keys = visitorKeys[type].filter((key) => key !== "groups");
      keys
        .flatMap((key) => node[key])
        .filter(Boolean)
        .forEach(visit);
    })(ast);
    expect(misplaced).toEqual([]);
  });
});

test.each(sources.invalid)(
  "$name is reported where the compiler reports it",
  ({ name, source, error }) => {
    const [, code, line, column] = error.match(/\[(match\/[\w-]+)\] \((\d+):(\d+)\)/) ?? [];
    const [first] = eslint10.verify(source, name, []);
    expect(first).toMatchObject(
      code
        ? { message: expect.stringContaining(code), line: Number(line), column: Number(column) + 1 }
        : { fatal: true },
    );
  },
);

test("broken source gives located reports", () => {
  for (const { name, source } of sources.valid) {
    for (const broken of sources.damaged(source, 6)) {
      const unlocated = eslint10.verify(broken, name).filter(({ line }) => !(line > 0));
      expect([broken, unlocated]).toEqual([broken, []]);
    }
  }
});

describe.each(["a b/é.js", "a b/é.ts"])("%s", (filename) => {
  const source = 'export default "😀" + match (1) {\n  when { 名前 } -> /* 😀 */ 名前 + 値\n};\n';

  test.each(sources.savedForms(source))("saved with %s", (_, saved, addedLines) => {
    const reports = eslint10.lint(saved, filename, [js.configs.recommended]);
    expect(reports).toEqual([`no-undef ${2 + addedLines}:32`]);
  });

  test.each(Object.entries(sources.large))("%s", (_, large) => {
    expect(eslint10.lint(large, filename)).toEqual([]);
  });
});

describe.each(versions)("$name", ({ linter, verify, recommended }) => {
  test.each([
    require.resolve("./rules.test.cjs"),
    require.resolve("../src/code-paths.ts"),
    require.resolve("../../babel-plugin-match/src/parse/match.ts"),
  ])("a file without a match gets the reports that it got before (%#)", (filename) => {
    const source = readFileSync(filename, "utf8");
    const configs = [
      ...recommended,
      { rules: enable(["no-magic-numbers", "id-length", "no-shadow"]) },
    ];
    const before = linter.verify(source, [{ files }, ...configs], filename);
    expect(before.length).toBeGreaterThan(0);
    expect(verify(source, filename, configs)).toEqual(before);
  });
});

describe("@babel/eslint-parser, with the plugin in Babel's configuration", () => {
  const languageOptions = {
    parser: require("@babel/eslint-parser"),
    parserOptions: {
      requireConfigFile: false,
      babelOptions: { configFile: false, plugins: [installed("babel-plugin-match")] },
    },
  };
  const messagesFor = (source) =>
    eslint9.linter
      .verify(source, { languageOptions, rules: enable(["no-undef"]) })
      .map(({ message }) => message);

  test("still reads a file without a match", () => {
    expect(messagesFor("// match (x) { when 1 -> 2 }\nmatch(a) < when;")).toEqual(
      ["match", "a", "when"].map((name) => `'${name}' is not defined.`),
    );
  });

  test.each(["match (x) { when 1 -> 2 }", "x is 1"])("names the parser to use for %s", (source) => {
    expect(messagesFor(source)).toEqual([expect.stringContaining("use @match-syntax/eslint")]);
  });
});

test.each([
  ["ESLint 8", "a.js", { eslint: "8.57.0" }, "needs eslint 9 or later, but found 8.57.0"],
  ["TypeScript without its parser", "a.ts", { eslint: "9.0.0" }, "install `typescript` and"],
  [
    "an old parser for TypeScript",
    "a.ts",
    { eslint: "9.0.0", "@typescript-eslint/parser": "7.18.0" },
    "needs @typescript-eslint/parser 8 or later, but found 7.18.0",
  ],
])("%s is refused", (_, filePath, installedVersions, message) => {
  const project = createProject("old tools");
  project.install(["@match-syntax/eslint"]);
  for (const [name, version] of Object.entries(installedVersions)) {
    project.write(`node_modules/${name}/package.json`, JSON.stringify({ version }));
    project.write(`node_modules/${name}/index.js`, `exports.version = "${version}";`);
  }
  project.write(
    "main.js",
    `require("@match-syntax/eslint").parseForESLint("1", { filePath: "${filePath}" });`,
  );
  expect(() => project.shell("node main.js")).toThrow(message);
});
