/** What the ESLint parser needs to give types to rules. This is no public API. */
export { helpersPath, project } from "./projection/project";
export type { Projection } from "./projection/project";
