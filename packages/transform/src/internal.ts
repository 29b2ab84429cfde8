/** What the Vite plugin and the hooks for Node share with the entries here. It is no public API. */
export { rollupPlugin, transformInRollup } from "./rollup-plugin";
export type { RollupContext } from "./rollup-plugin";
export { esbuildPlugin } from "./esbuild-plugin";
export { composeMaps, withInlineMap } from "./source-maps";
export { moduleTypeFor } from "./module-type";
export { formatMessage, SourceError } from "./messages";
export { withDefaults } from "./transform";
