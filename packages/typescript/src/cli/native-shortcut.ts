/**
 * Hands a project with no match to TypeScript 7 without loading its API or our parser, which
 * together take about as long to load as it takes to check a small project.
 */
import { spawnSync } from "node:child_process";
import type { SpawnSyncReturns } from "node:child_process";
import * as fs from "node:fs";
import * as nodeModule from "node:module";
import * as path from "node:path";
import * as url from "node:url";
import { mayContainMatch } from "babel-plugin-match/internal/detect";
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

function mayHoldMatch(fileName: string): boolean {
  return isSourceName(fileName) && mayContainMatch(readText(fileName) ?? "");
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
  if (files.some((name) => mayHoldMatch(path.resolve(folder, name)))) return undefined;

  function mayImportMatch(): boolean {
    const listing = ["--listFilesOnly", "--quiet", "false", "--explainFiles", "false"];
    const { stdout, status } = capture(...args, ...listing);
    return status !== 0 || stdout.split(/\r?\n/).some(mayHoldMatch);
  }

  if (!options.noEmit || options.incremental || options.composite) {
    if (mayImportMatch()) return undefined;
    return spawnSync(executable, args, { stdio: "inherit" }).status ?? 1;
  }
  // A match is a syntax error to `tsc`, so a run that passes has shown that no import holds one.
  const isPretty = options.pretty === undefined && process.stdout.isTTY && !process.env.NO_COLOR;
  const { status, stdout, stderr } = capture(...(isPretty ? ["--pretty", "true"] : []), ...args);
  if (status !== 0 && mayImportMatch()) return undefined;
  process.stdout.write(stdout);
  process.stderr.write(stderr);
  return status ?? 1;
}
