import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { CommandError } from "./errors";

export interface Installation {
  version: string;
  folder: string;
  require: NodeJS.Require;
}

/** The project's own TypeScript, or else the one that this package was installed with. */
export function findTypeScript(directory: string): Installation {
  for (const from of [join(directory, "index.js"), __filename]) {
    const require = createRequire(from);
    let manifest: string;
    try {
      manifest = require.resolve("typescript/package.json");
    } catch {
      continue;
    }
    const { version }: { version: string } = require(manifest);
    return { version, folder: dirname(manifest), require };
  }
  throw new CommandError(
    "TypeScript is not installed in this project. Run `npm install --save-dev typescript`.",
  );
}

/** Loads an ES module. Where Node can `require` one, that is the faster way. */
export async function loadModule<Module>(path: string): Promise<Module> {
  return process.features.require_module
    ? createRequire(path)(path)
    : import(pathToFileURL(path).href);
}

/**
 * Runs the real `tsc`, and gives its exit status. It would write wrong declarations for a file with
 * a match, so the caller must know that there is none, or that these arguments write nothing.
 */
export function runTsc({ folder }: Installation, args: string[]): number {
  const script = join(folder, "bin/tsc");
  return spawnSync(process.execPath, [script, ...args], { stdio: "inherit" }).status ?? 1;
}
