/** Names in an arm that were meant as bindings of its pattern, and read a global instead. */
import type knownGlobals from "globals";
import type { Analysis } from "../check/analyze";
import { diagnostic } from "../diagnostics";
import type { Diagnostic } from "../diagnostics";
import type { Reference, Scope } from "../scope/variables";
import type { Pattern, PatternHolder } from "../tree/nodes";
import {
  annotationName,
  isBindable,
  isCapitalised,
  patternsOf,
  propertiesOf,
  staticKey,
  subpatterns,
} from "../tree/patterns";
import { emptyAt, suggest } from "./suggest";

/** Unlike `status` or `name`, these are meant as globals wherever they stand. */
const plainGlobals =
  /^(?:console|crypto|document|exports|fetch|global|globalThis|localStorage|module|navigator|performance|process|require|window)$/;

function isStandardGlobal(name: string): boolean {
  // The tables are large, and few files get this far.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { builtin, browser, node, worker }: typeof knownGlobals = require("globals");
  return [builtin, browser, node, worker].some((table) => name in table);
}

/** The patterns of an arm, by the name that each was perhaps meant to bind. */
interface Candidates {
  keys: Map<string, Pattern[]>;
  capitals: Map<string, Pattern[]>;
  /** Whether a binding added to one pattern is sure to be allowed. */
  isPlain: boolean;
}

function candidatesOf(holder: PatternHolder): Candidates {
  const candidates: Candidates = { keys: new Map(), capitals: new Map(), isPlain: true };
  const add = (table: Candidates["keys"], name: string | undefined, pattern: Pattern): void => {
    if (name !== undefined) table.set(name, [...(table.get(name) ?? []), pattern]);
  };
  function visit(pattern: Pattern, isSingle: boolean): void {
    if (pattern.type === "MatchValuePattern")
      add(candidates.capitals, annotationName(pattern), pattern);
    if (pattern.type === "MatchObjectPattern") {
      candidates.isPlain &&= isSingle;
      for (const each of propertiesOf(pattern)) add(candidates.keys, staticKey(each), each.value);
    }
    const isBranch = ["MatchOrPattern", "MatchNotPattern", "MatchArrayOfPattern"].includes(
      pattern.type,
    );
    for (const inner of subpatterns(pattern)) visit(inner, isSingle && !isBranch);
  }
  for (const pattern of patternsOf(holder)) visit(pattern, true);
  return candidates;
}

function checkReference({ id }: Reference, { keys, capitals, isPlain }: Candidates): Diagnostic[] {
  const { name } = id;
  const isTag = id.type === "JSXIdentifier";
  const [compared, ...moreCompared] = capitals.get(name) ?? [];
  if (compared && (isTag || !isStandardGlobal(name))) {
    const found = diagnostic("undeclared-capital", compared, name);
    const isSure = isPlain && moreCompared.length === 0;
    return [
      isSure ? suggest(found, `Bind \`${name}\`.`, "const ", emptyAt(compared.start)) : found,
    ];
  }
  const [tested, ...moreTested] = keys.get(name) ?? [];
  if (
    !tested ||
    !isBindable(name) ||
    plainGlobals.test(name) ||
    (isCapitalised(name) && isStandardGlobal(name))
  )
    return [];
  const found = diagnostic("unbound-key", id, name);
  const isSure = isPlain && moreTested.length === 0 && tested.type !== "MatchBindingPattern";
  return [isSure ? suggest(found, `Bind \`${name}\`.`, ` as ${name}`, emptyAt(tested.end)) : found];
}

export function findGlobalPitfalls({ scopes }: Analysis): Diagnostic[] {
  const candidates = new Map<PatternHolder, Candidates>();
  const reported = new Set<string>();
  return scopes.unresolved.flatMap((reference) => {
    for (let scope: Scope | undefined = reference.scope; scope; scope = scope.parent) {
      const { holder } = scope;
      if (!holder) continue;
      const key = `${holder.start} ${reference.id.name}`;
      if (reported.has(key)) break;
      const own = candidates.get(holder) ?? candidatesOf(holder);
      candidates.set(holder, own);
      const found = checkReference(reference, own);
      if (found.length > 0 && reported.add(key)) return found;
    }
    return [];
  });
}
