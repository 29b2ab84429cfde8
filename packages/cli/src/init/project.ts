import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { FileChange } from "../diff";
import { UserError } from "../user-error";
import { setJsonString } from "./edit/edits";

type Table = Record<string, string>;

interface Manifest {
  type?: string;
  main?: string;
  scripts?: Table;
  dependencies?: Table;
  devDependencies?: Table;
  [field: string]: unknown;
}

const configExtensions = ["ts", "mts", "cts", "js", "mjs", "cjs"];

/** The names that a configuration file in JavaScript or TypeScript can have. */
export const configNames = (stem: string): string[] =>
  configExtensions.map((extension) => `${stem}.${extension}`);

/** A project's files, with the changes that are planned for them. Only `save` writes. */
export class Project {
  /** The names of the tools that were found. */
  readonly tools = new Set<string>();
  /** What is left for the user to do. */
  readonly notes = new Set<string>();
  /** Whether a tool was found that compiles the project's code before it runs. */
  hasCompiler = false;
  needsInstall = false;
  readonly #planned = new Map<string, string>();

  constructor(readonly folder: string) {}

  #readDisk(path: string): string | undefined {
    const file = join(this.folder, path);
    return existsSync(file) ? readFileSync(file, "utf8") : undefined;
  }

  read(path: string): string | undefined {
    return this.#planned.get(path) ?? this.#readDisk(path);
  }

  /** The first of these files that exists. */
  find(paths: string[]): string | undefined {
    return paths.find((path) => existsSync(join(this.folder, path)));
  }

  plan(path: string, text: string): void {
    this.#planned.set(path, text);
  }

  /**
   * Plans an edit to a file that exists.
   *
   * @param edit Gives the new text, or `undefined` if it cannot be sure of it.
   * @param byHand What the user must then add.
   */
  edit(path: string, edit: (text: string) => string | undefined, byHand: string): void {
    const text = edit(this.read(path) ?? "");
    if (text === undefined) this.notes.add(`In ${path}, add:\n${byHand}`);
    else this.plan(path, text);
  }

  get manifest(): Manifest {
    const text = this.read("package.json");
    if (text === undefined) {
      throw new UserError(`There is no package.json in ${this.folder}. Run this in your project.`);
    }
    try {
      return Object(JSON.parse(text.trim()));
    } catch (error) {
      throw new UserError(`package.json is not valid JSON: ${Object(error).message}`);
    }
  }

  setInManifest(
    table: "scripts" | "dependencies" | "devDependencies",
    key: string,
    value: string,
  ): void {
    const byHand = `"${table}": { "${key}": ${JSON.stringify(value)} }`;
    this.edit("package.json", (text) => setJsonString(text, [table, key], value), byHand);
    if (table !== "scripts") this.needsInstall = true;
  }

  get scripts(): [name: string, command: string][] {
    return Object.entries(this.manifest.scripts ?? {}).filter(
      ([, each]) => typeof each === "string",
    );
  }

  dependsOn(...names: string[]): boolean {
    const { dependencies, devDependencies } = this.manifest;
    return names.some((name) => name in { ...dependencies, ...devDependencies });
  }

  get changes(): FileChange[] {
    return [...this.#planned]
      .map(([path, after]) => ({ path, before: this.#readDisk(path), after }))
      .filter(({ before, after }) => before !== after);
  }

  save(): void {
    for (const { path, after } of this.changes) {
      try {
        writeFileSync(join(this.folder, path), after);
      } catch (error) {
        throw new UserError(`Could not write ${path}: ${Object(error).message}`);
      }
    }
  }
}
