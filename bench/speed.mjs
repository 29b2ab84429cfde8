// Run time, as ratios to hand-written code. ROUNDS sets how many processes each column gets.
import { build } from "./implementations.mjs";
import { geometricMean, median, ratio } from "./statistics.mjs";
import { runApart } from "./support.mjs";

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

const baseline = build("hand-written");
const table = {};
const means = {};
for (const [column, { style, flags }] of chosen) {
  const paths = [baseline, build(style)];
  const rounds = Array.from(
    { length: ROUNDS },
    () => new Map(runApart("speed/measure.js", paths, flags)),
  );
  // A style that cannot express a workload has no figure for it.
  const names = [...rounds[0].keys()];
  const ratios = names.map((name) => median(rounds.map((round) => round.get(name))));
  names.forEach((name, index) => ((table[name] ??= {})[column] = ratio(ratios[index])));
  means[column] = ratio(geometricMean(ratios));
}

console.log("Run time, as a multiple of hand-written code");
console.table({ ...table, "geometric mean": means });
