// What the plugin promises to Babel, and to the other plugins and tools around it.
const { execFileSync } = require("node:child_process");
const { mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { SourceMap } = require("node:module");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const vm = require("node:vm");
const babel = require("@babel/core");
const t = require("@babel/types");
const { compile, plugin, run, transform } = require("./support/compile.cjs");
const { sources } = require("./support/corpus.cjs");

const needsRuntime = "y = match (x) { when 1 -> 2 };";

describe("options", () => {
  const dead = "y = match (x) {\n  when _ -> 1\n  when 2 -> 2\n};";

  test.each([
    [{ runtme: "a" }, 'There is no option "runtme"'],
    [{ runtime: 1 }, '"runtime" is 1'],
    [{ runtime: "" }, "\"runtime\" is ''"],
    [{ unreachable: true }, 'Give "error", "warn" or "off"'],
  ])("%j is refused", (match, message) => {
    expect(() => compile("1", { match })).toThrow(message);
  });

  test("unreachable: warn prints the place and compiles", () => {
    const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
    expect(compile(dead, { match: { unreachable: "warn" } })).toContain("y = ");
    compile(dead, { match: { unreachable: "off" } });
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/input\.js: .*match\/unreachable-arm.*\(3:2\)[^]*> 3 \|/)],
    ]);
    warn.mockRestore();
  });

  test("a diagnostic shows no frames of the compiler", () => {
    const { stack } = (() => {
      try {
        return compile(dead);
      } catch (error) {
        return error;
      }
    })();
    expect(stack).toMatch(/input\.js: This arm is never reached/);
    expect(stack).not.toMatch(/^\s+at /m);
  });
});

describe("loading the runtime", () => {
  test.each([
    ["import", needsRuntime, {}],
    ["import", `export const z = require("z"); ${needsRuntime}`, {}],
    ["import", `function f(module) { module.y = 1 } ${needsRuntime}`, {}],
    ["import", `typeof module; ${needsRuntime}`, { filename: "a.mjs" }],
    ["require", needsRuntime, { sourceType: "script" }],
    ["require", needsRuntime, { sourceType: "unambiguous" }],
    ["require", needsRuntime, { filename: "a.cjs" }],
    ["require", needsRuntime, { filename: "a.cts" }],
    ["require", `exports.z = 1; ${needsRuntime}`, {}],
    [
      "require",
      `import z = require("z"); ${needsRuntime}`,
      { parserOpts: { plugins: ["typescript"] } },
    ],
  ])("is by %s in %s with %j", (way, source, options) => {
    const [firstLine] = compile(source, {
      ...options,
      compact: true,
      match: { runtime: "my-runtime" },
    }).split(";");
    expect(firstLine).toBe(
      way === "import"
        ? 'import{MatchError as _MatchError}from"my-runtime"'
        : 'var{MatchError:_MatchError}=require("my-runtime")',
    );
  });

  test("leaves directives and the header first", () => {
    expect(compile(`"use client";\n${needsRuntime}`)).toMatch(/^"use client";\n\nimport/);
    expect(compile(`/*! Licence */\n// About y.\n${needsRuntime}`)).toMatch(
      /^\/\*! Licence \*\/\nimport.*\n\/\/ About y/,
    );
  });

  test("a function that a cycle of imports calls early works", () => {
    const folder = mkdtempSync(join(tmpdir(), "match cycle "));
    const runtime = pathToFileURL(
      require.resolve("@match-syntax/runtime").replace(/cjs(?=.index)/, "esm"),
    ).href;
    const table = Array.from({ length: 200 }, (_, index) => `when "k${index}" -> ${index}`).join(
      "\n",
    );
    const main = `import "./early.mjs";
      export function read(x) { return match (x) { ${table} when Date -> "date" when /a/ -> "a" when ^Number.isInteger -> "integer" }; }
      console.log(read(new Date()));`;
    writeFileSync(join(folder, "main.mjs"), compile(main, { match: { runtime } }));
    writeFileSync(
      join(folder, "early.mjs"),
      `import { read } from "./main.mjs"; console.log(...[new Date(), "a", 1, "k7"].map(read));`,
    );
    expect(execFileSync(process.execPath, [join(folder, "main.mjs")], { encoding: "utf8" })).toBe(
      "date a integer 7\ndate\n",
    );
    rmSync(folder, { recursive: true });
  });
});

describe("source maps", () => {
  const source = `globalThis.f = (x) =>
    [String(x), match (x) { when 1 -> fail() when 2 -> throw new Error() }];
globalThis.g = (x) => {
  const y =   match (x) {
    when { broken: 1 } -> 0
    when 1 if (x > 0 && fail()) -> 0
    when 2 -> { null.y }
  };
};`;

  test.each([
    ["f(1)", "fail() when"],
    ["f(2)", "new Error"],
    ["f(3)", "match (x) { when 1"],
    ["g({ get broken() { fail() } })", "broken: 1"],
    ["g(1)", "fail()) ->"],
    ["g(2)", "y }"],
    ["g(3)", "match (x) {\n"],
  ])("lead %s to %j", (call, expected) => {
    const { code, map } = transform(source, { sourceMaps: true, sourceType: "script" });
    const context = vm.createContext({ require, fail: () => null.x });
    vm.runInContext(code, context, "compiled");
    const stack = vm.runInContext(`try { ${call} } catch (error) { error.stack }`, context);
    const [, line, column] = /compiled:(\d+):(\d+)/.exec(stack);
    const { originalLine, originalColumn } = new SourceMap(map).findEntry(line - 1, column - 1);
    const found = source.split("\n").slice(originalLine).join("\n").slice(originalColumn);
    expect(found.slice(0, expected.length)).toBe(expected);
  });
});

describe("the tree that other plugins get", () => {
  test.each(sources)("is standard, valid and shares no node in $name", ({ source, options }) => {
    const seen = new Set();
    const inspect = () => ({
      pre({ ast }) {
        t.traverseFast(ast, (node) => {
          expect(t.VISITOR_KEYS).toHaveProperty(node.type);
          expect(seen.has(node)).toBe(false);
          seen.add(node);
          for (const key of t.VISITOR_KEYS[node.type])
            if (node[key] != null) t.validate(node, key, node[key]);
        });
      },
    });
    transform(source, { ...options, plugins: [inspect] });
    expect(seen.size).toBeGreaterThan(10);
  });
});

describe("parser options", () => {
  test.each([
    { tokens: true },
    { ranges: true },
    { errorRecovery: true },
    { createParenthesizedExpressions: true },
    { createImportExpressions: true },
    { attachComment: false },
    { startLine: 10, startColumn: 4, startIndex: 100 },
  ])("%j changes no fixture", (parserOpts) => {
    const bare = (source, options) =>
      compile(source, { ...options, comments: false, compact: true }).replace(/[() ]/g, "");
    for (const { source, options } of sources) {
      expect(
        bare(source, { ...options, parserOpts: { ...options.parserOpts, ...parserOpts } }),
      ).toBe(bare(source, options));
    }
  });

  test("a diagnostic counts from startLine", () => {
    expect(() =>
      compile("\ny = match (x) { when 1 => 2 }", { parserOpts: { startLine: 10 } }),
    ).toThrow("(11:23)");
  });

  test("errorRecovery hides no diagnostic", () => {
    expect(() =>
      compile("y = match (x) < when 1 => 2 >", { parserOpts: { errorRecovery: true } }),
    ).toThrow("match/missing-arrow");
  });

  test("Flow's types and casts stay", () => {
    const source =
      "// @flow\nexport const f = <T>(x: T): T => match ((x: any)) < when n -> same<T>((n: T)) >;";
    const presets = [require.resolve("@babel/preset-flow")];
    expect(run(source, { presets, globals: { same: (x) => x } }).f(4)).toBe(4);
  });

  test("an ESTree is refused, naming the ESLint parser", () => {
    const parserOpts = { plugins: ["estree"] };
    expect(() => compile(needsRuntime, { parserOpts })).toThrow(/@match-syntax\/eslint.*\(1:4\)/);
  });
});

describe("beside other plugins", () => {
  test("another parserOverride still gets the files without a match", () => {
    const other = () => ({
      parserOverride: (source, options, parse) =>
        source.includes("->") ? undefined : parse("other", options),
    });
    for (const source of ["plain", "match(a) < when", "class A { match(x) {} } not JavaScript"]) {
      expect(compile(source, { plugins: [other] })).toBe("other;");
    }
    expect(compile(needsRuntime, { plugins: [other] })).toContain("=== 1");
  });

  test("Istanbul counts the line of each arm, inside an expression too", () => {
    const source = `export const f = (x) => String(x) + match (x) {
      when 1 -> "one"
      when 2 -> { "two" }
      when _ -> "other"
    } + match (x) {
      when 1 -> "!"
      when 2 -> "?"
    };`;
    const plugins = [
      [require.resolve("babel-plugin-istanbul"), { coverageVariable: "armCoverage" }],
    ];
    expect(run(source, { plugins }).f(1)).toBe("1one!");
    const [{ s: counts, statementMap }] = Object.values(globalThis.armCoverage);
    const missed = Object.keys(counts).filter((id) => counts[id] === 0);
    expect(missed.map((id) => statementMap[id].start.line)).toEqual([3, 4, 7]);
  });

  test("a preset that lists the plugin again does no harm", () => {
    expect(compile(needsRuntime, { presets: [() => ({ plugins: [plugin] })] })).toBe(
      compile(needsRuntime),
    );
  });

  test("the asynchronous API, and a tree that is parsed first, give the same code", async () => {
    const options = { configFile: false, plugins: [require(plugin)] };
    const expected = compile(needsRuntime);
    expect((await babel.transformAsync(needsRuntime, options)).code).toBe(expected);
    expect(
      babel.transformFromAstSync(babel.parseSync(needsRuntime, options), needsRuntime, options)
        .code,
    ).toBe(expected);
  });

  test("a parser that cannot be extended is named by its version", () => {
    const { parserOverride } = require(plugin)({
      version: "9.9.9",
      assertVersion() {},
      caller() {},
    });
    expect(() => parserOverride(needsRuntime, {}, () => ({}))).toThrow(
      "cannot extend the parser of Babel 9.9.9",
    );
    expect("filename" in {}).toBe(false);
  });
});
