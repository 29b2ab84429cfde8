export { matchesSymbol } from "./matches-symbol.js";
export { MatchError } from "./match-error.js";
export { Cons, type List } from "./cons.js";
export { Items } from "./items.js";
export { matches } from "./data-patterns/matches.js";
export { pattern, type Pattern } from "./data-patterns/pattern.js";
export { patternMatch } from "./data-patterns/pattern-match.js";
export { _ } from "./data-patterns/wildcard.js";
export * from "./compiled/index.js";
