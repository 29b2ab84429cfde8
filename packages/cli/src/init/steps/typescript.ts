import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, resolve } from "node:path";
import { parseTsconfig } from "get-tsconfig";
import type { TsConfigJsonResolved } from "get-tsconfig";
import { intersects, minVersion, satisfies, validRange } from "semver";
import { addToArray, editFile } from "../edit/edits";
import type { Project } from "../project";
import { rewriteCalls } from "../scripts";

const supported = "^5.9.0 || ^6.0.0 || >=7.1.0";

type Configs = Map<string, TsConfigJsonResolved | undefined>;

/** Reads the tsconfig at a file or folder, and those that it refers to. An unreadable one has no value. */
function readConfigs(place: string, configs: Configs = new Map()): Configs {
  const path = place.endsWith(".json") ? place : join(place, "tsconfig.json");
  if (configs.has(path) || !existsSync(path)) return configs;
  try {
    configs.set(path, parseTsconfig(path));
  } catch {
    configs.set(path, undefined);
  }
  for (const reference of configs.get(path)?.references ?? []) {
    readConfigs(resolve(dirname(path), reference.path), configs);
  }
  return configs;
}

/** A config that only lists other projects has no sources of its own. */
const hasSources = (config: TsConfigJsonResolved | undefined): boolean =>
  config?.files?.length !== 0 || Boolean(config.include?.length);

function writesJavaScript(project: Project, args: string): boolean {
  if (
    /--(?:noEmit|emitDeclarationOnly)\b(?! false)|--(?:init|version|showConfig|clean)\b/.test(args)
  ) {
    return false;
  }
  const [, place = "."] = /\s(?:-p|--project|-b|--build)\s+([^\s-]\S*)/.exec(args) ?? [];
  return [...readConfigs(resolve(project.folder, place)).values()].some((config) => {
    const { noEmit, emitDeclarationOnly } = config?.compilerOptions ?? {};
    return config && hasSources(config) && !noEmit && !emitDeclarationOnly;
  });
}

function replaceTsc(project: Project): void {
  rewriteCalls(project, "tsc", (args, name) => {
    if (!writesJavaScript(project, args)) return `match-tsc${args}`;
    project.notes.add(
      `The script "${name}" has tsc write JavaScript, which it cannot do for a match. Check with ` +
        "`match-tsc --noEmit`, and build with match-syntax/esbuild, or run the sources with " +
        "`node --import match-syntax/register`.",
    );
    return undefined;
  });
}

function addEditorPlugin(project: Project): void {
  for (const [absolute, config] of readConfigs(project.folder)) {
    const path = relative(project.folder, absolute);
    const plugins = config?.compilerOptions?.plugins ?? [];
    const isListed = JSON.stringify([plugins, project.read(path)]).includes(
      "match-syntax/typescript",
    );
    if (path.startsWith("..") || !hasSources(config) || isListed) continue;
    const item = '{ "name": "match-syntax/typescript" }';
    project.edit(
      path,
      (text) =>
        // A new list would hide one that the file inherits.
        plugins.length > 0 && !text.includes('"plugins"')
          ? undefined
          : editFile(text, path, (file) =>
              addToArray(file, ["compilerOptions", "plugins"], item, "last"),
            ),
      `"compilerOptions": { "plugins": [${[...plugins.map((each) => JSON.stringify(each)), item].join(", ")}] }`,
    );
  }
}

function findInstalledVersion(project: Project): string | undefined {
  try {
    return createRequire(join(project.folder, "package.json"))("typescript/package.json").version;
  } catch {
    return undefined;
  }
}

function checkVersion(project: Project): void {
  const table = project.manifest.dependencies?.typescript ? "dependencies" : "devDependencies";
  const range = validRange(project.manifest[table]?.typescript ?? "none") ?? undefined;
  const installed = findInstalledVersion(project);
  // The range may have been raised since the last install.
  const isCurrent = installed && (!range || satisfies(installed, range));
  const version = isCurrent ? installed : range && minVersion(range)?.version;
  if (!version || satisfies(version, supported, { includePrerelease: true })) return;

  if (range && version.startsWith("7.0.")) {
    const [prefix = ""] = /^[~^]/.exec(project.manifest[table]?.typescript ?? "") ?? [];
    project.setInManifest(table, "typescript", `${prefix}7.1.2`);
  } else if (isCurrent || !intersects(range ?? "*", supported)) {
    project.notes.add(
      `match-tsc cannot use TypeScript ${version}. Install 5.9, 6, or 7.1 or later.`,
    );
  }
}

export function setUpTypeScript(project: Project): void {
  if (!project.dependsOn("typescript") && !project.find(["tsconfig.json"])) return;
  project.tools.add("TypeScript");
  checkVersion(project);
  replaceTsc(project);
  addEditorPlugin(project);
}
