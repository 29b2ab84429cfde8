/**
 * A check depends on all that TypeScript asked of the file system, and not only on the files that
 * it read: a file that was missing can appear, and an import then resolves to it.
 */
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";

export function hash(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("base64url");
}

function listEntries(path: string): string[] {
  return readdirSync(path, { withFileTypes: true })
    .filter((entry) => !entry.isFile() || /\.(?:[cm]?[jt]sx?|json)$/i.test(entry.name))
    .map(({ name }) => name);
}

const queries = {
  content: (path) => hash(readFileSync(path)),
  entries: (path) => hash(listEntries(path).sort().join("/")),
  kind: (path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    return !stats ? "none" : stats.isDirectory() ? "folder" : "file";
  },
  realPath: (path) => realpathSync.native(path),
} satisfies Record<string, (path: string) => string>;

export type Query = keyof typeof queries;
export type Input = [query: Query, path: string, answer: string];

function ask(query: Query, path: string): string {
  try {
    return queries[query](path);
  } catch (error) {
    return String((error as NodeJS.ErrnoException).code);
  }
}

export function findChangedInput(inputs: Iterable<Input>): Input | undefined {
  for (const input of inputs) if (ask(input[0], input[1]) !== input[2]) return input;
  return undefined;
}

export class InputLog implements Iterable<Input> {
  readonly #inputs = new Map<string, Input>();

  constructor(inputs: Input[] = []) {
    for (const input of inputs) this.#inputs.set(input[0] + input[1], input);
  }

  /** Call it before TypeScript asks, so that a change in between counts as a change after. */
  add(query: Query, name: string): void {
    const path = resolve(name);
    if (!this.#inputs.has(query + path))
      this.#inputs.set(query + path, [query, path, ask(query, path)]);
  }

  [Symbol.iterator](): Iterator<Input> {
    return this.#inputs.values();
  }
}
