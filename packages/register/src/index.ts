/**
 * Compiles matches, and strips types, as Node or Bun loads each file.
 *
 * @example
 * node --import match-syntax/register app.ts
 */
import Module from "node:module";
import { pathToFileURL } from "node:url";
import bunPlugin from "@match-syntax/transform/bun";
import { patchCompile, patchReadsOfTsx, patchResolve } from "./commonjs";
import * as hooks from "./hooks";
import { readSettings } from "./settings";

declare const Bun: { plugin(plugin: object): void };

/** Before these releases, synchronous hooks break CommonJS files, and tsx does not use them. */
function hasWorkingSyncHooks(): boolean {
  const [major = 0, minor = 0, patch = 0] = process.versions.node.split(".").map(Number);
  const isFrom = (firstMinor: number, firstPatch: number): boolean =>
    minor > firstMinor || (minor === firstMinor && patch >= firstPatch);
  if (major === 22) return isFrom(22, 3);
  if (major === 24) return isFrom(11, 1);
  return major > 25 || (major === 25 && isFrom(1, 0));
}

const settings = readSettings();

if (process.versions.bun) {
  Bun.plugin(bunPlugin(settings.options));
} else {
  process.setSourceMapsEnabled(true);
  patchResolve();
  if (settings.isBesideTsx) patchReadsOfTsx(settings);
  else patchCompile(settings);
  if (hasWorkingSyncHooks()) {
    const { registerHooks } = Module as unknown as { registerHooks(given: object): void };
    registerHooks(hooks.synchronousHooks(settings));
  } else {
    Module.register("./hooks.js", pathToFileURL(__filename), { data: settings });
  }
}
