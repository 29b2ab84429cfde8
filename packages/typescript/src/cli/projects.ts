/** Finds the projects that a command line names. */
import { statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Engine, Project } from "./engine";
import { RefusedByTsc } from "./errors";
import type { Flags } from "./flags";
import type { InputLog } from "./inputs";

function normalize(path: string): string {
  return resolve(path).replaceAll("\\", "/");
}

/** In order: each comes after the projects that it refers to. */
function findBuildOrder(names: string[], args: string[], engine: Engine): Project[] {
  const ordered = new Map<string, Project>();
  function visit(path: string, dependents: string[]): void {
    if (dependents.includes(path)) throw new RefusedByTsc("The references form a cycle.");
    if (ordered.has(path)) return;
    const project = engine.parseConfigFile(path, args, true);
    for (const reference of project.references) visit(reference, [...dependents, path]);
    ordered.set(path, project);
  }
  for (const name of names.length > 0 ? names : ["."])
    visit(normalize(name.endsWith(".json") ? name : join(name, "tsconfig.json")), []);
  return [...ordered.values()];
}

export function findProjects(
  { build, compilerArgs }: Flags,
  engine: Engine,
  log?: InputLog,
): Project[] {
  function isFile(path: string): boolean {
    log?.add("kind", path);
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  }

  function findNearestConfig(folder: string): string | undefined {
    const path = join(folder, "tsconfig.json");
    if (isFile(path)) return path;
    return dirname(folder) === folder ? undefined : findNearestConfig(dirname(folder));
  }

  const commandLine = engine.parseCommandLine(compilerArgs);
  const { options, rootNames } = commandLine;
  if (build) return findBuildOrder(rootNames, compilerArgs, engine);
  if (rootNames.length > 0) {
    const mindsConfig = parseInt(engine.version) >= 6 && !options.ignoreConfig;
    if (options.project || (mindsConfig && findNearestConfig(process.cwd())))
      throw new RefusedByTsc("There are both source files and a project.");
    return [commandLine];
  }
  const { project } = options;
  const path = !project
    ? findNearestConfig(process.cwd())
    : isFile(project)
      ? project
      : [join(project, "tsconfig.json")].find(isFile);
  if (!path) throw new RefusedByTsc("There is no configuration file.");
  return [engine.parseConfigFile(normalize(path), compilerArgs, false)];
}
