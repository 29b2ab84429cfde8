/** Patches to the CommonJS loader, which Node 20 and tsx run without asking any module hook. */
import fs from "node:fs";
import Module, { createRequire } from "node:module";
import { compile, isSourceFile, sourceToRun } from "./compile";
import { ownManifest, ownRuntimeEntry } from "./own-runtime";
import type { Settings } from "./settings";

const loader = Module as unknown as {
  _resolveFilename(specifier: string, ...rest: unknown[]): string;
  prototype: {
    _compile(source: string, filename: string, format?: string): unknown;
    load(filename: string): void;
  };
};

export function patchResolve(): void {
  const resolveFilename = loader._resolveFilename;
  loader._resolveFilename = function (specifier, ...rest) {
    try {
      return resolveFilename.call(this, specifier, ...rest);
    } catch (error) {
      const entry = ownRuntimeEntry(specifier);
      if (!entry) throw error;
      return createRequire(ownManifest).resolve(entry);
    }
  };
}

export function patchCompile(settings: Settings): void {
  const compileModule = loader.prototype._compile;
  loader.prototype._compile = function (source, filename, format) {
    const compiled = isSourceFile(filename, settings) && compile(source, filename, settings);
    if (!compiled) return compileModule.call(this, source, filename, format);
    return compileModule.call(this, sourceToRun(compiled), filename, compiled.format);
  };
}

/** tsx reads a required file from disk and asks no other hook, so that one read is answered here. */
export function patchReadsOfTsx(settings: Settings): void {
  const { load } = loader.prototype;
  loader.prototype.load = function (filename) {
    const { readFileSync } = fs;
    const compiled =
      isSourceFile(filename, settings) &&
      compile(readFileSync(filename, "utf8"), filename, settings);
    if (!compiled) return load.call(this, filename);

    const restore = (): void => void (fs.readFileSync = readFileSync);
    fs.readFileSync = ((path, options) => {
      if (path !== filename) return readFileSync(path, options);
      restore();
      return sourceToRun(compiled);
    }) as typeof readFileSync;
    try {
      load.call(this, filename);
    } finally {
      restore();
    }
  };
}
