import type { ESLint, Linter } from "eslint";
import { parseForESLint } from "./parser";
import { rules } from "./rules";
import { serveProjections } from "./typed/program";
import { requireVersion } from "./version";

// eslint-disable-next-line @typescript-eslint/no-require-imports -- it lies outside `rootDir`
const { name, version }: { name: string; version: string } = require("../package.json");

// eslint-disable-next-line @typescript-eslint/no-require-imports -- loading ESLint itself is slow
requireVersion("eslint", require("eslint/package.json").version, 9);
serveProjections();

const meta = { name, version };
const parser: Linter.Parser = { meta, parseForESLint };
const plugin: ESLint.Plugin = { meta, rules };

const recommended: Linter.Config = {
  name: `${name}/recommended`,
  // Leaves Vue and the like to their own parsers. Unlike `files`, this adds nothing to what is linted.
  ignores: ["**/*", "!**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}"],
  plugins: { match: plugin },
  languageOptions: { parser, parserOptions: { matchDiagnostics: "rules" } },
  rules: {
    "match/valid": "error",
    "match/no-unreachable-arm": "error",
    "match/no-pitfall": "warn",
  },
};

/**
 * The parser, for `languageOptions.parser`. On its own it stops at a file's first diagnostic, as the
 * compiler does. `configs.recommended` sets the parser, and reports every diagnostic through rules.
 */
const match: Linter.Parser & { configs: { recommended: Linter.Config } } = {
  ...parser,
  configs: { recommended },
};

export = match;
