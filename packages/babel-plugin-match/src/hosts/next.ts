import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";

/** Whether Next parses a file for its settings, by the file's path in the project. */
export function isNextRouteFile(path: string): boolean {
  return /^(?:src\/)?(?:proxy|middleware|pages\/.+|app\/(?:.+\/)?(?:page|layout|route))(?:\.\w+)+$/.test(
    path.replaceAll("\\", "/"),
  );
}

/** Settings that Next finds only by parsing the source, never by running it. */
const exportedSetting =
  /\bexport\s+(?:const\s+|\{[^}]*\b)(config|runtime|preferredRegion|maxDuration)\b/;

function findNextProject(folder: string): string | undefined {
  const isProject =
    existsSync(join(folder, "package.json")) &&
    [".next", ...["js", "mjs", "ts", "mts"].map((extension) => `next.config.${extension}`)].some(
      (name) => existsSync(join(folder, name)),
    );
  if (isProject) return folder;
  return dirname(folder) === folder ? undefined : findNextProject(dirname(folder));
}

/**
 * Refuses a file with a match if Next would lose a setting of it. Next parses route files before any
 * loader runs, and under webpack it takes one that it cannot parse to have no settings.
 */
export function checkNextFile(source: string, filename: string): void {
  const [, setting] = exportedSetting.exec(source) ?? [];
  const project = setting && findNextProject(dirname(resolve(filename)));
  if (!project || !isNextRouteFile(relative(project, filename))) return;
  const message =
    `Next reads \`${setting}\` from ${filename} before matches are compiled, and would ignore it. ` +
    "Move the match to another module, and import it here.";
  throw Object.assign(new Error(message), { stack: `Error: ${message}` });
}
