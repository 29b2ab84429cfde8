const { createRequire } = require("node:module");
const { join } = require("node:path");
const { originalPositionFor, TraceMap } = require("@jridgewell/trace-mapping");
const { createProject } = require("../../../test/project.cjs");

const project = createProject("transform");
project.install(["match-syntax", "esbuild", "rollup"], join(__dirname, ".."));
const load = createRequire(join(project.folder, "index.js"));
const { transform } = load("match-syntax/transform");

const unreachable = "(é); export default match (1) { when 1 -> 1 when 1 -> 2 };";

function evaluate(code) {
  const module = {};
  new Function("module", "require", code)(module, load);
  return module.exports;
}

describe("transform", () => {
  test.each([
    ["a.js", "const a = 1;"],
    ["a.js", "match(a)\n{ when\n-1 }"],
    ["a.js", '"match (a) { when 1 -> 2 }"'],
    ["a.css", "match (a) { when 1 -> 2 }"],
  ])("gives null for %s with %s", (filename, source) => {
    expect(transform(source, { filename })).toBeNull();
  });

  test("leaves types and JSX, and maps back to the arm", () => {
    const source = "export const f = (a: number) => match (a) {\n  when 1 -> <b>{a as 1}</b>\n};";
    const { code, map } = transform(source, { filename: "a.tsx" });
    expect(code).toMatch(/from "match-syntax\/runtime"[^]*a: number[^]*<b>\{a as 1\}<\/b>/);
    const lines = code.slice(0, code.indexOf("<b>")).split("\n");
    const place = { line: lines.length, column: lines.at(-1).length };
    expect(originalPositionFor(new TraceMap(map), place)).toMatchObject({
      source: "a.tsx",
      line: 2,
      column: 12,
    });
  });

  test("compiles a script that is not strict code", () => {
    const source = "with (Math) module.exports = match (010) { when 8 -> max(1, 2) };\nreturn;";
    expect(evaluate(transform(source, { filename: "a.js" }).code)).toBe(2);
  });

  test.each([
    ["match (x) { when 1 -> f() }", undefined, /^import /],
    ["match (x) { when 1 -> f() }", "commonjs", /require\("match-syntax\/runtime"\)/],
    ["match (typeof module) { when 1 -> f() }", "module", /^import /],
    ["export default match (x) { when 1 -> 2 }", "commonjs", /^import /],
  ])("%s with moduleType %s", (source, moduleType, expected) => {
    expect(transform(source, { filename: "a.js", moduleType }).code).toMatch(expected);
  });

  test("gives warnings, and prints none", () => {
    const warn = jest.spyOn(console, "warn");
    const { warnings } = transform(unreachable, { filename: "a.js", unreachable: "warn" });
    expect(warnings).toEqual([
      {
        message: expect.stringMatching(/unreachable-arm]$/),
        pos: 44,
        loc: { line: 1, column: 44 },
      },
    ]);
    expect(warn).not.toHaveBeenCalled();
  });

  test.each([
    ["import a from 'a';\nmatch (a) { when 1 => 2 }", /^a\.js:2:20: Expected `->`[^]*> 2 \|/],
    ["with (a) match (a) { when 1 => 2 }", /^a\.js:1:29: Expected `->`/],
    ["match (a) { when 1 -> 2 }\nlet let;", /^a\.js:2:5: /],
  ])("locates the error in %s", (source, expected) => {
    expect(() => transform(source, { filename: "a.js" })).toThrow(expected);
  });

  test("refuses wrong arguments", () => {
    expect(() => transform("")).toThrow("{ filename:");
    expect(() => transform(Buffer.from(""), { filename: "a.js" })).toThrow("two strings");
    expect(() => transform("", { filename: "a.js", include: "src" })).toThrow(
      'no option "include"',
    );
  });
});

describe("each bundler gets problems through its own channel", () => {
  project.write("unreachable.js", unreachable);
  project.write(
    "esbuild.mjs",
    `import { build } from "esbuild";
    import match from "match-syntax/esbuild";
    const plugins = [match({ unreachable: process.argv[2] })];
    const { errors, warnings } = await build({ entryPoints: ["unreachable.js"], plugins, write: false, logLevel: "silent" }).catch((error) => error);
    for (const [kind, list] of Object.entries({ error: errors, warn: warnings }))
      for (const { location } of list) console.log(kind, location.line, Buffer.from(location.lineText).subarray(location.column).toString());`,
  );
  project.write(
    "rollup.mjs",
    `import { readFileSync } from "node:fs";
    import { rollup } from "rollup";
    import match from "match-syntax/rollup";
    const report = (kind) => ({ loc }) => console.log(kind, loc.line, readFileSync(loc.file, "utf8").slice(loc.column));
    const plugins = [match({ unreachable: process.argv[2] })];
    await rollup({ input: "unreachable.js", plugins, external: /runtime/, onwarn: report("warn") }).catch(report("error"));`,
  );

  test.each(["esbuild", "rollup"])("%s", (bundler) => {
    for (const level of ["error", "warn"]) {
      expect(project.shell(`node ${bundler}.mjs ${level} 2>&1`)).toBe(
        `${level} 1 when 1 -> 2 };\n`,
      );
    }
  });
});

describe("Next's settings are never lost", () => {
  const next = createProject("next");
  next.write("package.json", "{}");
  next.write("next.config.mjs", "");
  const compilers = {
    loader: (source, resourcePath) =>
      load("match-syntax/loader").call({ resourcePath, getOptions() {}, callback() {} }, source),
    Babel: (source, filename) =>
      require("@babel/core").transformSync(source, {
        filename,
        configFile: false,
        plugins: [load("match-syntax/babel")],
      }),
  };

  describe.each(Object.entries(compilers))("%s", (_name, compile) => {
    const attempt = (path, code) => () =>
      compile(`export default match (a) { when 1 -> 2 };\n${code}`, join(next.folder, path));

    test.each([
      ["proxy.js", "export const config = {};"],
      ["src/middleware.js", "const config = {}; export { config };"],
      ["app/a/route.js", 'export const runtime = "edge";'],
      ["pages/api/a.js", "export const config = {};"],
    ])("refuses %s with %s", (path, code) => {
      expect(attempt(path, code)).toThrow("Move the match to another module");
    });

    test.each([
      ["proxy.js", ""],
      ["lib/proxy.js", "export const config = {};"],
      ["app/a/settings.js", "export const config = {};"],
    ])("takes %s with %s", (path, code) => {
      expect(attempt(path, code)).not.toThrow();
    });
  });
});
