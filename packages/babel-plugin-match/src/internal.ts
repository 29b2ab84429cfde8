/**
 * The compiler's checks and its coverage algorithm. This is no public API: it serves the
 * `@match-syntax` packages, which depend on one exact version of this one.
 */
export { analyze } from "./check/analyze";
export type { Analysis } from "./check/analyze";
export { lastStatement } from "./check/blocks";
export type { Use } from "./check/blocks";
export type { Variable } from "./check/variables";
export { canMatch, findDead, findMissing } from "./coverage/arms";
export type { Typing } from "./coverage/arms";
export { kinds, untyped } from "./coverage/domain";
export type { Domain, Extraction, Kind, Member, NamedPattern, Selector } from "./coverage/domain";
export type { Missing, Witness } from "./coverage/usefulness";
export {
  isCapitalised,
  isClassLike,
  namePath,
  needsKey,
  splitAtRest,
  staticKey,
  subpatterns,
} from "./tree/patterns";
export { asMatch, forEachChild, isFunction } from "./tree/walk";
export { graft } from "./tools/graft";
export type { Patchwork } from "./tools/patchwork";
export { isMatchNode, writeStandIn } from "./tools/stand-in";
export { languageOf, parseForTool, syntaxPlugins } from "./tools/syntax";
export type { Language } from "./tools/syntax";
export { compile } from "./compile";
export { resolveOptions } from "./options";
export type { Options } from "./options";
export { countBelow } from "./sorted";
