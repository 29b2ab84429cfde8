/** What TypeScript 7's API leaves out when it reads a configuration file. */
import { createRequire } from "node:module";
import type * as Sync from "typescript-7/sync" with { "resolution-mode": "import" };
import type { Project } from "./engine";

interface ConfigJson {
  extends?: unknown;
  compilerOptions?: { plugins?: unknown };
}

/** The options that decide which files `include` takes in. */
const fileOptions = ["allowJs", "checkJs", "declarationDir", "outDir", "resolveJsonModule"];

/** The file that `extends` names. If there is none, TypeScript says so. */
function resolveBase(name: string, from: string): string[] {
  for (const candidate of [`${name}.json`, `${name}/tsconfig.json`, name]) {
    try {
      return [createRequire(from).resolve(candidate)];
    } catch {
      continue;
    }
  }
  return [];
}

/** The parsed options keep only the name of a plugin, so its settings come from the JSON. */
export function readPlugins(
  api: Sync.API,
  path: string,
  visited: string[] = [],
): Project["plugins"] | undefined {
  if (visited.includes(path)) return undefined;
  const json: ConfigJson = Object(api.readConfigFile(path).config);
  if (Array.isArray(json.compilerOptions?.plugins)) return json.compilerOptions.plugins;
  return [json.extends ?? []]
    .flat()
    .flatMap((name) => resolveBase(String(name), path))
    .map((base) => readPlugins(api, base, [...visited, path]))
    .findLast(Boolean);
}

/** The JSON of a configuration file, with some compiler options replaced. */
export function overrideOptions(json: unknown, options: object): object {
  const config: ConfigJson = Object(json);
  return { ...config, compilerOptions: { ...config.compilerOptions, ...options } };
}

/** Reads a configuration file as `tsc` does when it has options on its command line. */
export function parseConfigWith(
  api: Sync.API,
  path: string,
  commandLine: Sync.ParsedCommandLine,
): Sync.ParsedCommandLine {
  const config = api.parseConfigFile(path);
  // The parsed options leave out one that the command line unsets with `null`.
  const unset = Object.entries(Object(commandLine.raw))
    .filter(([, value]) => value === null)
    .map(([name]) => [name, undefined]);
  const options = { ...config.options, ...commandLine.options, ...Object.fromEntries(unset) };
  const changed = fileOptions.filter((name) => name in Object(commandLine.raw));
  if (changed.length === 0) return { ...config, options };

  const overrides = Object.fromEntries(changed.map((name) => [name, options[name] ?? null]));
  const { fileNames, errors } = api.parseJsonConfigFileContent(
    overrideOptions(config.raw, overrides),
    { configFileName: path },
  );
  const isAboutNoInputs = ({ code }: Sync.Diagnostic): boolean => code === 18003;
  return {
    ...config,
    options,
    fileNames,
    errors: [
      ...config.errors.filter((error) => !isAboutNoInputs(error)),
      ...errors.filter(isAboutNoInputs),
    ],
  };
}
