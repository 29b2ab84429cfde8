// What compiled code calls. Published code depends on each of these, so none may ever change.
export { partsOf } from "./parts-of.js";
export { raise } from "./raise.js";
export { known, matchesValue } from "./value-rule.js";
