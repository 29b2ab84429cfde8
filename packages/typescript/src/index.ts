import { createPlugin } from "./editor/plugin";

/**
 * The tsserver plugin. TypeScript loads it; programs have no use for it.
 *
 * @example
 * // tsconfig.json
 * { "compilerOptions": { "plugins": [{ "name": "@match-syntax/typescript" }] } }
 */
const plugin: (modules: { typescript: never }) => object = createPlugin;

export = plugin;
