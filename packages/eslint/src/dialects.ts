/** The parsers that ESLint users already have. They read everything but the matches. */
import { createRequire } from "node:module";
import type { Language } from "babel-plugin-match/internal";
import type { Linter } from "eslint";
import * as eslintScope from "eslint-scope";
import { getKeys, KEYS } from "eslint-visitor-keys";
import * as espree from "espree";
import type { Program, ScopeManager, VisitorKeys } from "./tree";

export interface Options extends Linter.ParserOptions {
  filePath?: string;
  /** Set by `configs.recommended`, whose rules report the diagnostics. */
  matchDiagnostics?: "rules";
}

export interface Parsed {
  ast: Program;
  scopeManager: ScopeManager;
  visitorKeys: VisitorKeys;
  services?: object;
}

interface Dialect {
  parse(text: string, options: Options): Parsed;
  analyze(ast: Program, options: Options): ScopeManager;
  standInOptions?: Options;
}

/** 6 for ES2015. The user's ESLint may know a later edition than our Espree does. */
function editionOf({ ecmaVersion }: Options): number {
  const version = typeof ecmaVersion === "number" ? ecmaVersion : Infinity;
  return Math.min(version >= 2015 ? version - 2009 : version, espree.latestEcmaVersion);
}

const javascript: Dialect = {
  parse(text, options) {
    const { sourceType = "module", ecmaFeatures } = options;
    const ast = espree.parse(text, {
      ...(options as espree.Options),
      ecmaVersion: editionOf(options) as espree.Options["ecmaVersion"],
      sourceType,
      ecmaFeatures: {
        jsx: true,
        ...ecmaFeatures,
        globalReturn: sourceType !== "module" && ecmaFeatures?.globalReturn,
      },
      range: true,
      loc: true,
      tokens: true,
      comment: true,
    }) as unknown as Program;
    return { ast, visitorKeys: KEYS, scopeManager: this.analyze(ast, options) };
  },
  analyze: (ast, { sourceType = "module", ecmaFeatures, ...options }) =>
    eslintScope.analyze(ast as never, {
      ecmaVersion: editionOf(options),
      sourceType,
      ignoreEval: true,
      nodejsScope: sourceType !== "module" && ecmaFeatures?.globalReturn,
      impliedStrict: ecmaFeatures?.impliedStrict,
      childVisitorKeys: KEYS as Record<string, string[]>,
      fallback: (node) => [...getKeys(node)],
      jsx: true,
    }) as unknown as ScopeManager,
};

function loadTypeScript(): Dialect {
  let path: string;
  try {
    path = require.resolve("@typescript-eslint/parser");
  } catch {
    throw new Error("To lint TypeScript, install `typescript` and `@typescript-eslint/parser`.");
  }
  // The parser's own scope manager, since typescript-eslint's rules test for its classes.
  const load = createRequire(path);
  const { analyze } = load("@typescript-eslint/scope-manager");
  return {
    parse: load(path).parseForESLint,
    analyze: (ast, { ecmaFeatures, jsxFragmentName, jsxPragma, lib }) =>
      analyze(ast, {
        globalReturn: ecmaFeatures?.globalReturn,
        sourceType: ast.sourceType,
        jsxFragmentName,
        jsxPragma,
        lib,
      }),
    // A stand-in's types are not the file's, and a program might read the file from disk instead.
    standInOptions: { project: false, projectService: false, programs: null },
  };
}

let typescript: Dialect | undefined;

export function dialectOf(language: Language): Dialect {
  return language === "js" ? javascript : (typescript ??= loadTypeScript());
}
