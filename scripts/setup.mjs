// Installs and builds. With --stacks, it also installs the examples and what their tests need.
import { pnpm } from "./workspace.mjs";

const stacks = ["./examples/*", "./test/stacks"];
const filters = process.argv.includes("--stacks") ? [] : stacks.map((path) => `--filter=!${path}`);

pnpm([
  "install",
  ...filters,
  "--frozen-lockfile",
  "--config.confirm-modules-purge=false",
  "--loglevel=error",
]);
await import("./build.mjs");
