const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const { tmpdir } = require("node:os");
const { dirname, join } = require("node:path");

const packageFolder = join(__dirname, "..");
const command = join(packageFolder, "bin/match-tsc.js");
const versions = { 5.9: "typescript", 6: "typescript-6", 7: "typescript-7" };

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

const folders = [];
afterAll(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

/** A project of its own, with one version of TypeScript installed. Its path has a space. */
function createProject(version, files, options = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "match tsc ")));
  folders.push(folder);
  const write = (name, content) => {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(join(folder, name), content);
  };
  const links = {
    typescript: `node_modules/${versions[version]}`,
    "@match-syntax/runtime": "node_modules/@match-syntax/runtime",
    "@match-syntax/typescript": ".",
  };
  fs.mkdirSync(join(folder, "node_modules/@match-syntax"), { recursive: true });
  for (const [name, target] of Object.entries(links)) {
    const real = fs.realpathSync(join(packageFolder, target));
    fs.symlinkSync(real, join(folder, "node_modules", name), "junction");
  }
  write("tsconfig.json", JSON.stringify({ compilerOptions: { ...strictest, ...options } }));
  for (const [name, content] of Object.entries(files)) write(name, content);

  function run(script, words) {
    const env = { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined };
    const settings = { cwd: folder, encoding: "utf8", env, maxBuffer: 2 ** 28, timeout: 240_000 };
    const { status, stdout, stderr } = spawnSync(process.execPath, [...script, ...words], settings);
    return { status, output: stdout + stderr };
  }

  return {
    folder,
    write,
    read: (name) => fs.readFileSync(join(folder, name), "utf8"),
    has: (name) => fs.existsSync(join(folder, name)),
    matchTsc: (...words) => run(["--max-old-space-size=512", command], words),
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

module.exports = { command, createProject, errorsIn, readCases, versions: Object.keys(versions) };
