// What build.mjs puts into the bundles.
declare const EXAMPLES: { title: string; source: string }[];
declare const MATCH_GRAMMAR: import("vscode-textmate").IRawGrammar;
declare const WORKER_CODE: string;

declare module "*.wasm" {
  const bytes: Uint8Array;
  export default bytes;
}
