import { createRequire } from "node:module";
import type { Script } from "./scripts";

interface SvelteCompiler {
  preprocess(
    source: string,
    group: { script(block: { content: string; attributes: { lang?: string } }): void },
  ): Promise<unknown>;
}

/** Svelte's parser would parse the scripts too, so its preprocessor finds them. */
export async function findSvelteScripts(source: string, filename: string): Promise<Script[]> {
  const { preprocess }: SvelteCompiler = createRequire(filename)("svelte/compiler");
  const scripts: Script[] = [];
  await preprocess(source, {
    script({ content, attributes: { lang = "js" } }) {
      const start = source.indexOf(`>${content}</script`, scripts.at(-1)?.end) + 1;
      if (start === 0) return;
      scripts.push({ start, end: start + content.length, lang: lang.replace("typescript", "ts") });
    },
  });
  return scripts;
}
