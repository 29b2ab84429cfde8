import { readFileSync } from "node:fs";
import { languageOf } from "babel-plugin-match/internal/detect";
import { moduleTypeFor } from "../module-type";
import { formatMessage } from "../messages";
import { transform, withDefaults } from "../transform";
import type { Options } from "../types";

interface Loaded {
  contents: string;
  loader: "jsx" | "ts" | "tsx";
}

interface PluginBuilder {
  /** Only the bundler has this. */
  config?: object;
  onLoad(which: { filter: RegExp }, load: (file: { path: string }) => Loaded | undefined): void;
}

const sourceOutsideNodeModules = /^(?!.*[\\/]node_modules[\\/]).*\.[cm]?[jt]sx?$/;

/**
 * The plugin for Bun's bundler and its runtime.
 *
 * @example
 * await Bun.build({ entrypoints: ["src/index.ts"], plugins: [match()] });
 */
function match(given?: Options): { name: string; setup(build: unknown): void } {
  const options = withDefaults(given);
  function setup(build: PluginBuilder): void {
    build.onLoad({ filter: sourceOutsideNodeModules }, ({ path: filename }) => {
      const source = readFileSync(filename, "utf8");
      const moduleType = moduleTypeFor("esbuild", source);
      // Bun ignores a plugin's source map, and gives it no channel for warnings.
      const result = transform(source, { ...options, filename, moduleType, retainLines: true });
      for (const warning of result?.warnings ?? []) {
        console.warn(formatMessage(warning, source, filename));
      }
      if (!result && build.config) return undefined;
      const language = languageOf(filename) ?? "js";
      return { contents: result?.code ?? source, loader: language === "js" ? "jsx" : language };
    });
  }
  return { name: "match", setup };
}

export = match;
