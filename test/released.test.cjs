// What version 0.1.0 (commit 396aba4) promised. In `released/`, `output.mjs` and `output.cjs` are what
// it compiled `source.js` to, and `exports.json` is what it exported. Never regenerate them.
const { cpSync } = require("node:fs");
const { createRequire } = require("node:module");
const { join } = require("node:path");
const ts = require("typescript");
const { createProject, root } = require("./project.cjs");
const released = require("./released/exports.json");

const project = createProject("released");
const packages = Object.keys(released).map((entry) => /^(?:@[^/]+\/)?[^/]+/.exec(entry)[0]);
project.install([...new Set(packages), "@babel/core", "eslint", "prettier", "typescript"], root);
cpSync(join(__dirname, "released"), project.folder, { recursive: true });

/** Runs an ES module in the project, and gives the JSON that it prints. */
function evaluate(code) {
  project.write("main.mjs", code);
  return JSON.parse(project.shell("node main.mjs"));
}

test("the old output loads each helper that the old compiler could", () => {
  const [, names] = /^import {(.*)}/.exec(project.read("output.mjs"));
  expect(names.match(/\w+(?= as)/g).sort()).toEqual([
    "MatchError",
    "matchesSymbol",
    "matchesValue",
    "partsOf",
    "raise",
  ]);
});

test.each(["output.mjs", "output.cjs"])("%s runs on today's runtime", (output) => {
  const results = {
    "classify(new Point())": "point",
    'classify("red")': "color",
    "classify(Color.Blue)": "color",
    'classify("ab")': "short",
    'classify("abc")': "other",
    "classify(2)": "even",
    "classify(3)": "other",
    "isPinned(NaN, NaN)": true,
    "isPinned(undefined, undefined)": true,
    'isPinned("ab", /b/g)': true,
    "isPinned(1, Number)": true,
    "isPinned(new Map(), Map)": true,
    "isPinned(1, () => 1)": false,
    "isNamed([], Array)": true,
    "isNamed(1, { [matchesSymbol]: (n) => n === 1 })": true,
    "isNamed(1, undefined)": "throws TypeError",
    "isNamed(1, () => true)": "throws TypeError",
    "half(8)": 4,
    "half(7)": "throws MatchError of 7",
    "firstPart(1, { [matchesSymbol]: (n) => [n + 1] })": 2,
    "firstPart(1, { [matchesSymbol]: () => false })": null,
    "firstPart(1, {})": "throws TypeError",
    "checked(1)": ["1", "one"],
    "checked(2)": "throws RangeError",
    "checked(3)": "throws MatchError of 3",
  };
  const calls = Object.keys(results).map((call) => `[${JSON.stringify(call)}, () => ${call}]`);
  const rounds = evaluate(`
    import { MatchError, matchesSymbol } from "@match-syntax/runtime";
    import { checked, classify, Color, firstPart, half, isNamed, isPinned, Point } from "./${output}";
    function attempt([name, call]) {
      try {
        return [name, call()];
      } catch (error) {
        return [name, "throws " + error.name + (error instanceof MatchError ? " of " + error.value : "")];
      }
    }
    const round = () => Object.fromEntries([${calls}].map(attempt));
    console.log(JSON.stringify([round(), round()]));`);
  // The second round goes through what the first one cached.
  expect(rounds).toEqual([results, results]);
});

describe.each(Object.entries(released))("%s", (entry, { typeof: type, values, types }) => {
  test("keeps its values, for `require` and for `import`", () => {
    const { required, imported } = evaluate(`
      import { createRequire } from "node:module";
      import * as namespace from "${entry}";
      const exported = createRequire(import.meta.url)("${entry}");
      const required = { type: typeof exported, values: Object.keys(exported) };
      console.log(JSON.stringify({ required, imported: Object.keys({ ...namespace.default, ...namespace }) }));`);
    expect(required).toEqual({ type, values: expect.arrayContaining(values) });
    expect(imported).toEqual(expect.arrayContaining(values));
  });

  if (types.length === 0) return;
  test("keeps its types", () => {
    const script = createRequire(join(project.folder, "main.mjs")).resolve(entry);
    const path = script.replace(/\.js$/, ".d.ts");
    const program = ts.createProgram([path], { noLib: true, types: [] });
    const checker = program.getTypeChecker();
    const module = checker.getSymbolAtLocation(program.getSourceFile(path));
    const names = checker.getExportsOfModule(module).map(({ name }) => name);
    expect(names).toEqual(expect.arrayContaining(types));
  });
});
