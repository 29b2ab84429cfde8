const { createStack, shapes } = require("./stack.cjs");

const stack = createStack("bun");

beforeAll(() =>
  stack.setUp(["bun"], {
    "package.json": { scripts: { start: "bun main.ts", test: "bun test", build: "bun build.ts" } },
    "shapes.ts": shapes,
    "main.ts": `import { area } from "./shapes";
      import plain from "./plain.cjs";
      import script from "./script.js";
      console.log(area({ kind: "square", side: 3 }), plain, script);`,
    "plain.cjs": 'module.exports = "plain";',
    "script.js": 'module.exports = match (require("./plain.cjs")) { when "plain" -> "script" };',
    "fail.ts": 'match ("b") {\n  when /a/ -> 1\n\n  when _ -> throw new Error("here")\n}',
    "shapes.test.ts": `import { expect, test } from "bun:test";
      test("matches", () => expect(match ([1]) { when [a] -> a }).toBe(1));`,
    "build.ts": 'await Bun.build({ entrypoints: ["main.ts"], outdir: "dist" });\n',
  }),
);

test("runs modules and CommonJS", () => {
  expect(stack.run("npm start --silent")).toBe("9 plain script\n");
});

test("runs tests", () => {
  expect(stack.run("npm test")).toContain("1 pass");
});

test("a stack trace has the arm's line", () => {
  expect(stack.fail("npx bun fail.ts")).toMatch(/at .*fail\.ts:4:/);
});

test("builds", () => {
  stack.run("npm run build\nmv dist/main.js dist/main.mjs");
  expect(stack.run("node dist/main.mjs")).toBe("9 plain script\n");
});
