// The size of each workload's minified code, as a ratio to hand-written code.
import { buildSync } from "esbuild";
import { build } from "./implementations.mjs";
import { exportOf, workloads } from "./speed/workloads.js";
import { geometricMean, ratio } from "./statistics.mjs";
import { pathTo } from "./support.mjs";

/** What is left of a file after tree shaking. A bundle turns imports into plain names. */
function minifiedLength(path, names) {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export { ${names} } from ${JSON.stringify(path)};`,
      resolveDir: pathTo("."),
    },
    bundle: true,
    minify: true,
    format: "esm",
    external: ["*/library.js", "@match-syntax/runtime"],
    write: false,
  });
  return outputFiles[0].text.replace(/(?:import|export)\{.*?;/g, "").trim().length;
}

// These classes are the same in each style, and would only dilute the ratio.
const classes = ["Deposit", "Withdrawal", "Interest", "Transfer", "Audit"];

const [handWritten, match, flow] = ["hand-written", "match", "flow"].map((style) => {
  const path = build(style);
  const shared = minifiedLength(path, classes);
  return (name) => minifiedLength(path, [...classes, exportOf(name)]) - shared;
});

const flowExports = await import("./dist/flow.js");
const rows = Object.keys(workloads).map((name) => [
  name,
  {
    match: ratio(match(name) / handWritten(name)),
    ...(exportOf(name) in flowExports && { Flow: ratio(flow(name) / handWritten(name)) }),
  },
]);
const meanOf = (column) => ratio(geometricMean(rows.flatMap(([, row]) => row[column] ?? [])));

console.log("Minified output, as a multiple of hand-written code");
console.table({
  ...Object.fromEntries(rows),
  "geometric mean": { match: meanOf("match"), Flow: meanOf("Flow") },
});
