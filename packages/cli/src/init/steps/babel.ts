import { addToArray, editFile } from "../edit/edits";
import { configNames } from "../project";
import type { Project } from "../project";

const plugin = "match-syntax/babel";
const files = [
  "babel.config.json",
  ...configNames("babel.config"),
  ".babelrc",
  ".babelrc.json",
  ...configNames(".babelrc"),
];

/** These stand in for Babel in Jest, and parse the source themselves. */
function findOtherJestTransform(project: Project): string | undefined {
  const other = ["ts-jest", "@swc/jest"].find((name) => project.dependsOn(name));
  return other ?? (project.dependsOn("next") ? "next/jest" : undefined);
}

function createConfig(project: Project): void {
  if (project.dependsOn("expo")) {
    // Expo looks only for this name, and has used its preset so far because there was no file.
    const start = project.manifest.type === "module" ? "export default" : "module.exports =";
    const config = `{\n  presets: ["babel-preset-expo"],\n  plugins: ["${plugin}"],\n}`;
    return project.plan("babel.config.js", `${start} ${config};\n`);
  }
  // A script must load the runtime with `require`.
  const sourceType = project.manifest.type === "module" ? "" : '  "sourceType": "unambiguous",\n';
  project.plan("babel.config.json", `{\n${sourceType}  "plugins": ["${plugin}"]\n}\n`);
}

export function setUpBabel(project: Project): void {
  const hasJest = project.dependsOn("jest");
  const otherTransform = hasJest && findOtherJestTransform(project);
  if (hasJest) project.tools.add("Jest");
  if (otherTransform) {
    project.notes.add(
      `${otherTransform} cannot read a match. In Jest's configuration, use babel-jest:\n` +
        String.raw`transform: { "\\.[jt]sx?$": ["babel-jest", { plugins: ["${plugin}"], presets: [/* yours */] }] }`,
    );
  }

  const path = project.find(files) ?? (project.manifest.babel ? "package.json" : undefined);
  const isCompiler = project.dependsOn(
    ...["@babel/cli", "@babel/register", "@babel/node", "babel-loader"],
    ...["expo", "react-native", "babel-preset-expo"],
  );
  if (!path && !isCompiler && (!hasJest || otherTransform)) return;
  project.tools.add("Babel");
  project.hasCompiler ||= isCompiler;
  if (!path) return createConfig(project);

  const isManifest = path === "package.json";
  const config = isManifest ? JSON.stringify(project.manifest.babel) : (project.read(path) ?? "");
  if (/["'](?:match-syntax\/babel|(?:babel-plugin-)?match)["']/.test(config)) return;
  const keys = isManifest ? ["babel", "plugins"] : ["plugins"];
  project.edit(
    path,
    (text) => editFile(text, path, (file) => addToArray(file, keys, file.quote(plugin), "first")),
    `plugins: ["${plugin}"]`,
  );
}
