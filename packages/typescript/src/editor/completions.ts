import type ts from "typescript";
import { isCapitalised, propertiesOf, staticKey } from "babel-plugin-match/internal";
import { placeholder } from "../source/unfinished-arm";
import { keyText, literalText } from "../types/describe";
import { PatternChecker } from "../types/pattern-checker";
import type { TypeReader, Union, Variant } from "../types/type-reader";
import type { TypedFile } from "../types/typed-file";
import { writeLiteral } from "../types/witnesses";
import type { Documents } from "./documents";
import { importNamesIn } from "./imports";
import { completeArmKeyword } from "./keywords";
import { findPatternSite } from "./pattern-site";
import type { PatternSite } from "./pattern-site";

interface Candidates {
  names: string[];
  isKey: boolean;
}

const isObject = ({ kind }: Variant): boolean => kind === "object";

function literalsOf(values: Union, isQuoted: boolean, types: TypeReader): string[] {
  return values.flatMap((value) => {
    const { kind, literal } = value;
    if (isQuoted)
      return typeof literal?.value === "string" ? literalText(literal.value).slice(1, -1) : [];
    if (literal) return writeLiteral(value, types);
    return !value.isOpen && (kind === "null" || kind === "undefined") ? kind : [];
  });
}

/** The keys or the literals that fit at the cursor. `undefined` where it is in ordinary code. */
function findCandidates(site: PatternSite, file: TypedFile): Candidates | undefined {
  const { types } = file.domain;
  const writtenKeys = new Set<string | undefined>();
  let found: Candidates | undefined;
  const patternChecker = new PatternChecker(file.domain, (node, values) => {
    if (node.type === "MatchObjectPattern") {
      const keys = propertiesOf(node).map(staticKey);
      if (keys.includes(placeholder)) for (const key of keys) writtenKeys.add(key);
      // The `[]` of `{ … }[]` comes after the cursor, so braces that meet arrays may mean their items.
      if (!values.some(isObject)) {
        const arrays = values.filter(({ kind }) => kind === "array");
        const items = arrays.flatMap((array) => types.itemsBetween(array, 0, 0));
        patternChecker.narrow(node, items.filter(isObject));
      }
    } else if (node.type === "MatchProperty" && staticKey(node) === placeholder) {
      const owners = values.some(isObject) ? values.filter(isObject) : values;
      const keys = owners
        .flatMap((owner) => types.keysOf(owner).map(({ name }) => name))
        .filter((key) => !writtenKeys.has(key));
      const names = site.isQuoted ? keys : keys.map(keyText);
      found = { names: [...(found?.names ?? []), ...names], isKey: true };
    } else if (node.type === "MatchBindingPattern" && node.id.name === placeholder) {
      found ??= { names: literalsOf(values, site.isQuoted, types), isKey: false };
    }
  });
  const subjects = file.subjectsOf(site.match);
  file.domain.names.borrow(site.patterns, site.match);
  site.patterns.forEach((pattern, index) => patternChecker.narrow(pattern, subjects[index] ?? []));
  return found;
}

/** @param ordinary Answers as TypeScript does, for a position in the user's own code. */
export function completionRequests(
  documents: Documents,
  ordinary: ts.LanguageService,
): Partial<ts.LanguageService> {
  const { typescript, projectionOf } = documents;
  const { memberVariableElement, string: literalKind } = typescript.ScriptElementKind;

  function findInPattern(
    fileName: string,
    position: number,
  ): (PatternSite & Candidates) | undefined {
    const { source = "", tree } = projectionOf(fileName) ?? {};
    const site = tree && findPatternSite(source, position, tree);
    const file = site && documents.typedFile(fileName);
    const candidates = file && findCandidates(site, file);
    return candidates && { ...site, ...candidates };
  }

  return {
    getCompletionsAtPosition(fileName, position, options, format) {
      const site = findInPattern(fileName, position);
      if (!site) {
        const keywords = options?.triggerCharacter
          ? undefined
          : completeArmKeyword(fileName, documents.sourceOf(fileName), position, typescript);
        return keywords ?? ordinary.getCompletionsAtPosition(fileName, position, options, format);
      }
      const { names, isKey, isQuoted, match, word } = site;
      const own = [...new Set(names)].map((name) => ({
        name,
        kind: isKey ? memberVariableElement : literalKind,
        sortText: "0",
        replacementSpan: word,
      }));
      const inScope =
        isKey || isQuoted
          ? undefined
          : ordinary.getCompletionsAtPosition(
              fileName,
              documents.subjectStart(fileName, match),
              { ...options, triggerCharacter: undefined, triggerKind: undefined },
              format,
            );
      // A bare lowercase name would bind, so of the names in scope only the capitalised ones test.
      const values = (inScope?.entries ?? []).filter(({ name }) => isCapitalised(name));
      return {
        isGlobalCompletion: false,
        isMemberCompletion: isKey,
        isNewIdentifierLocation: !isKey,
        entries: [...own, ...values],
      };
    },

    getCompletionEntryDetails(
      fileName,
      position,
      name,
      format = {},
      source,
      preferences = {},
      data,
    ) {
      const site = findInPattern(fileName, position);
      if (!site?.names.includes(name)) {
        const at = site ? documents.subjectStart(fileName, site.match) : position;
        return ordinary.getCompletionEntryDetails(
          fileName,
          at,
          name,
          format,
          source,
          preferences,
          data,
        );
      }
      const patterns = site.isKey || site.isQuoted ? [] : [name];
      const textChanges = importNamesIn(patterns, site.match, fileName, documents, {
        format,
        preferences,
      });
      const action = { description: "Add the import", changes: [{ fileName, textChanges }] };
      return {
        name,
        kind: site.isKey ? memberVariableElement : literalKind,
        kindModifiers: "",
        displayParts: [{ text: name, kind: "text" }],
        codeActions: textChanges.length > 0 ? [action] : undefined,
      };
    },
  };
}
