import { languageOf, resolveOptions } from "babel-plugin-match/internal";
import type { Options as CompilerOptions } from "babel-plugin-match/internal";
import type { Plugin } from "vite" with { "resolution-mode": "import" };
import { esbuildScanner, rolldownScanner } from "./scanners";
import { transform } from "./transform";
import { requireSupportedVite } from "./version";

function compiler(options: Required<CompilerOptions>): Plugin {
  let isServing = false;
  return {
    name: "match",
    enforce: "pre",
    configResolved({ command }) {
      isServing = command === "serve";
    },
    transform: {
      // No other plugin can parse a match, wherever it stands in the list.
      order: "pre",
      handler(source, id) {
        const [filename = id] = id.split("?");
        // A script inside a page has its extension at the end of the query.
        const language = languageOf(filename) ?? languageOf(id);
        const bundler = this.meta.rolldownVersion ? "rolldown" : "rollup";
        try {
          return transform(source, filename, language, options, isServing ? "server" : bundler);
        } catch (error) {
          const { message, loc, pos } = Object(error);
          if (!loc) throw error;
          // From an offset, the bundler makes a position and a code frame.
          return this.error({ message, stack: "" }, pos);
        }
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
