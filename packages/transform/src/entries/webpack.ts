import { withDefaults } from "../transform";
import type { Options } from "../types";

interface Compiler {
  options: { module: { rules: unknown[] } };
}

/**
 * The plugin for webpack and Rspack. It runs the loader ahead of all others.
 *
 * @example
 * module.exports = { plugins: [match()] };
 */
function match(given?: Options): { apply(compiler: Compiler): void } {
  const rule = {
    test: /\.[cm]?[jt]sx?$/,
    exclude: /[\\/]node_modules[\\/]/,
    enforce: "pre",
    use: [{ loader: require.resolve("./loader"), options: withDefaults(given) }],
  };
  return { apply: (compiler) => void compiler.options.module.rules.push(rule) };
}

export = match;
