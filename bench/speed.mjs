// Run time, as ratios to hand-written code. ROUNDS sets how many processes each column gets.
import assert from "node:assert/strict";
import { build } from "./implementations.mjs";
import { geometricMean, ratio, runApart } from "./support.mjs";

const ROUNDS = Number(process.env.ROUNDS ?? 5);

const columns = {
  match: { style: "match", flags: [] },
  Flow: { style: "flow", flags: [] },
  "ts-pattern": { style: "ts-pattern", flags: [] },
  Ajv: { style: "ajv", flags: [] },
  "match, jitless": { style: "match", flags: ["--jitless"] },
  "Flow, jitless": { style: "flow", flags: ["--jitless"] },
};
const chosen = Object.entries(columns).filter(([name]) =>
  new RegExp(process.env.COLUMNS_LIKE ?? "").test(name),
);

const keyOf = ({ style, flags }) => [style, ...flags].join(" ");
const baselineOf = ({ flags }) => ({ style: "hand-written", flags });
const jobs = new Map(
  chosen.flatMap(([, job]) => [baselineOf(job), job]).map((job) => [keyOf(job), job]),
);
const paths = new Map([...jobs.values()].map(({ style }) => [style, build(style)]));

const best = {};
const results = {};
for (let round = 0; round < ROUNDS; round++) {
  for (const [key, { style, flags }] of jobs) {
    for (const { name, best: time, result } of runApart(
      "speed/measure.js",
      [paths.get(style)],
      flags,
    )) {
      assert.equal(result, (results[name] ??= result), `${key} disagrees on ${name}`);
      best[name] ??= {};
      best[name][key] = Math.min(best[name][key] ?? Infinity, time);
    }
  }
}

/** A row of the table. A style that cannot express a workload has no figure for it. */
function rowOf(timesByWorkload) {
  const cells = chosen.map(([name, job]) => {
    const ratios = timesByWorkload.map(
      (times) => times[keyOf(job)] / times[keyOf(baselineOf(job))],
    );
    return [name, ratios.filter(Number.isFinite)];
  });
  const filled = cells.filter(([, ratios]) => ratios.length > 0);
  return Object.fromEntries(filled.map(([name, ratios]) => [name, ratio(geometricMean(ratios))]));
}

console.log("Run time, as a multiple of hand-written code");
console.table({
  ...Object.fromEntries(Object.entries(best).map(([name, times]) => [name, rowOf([times])])),
  "geometric mean": rowOf(Object.values(best)),
});
