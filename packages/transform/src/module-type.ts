import type { ModuleType } from "babel-plugin-match/internal/detect";

/** What reads the compiled file. Each has its own idea of which files are CommonJS. */
export type Host = "vite-server" | "rollup" | "rolldown" | "esbuild";

/** Gives `"module"` if the host takes the file for one although it mentions the names of CommonJS. */
export function moduleTypeFor(host: Host, source: string): ModuleType | undefined {
  if (host === "vite-server") {
    return /\b(?:module|exports|require)\b/.test(source) ? "module" : undefined;
  }
  // A file that asks whether CommonJS is there can run without it, but these hosts go by its exports.
  if (host !== "rollup" && /\bmodule\.exports\b|\bexports[.[]/.test(source)) return undefined;
  return /\btypeof\W+(?:module|exports|require)\b/.test(source) ? "module" : undefined;
}
