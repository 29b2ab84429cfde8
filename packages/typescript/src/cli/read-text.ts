import { readFileSync } from "node:fs";
import { isDeclarationFile, languageOf } from "babel-plugin-match/internal/detect";
import { CommandError } from "./errors";

const absenceCodes = ["ENOENT", "ENOTDIR", "EISDIR", "ENAMETOOLONG"];

/**
 * Decodes as TypeScript does: by the byte-order mark, which is then left out.
 *
 * @returns `undefined` if there is no such file.
 * @throws A `CommandError` if there is one, but it cannot be read.
 */
export function readText(fileName: string): string | undefined {
  let bytes: Buffer;
  try {
    bytes = readFileSync(fileName);
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (absenceCodes.includes(code)) return undefined;
    throw new CommandError(
      `${fileName} cannot be read (${code}). Make it readable, or take it out of the project.`,
    );
  }
  const mark = bytes.toString("hex", 0, 2);
  const encoding = mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}

/** Whether a file is of a kind that can hold a match. */
export function isSourceName(fileName: string): boolean {
  return languageOf(fileName) !== undefined && !isDeclarationFile(fileName);
}
