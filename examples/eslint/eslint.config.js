import js from "@eslint/js";
import match from "@match-syntax/eslint";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

export default defineConfig(
  { files: ["**/*.jsx"] },
  js.configs.recommended,
  typescript.configs.recommended,
  match.configs.recommended, // after every other config that sets a parser
);
