/** Finds valid code that seldom does what its author meant. In doubt, each check stays quiet. */
import type { Analysis } from "../check/analyze";
import type { Diagnostic } from "../diagnostics";
import { findGlobalPitfalls } from "./globals";
import { findPatternPitfalls } from "./patterns";
import { findStatementPitfalls } from "./statements";

/** In source order. */
export function findPitfalls(analysis: Analysis, source: string): Diagnostic[] {
  return [
    ...findStatementPitfalls(analysis),
    ...findPatternPitfalls(analysis, source),
    ...findGlobalPitfalls(analysis),
  ].sort((left, right) => left.start - right.start);
}
