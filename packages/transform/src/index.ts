export { transform } from "./transform";
export type { Options, SourceMap, TransformOptions, TransformResult, Warning } from "./types";
