// Packs the VS Code extension. A .vsix is a zip file that holds `extension/` and two XML files.
import fs from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { zipSync } from "fflate";
import { assembleSeparate, packages } from "../../scripts/assemble.mjs";
import { root } from "../../scripts/workspace.mjs";
import { grammars } from "./grammar/index.mjs";

const readJson = (...path) => JSON.parse(fs.readFileSync(join(...path), "utf8"));
const here = join(root, "editors/vscode");

/** Copies what the package in `folder` needs from the registry, at any depth, to `modules`. */
function copyDependencies(folder, modules) {
  const lookup = createRequire(join(folder, "package.json"));
  for (const name of Object.keys(readJson(folder, "package.json").dependencies ?? {})) {
    const candidates = lookup.resolve.paths(name).map((path) => join(path, name));
    const source = fs.realpathSync(candidates.find(fs.existsSync));
    const target = join(modules, name);
    if (fs.existsSync(target)) {
      if (readJson(target, "package.json").version === readJson(source, "package.json").version)
        continue;
      throw new Error(`The extension needs two versions of ${name}. Run \`pnpm dedupe\`.`);
    }
    if (!packages.some(({ manifest }) => manifest.name === name))
      fs.cpSync(source, target, { recursive: true, filter: (path) => !path.endsWith(".map") });
    copyDependencies(source, modules);
  }
}

/** Writes the extension as it is installed, and gives its package.json. */
function assemble(folder) {
  const manifest = readJson(here, "manifest.json");
  const [{ name }] = manifest.contributes.typescriptServerPlugins;
  const plugin = packages.find((each) => each.manifest.name === name);
  assembleSeparate(plugin, join(folder, "node_modules", name));
  copyDependencies(plugin.folder, join(folder, "node_modules"));

  manifest.version = readJson(root, "package.json").version;
  manifest.contributes.grammars = grammars.map(({ host, grammar }) => {
    const path = `./${host}.tmLanguage.json`;
    fs.writeFileSync(join(folder, path), JSON.stringify(grammar));
    return { scopeName: grammar.scopeName, path, injectTo: [host] };
  });
  fs.writeFileSync(join(folder, "package.json"), JSON.stringify(manifest, null, 2));
  fs.cpSync(join(here, "README.md"), join(folder, "README.md"));
  fs.cpSync(join(root, "LICENSE"), join(folder, "LICENSE.txt"));
  return manifest;
}

const vsixManifest = (manifest) => `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${manifest.name}" Version="${manifest.version}" Publisher="${manifest.publisher}"/>
    <DisplayName>${manifest.displayName}</DisplayName>
    <Description>${manifest.description}</Description>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
  </Assets>
</PackageManifest>
`;

const contentTypes = `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".json" ContentType="application/json"/>
  <Default Extension=".vsixmanifest" ContentType="text/xml"/>
</Types>
`;

/** Lays the extension out in the empty folder `stage`, and writes the .vsix to `destination`. */
export function packExtension(stage, destination) {
  const manifest = assemble(join(stage, "extension"));
  fs.writeFileSync(join(stage, "extension.vsixmanifest"), vsixManifest(manifest));
  fs.writeFileSync(join(stage, "[Content_Types].xml"), contentTypes);
  const entries = fs
    .readdirSync(stage, { recursive: true })
    .filter((path) => fs.statSync(join(stage, path)).isFile())
    .map((path) => [path.replaceAll("\\", "/"), fs.readFileSync(join(stage, path))]);
  const file = join(destination, `${manifest.name}-${manifest.version}.vsix`);
  fs.writeFileSync(file, zipSync(Object.fromEntries(entries)));
}
