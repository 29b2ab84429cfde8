// Checks 200 exhaustive matches with match-tsc, and with tsc as `switch` and as ts-pattern.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathTo, ratio } from "./support.mjs";
import { source, styles } from "./typecheck/sources.mjs";

const MATCHES = 200;
const ROUNDS = 3;
const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: "es2022",
  module: "preserve",
  types: [],
};
const installations =
  process.argv.length > 2 ? process.argv.slice(2) : ["typescript", "typescript-6", "typescript-7"];

function measure(installation, folder) {
  const typescript = fs.realpathSync(pathTo(`../packages/typescript/node_modules/${installation}`));
  const { version } = JSON.parse(fs.readFileSync(join(typescript, "package.json"), "utf8"));
  // TypeScript 7 works in another process, whose CPU time Node cannot see.
  const clock = parseInt(version) >= 7 ? "wall" : "CPU";
  fs.mkdirSync(join(folder, "node_modules"));
  fs.symlinkSync(typescript, join(folder, "node_modules/typescript"), "junction");
  fs.symlinkSync(
    pathTo("node_modules/ts-pattern"),
    join(folder, "node_modules/ts-pattern"),
    "junction",
  );
  fs.writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));

  function check(style, text) {
    fs.writeFileSync(join(folder, "main.ts"), text);
    const command =
      style === "match"
        ? pathTo("../packages/typescript/bin/match-tsc.js")
        : join(typescript, "bin/tsc");
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ["--require", pathTo("typecheck/cpu.cjs"), command],
      { cwd: folder, encoding: "utf8" },
    );
    return { status, stdout, time: clock === "CPU" ? Number(stderr) : performance.now() - start };
  }

  for (const style of styles)
    assert.notEqual(check(style, source(style, 1, true)).status, 0, `${style} proves nothing`);
  const times = Object.fromEntries(styles.map((style) => [style, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const style of styles) {
      const { status, stdout, time } = check(style, source(style, MATCHES));
      assert.equal(status, 0, stdout);
      times[style].push(time);
    }
  }
  const median = (style) => times[style].sort((left, right) => left - right)[ROUNDS >> 1];
  return {
    TypeScript: version,
    clock,
    "switch, ms": Math.round(median("switch")),
    "match-tsc / switch": ratio(median("match") / median("switch")),
    "ts-pattern / switch": ratio(median("ts-pattern") / median("switch")),
  };
}

console.log(`Type checking ${MATCHES} matches: medians of ${ROUNDS} interleaved runs`);
console.table(
  installations.map((installation) => {
    const folder = fs.mkdtempSync(join(tmpdir(), "match-typecheck-"));
    try {
      return measure(installation, folder);
    } finally {
      fs.rmSync(folder, { recursive: true });
    }
  }),
);
