// Migrates a copy of a project, and compares its checks, its bundle and its speed before and after.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { ratio } from "./statistics.mjs";
import { runApart } from "./support.mjs";

const usage = `Usage: node bench/migrate.mjs <folder> [options]

The project must have match-syntax installed and set up. Its folder is not changed.

  --source <path>    what to migrate (default: src)
  --exhaustive       passed to the migration
  --check <command>  a command to run before and after. Give any number of them
  --entry <file>     the module to bundle, for its size
  --workload <file>  code that calls the entry, for its speed. See bench/migrate/workloads`;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    source: { type: "string", default: "src" },
    exhaustive: { type: "boolean" },
    check: { type: "string", multiple: true, default: [] },
    entry: { type: "string" },
    workload: { type: "string" },
  },
});
if (positionals.length !== 1 || (options.workload && !options.entry)) {
  console.error(usage);
  process.exit(1);
}

const RUNS = 7;
const folder = resolve(positionals[0]);
const scratch = mkdtempSync(join(tmpdir(), "migrate-"));
const copy = join(scratch, basename(folder));
const filter = (path) => !["node_modules", ".git"].includes(basename(path));
cpSync(folder, copy, { recursive: true, filter });
symlinkSync(join(folder, "node_modules"), join(copy, "node_modules"), "junction");

function runChecks(stage) {
  return options.check.map((command, index) => {
    const { status, stdout, stderr } = spawnSync(command, {
      cwd: copy,
      shell: true,
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    writeFileSync(join(scratch, `check-${index + 1}-${stage}.log`), stdout + stderr);
    return status;
  });
}

/** Bundles the project's own code with the library that does its matching, and nothing else. */
async function bundle(stage) {
  const outfile = join(copy, `${stage}.bundle.cjs`);
  const keepOthersOut = {
    name: "external",
    setup: ({ onResolve }) =>
      onResolve({ filter: /^[^./]/ }, ({ path, kind }) => ({
        external: kind !== "entry-point" && !/^(?:ts-pattern|match-syntax)\b/.test(path),
      })),
  };
  const match = createRequire(join(copy, "package.json"))("match-syntax/esbuild");
  await build({
    entryPoints: [join(copy, options.entry)],
    outfile,
    bundle: true,
    minify: true,
    platform: "node",
    target: "node20",
    logLevel: "error",
    plugins: [match(), keepOthersOut],
  });
  return outfile;
}

function compareSpeed(bundles) {
  const runs = Array.from({ length: RUNS }, () =>
    bundles.map((path) => runApart("migrate/time.mjs", [resolve(options.workload), path])),
  );
  if (new Set(runs.flat().map(({ digest }) => digest)).size > 1) {
    throw new Error("The workload's result has changed.");
  }
  const ratios = runs.map(([before, after]) => after.time / before.time).sort((a, b) => a - b);
  const [least, median, most] = [ratios[0], ratios[(RUNS - 1) / 2], ratios.at(-1)].map(ratio);
  console.log(`CPU time, after to before: ${median} (${least} to ${most} in ${RUNS} runs)`);
}

const statusesBefore = runChecks("before");
const bundleBefore = options.entry && (await bundle("before"));
const command = join(copy, "node_modules/match-syntax/dist/cli/bin/match-syntax.js");
const flags = options.exhaustive ? ["--exhaustive"] : [];
execFileSync(process.execPath, [command, "migrate", "--write", ...flags, options.source], {
  cwd: copy,
  stdio: "inherit",
});

for (const [index, after] of runChecks("after").entries()) {
  const before = statusesBefore[index];
  console.log(`${options.check[index]}: exit status ${before} before, ${after} after`);
  if (after !== before) process.exitCode = 1;
}
if (bundleBefore) {
  const bundles = [bundleBefore, await bundle("after")];
  const [before, after] = bundles.map((path) => gzipSync(readFileSync(path)).length);
  console.log(`Minified and gzipped: ${before} B before, ${after} B after`);
  if (options.workload) compareSpeed(bundles);
}
console.log(`The migrated copy and the output of each check are in ${scratch}`);
