/** The parser, for tools that must see a match as it was written. */
export { MatchSyntaxError } from "./diagnostics";
export type { Diagnostic } from "./diagnostics";
export { parse } from "./parse/file";
export { mayContainMatch } from "./parse/prefilter";
export { visitorKeys } from "./tree/nodes";
export type * from "./tree/nodes";
