import { project } from "../projection/project";
import type { Projection } from "../projection/project";
import type { InputLog } from "./inputs";
import { isSourceName, readText } from "./read-text";

/** The source files, as they were when TypeScript last read them. */
export class Sources {
  readonly #files = new Map<string, { source: string; projection?: Projection }>();
  /** Takes each query of the file system, while a result is being worked out that will be kept. */
  log: InputLog | undefined;

  withLog<Result>(log: InputLog | undefined, work: () => Result): Result {
    this.log = log;
    try {
      return work();
    } finally {
      this.log = undefined;
    }
  }

  /** The text that TypeScript gets for a file: its projection if it holds a match. */
  read(fileName: string): string | undefined {
    this.log?.add("content", fileName);
    const source = readText(fileName);
    if (source === undefined) this.#files.delete(fileName);
    if (source === undefined || !isSourceName(fileName)) return source;
    if (this.#files.get(fileName)?.source !== source)
      this.#files.set(fileName, { source, projection: project(fileName, source) });
    const projection = this.projectionOf(fileName);
    // Only the syntax error of an unparsed file is reported, and its text could crash TypeScript.
    return !projection ? source : projection.tree ? projection.text : "";
  }

  readonly projectionOf = (fileName: string): Projection | undefined =>
    this.#files.get(fileName)?.projection;

  readonly holdsMatch = (fileName: string): boolean =>
    isSourceName(fileName) &&
    this.read(fileName) !== undefined &&
    this.projectionOf(fileName) !== undefined;
}
