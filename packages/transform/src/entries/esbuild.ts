import { esbuildPlugin } from "../esbuild-plugin";
import { withDefaults } from "../transform";
import type { Options } from "../types";

/**
 * The plugin for esbuild and tsup.
 *
 * @example
 * await build({ entryPoints: ["src/index.ts"], plugins: [match()] });
 */
function match(options?: Options): { name: string; setup(build: unknown): void } {
  return esbuildPlugin(withDefaults(options));
}

export = match;
