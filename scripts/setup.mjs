// Installs and builds. With --stacks, it also installs the examples and what their tests need.
import { join } from "node:path";
import { pnpm, root, run } from "./workspace.mjs";

const stacks = ["./examples/*", "./test/stacks"];
const filters = process.argv.includes("--stacks") ? [] : stacks.map((path) => `--filter=!${path}`);

// Tells scripts/prepare.mjs, which pnpm runs, to leave the build to this script.
process.env.MATCH_SYNTAX_SETUP = "1";
pnpm([
  "install",
  ...filters,
  "--frozen-lockfile",
  "--config.confirm-modules-purge=false",
  "--loglevel=error",
]);
run(process.execPath, [join(root, "scripts/build.mjs")]);
