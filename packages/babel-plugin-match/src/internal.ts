/**
 * The compiler's checks and its coverage algorithm. This is no public API: it serves the
 * `@match-syntax` packages, which depend on one exact version of this one.
 */
export { analyze } from "./check/analyze";
export type { Analysis } from "./check/analyze";
export type { Use } from "./check/blocks";
export { findPitfalls } from "./pitfalls/find";
export { bindingsOf } from "./scope/variables";
export { canComplete, lastStatement } from "./tree/completion";
export type { Variable } from "./scope/variables";
export { canMatch, findUseless, findMissing } from "./coverage/arms";
export type { Typing } from "./coverage/arms";
export { isNullish, kinds, untyped } from "./coverage/domain";
export type {
  Collection,
  Domain,
  Extraction,
  Kind,
  Member,
  NamedPattern,
  Selector,
} from "./coverage/domain";
export type { Missing, Witness } from "./coverage/usefulness";
export {
  isCapitalised,
  isClassLike,
  namePath,
  needsKey,
  patternsOf,
  propertiesOf,
  splitAtRest,
  staticKey,
  subpatterns,
} from "./tree/patterns";
export { isFunction, isJump, isLoop, isStatement, nodeTest, unwrap } from "./tree/host-nodes";
export {
  asMatch,
  forEachChild,
  isMatchNode,
  isMatchOrIs,
  located,
  nodesIn,
  rangeOf,
  testsInChain,
} from "./tree/walk";
export { graft } from "./stand-in/graft";
export type { Patchwork } from "./stand-in/patchwork";
export { isCode, writeStandIn } from "./stand-in/write";
export { parseForTool, reachesMatch, syntaxPlugins } from "./stand-in/syntax";
export { namedGroups } from "./parse/regexp-groups";
export { isDeclarationFile, languageOf } from "./text/language";
export type { Language } from "./text/language";
export { LineTable } from "./text/line-table";
export { OffsetMap } from "./text/offset-map";
export type { Mapping, Range } from "./text/offset-map";
export { resolveOptions } from "./options";
export type { Options } from "./options";
export { countBelow } from "./text/sorted";
export { readCallStack } from "./hosts/call-stack";
export { withoutPosition } from "./diagnostics";
export { applyEdits } from "./text/edits";
export type { Edit } from "./text/edits";
export { indentationAt, lineBreakOf, startsLine } from "./text/layout";
