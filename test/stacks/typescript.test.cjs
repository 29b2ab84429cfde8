const { example } = require("./example.cjs");

test("match-tsc checks and declares what Babel compiles", () => {
  const { script, node, read } = example("typescript");
  script("build");
  expect(node("dist/main.js", "rectangle", "3x4")).toBe("12\n");
  expect(read("dist/shapes.d.ts")).toContain("export declare function area(shape: Shape): number;");
});
