// Follows the README's steps, from the tarballs and from a git URL.
const { execFileSync } = require("node:child_process");
const { cpSync, existsSync, readdirSync } = require("node:fs");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { blocksOf, createProject, root } = require("../project.cjs");

const readme = blocksOf("README.md");
const block = (language, text) =>
  readme.find((each) => each.language === language && each.code.includes(text)).code;
const examples = readme.filter(({ language, isFragment }) => language === "js" && !isFragment);

/** The comments of an example's `console.log` lines say what they print. */
const printedBy = (code) =>
  [...code.matchAll(/^console\.log.*; \/\/ (.*\n)/gm)].map(([, text]) => text).join("");

const clone = createProject("clone");
const tarballs = () =>
  readdirSync(join(clone.folder, ".pack")).map((name) => join(clone.folder, ".pack", name));

beforeAll(() => {
  const files = execFileSync(
    "git",
    ["ls-files", "-z", "--cached", "--others", "--exclude-standard"],
    { cwd: root, encoding: "utf8" },
  );
  for (const file of files.split("\0").filter((each) => each && existsSync(join(root, each)))) {
    cpSync(join(root, file), join(clone.folder, file));
  }
  clone.shell(
    "git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm copy",
  );
  execFileSync(process.execPath, [join(root, "scripts/pack.mjs"), join(clone.folder, ".pack")], {
    stdio: "pipe",
  });
});

function install(project, commands) {
  project.write("package.json", '{ "private": true, "type": "module" }');
  const url = pathToFileURL(clone.folder).href;
  project.shell(
    commands
      .replaceAll("file:///path/to/clone", url)
      .replaceAll("/path/to/clone", `"${clone.folder}"`),
  );
}

function expectExamplesToRun(project, rewrite = (code) => code) {
  expect(examples.length).toBeGreaterThan(1);
  for (const { code } of examples) {
    project.write("src/index.js", rewrite(code));
    expect(printedBy(code)).not.toBe("");
    expect(project.shell(block("sh", "npx babel")).replace(/^Successfully compiled.*\n/, "")).toBe(
      printedBy(code),
    );
  }
}

describe("from the tarballs", () => {
  const project = createProject("tarballs");
  beforeAll(() => install(project, block("sh", ".pack/")));

  test("the README's examples run", () => {
    project.write("babel.config.json", block("json", "babel-plugin-match"));
    expectExamplesToRun(project);
    project.shell("rm babel.config.json");
  });

  test.each([
    ["babel.config.cjs", 'module.exports = { plugins: ["match"] };', "transformSync"],
    [
      "babel.config.cjs",
      'module.exports = { plugins: [require("babel-plugin-match")] };',
      "transformAsync",
    ],
    ["babel.config.mjs", 'export default { plugins: ["match"] };', "transformAsync"],
    [
      "babel.config.mjs",
      'import match from "babel-plugin-match"; export default { plugins: [match] };',
      "transformAsync",
    ],
  ])("%s with %s works with %s", (file, config, method) => {
    project.write(file, config);
    project.write(
      "try.js",
      `import babel from "@babel/core";
      console.log(eval((await babel.${method}('(() => match ({ a: "text" }) < when <a: String> -> a when _ -> null >)()')).code));`,
    );
    expect(project.shell(`node try.js; rm ${file}`)).toBe("text\n");
  });

  test("the tools install beside them, and load", () => {
    project.shell(
      `npm install --save-dev prettier eslint typescript@5 typescript-eslint ${tarballs()
        .map((path) => `"${path}"`)
        .join(" ")}`,
    );
    project.write("checked/main.ts", "export const f = (x: 1 | 2) => match (x) {when 1->'one'}");
    project.write(
      "checked/tsconfig.json",
      '{ "compilerOptions": { "strict": true, "types": [] } }',
    );
    project.write(
      "eslint.config.js",
      'import match from "@match-syntax/eslint"; export default [{ files: ["**/*.ts"], languageOptions: { parser: match } }];',
    );
    expect(project.shell("npx prettier --plugin @match-syntax/prettier checked/main.ts")).toContain(
      'when 1 -> "one"\n',
    );
    expect(project.shell("npx eslint --rule 'quotes: 2' checked/main.ts || true")).toMatch(
      /1:51 .*doublequote/,
    );
    expect(project.shell("npx match-tsc --noEmit -p checked || true")).toMatch(
      /main\.ts\(1,32\): error.*\b2\b/,
    );
    expect(
      project.shell(
        `node -e 'import("@match-syntax/vite").then((vite) => console.log(typeof vite.default))'`,
      ),
    ).toBe("function\n");
  });
});

describe("from a git URL", () => {
  const project = createProject("git");
  beforeAll(() => install(project, block("sh", "git+")));

  test("the README's examples run", () => {
    project.write("babel.config.json", block("json", "match-syntax/babel"));
    expectExamplesToRun(project, (code) =>
      code.replaceAll("@match-syntax/runtime", "match-syntax/runtime"),
    );
  });

  test("each entry of the runtime loads both ways", () => {
    const entries = Object.keys(require("@match-syntax/runtime/package.json").exports).filter(
      (entry) => entry !== "./package.json",
    );
    for (const entry of entries) {
      const name = JSON.stringify(`match-syntax/runtime${entry.slice(1)}`);
      const script = `import(${name}).then((esm) => console.log(Object.keys(esm).every((key) => key in require(${name}))))`;
      expect(project.shell(`node --input-type=commonjs -e '${script}'`)).toBe("true\n");
    }
  });

  test("publint and Are The Types Wrong pass on every package", () => {
    const bin = (name) => `"${join(__dirname, "node_modules/.bin", name)}"`;
    expect(tarballs()).toHaveLength(7);
    for (const tarball of tarballs()) {
      expect(project.shell(`${bin("publint")} --strict "${tarball}" || true`)).not.toMatch(
        /Errors|Warnings/,
      );
      expect(
        project.shell(
          `${bin("attw")} --no-color --no-emoji --no-definitely-typed "${tarball}" || true`,
        ),
      ).toContain("No problems found");
    }
  });
});
