export { matchesSymbol } from "./matches-symbol.js";
export { MatchError } from "./match-error.js";
