// Times one workload on one bundle. A workload's default export takes the bundle's exports and
// the project's `require`, and gives the function to time.
import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

process.env.NODE_ENV = "production";
const [workload, bundle] = process.argv.slice(2);
const load = createRequire(bundle);
const { default: prepare } = await import(pathToFileURL(workload));
const run = prepare(load(bundle), load);

function repeat(count) {
  for (let index = 0; index < count; index++) run();
}

const digest = createHash("sha256").update(JSON.stringify(run())).digest("hex");
repeat(50);
const start = process.cpuUsage();
repeat(100);
const { user, system } = process.cpuUsage(start);
console.log(JSON.stringify({ digest, time: user + system }));
