import { located } from "babel-plugin-match/internal";
import { addImport, editFile } from "../edit/edits";
import { findExport } from "../edit/find";
import { configNames } from "../project";
import type { Project } from "../project";

const importLine = 'import withMatch from "match-syntax/next";';

export function setUpNext(project: Project): void {
  if (!project.dependsOn("next")) return;
  project.tools.add("Next");
  project.hasCompiler = true;
  project.notes.add(
    "Next parses page, layout, route and proxy files itself. Keep matches in modules that they import.",
  );

  const path = project.find(configNames("next.config"));
  if (!path)
    return project.plan("next.config.mjs", `${importLine}\n\nexport default withMatch({});\n`);
  if (project.read(path)?.includes("match-syntax/next")) return;
  project.edit(
    path,
    (text) =>
      editFile(text, path, (file) => {
        const config = findExport(file);
        if (!config) return false;
        file.insert(located(config).start, `${addImport(file, "withMatch", "match-syntax/next")}(`);
        file.insert(located(config).end, ")");
        return true;
      }),
    `${importLine}\nexport default withMatch(nextConfig);`,
  );
}
