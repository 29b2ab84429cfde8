// Times one implementation on every workload, and prints the best time and the result of each.
import { createHash } from "node:crypto";
import { pathToFileURL } from "node:url";
import { exportOf, prepare, workloads } from "./workloads.js";

const implementation = await import(pathToFileURL(process.argv[2]));
const runs = Object.keys(workloads)
  .filter((name) => exportOf(name) in implementation)
  .map((name) => ({ name, run: prepare(name, implementation), best: Infinity }));

/** Milliseconds a call, over a slice that is short enough to escape other work on the machine. */
function slice(run) {
  const start = performance.now();
  let calls = 0;
  let elapsed;
  do {
    run();
    calls++;
  } while ((elapsed = performance.now() - start) < 1);
  return elapsed / calls;
}

// Taking turns, all workloads have run before any is at its best, so shared helpers have seen them all.
for (let turn = 0; turn < 12; turn++) {
  for (const each of runs) {
    const end = performance.now() + 10;
    while (performance.now() < end) each.best = Math.min(each.best, slice(each.run));
  }
}

const digest = (value) => createHash("sha1").update(JSON.stringify(value)).digest("hex");
console.log(
  JSON.stringify(runs.map(({ name, run, best }) => ({ name, best, result: digest(run()) }))),
);
