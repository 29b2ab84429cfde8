import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageFolders, root, run } from "./workspace.mjs";

const tsc = join(root, "node_modules/typescript/bin/tsc");
const runtime = join(root, "packages/runtime");
const projects = [...packageFolders, join(runtime, "tsconfig.cjs.json")];

run(process.execPath, [tsc, "--build", ...projects, ...process.argv.slice(2)]);
writeFileSync(
  join(runtime, "dist/cjs/package.json"),
  '{ "type": "commonjs", "sideEffects": false }\n',
);
