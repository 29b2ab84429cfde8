/**
 * Before it serves anything, Vite reads the sources to find their dependencies. It does so with a
 * bundler of its own and none of the user's plugins: Rolldown since Vite 8, and esbuild before.
 */
import { transform } from "@match-syntax/transform";
import type { Options } from "@match-syntax/transform";
import { esbuildPlugin, moduleTypeFor } from "@match-syntax/transform/internal";
import { languageOf } from "babel-plugin-match/internal/detect";
import type { DepOptimizationOptions } from "vite" with { "resolution-mode": "import" };

const name = "match:scan";

export function rolldownScanner(options: Required<Options>): DepOptimizationOptions {
  const plugin = {
    name,
    transform(source: string, filename: string, { moduleType: extension }: { moduleType: string }) {
      // A script inside a page or a component has no extension, only a type.
      const language = languageOf(filename) ?? languageOf(`.${extension}`);
      const moduleType = moduleTypeFor("rolldown", source);
      const result = transform(source, { ...options, filename, language, moduleType });
      return result && { code: result.code, map: result.map };
    },
  };
  return { rolldownOptions: { plugins: [plugin] } };
}

export function esbuildScanner(options: Required<Options>): DepOptimizationOptions {
  const plugin = esbuildPlugin(options, (path) => (languageOf(path) === "js" ? "jsx" : "default"));
  return { esbuildOptions: { plugins: [{ ...plugin, name }] } } as DepOptimizationOptions;
}
