export { equals } from "../equals.js";
export { Just, Left, Nothing, Pair, Right, Unit } from "./values.js";
export { Mapping } from "./mapping.js";
export type { FiniteType, ValueOf } from "./finite-type.js";
export { T } from "./builders.js";
export { cardinality, enumerate, explode, unmatched } from "./queries.js";
