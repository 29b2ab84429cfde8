import { addImport, addToArray, editFile } from "../edit/edits";
import { findArgumentOf } from "../edit/find";
import { configNames } from "../project";
import type { Project } from "../project";
import { callsOf, runsCommand } from "../scripts";

interface Bundler {
  name: string;
  /** The name of its configuration file, without the extension. */
  stem: string;
  /** The entry of match-syntax that has its plugin. */
  entry: string;
  /** Where its plugins are listed. */
  keys?: string[];
  /** The package, for a tool that also runs without a configuration file. */
  dependency?: string;
}

const bundlers: Bundler[] = [
  {
    name: "Astro",
    stem: "astro.config",
    entry: "vite",
    keys: ["vite", "plugins"],
    dependency: "astro",
  },
  { name: "Vite", stem: "vite.config", entry: "vite", dependency: "vite" },
  { name: "Vitest", stem: "vitest.config", entry: "vite", dependency: "vitest" },
  { name: "Rollup", stem: "rollup.config", entry: "rollup" },
  { name: "Rolldown", stem: "rolldown.config", entry: "rollup" },
  { name: "tsdown", stem: "tsdown.config", entry: "rollup", dependency: "tsdown" },
  {
    name: "tsup",
    stem: "tsup.config",
    entry: "esbuild",
    keys: ["esbuildPlugins"],
    dependency: "tsup",
  },
  { name: "webpack", stem: "webpack.config", entry: "webpack" },
  { name: "Rspack", stem: "rspack.config", entry: "rspack" },
  {
    name: "Rsbuild",
    stem: "rsbuild.config",
    entry: "rspack",
    keys: ["tools", "rspack", "plugins"],
  },
];

const importLine = (entry: string): string => `import match from "match-syntax/${entry}";`;

const pluginList = (keys: string[]): string =>
  keys.reduceRight((inner, key) => `{ ${key}: ${inner} }`, "[match()]");

/** @param callee The function that takes the configuration, if the file does not export it. */
function addPlugin(
  project: Project,
  path: string,
  entry: string,
  keys: string[],
  callee?: RegExp,
): void {
  if (/["']@?match-syntax\/(?!runtime|register)/.test(project.read(path) ?? "")) return;
  project.edit(
    path,
    (text) =>
      editFile(text, path, (file) => {
        const config = callee && findArgumentOf(file, callee);
        if (callee && !config) return false;
        const name = addImport(file, "match", `match-syntax/${entry}`);
        return addToArray(file, keys, `${name}()`, "first", config);
      }),
    `${importLine(entry)}\n${pluginList(keys).slice(2, -2)}`,
  );
}

/** esbuild and Bun take plugins only through their APIs, in a file that a script runs. */
function setUpBuildScripts(project: Project): void {
  const paths = project.scripts.flatMap(([, script]) =>
    [...script.matchAll(callsOf("(?:node|tsx|bun)"))].flatMap(
      ([, args = ""]) => /\S+\.[cm]?[jt]s\b/.exec(args)?.[0] ?? [],
    ),
  );
  for (const path of new Set(paths.map((each) => each.replace(/^\.\//, "")))) {
    const text = project.read(path) ?? "";
    if (/(?:from |require\()["']esbuild["']/.test(text)) {
      project.tools.add("esbuild");
      project.hasCompiler = true;
      addPlugin(
        project,
        path,
        "esbuild",
        ["plugins"],
        /^(?:\w+\.|require\(.*\)\s*\.)?(?:build|context)$/,
      );
    } else if (text.includes("Bun.build(")) {
      addPlugin(project, path, "bun", ["plugins"], /^Bun\.build$/);
    }
  }
  if (runsCommand(project, "esbuild")) {
    project.tools.add("esbuild");
    project.hasCompiler = true;
    project.notes.add(
      "esbuild's command takes no plugins. Build from a script, with the same options:\n" +
        `import { build } from "esbuild";\n${importLine("esbuild")}\n` +
        'await build({ entryPoints: ["src/index.ts"], outdir: "dist", plugins: [match()] });',
    );
  }
}

function hasViteOnlyForVitest(project: Project): boolean {
  return (
    project.dependsOn("vitest") && !runsCommand(project, "vite") && !project.find(["index.html"])
  );
}

export function setUpBundlers(project: Project): void {
  let hasViteConfig = false;
  for (const { name, stem, entry, keys = ["plugins"], dependency } of bundlers) {
    const path = project.find(configNames(stem));
    if (!path && !(dependency && project.dependsOn(dependency))) continue;
    if (!path && name === "Vite" && hasViteOnlyForVitest(project)) continue;
    project.tools.add(name);
    project.hasCompiler ||= name !== "Vitest";
    if (path) addPlugin(project, path, entry, keys);
    // Vitest falls back on Vite's file, which a new one of its own would hide.
    else if (!(entry === "vite" && hasViteConfig)) {
      project.plan(`${stem}.mjs`, `${importLine(entry)}\n\nexport default ${pluginList(keys)};\n`);
    }
    hasViteConfig ||= entry === "vite";
  }
  setUpBuildScripts(project);
}
