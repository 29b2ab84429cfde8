import type { Edit } from "babel-plugin-match/internal";
import type { Node } from "babel-plugin-match/parser";
import type { Definitions } from "./code/definitions";
import type { Source } from "./code/source";

export interface MigrationContext {
  source: Source;
  definitions: Definitions;
  /** Whether `match-tsc` may take over the proof that a `switch` is exhaustive. */
  exhaustive: boolean;
}

export type SiteKind = "switch" | "ts-pattern";

/** A piece of code that could become a match. */
export interface Site {
  kind: SiteKind;
  node: Node;
  /** @throws A `Refusal`, if the site must stay as it is. */
  convert(): Edit;
}
