import { addToArray, editFile } from "../edit/edits";
import { configNames } from "../project";
import type { Project } from "../project";

const plugin = "match-syntax/prettier";
const files = [
  ".prettierrc",
  ...["json", "yaml", "yml", "json5", "toml"].map((extension) => `.prettierrc.${extension}`),
  ...configNames(".prettierrc"),
  ...configNames("prettier.config"),
];

export function setUpPrettier(project: Project): void {
  const path = project.manifest.prettier ? "package.json" : project.find(files);
  if (!path && !project.dependsOn("prettier")) return;
  project.tools.add("Prettier");
  if (project.find([".pnp.cjs"])) {
    if (path && project.read(path)?.includes(plugin)) return;
    project.notes.add(
      `Under Plug'n'Play, Prettier needs a plugin's path. In prettier.config.cjs, add:\nplugins: [require.resolve("${plugin}")]`,
    );
    return;
  }
  if (!path) {
    // A new file would hide the settings of an enclosing workspace.
    const parents = ["..", "../..", "../../.."];
    const outer = project.find(
      parents.flatMap((parent) => files.map((name) => `${parent}/${name}`)),
    );
    if (!outer) project.plan(".prettierrc.json", `{ "plugins": ["${plugin}"] }\n`);
    else if (!project.read(outer)?.includes(plugin)) {
      project.notes.add(`In ${outer}, add:\nplugins: ["${plugin}"]`);
    }
    return;
  }

  const isManifest = path === "package.json";
  const config = isManifest ? JSON.stringify(project.manifest.prettier) : project.read(path);
  if (config?.includes(plugin)) return;
  const keys = isManifest ? ["prettier", "plugins"] : ["plugins"];
  project.edit(
    path,
    // Ours comes last, and calls the plugin before it.
    (text) => editFile(text, path, (file) => addToArray(file, keys, file.quote(plugin), "last")),
    `plugins: ["${plugin}"]`,
  );
}
