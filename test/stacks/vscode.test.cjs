// The VS Code extension, as it is packed: its grammars, and its plugin in a real tsserver.
const fs = require("node:fs");
const { join } = require("node:path");
const { unzipSync } = require("fflate");
const { fixtures } = require("../../fixtures/harness.cjs");
const { parseForTool, forEachChild } = require("../../packages/babel-plugin-match/dist/internal");
const { startServer } = require("../../packages/typescript/test/tsserver.cjs");
const { createProject, root } = require("../project.cjs");
const { packedFolder, readManifest } = require("../tarballs.cjs");
const { createTokenizer } = require("./textmate.cjs");

const languages = ["js", "jsx", "ts", "tsx"];
let extension, tokenize, tokenizePlain;

beforeAll(async () => {
  const unpacked = createProject("extension");
  const vsix = join(packedFolder(), `match-syntax-${readManifest(root).version}.vsix`);
  for (const [path, bytes] of Object.entries(unzipSync(fs.readFileSync(vsix))))
    unpacked.write(path, bytes);
  extension = join(unpacked.folder, "extension");
  const injections = readManifest(extension).contributes.grammars.map(({ path, injectTo }) => ({
    injectTo,
    grammar: JSON.parse(fs.readFileSync(join(extension, path), "utf8")),
  }));
  tokenize = await createTokenizer(injections);
  tokenizePlain = await createTokenizer([]);
});

/** The text of each token whose innermost scope is ours and starts with `prefix`. */
const textsWith = (prefix, tokens) =>
  tokens
    .filter(({ scopes }) => scopes.at(-1).startsWith(prefix) && scopes.at(-1).endsWith(".match"))
    .map(({ text }) => text.trim());

/** Code after `source` must have the colours that it has in a file of its own. */
function expectNoDerailing(source, language) {
  const tail = 'function after(a) { return a < 1 ? "x" : `${a}`; }';
  const withoutPlace = (tokens) => tokens.map(({ text, scopes }) => [text, scopes]);
  const alone = withoutPlace(tokenizePlain(tail, language));
  const tokens = tokenize(`${source}\n${tail}`, language);
  expect(withoutPlace(tokens.slice(-alone.length))).toEqual(alone);
}

describe.each(languages)("in %s", (language) => {
  test.each([
    ["keyword.control", "match (x) { when 1 if y -> 2 default -> 3 }", "match when if default"],
    ["keyword.control", "match(x)<when<a:<b>>->b>", "match when"],
    ["keyword.control", "match (\n  a,\n  b\n) <\n  when 1, 2 -> when\n>", "match when"],
    ["keyword.control", "`a ${match (x) < when 1 -> 2 >} match (x) { when`", "match when"],
    ["storage.type.function.arrow", "match (x) < when 1 -> a > b when _ -> c >> 1 >", "-> ->"],
    ["keyword.operator.relational", "match (x) < when <a: > 1, b: <= ^c> -> 0 >", "> <="],
    ["keyword.operator.expression.pin", "match (x) { when ^a.b | ^(c ^ d) -> e ^ f }", "^ ^"],
    [
      "keyword.operator.expression",
      "match (x) { when not 1 and exact { or: 2 } or _ as y -> not }",
      "not and exact or as",
    ],
    ["variable.other.constant", "match (x) { when [a, const B, `${c}/`] -> a }", "a B c"],
    ["keyword.operator.expression", "x is 1 | 2 || y | z", "is |"],
    ["keyword.operator.expression", "f(x) is not null ? or : and", "is not"],
    ["keyword.operator.expression", "x is { *: Number } && y is <a: > 1>", "is * is"],
    ["entity.name.type", "x is { id: String }[] && Y", "String"],
    ["entity.name.type", "match (x) < when a if a is Number[] -> Y when _ -> 0 >", "Number"],
    ["storage.type.function.arrow", 'x is Map { "a" => b, [c] => 1 } && (() => 1)', "=> =>"],
    ["storage.type.function.arrow", 'match (x) < when <"a" => b> -> b >', "=> ->"],
  ])("%s in %j", (prefix, code, expected) => {
    const source = `const y = ${code};`;
    expect(textsWith(prefix, tokenize(source, language)).join(" ")).toBe(expected);
    expectNoDerailing(source, language);
  });

  test.each([
    "match (x) {\n  when { a } ->\n}",
    "match (x) {\n  when\n}",
    "x is ;",
    "match (x) <\n",
  ])("the half-typed %j does not reach past its function", (code) =>
    expectNoDerailing(`function f() {\n${code}\n}`, language),
  );

  test.each([
    "s.match(re) < 3; s?.match (re)\n{ }",
    "const a = match(x)\n  .with(1, () => 2)\n  .exhaustive();",
    "const a = match(\n  x,\n).with(1, f), b = match(x) < 3, c = match (x) < when;",
    "if (match(x)) { when(y); }",
    "function match (x) { when(x); }\nconst g = function* match(x) {\n};",
    "class A { match (x) {\n when(x); }\n static async match(x) { } #match(x) { } }",
    "const o = { a: { b() { return { match (x) {\n when(x); } }; } } };",
    "// match (x) { when\n/* x is T */ 'match (x) {'; `x is T ${`match (x) {`}`; /x is y/;",
    "const is = 1; let b = is (2); import is from 'is'; for (const is of y) is[0];",
    "function f(x): x is T {}\nconst g = (x): x is T => true, h = (\n  x,\n): x is T => true;",
    "type G = (x) => x is T; interface I { f(x): asserts x is T; match (x): this is U }",
    "class A { f(): this is B {} g: (x) => x is T; get is () {} }",
    ...(language === "ts" ? [] : ["<p>it is {a && <b>match (x) {y} is so</b>} and is Not</p>;"]),
  ])("%j keeps its scopes", (source) => {
    expect(tokenize(source, language)).toEqual(tokenizePlain(source, language));
  });
});

// The host grammar reads a `{` in a class's `extends` clause as the class's body.
const valid = fixtures.filter(
  ({ error, source }) => error === undefined && !source.includes("extends (match"),
);

test.each(valid)("$name has its keywords where the parser finds them", ({ path, source }) => {
  const language = path.split(".").pop();
  const lines = (offset) => source.slice(0, offset).split("\n");
  const expected = [];
  function visit(node) {
    const isKeyword = node.type === "MatchExpression" || node.type === "MatchArm";
    if (isKeyword || node.type === "IsExpression") {
      const before = lines(node.operatorStart ?? node.start);
      expected.push(`${before.length}:${before.at(-1).length}`);
    }
    forEachChild(node, visit);
  }
  visit(parseForTool(source, language === "jsx" ? "js" : language).program);

  const found = tokenize(source, language)
    .filter(({ scopes }) => /^keyword\.(?:control(?:\.arm)?|.*\.is)\.match$/.test(scopes.at(-1)))
    .map(({ at }) => at);
  expect(found.sort()).toEqual(expected.sort());
  expectNoDerailing(source, language);
});

test("real files with no match keep their scopes", () => {
  const folders = [
    "packages/runtime/src",
    "packages/typescript/src/editor",
    "node_modules/eslint/lib/config",
  ];
  const files = folders
    .flatMap((folder) =>
      fs.readdirSync(join(root, folder), { recursive: true }).map((path) => join(folder, path)),
    )
    .concat("bench/speed/ts-pattern.js", "node_modules/typescript/lib/lib.es2015.core.d.ts")
    .filter((path) => /\.[jt]s$/.test(path));
  expect(files.length).toBeGreaterThan(40);

  const changed = files.filter((path) => {
    const job = [fs.readFileSync(join(root, path), "utf8"), path.slice(-2)];
    return JSON.stringify(tokenize(...job)) !== JSON.stringify(tokenizePlain(...job));
  });
  expect(changed).toEqual([]);
});

describe("the TypeScript plugin", () => {
  const source = `declare const size: "s" | "m";
export const a = match (size) < when "s" -> 1 >;
export const b = match (size) { when _ -> 1 when "s" -> 2 };`;

  async function errorsIn(packages, plugins) {
    const project = createProject("vscode");
    project.install(["typescript", ...packages], "packages/typescript");
    project.write("tsconfig.json", JSON.stringify({ compilerOptions: { strict: true, plugins } }));
    project.write("a.ts", source);
    const [{ name }] = readManifest(extension).contributes.typescriptServerPlugins;
    // VS Code starts the server with these flags.
    const probed = [extension, project.folder].join();
    const server = startServer(project, [
      "--globalPlugins",
      name,
      "--pluginProbeLocations",
      probed,
    ]);
    try {
      await server.open("a.ts", source);
      return (await server.errors("a.ts")).map(({ start, code }) => [start.line, code]).sort();
    } finally {
      await server.stop();
    }
  }

  test("checks a project that has not installed it", async () => {
    expect(await errorsIn([], [])).toEqual([
      [2, 990001],
      [3, 990000],
    ]);
  });

  test.each([[[]], [["match-syntax"]]])(
    "follows tsconfig.json and reports once, with %j installed",
    async (packages) => {
      const plugins = [{ name: "match-syntax/typescript", unreachable: "off" }];
      expect(await errorsIn(packages, plugins)).toEqual([[2, 990001]]);
    },
  );
});
