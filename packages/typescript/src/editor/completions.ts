/**
 * Completes keys and literals in a pattern. The arm up to the cursor is closed off and parsed on its
 * own, so it makes no difference how much of the rest has been typed.
 */
import type ts from "typescript";
import { asMatch, isCapitalised, staticKey } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import type { Tree } from "../projection/project";
import { tryParse } from "../source/parse";
import { closersFor, placeholder } from "../source/repair";
import { keyText, literalText } from "../types/describe";
import { PatternChecker } from "../types/pattern-checker";
import type { TypeReader, Union } from "../types/type-reader";
import { writeLiteral } from "../types/witnesses";
import type { Documents } from "./documents";

interface Site {
  match: m.MatchExpression;
  /** The patterns so far, with the placeholder for the word at the cursor. */
  patterns: m.Pattern[];
  word: ts.TextSpan;
  isQuoted: boolean;
}

const MAX_HEAD_LENGTH = 2000;

function parseHead(head: string, subjectCount: number): m.Pattern[] | undefined {
  for (let written = subjectCount; written > 0; written--) {
    // Angle patterns are closed by trial, since `<` also starts a range.
    for (const angles of ["", ">", ">>", ">>>"]) {
      const text = `match (${Array(written).fill(0)}) { ${head}${angles}${closersFor(head)} -> 0 }`;
      const attempt = tryParse(text, "ts");
      const [statement] = "file" in attempt ? attempt.file.program.body : [];
      const [arm, other] =
        (statement?.type === "ExpressionStatement" && asMatch(statement.expression)?.arms) || [];
      if (arm) return arm.guard || other ? undefined : arm.patterns;
    }
  }
  return undefined;
}

function siteAt(source: string, position: number, { analysis, toSource }: Tree): Site | undefined {
  const match = analysis.scopes.matches.findLast(
    ({ openerStart, end }) => toSource(openerStart) < position && position < toSource(end),
  );
  if (!match) return undefined;
  const before = source.slice(
    Math.max(toSource(match.openerStart), position - MAX_HEAD_LENGTH),
    position,
  );
  const written = before.slice([...before.matchAll(/\bwhen\b/g)].at(-1)?.index ?? before.length);
  if (!/^when\W/.test(written)) return undefined;

  const quote = /^["']/.exec(closersFor(written))?.[0];
  const typed = quote
    ? written.slice(written.lastIndexOf(quote) + 1)
    : (/[\p{ID_Continue}$]*$/u.exec(written)?.[0] ?? "");
  const head = written.slice(0, written.length - typed.length - (quote ? 1 : 0));
  const patterns = parseHead(head + placeholder, match.subjects.length);
  const tail =
    (quote ? /^[^"'\r\n]*(?=["'])/ : /^[\p{ID_Continue}$]*/u).exec(
      source.slice(position, position + 200),
    )?.[0] ?? "";
  const word = { start: position - typed.length, length: typed.length + tail.length };
  return patterns && { match, patterns, word, isQuoted: quote !== undefined };
}

function literalsOf(values: Union, isQuoted: boolean, types: TypeReader): string[] {
  return values.flatMap((value) => {
    const { kind, literal } = value;
    if (isQuoted)
      return typeof literal?.value === "string" ? literalText(literal.value).slice(1, -1) : [];
    if (literal) return writeLiteral(value, types);
    return !value.isOpen && (kind === "null" || kind === "undefined") ? kind : [];
  });
}

/** @param ordinary What TypeScript offers at the place, which for a value includes names in scope. */
export function completePattern(
  documents: Documents,
  fileName: string,
  position: number,
  ordinary: (offset: number) => ts.CompletionInfo | undefined,
): ts.CompletionInfo | undefined {
  const file = documents.typedFile(fileName);
  const projection = documents.projectionOf(fileName);
  const site = projection?.tree && siteAt(projection.source, position, projection.tree);
  if (!file || !site) return undefined;

  const { types } = file.domain;
  const { ScriptElementKind } = documents.typescript;
  const writtenKeys = new Set<string | undefined>();
  let found: { names: string[]; isKey: boolean } | undefined;
  const fit = new PatternChecker(file.domain, (node, values) => {
    if (
      node.type === "MatchObjectPattern" &&
      node.properties.some((property) => staticKey(property) === placeholder)
    ) {
      for (const property of node.properties) writtenKeys.add(staticKey(property));
    } else if (node.type === "MatchProperty" && staticKey(node) === placeholder) {
      const owners = values.some(({ kind }) => kind === "object")
        ? values.filter(({ kind }) => kind === "object")
        : values;
      const keys = owners
        .flatMap((owner) => types.keysOf(owner).map(({ name }) => name))
        .filter((key) => !writtenKeys.has(key));
      found = { names: site.isQuoted ? keys : keys.map(keyText), isKey: true };
    } else if (node.type === "MatchBindingPattern" && node.id.name === placeholder) {
      found ??= { names: literalsOf(values, site.isQuoted, types), isKey: false };
    }
  });
  const subjects = file.subjectsOf(site.match);
  file.domain.names.borrow(site.patterns, site.match);
  site.patterns.forEach((pattern, index) => fit.narrow(pattern, subjects[index] ?? []));
  if (!found) return undefined;

  const kind = found.isKey ? ScriptElementKind.memberVariableElement : ScriptElementKind.string;
  const entries = [...new Set(found.names)].map((name) => ({
    name,
    kind,
    sortText: "0",
    replacementSpan: site.word,
  }));
  // A bare lowercase name would bind, so of the names in scope only the capitalised ones test.
  const scope =
    found.isKey || site.isQuoted
      ? undefined
      : ordinary(projection.tree?.toSource(Number(site.match.subjects[0]?.start)) ?? 0);
  const named = (scope?.entries ?? []).filter(({ name, source }) => isCapitalised(name) && !source);
  return {
    isGlobalCompletion: false,
    isMemberCompletion: found.isKey,
    isNewIdentifierLocation: !found.isKey,
    entries: [...entries, ...named],
  };
}
