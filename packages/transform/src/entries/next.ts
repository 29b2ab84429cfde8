import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { isNextRouteFile, languageOf } from "babel-plugin-match/internal/detect";
import { transform, withDefaults } from "../transform";
import type { Options } from "../types";
import webpackPlugin from "./webpack";

/** The parts of Next's configuration that change. */
interface NextConfig {
  turbopack?: { rules?: Record<string, unknown> };
  webpack?: ((config: { plugins: unknown[] }, context: unknown) => unknown) | null;
  typescript?: { ignoreBuildErrors?: boolean; tsconfigPath?: string };
  compiler?: { runAfterProductionCompile?: (build: { projectDir: string }) => Promise<void> };
}

const sources = "*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}";

function checkTypes(projectDir: string, tsconfigPath = "tsconfig.json"): void {
  const tsconfig = resolve(projectDir, tsconfigPath);
  if (!existsSync(tsconfig)) return;
  const require = createRequire(tsconfig);
  const manifest = require.resolve("match-syntax/package.json");
  const command = join(dirname(manifest), require(manifest).bin["match-tsc"]);
  const { status } = spawnSync(process.execPath, [command, "--noEmit", "--project", tsconfig], {
    cwd: projectDir,
    stdio: "inherit",
  });
  if (status !== 0) throw Object.assign(new Error("match-tsc found type errors."), { stack: "" });
}

/** Next's own type check cannot read a match, so `match-tsc` takes its place in the build. */
function replaceTypeCheck({ typescript, compiler }: NextConfig): NextConfig {
  if (typescript?.ignoreBuildErrors) return {};
  return {
    typescript: { ...typescript, ignoreBuildErrors: true },
    compiler: {
      ...compiler,
      async runAfterProductionCompile(build) {
        checkTypes(build.projectDir, typescript?.tsconfigPath);
        await compiler?.runAfterProductionCompile?.(build);
      },
    },
  };
}

function holdsMatch(filename: string): boolean {
  try {
    return transform(readFileSync(filename, "utf8"), { filename }) !== null;
  } catch {
    // The build reports a file that cannot be read or compiled.
    return false;
  }
}

/** Turbopack parses route files before any loader runs, and its error would not say what to do. */
function explainRouteFiles(): void {
  // Next's workers load the configuration again, and inherit the variable.
  if (!process.env.TURBOPACK || process.env.MATCH_SYNTAX_ROUTES_CHECKED) return;
  process.env.MATCH_SYNTAX_ROUTES_CHECKED = "1";
  const list = (folder: string, recursive: boolean): string[] =>
    existsSync(folder)
      ? readdirSync(folder, { recursive, encoding: "utf8" }).map((name) => join(folder, name))
      : [];
  const paths = [".", "src"].flatMap((base) => [
    ...list(base, false),
    ...list(join(base, "app"), true),
    ...list(join(base, "pages"), true),
  ]);
  for (const path of paths.filter((each) => languageOf(each) && isNextRouteFile(each))) {
    if (!holdsMatch(path)) continue;
    console.error(
      `Turbopack parses ${path} before matches are compiled. ` +
        "Move the match to another module, and import it there.",
    );
  }
}

function extend(config: NextConfig, options: Required<Options>): NextConfig {
  const { turbopack, webpack } = config;
  const { [sources]: sameGlob = [], ...otherRules } = turbopack?.rules ?? {};
  const rule = {
    condition: { not: "foreign" },
    loaders: [{ loader: "match-syntax/loader", options }],
  };
  return {
    ...config,
    ...replaceTypeCheck(config),
    turbopack: { ...turbopack, rules: { ...otherRules, [sources]: [sameGlob, rule].flat() } },
    webpack(webpackConfig, context) {
      webpackConfig.plugins.push(webpackPlugin(options));
      return webpack ? webpack(webpackConfig, context) : webpackConfig;
    },
  };
}

/**
 * Sets Next up for matches, under Turbopack and under webpack.
 *
 * @param config Next's configuration: an object, a promise of one, or a function that gives either.
 * @example
 * export default withMatch(nextConfig);
 */
function withMatch<Config extends object>(config: Config = {} as Config, given?: Options): Config {
  const options = withDefaults(given);
  explainRouteFiles();
  function wrap(value: object): object {
    if (typeof value === "function") return (...args: unknown[]) => wrap(value(...args));
    return value instanceof Promise ? value.then(wrap) : extend(value, options);
  }
  return wrap(config) as Config;
}

export = withMatch;
