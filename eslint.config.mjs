import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import match from "./packages/eslint/dist/index.js";

const foldersIn = (folder) =>
  readdirSync(join(import.meta.dirname, folder), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== "node_modules")
    .map(({ name }) => `${folder}/${name}`);

/** The fixtures that the compiler must refuse. */
const mistakes = foldersIn("fixtures")
  .flatMap(foldersIn)
  .filter((folder) => existsSync(join(import.meta.dirname, folder, "error.txt")));

export default defineConfig(
  globalIgnores(["**/dist/", "coverage/", "fixtures/*/*/output.*", ...mistakes]),
  // What the first release compiled, kept byte for byte.
  globalIgnores(["test/released/"]),
  // It is in Flow's own syntax.
  globalIgnores(["bench/speed/flow.js"]),
  // It has a configuration of its own, which its test runs.
  globalIgnores(["examples/eslint/"]),
  // These hold mistakes on purpose, each marked by a comment whose column matters.
  globalIgnores(["packages/typescript/test/cases/"]),
  // It shows the compiler's warnings.
  globalIgnores(["playground/examples/*-warnings.js"]),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["**/*.{ts,tsx,mts,cts}"],
    extends: [typescript.configs.recommended],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["packages/*/src/**/*.ts"],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: ["**/*.test.{js,cjs}", "**/test/**"], languageOptions: { globals: globals.jest } },
  {
    files: ["{bench,examples,fixtures,playground/examples}/**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}"],
    extends: [match.configs.recommended],
    rules: { "@typescript-eslint/explicit-function-return-type": "off" },
  },
  {
    files: ["bench/speed/*"],
    rules: { "no-unused-vars": ["error", { ignoreRestSiblings: true }] },
  },
  { files: ["examples/vite/src/**"], languageOptions: { globals: globals.browser } },
  {
    // Fixtures do such things on purpose, to show that the compiler copes.
    files: ["fixtures/*/*/code.*"],
    languageOptions: { globals: { arguments: "readonly" } },
    rules: {
      "@typescript-eslint/no-unused-vars": "off",
      "match/no-pitfall": "off",
      "match/no-unreachable-arm": "off",
      "no-case-declarations": "off",
      "no-fallthrough": "off",
      "no-shadow-restricted-names": "off",
      "no-unassigned-vars": "off",
      "no-unused-vars": "off",
      "no-useless-assignment": "off",
    },
  },
);
