// Checks the same code with match-tsc as matches, and with tsc as `switch` and as ts-pattern.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { median, ratio } from "./statistics.mjs";
import { pathTo } from "./support.mjs";
import { application, matchCount } from "./typecheck/application.mjs";
import { source, union } from "./typecheck/sources.mjs";

const MATCHES = 200;
const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: "es2022",
  module: "preserve",
};
const installations =
  process.argv.length > 2 ? process.argv.slice(2) : ["typescript", "typescript-6", "typescript-7"];

/** The style of the code, and the command that checks it. Each is compared with the first. */
const contenders = {
  switch: ["switch", "tsc"],
  "match-tsc": ["match", "match-tsc"],
  "match-tsc, no match": ["switch", "match-tsc"],
  "ts-pattern": ["ts-pattern", "tsc"],
};

const lines = Object.values(application("match")).join("\n").split("\n").length;
const workloads = [
  {
    title: `An application of ${lines} lines with ${matchCount} matches`,
    types: ["node"],
    write: application,
  },
  {
    title: `One file of ${MATCHES} matches`,
    types: [],
    write: (style, isBroken) => ({ "main.ts": source(style, isBroken ? 1 : MATCHES, isBroken) }),
  },
  ...[500, 5000].map((size) => ({
    title: `One match over a union of ${size} members`,
    types: [],
    write: (style, isBroken) => ({ "main.ts": union(style, isBroken ? 2 : size, isBroken) }),
    names: ["switch", "match-tsc"],
  })),
];

function link(target, path) {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.symlinkSync(fs.realpathSync(target), path, "junction");
}

function measure({ types, write, names = Object.keys(contenders) }, installation, folder) {
  const typescript = join(folder, "node_modules/typescript");
  link(pathTo(`../packages/typescript/node_modules/${installation}`), typescript);
  link(pathTo("node_modules/ts-pattern"), join(folder, "node_modules/ts-pattern"));
  link(pathTo("../node_modules/@types/node"), join(folder, "node_modules/@types/node"));
  const config = JSON.stringify({ compilerOptions: { ...compilerOptions, types } });
  fs.writeFileSync(join(folder, "tsconfig.json"), config);
  const { version } = JSON.parse(fs.readFileSync(join(typescript, "package.json"), "utf8"));
  // TypeScript 7 works in another process, whose CPU time Node cannot see. Its runs are short.
  const [clock, rounds] = parseInt(version) >= 7 ? ["wall", 9] : ["CPU", 3];
  const scripts = {
    tsc: join(typescript, "bin/tsc"),
    "match-tsc": pathTo("../packages/typescript/bin/match-tsc.js"),
  };

  function check([style, command], isBroken = false) {
    for (const [name, text] of Object.entries(write(style, isBroken)))
      fs.writeFileSync(join(folder, name), text);
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ["--require", pathTo("typecheck/cpu.cjs"), scripts[command]],
      { cwd: folder, encoding: "utf8" },
    );
    assert.equal(status !== 0, isBroken, stdout || `${style} with ${command} misses a missing arm`);
    return clock === "CPU" ? Number(stderr) : performance.now() - start;
  }

  const all = names.map((name) => contenders[name]);
  for (const contender of all) check(contender, true);
  const times = Array.from({ length: rounds }, () => all.map((contender) => check(contender)));
  const [base, ...others] = all.map((_, index) => median(times.map((round) => round[index])));
  const ratios = others.map((time, index) => [names[index + 1], ratio(time / base)]);
  return {
    TypeScript: version,
    clock,
    "switch, ms": Math.round(base),
    ...Object.fromEntries(ratios),
  };
}

for (const workload of workloads) {
  console.log(`${workload.title}: medians of interleaved runs, against tsc on switch`);
  console.table(
    installations.map((installation) => {
      const folder = fs.mkdtempSync(join(tmpdir(), "match-typecheck-"));
      try {
        return measure(workload, installation, folder);
      } finally {
        fs.rmSync(folder, { recursive: true });
      }
    }),
  );
}
