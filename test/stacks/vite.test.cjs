const { readdirSync } = require("node:fs");
const { join } = require("node:path");
const { browserTest, withVite } = require("./browser.cjs");
const { example, originalLine } = require("./example.cjs");

describe("Vite", () => {
  const { folder, script, read } = example("vite");
  beforeAll(() => script("build"));

  test("a build maps back to the arm", () => {
    const bundle = readdirSync(join(folder, "dist/assets")).find((name) => name.endsWith(".js"));
    const [code, map] = [bundle, `${bundle}.map`].map((name) => read(`dist/assets/${name}`));
    expect(originalLine(code, map, "One click")).toBe('when 1 -> "One click"');
  });

  test("Vitest runs sources and tests with matches", () => {
    expect(script("test")).toMatch(/Tests +2 passed/);
  });

  browserTest("the page works from the dev server and from a build", async (page) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    async function usePage(url) {
      await page.goto(url);
      const shown = [await page.textContent("output")];
      for (const button of ["Add", "Add", "Reset"]) {
        await page.getByText(button).click();
        shown.push(await page.textContent("output"));
      }
      expect(shown).toEqual(["No clicks", "One click", "2 clicks", "No clicks"]);
      await page.goto("about:blank");
    }
    expect(await withVite(folder, ["--force"], usePage)).not.toMatch(/error|failed|reloading/i);
    await withVite(folder, ["preview"], usePage);
    expect(errors).toEqual([]);
  });
});

test("Rollup builds a program that maps back to the arm", () => {
  const { script, node, read } = example("rollup");
  script("build");
  expect(node("dist/main.js", "greet", "Ada")).toBe("Hello, Ada\n");
  expect(originalLine(read("dist/main.js"), read("dist/main.js.map"), "Usage")).toBe(
    'when <length: 0> -> "Usage: greet <name>"',
  );
});
