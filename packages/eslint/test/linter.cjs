const { createRequire } = require("node:module");
const { join } = require("node:path");
const js = require("@eslint/js");
const { Linter: Linter10 } = require("eslint");
const { Linter: Linter9 } = require("eslint-9");
const { builtinRules: rules9 } = require("eslint-9/use-at-your-own-risk");
const typescript = require("typescript-eslint");
const { createProject } = require("../../../test/project.cjs");

const project = createProject("eslint");
project.install(
  ["@match-syntax/eslint", "@typescript-eslint/parser", "eslint", "typescript"],
  join(__dirname, ".."),
);
const installed = (name) => createRequire(join(project.folder, "index.js")).resolve(name);
const match = require(installed("@match-syntax/eslint"));

const files = ["**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}"];
const known = (rules, has) =>
  Object.fromEntries(Object.entries(rules).filter(([name]) => has(name)));

function version(name, Linter, has) {
  const core = { rules: known(js.configs.recommended.rules, has) };
  const recommended = [
    core,
    ...[...typescript.configs.strict, ...typescript.configs.stylistic].map((config) => ({
      ...config,
      files: ["**/*.{ts,tsx,mts,cts}"],
    })),
  ];
  const linter = new Linter();
  const configure = (configs) => [{ files }, ...configs, match.configs.recommended];
  const verify = (source, filename, configs = recommended) =>
    linter.verify(source, configure(configs), filename);
  return {
    name,
    linter,
    recommended,
    verify,
    /** Each report as `rule line:column`. */
    lint: (...parameters) =>
      verify(...parameters).map(
        ({ ruleId, message, line, column }) => `${ruleId ?? message} ${line}:${column}`,
      ),
    fix: (source, filename, rules) => linter.verifyAndFix(source, configure([{ rules }]), filename),
  };
}

exports.files = files;
exports.installed = installed;
exports.match = match;
exports.versions = [
  version("ESLint 9", Linter9, (name) => rules9.has(name)),
  version("ESLint 10", Linter10, () => true),
];
