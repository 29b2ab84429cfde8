const { example } = require("./example.cjs");

describe("Prettier", () => {
  const { script, run, read } = example("prettier");

  test("finds the sources formatted, and their trees unchanged", () => {
    expect(script("check")).toContain("All matched files use Prettier code style");
    expect(run("npx", ["prettier", "--debug-check", "src"]).status).toBe(0);
  });

  test("restores a file that was squeezed onto one line", () => {
    const squeezed = read("src/badge.jsx").replace(/\s+/g, " ");
    const { output } = run("npx", ["prettier", "--stdin-filepath", "src/badge.jsx"], squeezed);
    expect(output).toBe(read("src/badge.jsx"));
  });
});

describe("ESLint", () => {
  const { script, run, write } = example("eslint");

  test("finds nothing wrong with the sources", () => {
    expect(script("lint")).toBe("");
  });

  test.each(["src/new.jsx", "src/other.tsx"])("reports faults in %s", (filename) => {
    const source = "import A from 'a';\nmatch (1) {\n  when [a] -> <A />\n  when [1] -> 2\n}";
    write(filename, source);
    const { status, output } = run("npx", ["eslint", filename]);
    expect(status).toBe(1);
    expect(
      [...output.matchAll(/(\d+:\d+) +error .* (\S+)$/gm)].map((found) => found.slice(1)),
    ).toEqual([
      ["3:9", "@typescript-eslint/no-unused-vars"],
      ["4:3", "match/no-unreachable-arm"],
    ]);
  });
});
