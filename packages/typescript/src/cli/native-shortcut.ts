/**
 * Hands a project with no match to TypeScript 7 without loading its API or our parser, which
 * together take about as long to load as it takes to check a small project.
 */
import { spawn, spawnSync } from "node:child_process";
import type { SpawnSyncReturns } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import * as nodeModule from "node:module";
import * as path from "node:path";
import { text } from "node:stream/consumers";
import * as url from "node:url";
import { mayContainMatchExpression } from "babel-plugin-match/internal/detect";
import type { Options } from "./engine";
import { isFlag } from "./flags";
import type { Flags } from "./flags";
import { loadModule } from "./installation";
import type { Installation } from "./installation";
import { isSourceName, readText } from "./read-text";

/** Any of these could undo the flags that keep the runs below from writing, or from ending. */
const modeFlags = "showConfig listFilesOnly w watch v version h ? help all init lsp api".split(" ");

async function findExecutable({ folder }: Installation): Promise<string | undefined> {
  const script = path.join(folder, "lib/getExePath.js");
  if (!fs.existsSync(script)) return undefined;
  const { default: getExePath } = await loadModule<{ default(modules: object): string }>(script);
  return getExePath({ fs, module: nodeModule, path, url });
}

/** Unlike arms, an `is` is too often a mere word to be worth giving up the shortcut for. */
function mayHoldArms(fileNames: string[]): boolean {
  return fileNames
    .filter(isSourceName)
    .some((name) => mayContainMatchExpression(readText(name) ?? ""));
}

/** The folder that `--showConfig` gives file names from, if the arguments show it at a glance. */
function findConfigFolder(args: string[]): string | undefined {
  const index = args.findLastIndex((arg) => isFlag(arg, ["p", "project"]));
  const project = index < 0 ? "tsconfig.json" : (args[index + 1] ?? "");
  const stats = fs.statSync(project, { throwIfNoEntry: false });
  return stats && (stats.isDirectory() ? project : path.dirname(project));
}

/** Gives the exit status of `tsc`, or `undefined` if the project may hold a match. */
export async function tryNativeShortcut(
  installation: Installation,
  { args, build }: Flags,
): Promise<number | undefined> {
  if (build || args.some((arg) => arg.startsWith("@") || isFlag(arg, modeFlags))) return undefined;
  const folder = findConfigFolder(args);
  const executable = await findExecutable(installation);
  if (folder === undefined || !executable) return undefined;
  const capture = (...all: string[]): SpawnSyncReturns<string> =>
    spawnSync(executable, all, { encoding: "utf8", maxBuffer: Infinity });

  const shown = capture("--showConfig", "true", ...args);
  if (shown.status !== 0 || !shown.stdout.startsWith("{")) return undefined;
  const config: { compilerOptions?: Options; files?: string[] } = JSON.parse(shown.stdout);
  const { compilerOptions: options = {}, files = [] } = config;
  const fileNames = files.map((name) => path.resolve(folder, name));
  // A match is a syntax error to `tsc`, which reports those even if it only lists the files.
  const parses = (): boolean => capture(...args, "--listFilesOnly").status === 0;

  if (!options.noEmit || options.incremental || options.composite) {
    if (mayHoldArms(fileNames) || !parses()) return undefined;
    return spawnSync(executable, args, { stdio: "inherit" }).status ?? 1;
  }
  // This run writes nothing, so it can start while the files are searched.
  const isPretty = options.pretty === undefined && process.stdout.isTTY && !process.env.NO_COLOR;
  const check = spawn(executable, [...(isPretty ? ["--pretty", "true"] : []), ...args]);
  try {
    if (mayHoldArms(fileNames)) return undefined;
    const [stdout, stderr] = await Promise.all([
      text(check.stdout),
      text(check.stderr),
      once(check, "close"),
    ]);
    if (check.exitCode !== 0 && !parses()) return undefined;
    process.stdout.write(stdout);
    process.stderr.write(stderr);
    return check.exitCode ?? 1;
  } finally {
    check.kill("SIGKILL");
  }
}
