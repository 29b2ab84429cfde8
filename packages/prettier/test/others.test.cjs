const fs = require("node:fs");
const { dirname, join } = require("node:path");
const { createProject } = require("../../../test/project.cjs");
const { valid } = require("../../../test/sources.cjs");
const { meaning, useFormatter } = require("./formatter.cjs");

const format = useFormatter();
const folderOf = (name) => dirname(require.resolve(`${name}/package.json`));

describe("a file without a match is formatted as without the plugin", () => {
  const compiler = join(folderOf("babel-plugin-match"), "src/parse");
  const files = fs.readdirSync(compiler).map((name) => join(compiler, name));

  test.each([...files, __filename, join(__dirname, "layout.test.cjs")])("%#", async (filepath) => {
    const source = fs.readFileSync(filepath, "utf8");
    const options = { filepath, printWidth: 60, semi: false };
    expect(await format(source, options)).toBe(await format(source, { ...options, plugins: [] }));
  });

  test.each([
    ["babel", "match(a) < when; match(1)\n{ when(2) }"],
    ["babel", "// match (x) { when 1 -> 2 }\nx |> f(%)"],
    ["flow", "const a = match (x) { 1 | 2 => b, {c: const d} => d };"],
  ])("%s: %s", async (parser, source) => {
    expect(await format(source, { parser })).toBe(await format(source, { parser, plugins: [] }));
  });
});

test("a plugin that is listed earlier still does its work", async () => {
  const plugins = ["./shouting-plugin.cjs", "@match-syntax/prettier"];
  expect(await format('"a" + b', { plugins })).toBe('// preprocessed\n"a" + B;\n');
  expect(await format("match (a) { when 1 -> b }", { plugins })).toBe(
    "match (A) {\n  when 1 -> B\n}\n",
  );
});

describe("Prettier 3.0", () => {
  const formatWithOldest = useFormatter("prettier-oldest");

  test.each(valid)("$name", async ({ name, source }) => {
    const formatted = await formatWithOldest(source, { filepath: name, printWidth: 40 });
    expect(meaning(formatted, name)).toBe(meaning(source, name));
  });
});

test.each(["2.8.8", "4.0.0"])("Prettier %s is refused", (version) => {
  const project = createProject("other prettier");
  project.install(["@match-syntax/prettier"]);
  project.write("node_modules/prettier/index.js", `exports.version = "${version}";`);
  project.write("main.js", 'require("@match-syntax/prettier");');
  expect(() => project.shell("node main.js")).toThrow(`needs Prettier 3, but found ${version}`);
});
