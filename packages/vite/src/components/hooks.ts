import type { Options, SourceMap } from "@match-syntax/transform";
import { composeMaps, transformInRollup } from "@match-syntax/transform/internal";
import type { RollupContext } from "@match-syntax/transform/internal";
import { mayContainMatch } from "babel-plugin-match/internal/detect";
import type { Plugin, ResolvedConfig } from "vite" with { "resolution-mode": "import" };
import { findAstroScripts } from "./astro";
import { transformScripts } from "./scripts";
import type { Script } from "./scripts";
import { findSvelteScripts } from "./svelte";
import { findVueScripts, interceptVueReads, loadVueCompiler } from "./vue";
import type { VueCompiler } from "./vue";

interface ComponentHooks {
  configResolved(config: ResolvedConfig): void;
  load: Plugin["load"];
  /** Whether an id is a whole component, and not a part of one or its text. */
  isComponent(id: string): boolean;
  handler(this: RollupContext, source: string, id: string): Promise<{ code: string } | null>;
}

/** The hooks that compile the scripts of Vue, Svelte and Astro components. */
export function componentHooks(options: Required<Options>): ComponentHooks {
  let vuePlugin: Plugin | undefined;
  let vueCompiler: VueCompiler | undefined;
  const mapByComponent = new Map<string, SourceMap>();

  async function findScripts(source: string, filename: string): Promise<Script[]> {
    if (filename.endsWith(".svelte")) return findSvelteScripts(source, filename);
    if (filename.endsWith(".astro")) return findAstroScripts(source);
    return findVueScripts(source, filename, vueCompiler ?? loadVueCompiler(filename));
  }

  return {
    configResolved({ plugins, root }) {
      vuePlugin = plugins.find(({ name, api }) => name === "vite:vue" && api?.options);
      if (vuePlugin) vueCompiler = interceptVueReads(vuePlugin.api, root, options);
    },

    isComponent: (id) =>
      /^[^?]*\.(?:vue|svelte|astro)(?:\?|$)/.test(id) &&
      !/[?&](?:vue|svelte|astro|raw|url)\b/.test(id),

    async handler(source, id) {
      const [filename = id] = id.split("?");
      const scripts = mayContainMatch(source) ? await findScripts(source, filename) : [];
      const result = transformInRollup(this, () =>
        transformScripts(source, filename, scripts, options),
      );
      if (result) mapByComponent.set(filename, result.map);
      else mapByComponent.delete(filename);
      return result;
    },

    // Vue serves some scripts as modules of their own, with maps that lead only to the compiled text.
    async load(id, ...rest) {
      const [filename = id] = id.split("?vue&type=script");
      const map = filename !== id && mapByComponent.get(filename);
      const hook = vuePlugin?.load;
      if (!map || !hook) return null;
      const loaded = await ("handler" in hook ? hook.handler : hook).call(this, id, ...rest);
      if (!loaded || typeof loaded === "string" || !loaded.map) return loaded;
      return { ...loaded, map: composeMaps(loaded.map as SourceMap, map) };
    },
  };
}
