import { rollupPlugin } from "../rollup-plugin";
import { withDefaults } from "../transform";
import type { Options } from "../types";

/**
 * The plugin for Rollup, Rolldown and tsdown.
 *
 * @example
 * export default { plugins: [match()] };
 */
function match(options?: Options): { name: string } {
  return rollupPlugin(withDefaults(options));
}

export = match;
