import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import match from "match-syntax/eslint";
import typescript from "typescript-eslint";

export default defineConfig(
  { files: ["**/*.jsx"] },
  js.configs.recommended,
  typescript.configs.recommendedTypeChecked,
  { languageOptions: { parserOptions: { projectService: true } } },
  match.configs.recommended, // after every other config that sets a parser
);
