// Runs every benchmark, or those named: npm run bench -- speed size
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { pathTo } from "./support.mjs";

const all = ["speed", "output", "build", "size", "typecheck"];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = chosen.find((name) => !all.includes(name));
if (unknown) throw new Error(`There is no benchmark "${unknown}". Choose from ${all.join(", ")}.`);

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}\n`);
for (const name of chosen)
  execFileSync(process.execPath, [pathTo(`${name}.mjs`)], { stdio: "inherit" });
