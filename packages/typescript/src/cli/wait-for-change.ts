import { realpathSync, watch } from "node:fs";
import type { FSWatcher } from "node:fs";
import { basename, dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { findChangedInput } from "./inputs";
import type { Input } from "./inputs";

/** Editors save in several writes, and a checkout changes many files. */
const QUIET_MS = 100;
/** No file has this name, so it can stand for all the entries of a folder. */
const ANY_ENTRY = "/";
/** A folder that is missing or closed to us is watched through its parent. */
const harmlessCodes = ["ENOENT", "ENOTDIR", "EACCES", "EPERM", "ELOOP", "ENAMETOOLONG"];

function ignoreHarmless(act: () => void): void {
  try {
    act();
  } catch (error) {
    if (!harmlessCodes.includes(String((error as NodeJS.ErrnoException).code))) throw error;
  }
}

/** The names that matter in each folder. A path changes when any folder above it does. */
function groupByFolder(inputs: Input[]): Map<string, Set<string>> {
  const folders = new Map<string, Set<string>>();
  function add(folder: string, name: string): void {
    const known = folders.get(folder);
    folders.set(folder, (known ?? new Set<string>()).add(name));
    if (!known && dirname(folder) !== folder) add(dirname(folder), basename(folder));
  }
  const addPath = (path: string): void => add(dirname(path), basename(path));
  for (const [query, path] of inputs) {
    if (query === "entries") add(path, ANY_ENTRY);
    else addPath(path);
    if (query === "content") ignoreHarmless(() => addPath(realpathSync.native(path)));
  }
  return folders;
}

/** Resolves when one of `inputs` may have changed, and the file system is quiet again. */
export async function waitForChange(inputs: Input[]): Promise<void> {
  const watchers: FSWatcher[] = [];
  let events = 0;
  try {
    await new Promise<void>((resolve) => {
      const notify = (): void => (events++, resolve());
      for (const [folder, names] of groupByFolder(inputs)) {
        ignoreHarmless(() => {
          const watcher = watch(folder, (event, name) => {
            const isNewEntry = event === "rename" && names.has(ANY_ENTRY);
            if (name === null || names.has(name) || isNewEntry) notify();
          });
          watchers.push(watcher.on("error", notify));
        });
      }
      // A change can come before the watchers are in place.
      if (findChangedInput(inputs)) resolve();
    });
    // The limit keeps a folder that is never quiet from holding up the check.
    for (let waits = 0, seen = -1; seen !== events && waits < 20; waits++) {
      seen = events;
      await sleep(QUIET_MS);
    }
  } finally {
    for (const watcher of watchers) watcher.close();
  }
}
