// Installs and builds. With --stacks, it also installs the examples, the playground and what their tests need. With
// --start, it installs only the root's dependencies, which are enough to build without checking types.
// With --playground, it installs the packages and what the playground needs.
import { join } from "node:path";
import { pnpm, root, run } from "./workspace.mjs";

const [mode] = process.argv.slice(2);
const filtersByMode = {
  "--stacks": [],
  "--start": ["match-syntax"],
  "--playground": ["match-syntax", "./packages/*", "./playground"],
};
const filters = filtersByMode[mode] ?? ["!./examples/*", "!./test/stacks", "!./playground"];

// Tells scripts/prepare.mjs, which pnpm runs, to leave the build to this script.
process.env.MATCH_SYNTAX_SETUP = "1";
pnpm([
  "install",
  ...filters.map((filter) => `--filter=${filter}`),
  "--frozen-lockfile",
  "--config.confirm-modules-purge=false",
  "--loglevel=error",
]);
run(process.execPath, [
  join(root, "scripts/build.mjs"),
  ...(mode === "--start" ? ["--noCheck"] : []),
]);
