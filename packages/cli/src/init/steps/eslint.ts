import type { ConfigFile } from "../edit/config-file";
import { addImport, editFile } from "../edit/edits";
import { findExport, isConfigHelper, findValue } from "../edit/find";
import { configNames } from "../project";
import type { Project } from "../project";

const byHand =
  'import match from "match-syntax/eslint";\nmatch.configs.recommended, // last in the exported list';

/** Ours comes last, since it must follow every other config that sets a parser. */
function appendConfig(file: ConfigFile): boolean {
  let list = findValue(file, findExport(file));
  if (list && isConfigHelper(file, list)) {
    const [only, ...others] = list.arguments;
    if (only?.type === "ArrayExpression" && others.length === 0) list = only;
  } else if (list?.type !== "ArrayExpression") {
    return false;
  }
  const name = addImport(file, "match", "match-syntax/eslint");
  file.addItem(list, `${name}.configs.recommended`, "last");
  return true;
}

export function setUpESLint(project: Project): void {
  const path = project.find(configNames("eslint.config"));
  if (!path && !project.dependsOn("eslint")) return;
  project.tools.add("ESLint");
  if (!path) {
    project.notes.add(
      `For ESLint, use version 9 or later with an eslint.config.js, and add:\n${byHand}`,
    );
  } else if (!project.read(path)?.includes("match-syntax/eslint")) {
    project.edit(path, (text) => editFile(text, path, appendConfig), byHand);
  }
}
