// Build time, as ratios to Babel on code without matches.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { installedFiles } from "../packages/babel-plugin-match/test/support/corpus.cjs";
import { sourceOf } from "./implementations.mjs";
import { ratio } from "./statistics.mjs";
import { compile } from "./support.mjs";

/** How long each comparison runs, at least. */
const SECONDS = Number(process.env.SECONDS_EACH ?? 8);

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

const cases = (count) => [
  `export function f(x) { switch (x.id) {\n${repeat(count, (n) => `case ${n}: { const { name } = x; return name; }`)}\n} }`,
  "none",
];

// Real code that calls `match` and has a `->` in it, and is small enough to be timed many times.
const realCode =
  readFileSync(new URL(import.meta.resolve("@babel/core/lib/config/config-chain.js")), "utf8") +
  "\n// match(a) -> b";

/** 100 copies of five workloads: tags, nested objects, two subjects, arrays and classes. */
function mix(style, plugin) {
  const source = sourceOf(style);
  const five = /^export (?:const|function) (?:reduce|simplify|next|execute|area)\b[^]*?^};?$/gm;
  const copy = source.match(five).join("\n").replaceAll("export ", "");
  const [imports] = /^import {[^}]*} from ".\/library.js";/m.exec(source);
  return [`// @flow\n${imports}\n${repeat(100, () => `{\n${copy}\n}`)}`, plugin];
}

/** A sample of the installed packages' files, with all their comments and strings. */
const installed = [...installedFiles()]
  .filter((path, index) => path.endsWith(".js") && index % 60 === 0)
  .map((path) => readFileSync(path, "utf8"))
  .filter((source) => source.length < 30_000 && compiles(source));

function compiles(source) {
  try {
    return Boolean(compile(source, "none"));
  } catch {
    return false;
  }
}

const comparisons = {
  "Babel alone, against itself (the noise)": [
    [realCode, "none"],
    [realCode, "none"],
  ],
  "no match, against Babel alone": [
    [realCode, "match"],
    [realCode, "none"],
  ],
  [`${installed.length} installed files, against Babel alone`]: [
    [installed, "match"],
    [installed, "none"],
  ],
  "500 matches of five kinds, against hand-written": [
    mix("match", "match"),
    mix("hand-written", "none"),
  ],
  "500 of Flow's of five kinds, against hand-written": [
    mix("flow", "flow"),
    mix("hand-written", "none"),
  ],
  "500 matches, against hand-written": [matches(500, "match"), matches(500, "none")],
  "500 of Flow's matches, against hand-written": [matches(500, "flow"), matches(500, "none")],
  "5,000 matches, against 500": [matches(5000, "match"), matches(500, "match")],
  "5,000 arms, against 500": [arms(5000), arms(500)],
  "5,000 hand-written cases, against 500": [cases(5000), cases(500)],
};

function time([sources, plugin]) {
  const start = performance.now();
  for (const source of [sources].flat()) assert.ok(compile(source, plugin));
  return performance.now() - start;
}

/** The mean of the middle half: a full garbage collection falls on one run, whichever caused it. */
function typical(times) {
  const middle = times
    .sort((a, b) => a - b)
    .slice(times.length >> 2, times.length - (times.length >> 2));
  return middle.reduce((sum, each) => sum + each) / middle.length;
}

function compare(jobs) {
  [...jobs, ...jobs].forEach(time);
  const times = [[], []];
  const end = performance.now() + SECONDS * 1000;
  while (times[0].length < 5 || performance.now() < end) {
    // In a fixed order, the collector can fall into step with one side.
    for (const side of Math.random() < 0.5 ? [0, 1] : [1, 0]) times[side].push(time(jobs[side]));
  }
  return ratio(typical(times[0]) / typical(times[1]));
}

console.log("Build time");
console.table(
  Object.fromEntries(
    Object.entries(comparisons).map(([name, jobs]) => [name, { ratio: compare(jobs) }]),
  ),
);
