// Build time, as ratios to Babel on code without matches.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compile, ratio } from "./support.mjs";

/** How long each comparison runs, at least. */
const SECONDS = 20;

const repeat = (count, write) =>
  Array.from({ length: count }, (_, index) => write(index)).join("\n");

const functions = {
  none: (n) => `export function area${n}(shape) {
  switch (shape.kind) {
    case "circle": { const { r } = shape; return Math.PI * r * r; }
    case "square": { const { side } = shape; if (side > ${n}) return side * side; break; }
    case "rectangle": { const { width, height } = shape; return width * height; }
    case "line": case "dot": return 0;
  }
  throw new Error("unknown shape");
}`,
  match: (n) => `export function area${n}(shape) {
  return match (shape) {
    when { kind: "circle", r } -> Math.PI * r * r
    when { kind: "square", side } if (side > ${n}) -> side * side
    when { kind: "rectangle", width, height } -> width * height
    when { kind: "line" | "dot" } -> 0
  };
}`,
  flow: (n) => `export function area${n}(shape) {
  return match (shape) {
    { kind: "circle", const r } => Math.PI * r * r,
    { kind: "square", const side } if (side > ${n}) => side * side,
    { kind: "rectangle", const width, const height } => width * height,
    { kind: "line" | "dot" } => 0,
  };
}`,
};

const matches = (count, plugin) => [`// @flow\n${repeat(count, functions[plugin])}`, plugin];
const arms = (count) => [
  `export const f = (x) => match (x) {\n${repeat(count, (n) => `when { id: ${n}, name } -> name`)}\n};`,
  "match",
];

// Real code that uses `match(` as a name throughout, which is the worst case for the quick test.
const babelParser = createRequire(import.meta.resolve("@babel/core")).resolve("@babel/parser");
const realCode = readFileSync(babelParser, "utf8");

const comparisons = {
  "no match, against Babel alone": [
    [realCode, "match"],
    [realCode, "none"],
  ],
  "500 matches, against hand-written": [matches(500, "match"), matches(500, "none")],
  "500 of Flow's matches, against hand-written": [matches(500, "flow"), matches(500, "none")],
  "5,000 matches, against 500": [matches(5000, "match"), matches(500, "match")],
  "5,000 arms, against 500": [arms(5000), arms(500)],
};

function time(job) {
  const start = performance.now();
  assert.ok(compile(...job));
  return performance.now() - start;
}

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

// Medians, not best times: a small job's best run escapes the garbage collector, and a large one's cannot.
function compare([job, baseline]) {
  const ratios = [];
  const start = performance.now();
  // The first turns warm the engine up.
  while (ratios.length < 7 || performance.now() - start < SECONDS * 1000)
    ratios.push(time(job) / time(baseline));
  return ratio(median(ratios.slice(2)));
}

console.log("Build time");
console.table(
  Object.fromEntries(
    Object.entries(comparisons).map(([name, jobs]) => [name, { ratio: compare(jobs) }]),
  ),
);
