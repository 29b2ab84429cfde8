const { example } = require("./example.cjs");

test("@babel/cli compiles JavaScript and TypeScript, with source maps", () => {
  const { script, node, run } = example("babel-cli");
  script("build");
  expect(node("dist/main.js", "sum", "1", "2", "4")).toBe("7\n");
  expect(run("node", ["--enable-source-maps", "dist/main.js"]).output).toMatch(/src.main\.js:5:20/);
});

test("@babel/register compiles a CommonJS file as it is loaded", () => {
  const { script, run } = example("babel-register");
  expect(script("start", "docs/plan.md")).toBe("a note called plan\n");
  const { output } = run("npm", ["start", "--", "photo.png"]);
  expect(output).toContain("MatchError");
  expect(output).toMatch(/src.main\.js:3:/);
});

test("webpack bundles JSX and TSX through babel-loader", () => {
  const { script, node, run } = example("webpack");
  script("build");
  expect(node("dist/main.js", "/status/404")).toBe("<p>Not found</p>\n");
  const { output } = run("node", ["--enable-source-maps", "dist/main.js", "/status/500"]);
  expect(output).toMatch(/src.status\.jsx:1:/);
});

test("Jest's coverage lists the line of each arm that no test took", () => {
  const { script, read } = example("jest");
  const [, uncovered] = script("test", "--no-cache").match(/price\.ts .*\| ([\d,-]+) *$/m);
  const lines = read("src/price.ts").split("\n");
  expect(uncovered.split(",").map((line) => lines[line - 1].trim())).toEqual([
    "when { student: true } -> 5",
    'when 5 -> "reduced"',
  ]);
});

test("React Compiler memoises each component that has a match", () => {
  const { script, node, read } = example("react-compiler");
  script("build");
  const memoised = read("dist/components.js").matchAll(
    /function (\w+)\(\w+\) {\s+const \$ = _c\(/g,
  );
  expect([...memoised].map(([, name]) => name)).toEqual(["Result", "Greeting", "Inbox"]);
  expect(node("dist/main.js")).toBe(
    '<h1 class="plain">Hello, Ada</h1><ul><li>tea</li></ul><aside><b>Hi</b></aside>\n',
  );
});
