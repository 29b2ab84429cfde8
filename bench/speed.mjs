// Run time, as ratios to hand-written code.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { words } from "./speed/words.js";
import { compile, pathTo, ratio, runApart } from "./support.mjs";

const ROUNDS = Number(process.env.ROUNDS ?? 8);

const table = (arm) => words.map((word, index) => arm(JSON.stringify(word), index * 3)).join("\n");
const implementations = {
  "hand-written": {
    plugin: "none",
    lookUp: `switch (key) { ${table((word, n) => `case ${word}: return ${n};`)} } throw new Error("unknown");`,
  },
  match: {
    plugin: "match",
    lookUp: `return match (key) { ${table((word, n) => `when ${word} -> ${n}`)} };`,
  },
  flow: {
    plugin: "flow",
    lookUp: `return match (key) { ${table((word, n) => `${word} => ${n},`)} };`,
  },
  "ts-pattern": {
    plugin: "none",
    lookUp: `return match(key)${table((word, n) => `.with(${word}, () => ${n})`)}.exhaustive();`,
  },
};

mkdirSync(pathTo("dist"), { recursive: true });
for (const [name, { plugin, lookUp }] of Object.entries(implementations)) {
  const source = `${readFileSync(pathTo(`speed/${name}.js`), "utf8")}\nexport function lookUp(key) { ${lookUp} }`;
  writeFileSync(
    pathTo(`dist/${name}.js`),
    compile(source.replace("./library", "../speed/library"), plugin),
  );
}

const best = {};
const results = {};
for (let round = 0; round < ROUNDS; round++) {
  for (const implementation of Object.keys(implementations)) {
    for (const { name, best: time, result } of runApart(
      "speed/measure.js",
      pathTo(`dist/${implementation}.js`),
    )) {
      assert.equal(result, (results[name] ??= result), `${implementation} disagrees on ${name}`);
      best[name] ??= {};
      best[name][implementation] = Math.min(best[name][implementation] ?? Infinity, time);
    }
  }
}

const others = Object.keys(implementations).slice(1);
const row = (ratioOf) => Object.fromEntries(others.map((other) => [other, ratio(ratioOf(other))]));
const all = Object.values(best);
const geometricMean = (other) =>
  all.reduce((product, times) => (product * times[other]) / times["hand-written"], 1) **
  (1 / all.length);

console.log("Run time, as a multiple of hand-written code");
console.table({
  ...Object.fromEntries(
    Object.entries(best).map(([name, times]) => [
      name,
      row((other) => times[other] / times["hand-written"]),
    ]),
  ),
  "geometric mean": row(geometricMean),
});
