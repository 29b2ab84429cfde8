import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

export type ModuleType = "module" | "commonjs";

const typeByFolder = new Map<string, ModuleType | undefined>();

function typeOfFolder(folder: string): ModuleType | undefined {
  if (!typeByFolder.has(folder)) typeByFolder.set(folder, readType(folder));
  return typeByFolder.get(folder);
}

function readType(folder: string): ModuleType | undefined {
  if (basename(folder) === "node_modules") return undefined;
  const manifest = join(folder, "package.json");
  if (!existsSync(manifest)) {
    return dirname(folder) === folder ? undefined : typeOfFolder(dirname(folder));
  }
  try {
    const { type } = JSON.parse(readFileSync(manifest, "utf8").trim());
    return type === "module" || type === "commonjs" ? type : undefined;
  } catch {
    // Whatever runs the file reports a broken package.json better.
    return undefined;
  }
}

/** The `type` in the nearest package.json, if it has one. */
export function packageTypeOf(filename: string): ModuleType | undefined {
  return typeOfFolder(dirname(resolve(filename)));
}
