const { spawn, spawnSync } = require("node:child_process");
const { existsSync, readdirSync } = require("node:fs");
const { join } = require("node:path");
const { createInterface } = require("node:readline");
const { createProject, env, root } = require("../../../test/project.cjs");

const installed = createProject("init");
installed.install(["match-syntax"]);
const command = join(installed.folder, "node_modules/.bin/match-syntax");

function setUp(files) {
  const project = createProject("init");
  for (const [path, text] of Object.entries({ "package.json": {}, ...files })) {
    project.write(path, typeof text === "string" ? text : `${JSON.stringify(text, null, 2)}\n`);
  }
  function init(...flags) {
    const options = { cwd: project.folder, env, encoding: "utf8" };
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [command, "init", ...flags],
      options,
    );
    return { status, output: stdout + stderr };
  }
  return { ...project, init };
}

/** Runs `init` twice. The second run must find nothing to do. */
function initialize(files) {
  const project = setUp(files);
  const { status, output } = project.init("--yes", "--no-install");
  expect([status, output]).toEqual([0, expect.any(String)]);
  expect(project.init("--yes").output).toMatch(/Nothing to change\.\n$/);
  return { ...project, output, manifest: JSON.parse(project.read("package.json")) };
}

const using = (...names) => ({
  devDependencies: Object.fromEntries(names.map((name) => [name, "*"])),
});

/** In each text, `«…»` marks what `init` must add. Nothing else may change. */
function expectEdits(marked, manifest = {}) {
  const before = Object.entries(marked).map(([path, text]) => [path, text.replace(/«[^»]*»/g, "")]);
  const project = initialize({ "package.json": manifest, ...Object.fromEntries(before) });
  for (const [path, text] of Object.entries(marked)) {
    expect(project.read(path)).toBe(text.replace(/[«»]/g, ""));
  }
  return project;
}

describe("keeps comments and formatting", () => {
  test("in modules", () => {
    expectEdits(
      {
        "vite.config.ts": `import react from '@vitejs/plugin-react' // "why"
import { defineConfig } from 'vite'
«import match from 'match-syntax/vite'
»
// https://vite.dev/config/
export default defineConfig(({ mode }) => {
  const helper = () => { return mode }
  return {
    plugins: [
      «match(),
      »// React
      react(),
    ],
  }
})
`,
        "eslint.config.js": `import js from "@eslint/js";\r
«import matchSyntax from "match-syntax/eslint";\r
»const match = 1;\r
export default defineConfig([\r
\tjs.configs.recommended«,» // the base, first«\r
\tmatchSyntax.configs.recommended»\r
]);\r
`,
        "next.config.ts": `«import withMatch from "match-syntax/next";

»const config = {} satisfies object;
export default «withMatch(»withOther(config)«)»;`,
        "prettier.config.mjs": `const config = { plugins: ["other"«, "match-syntax/prettier"»] };
export default config;`,
        "astro.config.mjs": `// @ts-check
«import match from "match-syntax/vite";

»export default defineConfig({« vite: { plugins: [match()] } »});`,
        "rollup.config.mjs": `«import match from "match-syntax/rollup";

»export default [{ plugins: [«match()»] }, { input: (a)«, plugins: [match()]» }];`,
      },
      using("next"),
    );
  });

  test("in CommonJS", () => {
    expectEdits({
      "babel.config.js": `module.exports = function (api) {
    return {
        presets: ['a'],«
        plugins: ['match-syntax/babel'],»
    };
};`,
      "webpack.config.js": `const path = require("path");
«const match = require("match-syntax/webpack");
»const plugins = [«match(), »new Other()];
module.exports = { plugins };`,
      "eslint.config.cjs": `/** The rules. */
const ts = require("ts");
«const match = require("match-syntax/eslint");
»module.exports = ts.config(a, ...b«, match.configs.recommended»);`,
    });
  });

  test("in JSON, and in the projects that a tsconfig.json refers to", () => {
    expectEdits({
      ".babelrc": '\uFEFF{ /* none */ "plugins": [«"match-syntax/babel", »["a", {}]] }',
      ".prettierrc": '{\n  "semi": false«,\n  "plugins": ["match-syntax/prettier"]»\n}\n',
      "tsconfig.json": '{ "files": [], "references": [{ "path": "./app" }] }',
      "app/tsconfig.json": `{
  "compilerOptions": {
    /* Linting */
    "strict": true, // always«
    "plugins": [{ "name": "match-syntax/typescript" }],»
  }
}`,
    });
  });

  test("in package.json and bunfig.toml", () => {
    expectEdits({
      "package.json":
        '{"babel": {« "plugins": ["match-syntax/babel"] »}, "prettier": {"plugins": [«"match-syntax/prettier"»]}}',
      "bunfig.toml":
        '«preload = ["match-syntax/register"]\n\n»[test]«\npreload = ["match-syntax/register"]»\ncoverage = true\n',
    });
  });
});

test("prints the lines to add where an edit would not be safe", () => {
  const { output } = expectEdits({
    "vite.config.js": "export default { ...base, server: {} };",
    "vitest.config.js": "export default mergeConfig(base, { plugins: [] });",
    "webpack.config.js": "const config = {}; config.plugins = []; module.exports = config;",
    "rollup.config.js": "export default { plugins: [",
    "babel.config.js": "module.exports = (api) => { if (api) return {}; return {}; };",
    "eslint.config.js": "export default antfu();",
    ".prettierrc": "semi: false\n",
    "bunfig.toml": 'preload = ["./a.ts"]\n',
    "base.json": '{ "compilerOptions": { "plugins": [{ "name": "other" }] } }',
    "tsconfig.json": '{ "extends": "./base.json" }',
  });
  expect(output.match(/^- In \S+, add:$/gm)).toHaveLength(9);
  expect(output).toContain('import match from "match-syntax/vite";\n    plugins: [match()]\n');
  expect(output).toContain('[{"name":"other"}, { "name": "match-syntax/typescript" }]');
});

test("leaves a project that uses the separate packages as it is", () => {
  const { output } = expectEdits({
    "babel.config.json": '{ "plugins": ["match"] }',
    "vite.config.js":
      'import match from "@match-syntax/vite"; export default { plugins: [match()] };',
    "eslint.config.js": 'import match from "@match-syntax/eslint"; export default [match];',
    ".prettierrc": '{ "plugins": ["@match-syntax/prettier"] }',
    "tsconfig.json":
      '{ "compilerOptions": { "plugins": [{ "name": "@match-syntax/typescript" }] } }',
  });
  expect(output).not.toContain("by hand");
});

test.each([
  [{}, "vitest.config.mjs"],
  [{ "index.html": "" }, "vite.config.mjs"],
])("with Vite, Vitest and the files %j, it creates only %s", (files, created) => {
  const { folder } = initialize({ "package.json": using("vite", "vitest"), ...files });
  expect(readdirSync(folder).filter((name) => name.includes(".config."))).toEqual([created]);
});

test("creates the files that are missing", () => {
  const { read } = initialize({ "package.json": using("jest", "vitest", "prettier") });
  expect(JSON.parse(read("babel.config.json"))).toEqual({
    sourceType: "unambiguous",
    plugins: ["match-syntax/babel"],
  });
  expect(JSON.parse(read(".prettierrc.json"))).toEqual({ plugins: ["match-syntax/prettier"] });
  expect(read("vitest.config.mjs")).toContain("export default { plugins: [match()] };");
  expect(initialize({ "package.json": using("expo") }).read("babel.config.js")).toContain(
    'presets: ["babel-preset-expo"]',
  );
});

test("Jest and tsserver work after it", async () => {
  const project = initialize({
    "package.json": using("jest", "typescript"),
    "tsconfig.json": {},
    "a.test.js": 'test("matches", () => expect(match ([1]) { when [a] -> a }).toBe(1));',
    "a.ts": "export const a: string = match (1) { when 1 -> 2 };",
  });
  project.install(["match-syntax", "jest", "typescript"], root);
  expect(project.shell("node_modules/.bin/jest 2>&1")).toContain("1 passed");

  // tsserver ignores `exports`. It finds the plugin through `typesVersions`, where it has no extension.
  const file = join(project.folder, "a.ts");
  const flags = ["--disableAutomaticTypingAcquisition", "--pluginProbeLocations", project.folder];
  const server = spawn(process.execPath, [require.resolve("typescript/lib/tsserver.js"), ...flags]);
  for (const command of ["open", "semanticDiagnosticsSync"]) {
    server.stdin.write(
      `${JSON.stringify({ seq: 0, type: "request", command, arguments: { file } })}\n`,
    );
  }
  let reply;
  for await (reply of createInterface(server.stdout)) {
    if (reply.includes("semanticDiagnosticsSync")) break;
  }
  server.kill();
  expect(JSON.parse(reply).body.map(({ code }) => code)).toEqual([2322]);
});

test("rewrites scripts", () => {
  const node = "node --import match-syntax/register";
  const cases = [
    ["tsc -b && vite build", "match-tsc -b && vite build"],
    ['concurrently "tsc -w" "vite"', 'concurrently "match-tsc -w" "vite"'],
    ["CI=1 npx tsc --noEmit -p emits", "CI=1 npx match-tsc --noEmit -p emits"],
    ["tsc -p emits"],
    ["vue-tsc -b && tsc-alias && npm run tsc && echo tsc"],
    ["node src/a.js; node --test", `${node} src/a.js; ${node} --test`],
    ["node dist/a.js"],
    ["tsx watch a.ts", `${node} --import tsx --watch a.ts`],
    ["node --import tsx a.ts", `${node} --import tsx a.ts`],
    ["tsx --tsconfig other.json a.ts"],
  ];
  const { manifest, output } = initialize({
    "package.json": { scripts: { ...cases.map(([before]) => before) } },
    "tsconfig.json": { compilerOptions: { noEmit: true } },
    "emits/tsconfig.json": {},
  });
  expect(Object.values(manifest.scripts)).toEqual(cases.map((pair) => pair.at(-1)));
  expect(output).toContain('The script "3" has tsc write JavaScript');
  expect(output).toContain('In the script "9", put this before tsx');
});

test.each([
  ["~7.0.2", "~7.1.2", "pnpm install"],
  ["7.0.1", "7.1.2", "pnpm install"],
  ["^5.9.0", "^5.9.0", "Wrote package.json.\n"],
  ["~5.4.0", "~5.4.0", "cannot use TypeScript 5.4.0"],
])("TypeScript %s becomes %s", (before, after, message) => {
  const { manifest, output } = initialize({
    "package.json": { devDependencies: { typescript: before } },
    "pnpm-lock.yaml": "",
  });
  expect(manifest.devDependencies.typescript).toBe(after);
  expect(output).toContain(message);
});

test("names each tool that cannot read a match", () => {
  const { output } = initialize({
    "package.json": using("oxlint", "@biomejs/biome", "knip", "vue-tsc", "jest", "ts-jest"),
  });
  expect([...output.matchAll(/^- (\S+) cannot read a match/gm)].map(([, name]) => name)).toEqual([
    "ts-jest",
    "oxlint",
    "Biome",
    "knip",
    "vue-tsc",
  ]);
});

test("shows a diff, and writes nothing without a yes", () => {
  const { init, folder, read } = setUp({ "package.json": using("prettier") });
  const before = read("package.json");
  const diff = '--- /dev/null\n+++ .prettierrc.json\n@@ -0,0 +1,1 @@\n+{ "plugins"';
  expect(init("--dry-run", "--yes")).toEqual({ status: 0, output: expect.stringContaining(diff) });
  expect(init()).toEqual({ status: 1, output: expect.stringContaining("Add --yes") });
  expect(existsSync(join(folder, ".prettierrc.json"))).toBe(false);
  expect(read("package.json")).toBe(before);
});

test("says what is wrong with the folder", () => {
  const project = setUp({ "package.json": "{" });
  expect(project.init().output).toMatch(/^error: package\.json is not valid JSON/);
  project.shell("rm package.json");
  expect(project.init()).toEqual({
    status: 1,
    output: expect.stringMatching(/^error: There is no package\.json/),
  });
});
