// Throwaway projects outside the checkout, set up as a user would.
const { execFileSync } = require("node:child_process");
const {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} = require("node:fs");
const { tmpdir } = require("node:os");
const { dirname, join } = require("node:path");
const { stripVTControlCharacters } = require("node:util");
const { install } = require("./install.cjs");

const root = join(__dirname, "..");

// A user's shell has none of the variables that npm, pnpm and Jest set for what they run.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(?:npm_(?:package|lifecycle|config_local)|INIT_CWD|NODE_PATH|NODE_ENV|JEST_)/.test(name),
  ),
);

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** An empty project with a space in its path. It is removed after the tests of the file. */
function createProject(name) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), `match ${name} `)));
  folders.push(folder);
  return {
    folder,
    install: (names, from) => install(folder, names, from),
    read: (path) => readFileSync(join(folder, path), "utf8"),
    write(path, text) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    },
    /** Runs shell commands, and gives what they print. It throws if one fails. */
    shell(commands) {
      const options = { cwd: folder, encoding: "utf8", stdio: "pipe" };
      const quiet = {
        npm_config_prefer_offline: "true",
        npm_config_audit: "false",
        npm_config_fund: "false",
      };
      // Under CI, tools colour their output even into a pipe.
      return stripVTControlCharacters(
        execFileSync("sh", ["-ec", commands], { ...options, env: { ...env, ...quiet } }),
      );
    },
  };
}

/** The fenced blocks of a Markdown file. */
function blocksOf(page) {
  const text = readFileSync(join(root, page), "utf8");
  return [...text.matchAll(/^```(\w*)(.*)\n([^]*?)^```$/gm)].map(
    ({ 1: language, 2: notes, 3: code, index }) => ({
      page,
      line: text.slice(0, index).split("\n").length,
      language,
      isFragment: notes.includes("fragment"),
      code,
    }),
  );
}

module.exports = { blocksOf, createProject, env, root };
