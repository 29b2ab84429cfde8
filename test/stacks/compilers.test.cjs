// Other compilers give a meaning to the code around a match. Each test uses the real one.
const { createStack, pinned, tarball } = require("./stack.cjs");

const project = createStack("compilers");

beforeAll(() => {
  const tools = [
    ...["@babel/core", "@babel/preset-typescript", "esbuild", "jest", "prettier", "vite", "vitest"],
    ...["babel-plugin-react-compiler", "babel-preset-solid", "react-native-worklets"],
    ...["solid-js", "svelte"],
  ];
  project.writeAll({
    "package.json": { devDependencies: pinned(tools) },
    "compile.cjs": `module.exports = (source, { plugins = [], ...options } = {}) =>
      require("@babel/core").transformSync(source, {
        configFile: false, filename: "source.jsx", parserOpts: { plugins: ["jsx"] },
        plugins: ["match-syntax/babel", ...plugins].map((each) => typeof each === "string" ? require.resolve(each) : each),
        ...options,
      }).code;`,
  });
  // The worklet plugin's peers are all of React Native.
  project.run(`npm install --legacy-peer-deps "${tarball("match-syntax")}"`);
});

/** Runs a module that has `source` and `compile`, and gives the JSON that it prints last. */
function evaluate(source, script, flags = "") {
  project.writeAll({
    "source.txt": source,
    "main.mjs": `import { readFileSync, writeFileSync } from "node:fs";
      import compile from "./compile.cjs";
      const source = readFileSync("source.txt", "utf8");
      const load = (code) => (writeFileSync("output.mjs", code), import("./output.mjs"));
      const print = (value) => console.log(JSON.stringify(value));
      ${script}`,
  });
  return JSON.parse(project.run(`node ${flags} main.mjs`).trim().split("\n").at(-1));
}

test("Solid updates children, attributes and props", () => {
  project.write(
    "renderer.mjs",
    `import { createRenderer } from "solid-js/universal";
    export const { effect, memo, insert, insertNode, setProp, createElement, createTextNode, createComponent } =
      createRenderer({
        createElement: () => ({ children: [] }),
        createTextNode: (text) => ({ text }),
        isTextNode: (node) => "text" in node,
        replaceText: (node, text) => void (node.text = text),
        setProperty: (node, name, value) => void (node[name] = value),
        insertNode: (parent, node) => void parent.children.push(node),
        getFirstChild: (node) => node.children[0],
      });`,
  );
  const source = `import { createRoot, createSignal } from "solid-js";
    export const [state, setState] = createSignal({ status: "loading" });
    const status = () => state().status;
    const Label = (props) => <b>{props.text}</b>;
    export const nodes = createRoot(() => [
      <p>{match (status()) { when "loading" -> "wait" when _ -> "done" }}</p>,
      <p>{match (state()) { when { value } -> value when _ -> "wait" }}</p>,
      <p>{match (state()) { when { value } -> { const text = value + "!"; text } when _ -> "wait" }}</p>,
      <p title={match (status()) { when "loading" -> "wait" when "ready" -> "done" }} />,
      <Label text={match (state()) { when { value } -> value when _ -> "wait" }} />,
    ]);`;
  const script = `const solid = { generate: "universal", moduleName: "./renderer.mjs" };
    const { nodes, setState } = await load(compile(source, { presets: [["solid", solid]] }));
    const read = () => nodes.map((node) => node.title ?? node.children[0].text).join();
    print([read(), ...["a", "b"].map((value) => (setState({ status: "ready", value }), read()))]);`;
  expect(evaluate(source, script, "--conditions=browser")).toEqual([
    "wait,wait,wait,wait,wait",
    "done,a,a!,done,a",
    "done,b,b!,done,b",
  ]);
});

test("Svelte's runes stay reactive", () => {
  const source = `export class Counter {
      n = $state(0);
      label = $derived(match (this.n) { when 0 -> "none" when const n -> n + " more" });
    }
    export function createCounter() {
      let n = $state(0);
      const label = $derived(match (n) { when 0 -> "none" when _ -> { const text = n + " more"; text } });
      return { set n(next) { n = next }, get label() { return label } };
    }`;
  const script = `const { compileModule } = await import("svelte/compiler");
    const { Counter, createCounter } = await load(compileModule(compile(source), {}).js.code);
    print([new Counter(), createCounter()].map((each) => [each.label, (each.n = 2, each.label)]));`;
  expect(evaluate(source, script)).toEqual([
    ["none", "2 more"],
    ["none", "2 more"],
  ]);
});

test("React Compiler compiles each component", () => {
  const inTry = (match) => `let v; try { v = ${match}; } catch { v = 0; }`;
  const bodies = [
    "const [v] = React.useState(match (s) { when { a } -> () => a when _ -> 0 });",
    "const v = String(match (useThing()) { when [a, ...rest] -> a + rest.length when 1 -> 2 });",
    "const v = match (s) { when Thing { a } -> a when { b: 1 | 2, ...rest } -> rest when /x/ -> 1 };",
    inTry('match (s) { when { kind: "a", n } -> n when { b } -> b when _ -> 0 }'),
    inTry("match (s) { when 1 -> 2 when 3 | 4 -> 5 }"),
    inTry("match (s) { when Thing { a = 1 } -> a when Error | Thing(_) -> 1 when >= 0 -> 2 }"),
    inTry("String(match (s) { when { a: 1 } -> 1 when null -> 2 })"),
    "try { match (s) { when { a: String } -> { log(a); } when [b] -> { return b; } } } catch {} const v = s;",
  ];
  const source = `import React from "react"; import { log, Thing, useThing } from "./things";
    ${bodies.map((body, n) => `export function C${n}({ s }) { ${body} return <p>{v}</p>; }`).join("\n")}`;
  const script = `const events = [];
    const logEvent = (_, { kind, fnName, detail }) => events.push(fnName ?? kind + ": " + (detail?.reason ?? ""));
    compile(source, { plugins: [["react-compiler", { logger: { logEvent } }]] });
    print(events);`;
  expect(evaluate(source, script)).toEqual(bodies.map((_, n) => `C${n}`));
});

test("a worklet runs as text, with nothing of its file", () => {
  const source = `import { useDerivedValue } from "react-native-reanimated";
    export function marked(x) { "worklet"; return MATCH; }
    export const derived = () => useDerivedValue((x) => MATCH);`.replaceAll(
    "MATCH",
    'match (x) { when 1 -> "one" when Date -> "date" when /a/ -> "a" when [_, ...rest] -> rest.length }',
  );
  const script = `const code = compile(source, { filename: "source.txt", plugins: ["react-native-worklets/plugin"] });
    const texts = [...code.matchAll(/code: ("(?:[^"\\\\]|\\\\.)*")/g)].map(([, text]) => JSON.parse(text));
    const outcome = (run, x) => { try { return run.call({ __closure: {} }, x) } catch (error) { return error.name } };
    print(texts.map((text) => [1, new Date(), "a", [1, 2], 2].map((x) => outcome((0, eval)("(" + text + ")"), x))));`;
  const outcomes = ["one", "date", "a", 1, "MatchError"];
  expect(evaluate(source, script)).toEqual([outcomes, outcomes]);
});

test.each([
  'export const tools = match (process.env.NODE_ENV) { when "development" -> require("./dev") when _ -> null };',
  'export const tools = () => match (process.env.NODE_ENV) { when "production" -> null when "test" -> 1 when _ -> require("./dev") };',
  'console.log(match (process.env.NODE_ENV) { when "development" | "test" -> require("./dev") when "production" -> 1 });',
  'match (import.meta.env.MODE) { when "test" -> {} when "development" -> { require("./dev"); } default -> {} }',
])("esbuild drops the development code of %s", (source) => {
  project.write("dev.js", 'console.log("for development");');
  const script = `const { buildSync } = await import("esbuild");
    print(["development", "production"].map((mode) => buildSync({
      stdin: { contents: compile(source), resolveDir: "." }, bundle: true, minify: true, write: false, format: "esm",
      define: { "process.env.NODE_ENV": JSON.stringify(mode), "import.meta.env.MODE": JSON.stringify(mode) },
    }).outputFiles[0].text.includes("for development")));`;
  expect(evaluate(source, script)).toEqual([true, false]);
});

const kindOf = `(x) => match (x) { when /a/ -> "a" when Map -> "map" when ^Boolean -> "flag" when [_, ...rest] -> rest.length }`;
const kindChecks = `test("runs", () => {
  expect(["a", new Map(), true, [1, 2]].map(kind)).toEqual(["a", "map", "flag", 1]);
  expect(() => kind(5)).toThrow("No arm matches 5");
});`;

test("Vitest's hoisted factories run", () => {
  project.writeAll({
    "vitest/kind.js": "export const kind = null;",
    "vitest/vitest.config.mjs":
      'import match from "match-syntax/vite"; export default { plugins: [match()], test: { globals: true } };',
    "vitest/mock.test.js": `import { kind } from "./kind.js";
      vi.mock("./kind.js", () => ({ kind: ${kindOf} }));\n${kindChecks}`,
    "vitest/hoisted.test.js": `import "./kind.js";
      const kind = vi.hoisted(() => { const kind = ${kindOf}; kind(true); return kind; });\n${kindChecks}`,
  });
  expect(project.run("cd vitest && npx vitest run")).toMatch(/Tests +2 passed/);
});

describe("Jest", () => {
  const jest = (name, flags = "") => project.run(`cd jest && npx jest --ci=false ${flags} ${name}`);
  beforeAll(() =>
    project.writeAll({
      "jest/package.json": { jest: {} },
      "jest/babel.config.json": { plugins: ["match-syntax/babel"] },
      "jest/kind.js": "",
    }),
  );

  test("runs a factory that holds a match", () => {
    project.write(
      "jest/mock.test.js",
      `const { kind } = require("./kind");
      jest.mock("./kind", () => ({ kind: ${kindOf} }));\n${kindChecks}`,
    );
    expect(jest("mock")).toMatch(/Tests: +1 passed/);
  });

  test.each([
    ["without Prettier", "--config='{\"prettierPath\":null}'"],
    ["with Prettier", ""],
  ])("adds and updates inline snapshots, and nothing else, %s", (_, flags) => {
    // Jest has Prettier format the whole file, so this is written as Prettier would.
    const file = (first, second) => `test("snapshots", () => {
  expect(match (1) {
    when 1 -> "one"
  }).toMatchInlineSnapshot(${first});
  match ([2]) {
    when [n] -> {
      expect((n + 1) * 2).toMatchInlineSnapshot(${second});
    }
  }
});
`;
    project.writeAll({
      "jest/.prettierrc": { plugins: ["match-syntax/prettier"] },
      "jest/inline.test.js": file("", "`5`"),
    });
    jest("inline", `-u ${flags}`);
    expect(project.read("jest/inline.test.js")).toBe(file('`"one"`', "`6`"));
    expect(jest("inline", flags)).toMatch(/Snapshots: +2 passed/);
  });
});
