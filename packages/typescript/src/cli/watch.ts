import { basename, dirname, resolve } from "node:path";
import { watch as watchPaths } from "chokidar";

export interface Round {
  /** The folders in which a new file could join a project. */
  folders: string[];
  read: string[];
  written: string[];
}

/** Editors save in several writes, and a checkout changes many files. */
const SETTLE_MS = 100;

/** Runs `round`, and again whenever a file that matters to it changes. */
export function watch(folder: string, round: (isFirst: boolean) => Round): void {
  let written = new Set<string>();
  const watched = new Set([folder]);
  let timer: NodeJS.Timeout | undefined;

  const isSkipped = (path: string): boolean =>
    !watched.has(path) && /^(?:node_modules$|\.)/.test(basename(path));
  const watcher = watchPaths(folder, {
    ignoreInitial: true,
    ignored: (path) => isSkipped(resolve(path)),
  });

  function run(isFirst: boolean): void {
    const outcome = round(isFirst);
    written = new Set(outcome.written.map((path) => resolve(path)));
    const sources = outcome.read.filter((path) => !path.includes("/node_modules/"));
    for (const path of [...outcome.folders, ...sources.map(dirname)].map((path) => resolve(path))) {
      if (watched.has(path)) continue;
      watched.add(path);
      watcher.add(path);
    }
  }

  watcher.on("all", (_event, path) => {
    const isRelevant = /\.(?:[cm]?[jt]sx?|json)$/i.test(path) && !written.has(resolve(path));
    if (!isRelevant) return;
    clearTimeout(timer);
    timer = setTimeout(() => run(false), SETTLE_MS);
  });
  watcher.on("error", (error) => console.error(`match-tsc: cannot watch a file. ${error}`));
  // The first round waits, so that no change falls between it and the start of watching.
  watcher.once("ready", () => run(true));
}
