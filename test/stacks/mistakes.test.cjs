// The other tests show that each example works. These show that it notices a mistake.
const { readdirSync } = require("node:fs");
const { join } = require("node:path");
const { root } = require("../project.cjs");
const { example } = require("./example.cjs");

const unreachable = (file, line) => new RegExp(`${file}[^]*match/unreachable-arm\\] \\(${line}:`);
const unreachableInBundle = (file, line) =>
  new RegExp(`(?=[^]*match/unreachable-arm)[^]*${file}(?::| \\()${line}:`);

/** An example, its script, a file, right and wrong code for it, and what the script must then print. */
const mistakes = [
  ["babel-cli", "build", "src/sum.ts", "when []", "when _", unreachable("sum.ts", 3)],
  ["babel-register", "start", "src/main.js", "when ", "case ", /main\.js[^]*match\/case-keyword/],
  [
    "eslint",
    "lint",
    "src/save.ts",
    "await write(text)",
    "write(text)",
    /5:\d+ .*no-floating-promises/,
  ],
  ["eslint", "lint", "src/retry.js", "attempts < 3", "attempts.size()", /13:\d+ .*no-unsafe-call/],
  ["jest", "test", "src/price.ts", "< 6 } -> 0", "< 6 } -> 1", /Expected: .*\n.*Received: /],
  ["prettier", "check", "src/shapes.ts", " -> ", "->", /\[warn\] src.shapes\.ts/],
  ["prettier", "format", "src/shapes.ts", "when ", "case ", /shapes\.ts.*match\/case-keyword/],
  [
    "react-compiler",
    "build",
    "src/components.jsx",
    '{ status: "loading" }',
    "_",
    unreachable("components.jsx", 4),
  ],
  ["rollup", "build", "src/main.js", '["greet", name]', "name", unreachableInBundle("main.js", 3)],
  [
    "typescript",
    "check",
    "src/shapes.ts",
    "radius ** 2",
    "radius.length",
    /\(19,\d+\): error TS2339.*'number'/,
  ],
  [
    "typescript",
    "check",
    "src/shapes.ts",
    '"rectangle", width,',
    '"rectangle", width: 1 as width,',
    /\(18,\d+\): error.*kind: "rectangle"/,
  ],
  [
    "vite",
    "build",
    "src/count.ts",
    '{ type: "add", amount }',
    "amount",
    unreachableInBundle("count.ts", 6),
  ],
  ["vite", "test", "src/count.ts", "count + amount", "count - amount", /Tests +\d failed/],
  ["webpack", "build", "src/status.jsx", ">= 200 and < 300", "_", unreachable("status.jsx", 3)],
];

test.each(mistakes)(
  "%s: `%s` fails on a mistake in %s",
  (name, script, path, right, wrong, report) => {
    expect(example(name).failure(script, path, right, wrong)).toMatch(report);
  },
);

test("each example has a mistake here", () => {
  const folders = readdirSync(join(root, "examples")).filter((name) => !name.includes("."));
  expect([...new Set(mistakes.map(([name]) => name))].sort()).toEqual(folders.sort());
});
