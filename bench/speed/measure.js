// Times an implementation against a baseline on every workload, and prints the ratio for each.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { median } from "../statistics.mjs";

const TURNS = 12;
const SLICES_PER_TURN = 6;

/** Each side has its own copy of the workloads, so that their loops see one implementation. */
async function load(path, side) {
  const { exportOf, prepare, workloads } = await import(`./workloads.js?${side}`);
  const implementation = await import(pathToFileURL(path));
  const names = Object.keys(workloads).filter((name) => exportOf(name) in implementation);
  return new Map(names.map((name) => [name, prepare(name, implementation)]));
}

/** Milliseconds a call, over a slice that is short enough to escape other work on the machine. */
function timeSlice(run) {
  const start = performance.now();
  let calls = 0;
  let elapsed;
  do {
    run();
    calls++;
  } while ((elapsed = performance.now() - start) < 1);
  return elapsed / calls;
}

const [baseline, measured] = await Promise.all(process.argv.slice(2).map(load));
const pairs = [...measured].map(([name, run]) => ({
  name,
  run,
  runBaseline: baseline.get(name),
  ratios: [],
}));

// The workloads take turns, so shared helpers have seen them all. The first half warms the engine up.
for (let turn = 0; turn < TURNS; turn++) {
  for (const { run, runBaseline, ratios } of pairs) {
    for (let slice = 0; slice < SLICES_PER_TURN; slice++) {
      const ratio = timeSlice(run) / timeSlice(runBaseline);
      if (turn >= TURNS / 2) ratios.push(ratio);
    }
  }
}

for (const { name, run, runBaseline } of pairs)
  assert.equal(JSON.stringify(run()), JSON.stringify(runBaseline()), `${name} has another result`);
console.log(JSON.stringify(pairs.map(({ name, ratios }) => [name, median(ratios)])));
