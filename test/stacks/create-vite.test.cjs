const { browserTest, withVite } = require("./browser.cjs");
const { createStack, npx, pinned, shapes, squareArm, tarball } = require("./stack.cjs");

const stack = createStack("create-vite");
const withPnpm = (command) => `${npx("pnpm", "-c")} '${command}'`;
let printedByInit;

beforeAll(() => {
  stack.run(
    `${npx("create-vite")} app --template react-ts --no-interactive\nmv app/* app/.[a-z]* .`,
  );
  const manifest = JSON.parse(stack.read("package.json"));
  for (const table of [manifest.dependencies, manifest.devDependencies]) {
    // The template's TypeScript stays, for `init` to raise.
    Object.assign(table, pinned(Object.keys(table).filter((name) => name !== "typescript")));
  }
  stack.writeAll({
    "package.json": manifest,
    "src/shapes.ts": shapes,
    "src/App.tsx": `import { useState } from "react";
      import { area } from "./shapes";
      export default function App() {
        const [side, setSide] = useState(0);
        return (
          <button onClick={() => setSide(side + 3)}>
            {match (side) { when 0 -> "empty" when _ -> \`area \${area({ kind: "square", side })}\` }}
          </button>
        );
      }`,
  });
  printedByInit = stack.run(
    withPnpm(`pnpm add "${tarball("match-syntax")}" && pnpm exec match-syntax init --yes`),
  );
});

test("init raises TypeScript, names oxlint, and has nothing more to do", () => {
  expect(printedByInit).toContain("oxlint cannot read a match");
  expect(stack.run("npx tsc --version")).toMatch(/^Version 7\.1\./);
  expect(stack.run("npx match-syntax init --yes")).toContain("Nothing to change.");
});

test("the build reports a missing arm", () => {
  const output = stack.withEdit("src/shapes.ts", squareArm, "", () =>
    stack.fail(withPnpm("pnpm build")),
  );
  expect(output).toMatch(/shapes\.ts.*Add `when \{ kind: "square" \}`/);
});

browserTest("the build runs", async (page) => {
  stack.run(withPnpm("pnpm build"));
  await withVite(stack.folder, ["preview"], async (url) => {
    await page.goto(url);
    await page.getByText("empty").click();
    expect(await page.textContent("button")).toBe("area 9");
  });
});

browserTest("a hot update changes an arm and keeps the state", async (page) => {
  const output = await withVite(stack.folder, [], async (url) => {
    await page.goto(url);
    await page.getByText("empty").click();
    stack.write("src/App.tsx", stack.read("src/App.tsx").replace("`area ", "`size "));
    await page.getByText("size 9").waitFor();
  });
  expect(output).toMatch(/hmr update .*App\.tsx/);
  expect(output).not.toMatch(/error|failed|reload/i);
});
