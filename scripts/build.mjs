// Compiles the packages. Its arguments are passed on to `tsc --build`.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageFolders, root, run } from "./workspace.mjs";

const flags = process.argv.slice(2);
const tsc = join(root, "node_modules/typescript/bin/tsc");
const runtime = join(root, "packages/runtime");
const projects = [join(runtime, "tsconfig.cjs.json"), ...packageFolders];

/** tsc leaves the output of a deleted source file behind, and it would be packed. */
function removeOrphans(folder) {
  const dist = join(folder, "dist");
  for (const output of existsSync(dist) ? readdirSync(dist, { recursive: true }) : []) {
    const [, name] = /^(?:(?:cjs|esm)[\\/])?(.+?)\.(?:js|d\.ts)$/.exec(output) ?? [];
    if (name && !existsSync(join(folder, "src", `${name}.ts`))) rmSync(join(dist, output));
  }
}

packageFolders.forEach(removeOrphans);
run(process.execPath, [tsc, "--build", ...projects, ...flags]);
for (const [format, type] of Object.entries({ esm: "module", cjs: "commonjs" })) {
  writeFileSync(
    join(runtime, "dist", format, "package.json"),
    JSON.stringify({ type, sideEffects: false }),
  );
}

// With this checksum, match-tsc and the editor plugin notice a damaged helpers.d.ts.
const typescript = join(root, "packages/typescript");
const helpers = readFileSync(join(typescript, "helpers.d.ts"), "utf8").replaceAll("\r", "");
const checksum = createHash("sha256").update(helpers).digest("hex");
writeFileSync(join(typescript, "dist/helpers.sha256"), checksum);
