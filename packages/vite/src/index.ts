import { rollupPlugin } from "@match-syntax/transform/internal";
import { resolveOptions } from "babel-plugin-match/internal/detect";
import type { Options as CompilerOptions } from "babel-plugin-match/internal/detect";
import type { Plugin } from "vite" with { "resolution-mode": "import" };
import { componentHooks } from "./components/hooks";
import { esbuildScanner, rolldownScanner } from "./scanners";
import { requireSupportedVite } from "./version";

function compiler(options: Required<CompilerOptions>): Plugin {
  let isServing = false;
  const modules = rollupPlugin(options, () => isServing);
  const components = componentHooks(options);
  return {
    ...modules,
    enforce: "pre",
    configResolved(config) {
      isServing = config.command === "serve";
      components.configResolved(config);
    },
    load: components.load,
    transform: {
      ...modules.transform,
      handler(source, id) {
        if (components.isComponent(id)) return components.handler.call(this, source, id);
        return modules.transform.handler.call(this, source, id);
      },
    },
  };
}

/**
 * The plugin for Vite, Vitest and Rollup. It takes the options of `babel-plugin-match`.
 *
 * @example
 * export default { plugins: [match()] };
 */
function match(given: match.Options = {}): { name: string } {
  const options = resolveOptions(given);
  const plugin: Plugin = {
    ...compiler(options),
    config() {
      // Before Vite 7, this hook has no context.
      requireSupportedVite(this?.meta?.viteVersion);
      const scanner = this?.meta?.rolldownVersion ? rolldownScanner : esbuildScanner;
      // A worker is bundled with a list of plugins of its own.
      return { optimizeDeps: scanner(options), worker: { plugins: () => [compiler(options)] } };
    },
  };
  return plugin;
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- the way to export a type beside `export =`
declare namespace match {
  type Options = CompilerOptions;
}

export = match;
