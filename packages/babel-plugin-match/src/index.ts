import type { ParserOptions } from "@babel/parser";
import type { File } from "@babel/types";
import { compile } from "./compile";
import { checkNextFile } from "./hosts/next";
import { packageTypeOf } from "./hosts/package-type";
import { resolveOptions } from "./options";
import type { Options as PluginOptions } from "./options";
import { parseWithoutMatches, UnsupportedBabelError } from "./parse/file";
import type { HostParse } from "./parse/host";
import { mayContainMatchExpression } from "./parse/prefilter";
import { mayContainIs } from "./parse/prefilter-is";

interface BabelApi {
  version: string;
  assertVersion(range: string): void;
  caller(read: (caller?: { name?: string; supportsStaticESM?: boolean }) => boolean): boolean;
}

/** Babel gives the file's name under this spelling, which the parser itself ignores. */
type HostOptions = ParserOptions & { sourceFileName?: string };

interface LoadedPlugin {
  key?: string;
  parserOverride?: unknown;
}

interface Plugin {
  name: string;
  manipulateOptions(
    options: { plugins: LoadedPlugin[]; presets?: unknown[] },
    parserOptions: HostOptions,
  ): void;
  parserOverride(source: string, options: HostOptions, parse: HostParse): File | undefined;
}

/** A preset may list the plugin a second time, and Babel refuses two trees for one file. */
const compiled = new WeakSet<HostOptions>();

/** The files that Istanbul is about to instrument. */
const instrumented = new WeakSet<HostOptions>();

/** The files that no other plugin wants to parse. */
const unclaimed = new WeakSet<HostOptions>();

/**
 * Compiles matches while the file is parsed, so that no other plugin ever meets one.
 *
 * @example
 * // babel.config.json
 * { "plugins": [["babel-plugin-match", { "unreachable": "warn" }]] }
 */
function matchPlugin(api: BabelApi, given: PluginOptions = {}): Plugin {
  api.assertVersion("^7.22.0 || ^8.0.0-0");
  const options = resolveOptions(given);
  // Node runs what these write as it is. Any other caller may bundle it, and then needs an `import`.
  const isForNode = api.caller((caller) =>
    /^@babel\/(?:cli|node|register)$/.test(caller?.name ?? ""),
  );
  const isForJestCommonJs = api.caller(
    (caller) => caller?.name === "babel-jest" && !caller.supportsStaticESM,
  );
  return {
    name: "match",
    manipulateOptions({ plugins, presets = [] }, parserOptions) {
      // Presets are listed apart only under `passPerPreset`.
      const overriders = plugins.filter(({ parserOverride }) => parserOverride);
      if (overriders.length === 1 && presets.length === 0) unclaimed.add(parserOptions);
      if (plugins.some(({ key }) => key?.includes("istanbul"))) instrumented.add(parserOptions);
    },
    parserOverride(source, parserOptions, parse) {
      if (compiled.has(parserOptions)) return undefined;
      if (!mayContainMatchExpression(source)) {
        if (!mayContainIs(source)) return undefined;
        // Most such files only mention the word. Handing their tree on spares a second parse.
        const plain = parseWithoutMatches(source, parserOptions, parse);
        if (plain) return unclaimed.has(parserOptions) ? plain : undefined;
      }
      try {
        const filename = parserOptions.sourceFileName;
        const isInstrumented = instrumented.has(parserOptions);
        const isCommonJs =
          isForJestCommonJs || (isForNode && filename && packageTypeOf(filename) === "commonjs");
        const moduleType = isCommonJs ? "commonjs" : undefined;
        const job = { source, filename, parserOptions, parse, options, isInstrumented };
        const file = compile({ ...job, moduleType });
        if (file) compiled.add(parserOptions);
        if (file && filename) checkNextFile(source, filename);
        return file;
      } catch (error) {
        if (!(error instanceof UnsupportedBabelError)) throw error;
        const problem = `cannot extend the parser of Babel ${api.version}: ${error.message}`;
        throw new Error(
          `babel-plugin-match ${problem}. Update the plugin, or use an earlier Babel.`,
          { cause: error },
        );
      }
    },
  };
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- the way to export a type beside `export =`
declare namespace matchPlugin {
  type Options = PluginOptions;
}

export = matchPlugin;
