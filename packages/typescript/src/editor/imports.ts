/** Imports the enums, classes and symbols that a pattern of our own writing names. */
import type ts from "typescript";
import { analyze } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import { tryParse } from "../source/parse";
import type { Documents } from "./documents";
import { insertAt, mapChanges } from "./edits";
import { spanOf } from "./spans";

/** What TypeScript exports but does not declare. Version 6 is the last of its line, so these stay. */
interface Internals {
  getTokenAtPosition(file: ts.SourceFile, position: number): ts.Node;
  codefix: {
    createImportAdder(...parameters: unknown[]): {
      addImportFromExportedSymbol(symbol: ts.Symbol, isValidTypeOnlyUseSite: false): void;
      writeFixes(tracker: unknown): void;
    };
  };
  formatting: { getFormatContext(format: ts.FormatCodeSettings, host: unknown): unknown };
  textChanges: {
    ChangeTracker: {
      with(context: object, write: (tracker: unknown) => void): ts.FileTextChanges[];
    };
  };
}

export interface EditOptions {
  format: ts.FormatCodeSettings;
  preferences: ts.UserPreferences;
}

/** A recursive generic type has no end of parts. */
const MAX_TYPES = 5000;

function findFreeNames(patterns: string[]): Set<string> {
  const names = patterns.flatMap((pattern) => {
    const attempt = tryParse(`match (0) { when [${pattern}] -> 0 }`, "ts");
    return "file" in attempt ? [...analyze(attempt.file).scopes.globalNames] : [];
  });
  return new Set(names);
}

/** Finds what each name means among the parts of some types. Another module may use the name too. */
function findSymbols(
  names: Set<string>,
  roots: ts.Type[],
  checker: ts.TypeChecker,
  typescript: typeof ts,
): Map<string, ts.Symbol> {
  const symbols = new Map<string, ts.Symbol>();
  const types = new Set(roots);
  for (const type of types) {
    const declaration = type.getSymbol()?.valueDeclaration;
    const symbol =
      declaration && typescript.isEnumMember(declaration)
        ? checker.getSymbolAtLocation(declaration.parent.name)
        : declaration && type.getSymbol();
    if (symbol && names.has(symbol.name) && !symbols.has(symbol.name))
      symbols.set(symbol.name, symbol);
    if (symbols.size === names.size) break;
    if (types.size > MAX_TYPES) continue;
    const parts = type.isUnionOrIntersection()
      ? type.types
      : [
          type.getConstraint(),
          type.getNumberIndexType(),
          ...type.getProperties().map((property) => checker.getTypeOfSymbol(property)),
        ];
    for (const part of parts) if (part) types.add(part);
  }
  return symbols;
}

/** Takes `type` off the import of one name, and keeps it on the others of the declaration. */
function importAsValues(
  specifiers: ts.ImportSpecifier[],
  additions: readonly ts.TextChange[],
): ts.TextChange[] {
  const starts = specifiers.map((specifier) => specifier.getStart());
  const removeKeyword = (owner: ts.Node, next: ts.Node): ts.TextChange => ({
    span: spanOf({ start: owner.getStart(), end: next.getStart() }),
    newText: "",
  });
  const ofSpecifiers = specifiers
    .filter(({ isTypeOnly }) => isTypeOnly)
    .map((specifier) => removeKeyword(specifier, specifier.propertyName ?? specifier.name));
  // To add a value to an `import type`, TypeScript has already moved `type` to each of its names.
  const isUntouched = ({ pos, end }: ts.Node): boolean =>
    !additions.some(({ span }) => pos <= span.start && span.start < end);
  const ofClauses = [...new Set(specifiers.map(({ parent }) => parent))]
    .filter(({ parent: clause }) => clause.isTypeOnly && isUntouched(clause))
    .flatMap((list) => [
      removeKeyword(list.parent, list),
      ...list.elements.map((element) => insertAt(element.getStart(), "type ")),
    ]);
  const kept = [...additions, ...ofClauses].filter(
    ({ span, newText }) => !(newText === "type " && starts.includes(span.start)),
  );
  return [...kept, ...ofSpecifiers];
}

/** The edits of the source after which `patterns` can be written in `match`. */
export function importNamesIn(
  patterns: string[],
  match: m.MatchOrIs,
  fileName: string,
  documents: Documents,
  { format, preferences }: EditOptions,
): readonly ts.TextChange[] {
  const { host } = documents;
  const typescript = documents.typescript as typeof ts & Internals;
  const program = documents.service.getProgram();
  const file = program?.getSourceFile(fileName);
  const typed = documents.typedFile(fileName);
  const names = findFreeNames(patterns);
  if (!program || !file || !typed || names.size === 0) return [];

  const checker = program.getTypeChecker();
  const { Alias, Value } = typescript.SymbolFlags;
  const declarationOf = (symbol: ts.Symbol): ts.Declaration | undefined =>
    (symbol.flags & Alias ? checker.getAliasedSymbol(symbol) : symbol).valueDeclaration;
  const offset = documents.toGenerated(fileName, documents.subjectStart(fileName, match)) ?? 0;
  const location = typescript.getTokenAtPosition(file, offset);
  const subjectTypes = typed.subjectsOf(match).flatMap((union) => union.map(({ type }) => type));

  const adder = typescript.codefix.createImportAdder(file, program, preferences, host);
  const specifiers: ts.ImportSpecifier[] = [];
  for (const [name, { valueDeclaration }] of findSymbols(
    names,
    subjectTypes,
    checker,
    typescript,
  )) {
    const local = checker
      .resolveName(name, location, Value | Alias, false)
      ?.declarations?.find((declaration) => declaration.getSourceFile() === file);
    if (local && typescript.isImportSpecifier(local)) specifiers.push(local);
    const module =
      valueDeclaration && checker.getSymbolAtLocation(valueDeclaration.getSourceFile());
    const exported = module && checker.tryGetMemberInModuleExports(name, module);
    if (!local && exported && declarationOf(exported) === valueDeclaration)
      adder.addImportFromExportedSymbol(exported, false);
  }
  const formatContext = typescript.formatting.getFormatContext(format, host);
  const [added] = typescript.textChanges.ChangeTracker.with(
    { host, formatContext, preferences },
    (tracker) => adder.writeFixes(tracker),
  );
  const textChanges = importAsValues(specifiers, added?.textChanges ?? []);
  return mapChanges({ fileName, textChanges }, documents.projectionOf(fileName))?.textChanges ?? [];
}
