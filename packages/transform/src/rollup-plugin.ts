import { languageOf } from "babel-plugin-match/internal/detect";
import { explainLostDeclarations } from "./declaration-plugins";
import { moduleTypeFor } from "./module-type";
import { SourceError } from "./messages";
import { transform } from "./transform";
import type { Options, TransformResult } from "./types";

/** What Rollup, Rolldown and Vite give a `transform` hook as `this`. */
export interface RollupContext {
  meta: { rollupVersion: string; rolldownVersion?: string };
  warn(log: { message: string }, pos?: number): void;
  error(log: { message: string; stack?: string }, pos?: number): never;
}

type HookResult = Omit<TransformResult, "warnings"> | null;

/** Runs a transform, and reports its problems. From an offset, the bundler makes a code frame. */
export function transformInRollup(
  context: RollupContext,
  run: () => TransformResult | null,
): HookResult {
  try {
    const result = run();
    for (const { message, pos } of result?.warnings ?? []) context.warn({ message }, pos);
    return result && { code: result.code, map: result.map };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    return context.error({ message: error.reason, stack: "" }, error.pos);
  }
}

interface RollupPlugin {
  name: string;
  buildStart(options: { plugins?: { name: string }[] }): void;
  transform: {
    order: "pre";
    handler(this: RollupContext, source: string, id: string): HookResult;
  };
}

export function rollupPlugin(options: Required<Options>, isServing = () => false): RollupPlugin {
  let pluginNames: string[] = [];
  return {
    name: "match",
    buildStart(config) {
      pluginNames = config?.plugins?.map(({ name }) => name) ?? [];
    },
    transform: {
      // No other plugin can parse a match, wherever it stands in the list.
      order: "pre",
      handler(source, id) {
        const [filename = id] = id.split("?");
        // A script inside a page has its extension at the end of the query.
        const language = languageOf(filename) ?? languageOf(id);
        if (!language) return null;
        const bundler = this.meta.rolldownVersion ? "rolldown" : "rollup";
        const moduleType = moduleTypeFor(isServing() ? "vite-server" : bundler, source);
        const result = transformInRollup(this, () =>
          transform(source, { ...options, filename, language, moduleType }),
        );
        const isTyped = result && language !== "js" && !isServing();
        const message = isTyped && explainLostDeclarations(pluginNames, filename);
        return message ? this.error({ message, stack: "" }) : result;
      },
    },
  };
}
