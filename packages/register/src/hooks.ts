/** Node's module hooks. `Module.register` loads this file on a thread of its own. */
import { readFileSync } from "node:fs";
import type {
  LoadHook,
  LoadHookContext,
  ResolveFnOutput,
  ResolveHook,
  ResolveHookContext,
} from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { compile, isSourceFile, sourceToRun } from "./compile";
import { ownManifest, ownRuntimeEntry } from "./own-runtime";
import type { Settings } from "./settings";

function loadFile(
  settings: Settings,
  ...[url, context, next]: Parameters<LoadHook>
): ReturnType<LoadHook> {
  const filename = url.startsWith("file:") && fileURLToPath(url);
  // A required file is compiled in the CommonJS loader.
  const isOurs = filename && isSourceFile(filename, settings) && !isRequired(context);
  const compiled = isOurs && compile(readFileSync(filename, "utf8"), filename, settings);
  if (!compiled) return next(url, context);
  // So is one that is given no source here. With a source, it would get only a part of `require`.
  const source = compiled.format === "module" ? sourceToRun(compiled) : (null as never);
  return { format: compiled.format, source, shortCircuit: true };
}

function isRequired({ conditions }: LoadHookContext): boolean {
  return [...(conditions ?? [])].includes("require");
}

function resolveOwnRuntime<Result>(
  error: unknown,
  specifier: string,
  context: ResolveHookContext,
  next: (specifier: string, context: ResolveHookContext) => Result,
): Result {
  const entry = ownRuntimeEntry(specifier);
  if (!entry) throw error;
  return next(entry, { ...context, parentURL: pathToFileURL(ownManifest).href });
}

export function synchronousHooks(settings: Settings): object {
  return {
    resolve(
      specifier: string,
      context: ResolveHookContext,
      next: (specifier: string, context: ResolveHookContext) => ResolveFnOutput,
    ) {
      try {
        return next(specifier, context);
      } catch (error) {
        return resolveOwnRuntime(error, specifier, context, next);
      }
    },
    load: (...args: Parameters<LoadHook>) => loadFile(settings, ...args),
  };
}

let threadSettings: Settings;

export function initialize(settings: Settings): void {
  threadSettings = settings;
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    return await next(specifier, context);
  } catch (error) {
    return resolveOwnRuntime(error, specifier, context, next);
  }
};

export const load: LoadHook = (...args) => loadFile(threadSettings, ...args);
