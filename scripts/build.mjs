// Compiles the packages. With --core, only the two that the root package, match-syntax, holds.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageFolders, root, run } from "./workspace.mjs";

const flags = process.argv.slice(2);
const tsc = join(root, "node_modules/typescript/bin/tsc");
const runtime = join(root, "packages/runtime");
const core = [
  runtime,
  join(runtime, "tsconfig.cjs.json"),
  join(root, "packages/babel-plugin-match"),
];
const projects = new Set(flags.includes("--core") ? core : [...core, ...packageFolders]);

run(process.execPath, [tsc, "--build", ...projects, ...flags.filter((flag) => flag !== "--core")]);
for (const [format, type] of Object.entries({ esm: "module", cjs: "commonjs" })) {
  writeFileSync(
    join(runtime, "dist", format, "package.json"),
    JSON.stringify({ type, sideEffects: false }),
  );
}
