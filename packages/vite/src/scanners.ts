/**
 * Before it serves anything, Vite reads the sources to find their dependencies. It does so with a
 * bundler of its own and none of the user's plugins: Rolldown since Vite 8, and esbuild before.
 */
import { readFile } from "node:fs/promises";
import { languageOf } from "babel-plugin-match/internal";
import type { Language, Options } from "babel-plugin-match/internal";
import type { DepOptimizationOptions } from "vite" with { "resolution-mode": "import" };
import { transform } from "./transform";

const name = "match:scan";

export function rolldownScanner(options: Required<Options>): DepOptimizationOptions {
  const plugin = {
    name,
    // A script inside a page has no extension, only a type.
    transform: (source: string, id: string, { moduleType }: { moduleType: string }) =>
      transform(source, id, languageOf(id) ?? languageOf(`.${moduleType}`), options, "rolldown"),
  };
  return { rolldownOptions: { plugins: [plugin] } };
}

interface EsbuildApi {
  onLoad(
    which: { filter: RegExp; namespace: string },
    load: (file: { path: string }) => Promise<{ contents: string; loader: string } | undefined>,
  ): void;
}

const loaders: Record<Language, string> = { js: "jsx", ts: "ts", tsx: "tsx" };

export function esbuildScanner(options: Required<Options>): DepOptimizationOptions {
  function setup(build: EsbuildApi): void {
    build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: "file" }, async ({ path }) => {
      const language = languageOf(path) ?? "js";
      // Vite gives a path to some modules that are no files, and loads those itself.
      const source = await readFile(path, "utf8").catch(() => "");
      const result = transform(source, path, language, options, "rollup");
      return result ? { contents: result.code, loader: loaders[language] } : undefined;
    });
  }
  return { esbuildOptions: { plugins: [{ name, setup }] } } as DepOptimizationOptions;
}
