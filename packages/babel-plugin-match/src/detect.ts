/** Tells which files may hold a match, without loading a parser. Like `internal`, it is not public. */
export { mayContainMatch, mayContainMatchExpression } from "./parse/prefilter";
export { isDeclarationFile, languageOf } from "./text/language";
export type { Language } from "./text/language";
export { LineTable } from "./text/line-table";
export { checkNextFile, isNextRouteFile } from "./hosts/next";
export { packageTypeOf } from "./hosts/package-type";
export type { ModuleType } from "./hosts/package-type";
export { resolveOptions } from "./options";
export type { Options } from "./options";
