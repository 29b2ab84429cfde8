// The README's examples, type-checked in a project that has only the tarballs and TypeScript.
const { blocksOf, createProject, root } = require("./project.cjs");

const examples = blocksOf("README.md").filter(
  ({ language, isFragment }) => /^[jt]s$/.test(language) && !isFragment,
);

const project = createProject("readme");
project.install(["match-syntax", "typescript"], root);
project.write("package.json", '{ "type": "module" }');
const compilerOptions = {
  strict: true,
  // The examples in JavaScript give no types for their parameters.
  noImplicitAny: false,
  checkJs: true,
  module: "nodenext",
  noEmit: true,
  types: [],
};
project.write("tsconfig.json", JSON.stringify({ compilerOptions }));
for (const { line, language, code } of examples) project.write(`line-${line}.${language}`, code);

const check = () => project.shell('node_modules/.bin/match-tsc || echo "exit $?"');

test("the README's examples type-check", () => {
  expect(examples.length).toBeGreaterThan(1);
  expect(check()).toBe("");
});

test("a wrong use of a binding is an error", () => {
  project.write(
    "wrong.ts",
    "export const f = (x: { body: string | number }) => match (x) {\n" +
      "  when { body: String as page } -> page.toFixed()\n  when _ -> 0\n};",
  );
  expect(check()).toMatch(/^wrong\.ts\(2,41\): error TS2551: .*'string'.*\nexit 2\n$/);
});
