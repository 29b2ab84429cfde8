/** Migrates the text of one file. */
import {
  findPitfalls,
  languageOf,
  located,
  rangeOf,
  withoutPosition,
} from "babel-plugin-match/internal";
import type { Edit } from "babel-plugin-match/internal";
import type { Definitions } from "./code/definitions";
import { Refusal } from "./code/refusal";
import { contains, Source } from "./code/source";
import type { MigrationContext, Site, SiteKind } from "./site";
import { findSwitches } from "./switch/sites";
import { findTsPatternCalls } from "./ts-pattern/sites";
import { removeUnusedImports } from "./unused-imports";

export interface LeftSite {
  kind: SiteKind;
  reason: string;
  /** Its offset in the migrated text. */
  start: number;
}

export interface Migration {
  text: string;
  converted: SiteKind[];
  left: LeftSite[];
}

interface Conversion {
  site: Site;
  edit: Edit;
}

/** The codes of the compiler's errors and warnings. */
function findDiagnosticCodes({ analysis, text }: Source): string[] {
  return [...analysis.diagnostics, ...findPitfalls(analysis, text)].map(({ code }) => code);
}

/** Gives the edited file, or else what the compiler has against it. */
function tryEdits(source: Source, edits: Edit[]): Source | string {
  try {
    const edited = source.edit(edits);
    const known = findDiagnosticCodes(source);
    const found = findDiagnosticCodes(edited).find((code) => {
      const index = known.indexOf(code);
      if (index >= 0) known.splice(index, 1);
      return index < 0;
    });
    return found ? `as a match it would get ${found}` : edited;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return `as a match it would not parse: ${withoutPosition(error.message)}`;
  }
}

/** Converts the sites that have no convertible site inside, so that an outer one sees their matches. */
function convertInnermost(
  context: MigrationContext,
  isCareful: boolean,
): { conversions: Conversion[]; left: LeftSite[] } {
  const sites = [...findSwitches(context), ...findTsPatternCalls(context)];
  const size = ({ node }: Site): number => located(node).end - located(node).start;
  const conversions: Conversion[] = [];
  const left: LeftSite[] = [];
  for (const site of sites.sort((a, b) => size(a) - size(b))) {
    if (conversions.some((inner) => contains(rangeOf(site.node), rangeOf(inner.site.node))))
      continue;
    try {
      const edit = site.convert();
      if (conversions.some((other) => other.edit.start < edit.end && edit.start < other.edit.end))
        continue;
      const result = isCareful && tryEdits(context.source, [edit]);
      if (typeof result === "string") throw new Refusal(result);
      conversions.push({ site, edit });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      left.push({ kind: site.kind, reason: error.message, start: located(site.node).start });
    }
  }
  return { conversions, left: left.sort((a, b) => a.start - b.start) };
}

/** @throws A `SyntaxError`, if the text cannot be parsed. */
export function migrate(
  text: string,
  path: string,
  options: { definitions: Definitions; exhaustive: boolean },
): Migration {
  if (!/\bswitch\b|ts-pattern/.test(text)) return { text, converted: [], left: [] };
  const original = new Source(text, path, languageOf(path) ?? "js");
  const converted: SiteKind[] = [];
  let source = original;
  // A careful round checks each site alone, which costs a parse of the file for each.
  let isCareful = false;
  for (;;) {
    const { conversions, left } = convertInnermost({ ...options, source }, isCareful);
    if (conversions.length === 0) {
      const edits = converted.length > 0 ? removeUnusedImports(original, source) : [];
      if (edits.length === 0) return { text: source.text, converted, left };
      const cleaned = source.edit(edits);
      return {
        text: cleaned.text,
        converted,
        left: convertInnermost({ ...options, source: cleaned }, true).left,
      };
    }
    const result = tryEdits(
      source,
      conversions.map(({ edit }) => edit),
    );
    if (typeof result !== "string") {
      source = result;
      converted.push(...conversions.map(({ site }) => site.kind));
    } else if (isCareful)
      throw new SyntaxError(`Its sites cannot be converted together: ${result}`);
    else isCareful = true;
  }
}
