import { readFileSync } from "node:fs";
import { project } from "../projection/project";
import type { Projection } from "../projection/project";

/** Decodes as TypeScript does: by the byte-order mark, which is then left out. */
export function readText(fileName: string): string | undefined {
  let bytes: Buffer;
  try {
    bytes = readFileSync(fileName);
  } catch {
    return undefined;
  }
  const mark = bytes.toString("hex", 0, 2);
  return new TextDecoder(
    mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8",
  ).decode(bytes);
}

/** The files that hold a match, as they were when TypeScript last read them. */
export class Sources {
  readonly #projections = new Map<string, Projection>();

  /** The text that TypeScript gets in place of `source`, if that holds a match. */
  project(fileName: string, source: string): string | undefined {
    const known = this.#projections.get(fileName);
    const projection = known?.source === source ? known : project(fileName, source);
    if (projection) this.#projections.set(fileName, projection);
    else this.#projections.delete(fileName);
    return projection?.text;
  }

  readonly projectionOf = (fileName: string): Projection | undefined =>
    this.#projections.get(fileName);
}
