const { createStack, shapes, squareArm, tarball, versions } = require("./stack.cjs");

describe("a server in TypeScript", () => {
  const stack = createStack("node");
  const compilerOptions = {
    module: "nodenext",
    strict: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    types: ["node"],
  };
  const thrower = `const unused: number = 1;
function fail(): never {
  return match (unused) {
    when 0 -> throw new Error("zero")
    when _ -> throw new Error("here")
  };
}
try { fail(); } catch (error: any) { console.log(error.stack.split("\\n")[1]); }`;

  beforeAll(() =>
    stack.setUp(["typescript", "@types/node", "tsx", "node-22", "node-24"], {
      "package.json": {
        type: "module",
        scripts: {
          start: "node src/server.ts",
          test: "node --test src/server.test.ts",
          check: "tsc",
        },
      },
      "tsconfig.json": { compilerOptions, include: ["src"] },
      "src/shapes.ts": shapes,
      "src/server.ts": `import { createServer } from "node:http";
        import { area } from "./shapes.ts";
        export const server = createServer((request, response) =>
          match (request) {
            when { url: \`/square/\${side}\` } -> response.end(String(area({ kind: "square", side: +side })))
            when _ -> response.writeHead(404).end()
          });`,
      "src/server.test.ts": `import assert from "node:assert";
        import { once } from "node:events";
        import { test } from "node:test";
        import { server } from "./server.ts";
        test("answers", async (context) => {
          await once(server.listen(0, "127.0.0.1"), "listening");
          context.after(() => server.close());
          const port = match (server.address()) { when { port } -> port when _ -> 0 };
          assert.equal(await (await fetch(\`http://127.0.0.1:\${port}/square/3\`)).text(), "9");
        });`,
      "kinds/main.ts": `import typed from "./typed.cts";
        import script from "./script.cjs";
        import { Shape, area } from "../src/shapes.ts";
        import { plain } from "./plain.ts";
        import "./untyped/module.ts";
        import "./untyped/script.js";
        const shape: Shape = { kind: "square", side: 3 };
        console.log(typed, script, area(shape), plain, globalThis.seen);`,
      "kinds/typed.cts": `const inner: string = require("./inner.cts");
        module.exports = match (inner) { when "inner" -> "typed" };`,
      "kinds/inner.cts": 'module.exports = match (1 as number) { when 1 -> "inner" };',
      "kinds/script.cjs":
        'module.exports = match (typeof require.cache) { when "object" -> "script" };',
      "kinds/plain.ts":
        "enum E { A = 7 } namespace N { export const a = E.A } export const plain = N.a;",
      "kinds/untyped/package.json": {},
      "kinds/untyped/module.ts":
        'const seen: string[] = match (1) { when 1 -> ["module"] };\nObject.assign(globalThis, { seen }); export {};',
      "kinds/untyped/script.js": 'match (1) { when 1 -> globalThis.seen.push("script") }',
      "trace/a #1.mts": thrower,
      "trace/a #1.cts": thrower,
      "package/package.json": { type: "commonjs" },
      "package/main.ts": `const { word } = require("./word.ts");
        import("./named.cts").then(({ named }) => console.log(match (word) { when "word" -> named }));`,
      "package/word.ts": 'export const word: string = match (1) { when 1 -> "word" };',
      "package/named.cts": 'exports.named = match (1 as number) { when 1 -> "named" };',
      "view.tsx": `/** @jsx h */ const h = (tag: string) => tag; console.log(match (1) { when 1 -> <b /> });`,
      "is.ts":
        'const json: unknown = { a: ["b"] };\nif (json is { a: String[], id: _ }) console.log(a[0]);',
      "warn.mjs": "console.log(match (1) { when 1 -> 1 when 1 -> 2 });",
      "warn.cjs": "console.log(match (1) { when 1 -> 1 when 1 -> 2 });",
    }),
  );

  // The two Nodes that were installed would otherwise come first on the PATH of a script.
  beforeAll(() => stack.run("rm -f node_modules/.bin/node"));

  test("its scripts test and check it", () => {
    expect(stack.run("npm test")).toMatch(/pass 1\b/);
    stack.run("npm run check");
    expect(
      stack.withEdit("src/shapes.ts", squareArm, "", () => stack.fail("npm run check")),
    ).toContain("match/not-exhaustive");
  });

  describe.each([
    ["the Node of the tests", `"${process.execPath}"`],
    ["Node 22", "node_modules/node-22/bin/node"],
    ["Node 24", "node_modules/node-24/bin/node"],
  ])("%s", (_name, binary) => {
    const alone = `${binary} --import match-syntax/register`;

    describe.each([
      ["alone", alone],
      ["beside tsx", `${alone} --import tsx`],
    ])("%s", (_how, node) => {
      test("runs modules and CommonJS", () => {
        expect(stack.run(`${node} kinds/main.ts`)).toBe(
          "typed script 9 7 [ 'module', 'script' ]\n",
        );
      });

      test("runs a CommonJS package that requires a module", () => {
        expect(stack.run(`${node} package/main.ts`)).toBe("named\n");
      });

      test("runs tests", () => {
        expect(stack.run(`${node} --test src/server.test.ts`)).toMatch(/pass 1\b/);
      });

      test.each(["mts", "cts"])("a stack trace in .%s leads to the arm", (extension) => {
        expect(stack.run(`${node} "trace/a #1.${extension}"`)).toContain(`1.${extension}:5:21`);
      });

      test("runs an `is`, and warns once about a pitfall", () => {
        const output = stack.run(`${node} is.ts`);
        expect(output.match(/is\.ts:2:28: .*unchecked-key/g)).toHaveLength(1);
        expect(output).toMatch(/^b$/m);
      });

      test.each(["warn.mjs", "warn.cjs"])("takes options, and warns once about %s", (file) => {
        expect(stack.fail(`${node} ${file}`)).toMatch(/warn\..js:1:37: .*unreachable-arm/);
        const output = stack.run(`MATCH_SYNTAX_OPTIONS='{"unreachable":"warn"}' ${node} ${file}`);
        expect(output.match(/unreachable-arm/g)).toHaveLength(1);
        expect(output).toMatch(/^1$/m);
      });
    });

    test("tsx runs JSX, and must come second", () => {
      expect(stack.run(`${alone} --import tsx view.tsx`)).toBe("b\n");
      expect(
        stack.fail(`${binary} --import tsx --import match-syntax/register view.tsx`),
      ).toContain("must load before tsx");
    });

    test("--watch runs again when an imported file changes", async () => {
      const word = (text) =>
        stack.write("word.ts", `export default match (1) { when 1 -> "${text}" };`);
      word("first");
      stack.write("watched.ts", 'import word from "./word.ts"; console.log(word);');
      await stack.whileRunning(`${alone} --watch watched.ts`, async (printed) => {
        await printed(/first\n.*Completed/);
        word("second");
        expect(await printed(/second/)).toBe("second");
      });
    });
  });
});

test("a project from `npm init -y` runs, with Node and with Babel", () => {
  const stack = createStack("plain");
  stack.write("index.js", "console.log(match ([1, 2]) { when [a, b] -> a + b });");
  stack.run(`npm init -y\nnpm install "${tarball("match-syntax")}"\nnpx match-syntax init --yes`);
  expect(stack.run("npm start --silent")).toBe("3\n");

  const babel = ["@babel/core", "@babel/cli"].map((name) => `${name}@${versions[name]}`).join(" ");
  stack.run(`npm pkg set type=commonjs\nnpm install --save-dev ${babel}`);
  stack.write("babel.config.json", '{ "plugins": ["match-syntax/babel"] }');
  expect(stack.run("npx babel index.js --out-file out.js\nnode out.js")).toBe("3\n");
});
