const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const { join } = require("node:path");
const projects = require("../../../test/project.cjs");

/** The installed command, from the folder of a project. */
const command = "node_modules/@match-syntax/typescript/bin/match-tsc.js";
const versions = { 5.9: "typescript", 6: "typescript-6", 7: "typescript-7" };

/** Most cases leave the results of their matches unused. */
const withoutPitfalls = { plugins: [{ name: "@match-syntax/typescript", pitfalls: "off" }] };

const strictest = {
  strict: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noUncheckedIndexedAccess: true,
  noImplicitReturns: true,
  allowUnreachableCode: false,
  allowUnusedLabels: false,
  target: "es2022",
  lib: ["es2023"],
  module: "preserve",
  moduleDetection: "force",
  jsx: "preserve",
  checkJs: true,
  types: [],
  skipLibCheck: true,
  noEmit: true,
};

/** A project of its own, with our tarballs and one version of TypeScript installed. */
function createProject(version, files, options = {}) {
  const { folder, install, read, write } = projects.createProject("tsc");
  install(
    ["@match-syntax/runtime", "@match-syntax/typescript", ["typescript", versions[version]]],
    join(__dirname, ".."),
  );
  write(
    "tsconfig.json",
    JSON.stringify({ compilerOptions: { ...strictest, ...withoutPitfalls, ...options } }),
  );
  for (const [name, content] of Object.entries(files)) write(name, content);

  function run(script, words) {
    const env = { ...projects.env, FORCE_COLOR: undefined, NO_COLOR: undefined };
    const settings = { cwd: folder, encoding: "utf8", env, maxBuffer: 2 ** 28, timeout: 240_000 };
    const { status, stdout, stderr } = spawnSync(process.execPath, [...script, ...words], settings);
    return { status, output: stdout + stderr };
  }

  return {
    folder,
    write,
    read,
    has: (name) => fs.existsSync(join(folder, name)),
    matchTsc: (...words) => run(["--max-old-space-size=512", join(folder, command)], words),
    tsc: (...words) => run([join(folder, "node_modules/typescript/bin/tsc")], words),
  };
}

/** The errors in the command's plain output. Any other line makes it throw. */
function errorsIn(output) {
  return output
    .split(/\n(?! )/)
    .filter(Boolean)
    .map((text) => {
      const found = /^(.+?)\((\d+),(\d+)\): (?:error|warning) TS(\d+): ([^]*)$/.exec(text);
      if (!found) throw new Error(`Not a located error: ${text}`);
      const [, file, line, column, code, message] = found;
      return { file, line: Number(line), column: Number(column), code: Number(code), message };
    });
}

/** The files of `cases/`, by name. */
function readCases() {
  const names = fs.readdirSync(join(__dirname, "cases"));
  const read = (name) => fs.readFileSync(join(__dirname, "cases", name), "utf8");
  return Object.fromEntries(names.map((name) => [name, read(name)]));
}

module.exports = {
  command,
  createProject,
  errorsIn,
  readCases,
  versions: Object.keys(versions),
  withoutPitfalls,
};
