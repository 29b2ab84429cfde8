/** Finds the projects that a command line names. */
import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { UsageError } from "./engine";
import type { Config, Engine } from "./engine";
import type { Flags } from "./flags";

function configAt(path: string): string {
  const file = statSync(path, { throwIfNoEntry: false })?.isDirectory()
    ? join(path, "tsconfig.json")
    : path;
  if (!existsSync(file))
    throw new UsageError(
      `There is no ${file}. Give the path of a tsconfig.json, or of its folder.`,
    );
  return resolve(file).replaceAll("\\", "/");
}

function nearestConfig(directory: string): string {
  if (existsSync(join(directory, "tsconfig.json"))) return configAt(directory);
  if (dirname(directory) !== directory) return nearestConfig(dirname(directory));
  throw new UsageError(
    "There is no tsconfig.json here or above. Name a project with -p, or create one with --init.",
  );
}

/** In order: each comes after the projects that it refers to. */
export function findProjects(
  { isBuild, rest }: Flags,
  commandLine: Config,
  engine: Engine,
): Config[] {
  const { options, fileNames } = commandLine;
  if (!isBuild) {
    if (options.project && fileNames.length > 0)
      throw new UsageError("Give either --project or source files, not both.");
    if (fileNames.length > 0) return [commandLine];
    return [
      engine.parseConfigFile(
        options.project ? configAt(options.project) : nearestConfig(process.cwd()),
        rest,
      ),
    ];
  }

  const ordered = new Map<string, Config>();
  function visit(path: string, users: string[]): void {
    if (users.includes(path))
      throw new UsageError(
        `These projects refer to each other: ${[...users, path].join(" > ")}. Remove one reference.`,
      );
    if (ordered.has(path)) return;
    const config = engine.parseConfigFile(path, rest);
    for (const reference of config.references) visit(configAt(reference), [...users, path]);
    ordered.set(path, config);
  }
  for (const path of fileNames.length > 0 ? fileNames : ["."]) visit(configAt(path), []);
  return [...ordered.values()];
}
