/** The parsers that ESLint users already have. They read everything but the matches. */
import { createRequire } from "node:module";
import type { Linter } from "eslint";
import * as eslintScope from "eslint-scope";
import { getKeys, KEYS } from "eslint-visitor-keys";
import * as espree from "espree";
import type ts from "typescript";
import { walk } from "./tree";
import type { Node, Program, ScopeManager, VisitorKeys } from "./tree";
import { requireVersion } from "./version";

export interface Options extends Linter.ParserOptions {
  filePath?: string;
  /** Set by `configs.recommended`, whose rules report the diagnostics. */
  matchDiagnostics?: "rules";
}

export interface Parsed {
  ast: Program;
  scopeManager: ScopeManager;
  visitorKeys: VisitorKeys;
  services: Services;
}

/** What typescript-eslint's rules expect in `parserServices`. */
export interface Services {
  /** `null` without type information. */
  program: ts.Program | null;
  esTreeNodeToTSNodeMap: Pick<WeakMap<Node, ts.Node>, "get" | "has">;
  tsNodeToESTreeNodeMap: Pick<WeakMap<ts.Node, Node>, "get" | "has">;
}

export interface Dialect {
  parse(text: string, options: Options): Parsed;
  analyze(ast: Program, options: Options): ScopeManager;
}

export interface TypeScriptDialect extends Dialect {
  typescript: typeof ts;
}

/** 6 for ES2015. The user's ESLint may know a later edition than our Espree does. */
function editionOf({ ecmaVersion }: Options): number {
  const version = typeof ecmaVersion === "number" ? ecmaVersion : Infinity;
  return Math.min(version >= 2015 ? version - 2009 : version, espree.latestEcmaVersion);
}

const decoratable = new Set([
  "ArrayPattern",
  "AssignmentPattern",
  "ClassDeclaration",
  "ClassExpression",
  "Identifier",
  "MethodDefinition",
  "ObjectPattern",
  "PropertyDefinition",
  "RestElement",
]);

/** typescript-eslint's presets cover JavaScript too, and their rules expect these lists. */
function addTypeScriptFields(node: Node): void {
  if (decoratable.has(node.type)) node.decorators = [];
  if (node.type === "ClassDeclaration" || node.type === "ClassExpression") node.implements = [];
}

export const javascript: Dialect = {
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
    walk(ast, KEYS, addTypeScriptFields);
    // Some of typescript-eslint's rules refuse to start without these, though they need no types.
    const services = {
      program: null,
      esTreeNodeToTSNodeMap: new WeakMap(),
      tsNodeToESTreeNodeMap: new WeakMap(),
    };
    return { ast, visitorKeys: KEYS, scopeManager: this.analyze(ast, options), services };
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

function resolveTypeScriptParser(): string {
  const name = "@typescript-eslint/parser";
  try {
    return require.resolve(name);
  } catch {
    try {
      // pnpm and Yarn show a package only to those that depend on it.
      return createRequire(require.resolve("typescript-eslint")).resolve(name);
    } catch {
      throw new Error("To lint TypeScript, install `typescript` and `typescript-eslint`.");
    }
  }
}

function loadTypeScript(): TypeScriptDialect {
  const path = resolveTypeScriptParser();
  // The parser's own copies: rules test for the scope manager's classes, and programs use `ts.sys`.
  const load = createRequire(path);
  const { parseForESLint, version } = load(path);
  requireVersion("@typescript-eslint/parser", version, 8);
  const { analyze } = load("@typescript-eslint/scope-manager");
  return {
    typescript: load("typescript"),
    parse: parseForESLint,
    analyze: (ast, { ecmaFeatures, jsxFragmentName, jsxPragma, lib }) =>
      analyze(ast, {
        globalReturn: ecmaFeatures?.globalReturn,
        sourceType: ast.sourceType,
        jsxFragmentName,
        jsxPragma,
        lib,
      }),
  };
}

let loaded: TypeScriptDialect | undefined;

export function typescriptDialect(): TypeScriptDialect {
  return (loaded ??= loadTypeScript());
}
