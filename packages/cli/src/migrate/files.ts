/** Finds, reads and writes the files to migrate. */
import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { isDeclarationFile, languageOf } from "babel-plugin-match/internal";
import ignore from "ignore";
import type { Ignore } from "ignore";
import { UserError } from "../user-error";

interface IgnoreFile {
  folder: string;
  rules: Ignore;
}

function readIgnoreFile(folder: string): IgnoreFile[] {
  const path = join(folder, ".gitignore");
  return existsSync(path)
    ? [{ folder, rules: ignore({ ignoreCase: false }).add(readFileSync(path, "utf8")) }]
    : [];
}

/** The .gitignore files of the folders above `path`, from the root of its repository down. */
function readIgnoreFilesAbove(path: string): IgnoreFile[] {
  const folder = dirname(path);
  if (folder === path || existsSync(join(path, ".git"))) return [];
  return [...readIgnoreFilesAbove(folder), ...readIgnoreFile(folder)];
}

function isIgnored(path: string, isFolder: boolean, ignoreFiles: IgnoreFile[]): boolean {
  const verdicts = ignoreFiles.map(({ folder, rules }) =>
    rules.test(relative(folder, path).replaceAll(sep, "/") + (isFolder ? "/" : "")),
  );
  return verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false;
}

function filesIn(folder: string, outer: IgnoreFile[]): string[] {
  const ignoreFiles = [...outer, ...readIgnoreFile(folder)];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (
      ["node_modules", ".git"].includes(entry.name) ||
      isIgnored(path, entry.isDirectory(), ignoreFiles)
    )
      return [];
    if (entry.isDirectory()) return filesIn(path, ignoreFiles);
    return entry.isFile() && languageOf(path) ? [path] : [];
  });
}

/** The source files at and under `paths`. A file that is named is taken even if Git ignores it. */
export function findFiles(paths: string[]): string[] {
  const files = paths.flatMap((given) => {
    if (!existsSync(given)) throw new UserError(`There is no file or folder "${given}".`);
    const path = realpathSync(resolve(given));
    if (statSync(path).isDirectory()) return filesIn(path, readIgnoreFilesAbove(path));
    if (!languageOf(path)) throw new UserError(`"${given}" is no JavaScript or TypeScript file.`);
    return [path];
  });
  return [...new Set(files)].filter((path) => !isDeclarationFile(path)).sort();
}

/** Reads a file with its byte order mark. It throws if writing the text back would alter the bytes. */
export function readText(path: string): string {
  return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(readFileSync(path));
}

/** Replaces a file in one step, so that an interruption leaves the old text or the new. */
export function replaceFile(path: string, text: string): void {
  accessSync(path, constants.W_OK);
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, text, { flag: "wx" });
    chmodSync(draft, statSync(path).mode);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
