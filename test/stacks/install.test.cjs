// Follows the steps of the README and of docs/tools.md, with each package manager.
const { execFileSync } = require("node:child_process");
const { cpSync, existsSync, readdirSync } = require("node:fs");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { blocksOf, root } = require("../project.cjs");
const { checkoutFolders, packedFolder, readManifest } = require("../tarballs.cjs");
const { createStack, npx, tarball, versions } = require("./stack.cjs");

const readme = blocksOf("README.md");
const block = (language, text) =>
  readme.find((each) => each.language === language && each.code.includes(text)).code;
const examples = readme.filter(({ language, isFragment }) => language === "js" && !isFragment);

/** The comments of an example's `console.log` lines say what they print. */
const printedBy = (code) =>
  [...code.matchAll(/^console\.log.*; \/\/ (.*\n)/gm)].map(([, text]) => text).join("");

const tarballs = readdirSync(packedFolder())
  .filter((name) => name.endsWith(".tgz"))
  .map((name) => join(packedFolder(), name));
const separate = tarballs.filter((path) => path !== tarball("match-syntax"));
const babel = ["@babel/core", "@babel/cli"].map((name) => `${name}@${versions[name]}`).join(" ");

const clone = createStack("clone");
const cloneUrl = `git+${pathToFileURL(clone.folder).href}`;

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
});

function expectExamplesToRun(project, commands, rewrite = (code) => code) {
  expect(examples.length).toBeGreaterThan(1);
  for (const { code } of examples) {
    project.write("src/index.js", rewrite(code));
    expect(printedBy(code)).not.toBe("");
    expect(project.shell(commands)).toBe(printedBy(code));
  }
}

const withBabel = "npx babel src --out-dir lib --quiet\nnode lib/index.js";

test("no tarball names another of our packages, which a registry would be asked for", () => {
  const names = [...checkoutFolders.keys()];
  const packed = names.filter((name) => existsSync(join(packedFolder(), name)));
  expect(packed).toHaveLength(tarballs.length);
  for (const name of packed) {
    const fields = Object.entries(readManifest(join(packedFolder(), name)));
    const needs = fields.flatMap(([key, value]) =>
      /dependencies/i.test(key) ? Object.keys(value) : [],
    );
    expect(needs.filter((each) => names.includes(each))).toEqual([]);
  }
});

describe("with npm, from a git URL", () => {
  const project = createStack("git");
  beforeAll(() => {
    const steps = block("sh", "git+").replace("git+file:///path/to/clone", cloneUrl);
    project.run(`npm init -y\n${steps.trim()} --yes`);
  });

  test("the README's examples run in Node", () => {
    expectExamplesToRun(project, block("sh", "--import"));
  });

  test("the README's examples run through Babel", () => {
    project.run(`npm pkg set type=module\nnpm install --save-dev ${babel}`);
    project.write("babel.config.json", block("json", "match-syntax/babel"));
    expectExamplesToRun(project, withBabel);
  });

  test("the code is that of the tarball, although it was built without its types checked", () => {
    const packed = join(packedFolder(), "match-syntax/dist");
    expect(
      project.run(`diff -r -x '*.d.ts' "${packed}" node_modules/match-syntax/dist || true`),
    ).toBe("");
  });

  test("each entry of the runtime loads both ways", () => {
    const entries = Object.keys(require("../../packages/runtime/package.json").exports).filter(
      (entry) => entry !== "./package.json",
    );
    for (const entry of entries) {
      const name = JSON.stringify(`match-syntax/runtime${entry.slice(1)}`);
      const script = `import(${name}).then((esm) => console.log(Object.keys(esm).every((key) => key in require(${name}))))`;
      expect(project.shell(`node --input-type=commonjs -e '${script}'`)).toBe("true\n");
    }
  });
});

describe("with pnpm and Yarn", () => {
  const pnpm = npx("pnpm");
  const registry = '"$(npm config get registry)"';
  const yarn1 = `YARN_REGISTRY=${registry} YARN_CACHE_FOLDER="$PWD/.cache" ${npx("yarn")}`;
  const yarn4 = `YARN_NPM_REGISTRY_SERVER=${registry} ${npx("@yarnpkg/cli-dist", "yarn")}`;
  const source = "export const word: string = match (1) {when 1->'one'}\nconsole.log(word)\n";

  function createProjectFor(name) {
    const project = createStack(name);
    project.writeAll({ "package.json": { type: "module" }, "main.ts": source });
    if (name === "Yarn 4") project.write("yarn.lock", "");
    return project;
  }

  function expectToRun(project, manager) {
    project.write(
      "package.json",
      JSON.stringify({ ...readManifest(project.folder), main: "main.ts" }),
    );
    project.run(`${manager} match-syntax init --yes`);
    expect(project.run(`${manager} run start`)).toMatch(/^one$/m);
  }

  describe.each([
    ["pnpm", pnpm],
    ["Yarn 1", yarn1],
    ["Yarn 4", yarn4],
  ])("%s", (name, manager) => {
    test("installs the tarball", () => {
      const project = createProjectFor(name);
      project.run(`${manager} add "match-syntax@file:${tarball("match-syntax")}"`);
      expectToRun(project, manager);
    });

    test("installs a tool's separate tarball alone", () => {
      const project = createProjectFor(name);
      const plugin = "@match-syntax/prettier";
      const needs = `prettier@${versions.prettier} "${plugin}@file:${tarball("match-syntax-prettier")}"`;
      project.run(`${manager} add ${needs}`);
      project.write("prettier.config.cjs", `exports.plugins = [require.resolve("${plugin}")];`);
      expect(project.run(`${manager} prettier main.ts`)).toContain('  when 1 -> "one"\n');
    });
  });

  test("pnpm installs from a git URL, once the build is allowed", () => {
    const project = createProjectFor("pnpm");
    const [allowance] = /^onlyBuiltDependencies:\n.*/m.exec(
      project.fail(`${pnpm} add ${cloneUrl}`),
    );
    project.write("pnpm-workspace.yaml", allowance);
    project.run(`${pnpm} add ${cloneUrl}`);
    expectToRun(project, pnpm);
  });

  test("Yarn 1 installs from a git URL", () => {
    const project = createProjectFor("Yarn 1");
    // Yarn 1 cannot read a URL with a space in it.
    project.run(`copy=$(mktemp -d)
      trap 'rm -rf "$copy"' EXIT
      git clone -q "${clone.folder}" "$copy"
      ${yarn1} add "git+file://$copy"`);
    expectToRun(project, yarn1);
  });
});

describe("the separate packages", () => {
  const project = createStack("separate");
  beforeAll(() => {
    project.write("package.json", '{ "private": true, "type": "module" }');
    const ours = ["match-syntax-runtime", "babel-plugin-match"].map((name) => `"${tarball(name)}"`);
    project.run(`npm install ${babel} ${ours.join(" ")}`);
  });

  test("the README's examples run", () => {
    project.write("babel.config.json", '{ "plugins": ["babel-plugin-match"] }');
    expectExamplesToRun(project, withBabel, (code) =>
      code.replaceAll('"match-syntax/', '"@match-syntax/'),
    );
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
      `npm install --save-dev prettier eslint typescript@5 typescript-eslint ${separate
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

  test("publint and Are The Types Wrong pass on every package", () => {
    const bin = (name) => `"${join(__dirname, "node_modules/.bin", name)}"`;
    expect(tarballs).toHaveLength(7);
    for (const tarball of tarballs) {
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
