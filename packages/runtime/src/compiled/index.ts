// What compiled code calls. Published code depends on each of these, so none may ever change.
export { areComparable, hasOnlyKeys, partsOf, raise } from "./checks.js";
export { matchesName, matchesValue } from "./value-rule.js";
