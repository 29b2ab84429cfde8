// Lays out each package as it is installed. Our names are on no registry, where anyone could take
// them, so a package holds a copy of each of ours that it depends on, and loads it by its path.
import fs from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { packageFolders, root } from "./workspace.mjs";

const readManifest = (folder) => JSON.parse(fs.readFileSync(join(folder, "package.json"), "utf8"));

function writeManifest(folder, manifest) {
  fs.writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
}

export const packages = packageFolders.map((folder) => ({
  folder,
  manifest: readManifest(folder),
}));
const packageByName = new Map(packages.map((each) => [each.manifest.name, each]));

const withoutOurs = (record = {}) =>
  Object.fromEntries(Object.entries(record).filter(([name]) => !packageByName.has(name)));

const outsideDependencies = (members) =>
  withoutOurs(Object.assign({}, ...members.map(({ manifest }) => manifest.dependencies)));

/** A package, and each of ours that it needs at any depth. */
function withOurDependencies(member) {
  const direct = Object.keys(member.manifest.dependencies ?? {}).flatMap(
    (name) => packageByName.get(name) ?? [],
  );
  return [...new Set([member, ...direct.flatMap(withOurDependencies)])];
}

/** The paths of the files that a package lists under `files`. */
function packedFiles({ folder, manifest }) {
  return manifest.files
    .filter((entry) => !entry.startsWith("!"))
    .flatMap((entry) =>
      fs.statSync(join(folder, entry)).isFile()
        ? entry
        : fs.readdirSync(join(folder, entry), { recursive: true }).map((path) => join(entry, path)),
    )
    .filter((path) => !path.endsWith(".tsbuildinfo") && fs.statSync(join(folder, path)).isFile());
}

/** A module specifier as tsc writes it, on a line that is no comment. */
const specifier =
  /(?<=^(?!\s*(?:\*|\/[/*])).*\b(?:require\(|require\.resolve\(|import\(|from ))"(babel-plugin-match|@match-syntax\/[\w-]+)(\/[^"]+)?"/gm;

/** Copies each package to the folder that `destinations` gives, with paths for names between them. */
function copyLinked(destinations) {
  function link(code, file) {
    return code.replace(specifier, (whole, name, entry = "") => {
      const imported = packageByName.get(name);
      if (!destinations.has(imported)) return whole;
      const target = imported.manifest.exports[`.${entry}`];
      const path = join(destinations.get(imported), target.require ?? target);
      const fromFile = relative(dirname(file), path).replaceAll("\\", "/");
      return JSON.stringify(fromFile.startsWith("../") ? fromFile : `./${fromFile}`);
    });
  }
  for (const [member, destination] of destinations) {
    for (const path of packedFiles(member)) {
      const file = join(destination, path);
      fs.cpSync(join(member.folder, path), file);
      const code = fs.readFileSync(file, "utf8");
      if (/"babel-plugin-match|"@match-syntax\//.test(code))
        fs.writeFileSync(file, link(code, file));
    }
    const { name, version, type, sideEffects } = member.manifest;
    writeManifest(destination, { name, version, type, sideEffects });
  }
}

const placeUnder = (folder, members) =>
  members.map((member) => [member, join(folder, basename(member.folder))]);

/** Writes one of the separate packages to `destination`. */
export function assembleSeparate(member, destination) {
  const members = withOurDependencies(member);
  const vendored = placeUnder(join(destination, "vendor"), members.slice(1));
  copyLinked(new Map([[member, destination], ...vendored]));
  fs.cpSync(join(root, "LICENSE"), join(destination, "LICENSE"));
  fs.cpSync(join(member.folder, "README.md"), join(destination, "README.md"));
  const { files, peerDependencies, peerDependenciesMeta } = member.manifest;
  writeManifest(destination, {
    ...member.manifest,
    files: vendored.length > 0 ? [...files, "vendor"] : files,
    dependencies: outsideDependencies(members),
    peerDependencies: peerDependencies && withoutOurs(peerDependencies),
    peerDependenciesMeta: peerDependenciesMeta && withoutOurs(peerDependenciesMeta),
    devDependencies: undefined,
  });
}

/** An install from git reads the root's package.json as it is, so that must list every dependency. */
function checkRootDependencies({ dependencies }) {
  for (const [name, range] of Object.entries(outsideDependencies(packages))) {
    if (name in dependencies) continue;
    throw new Error(`Add "${name}": "${range}" to the dependencies of the root's package.json.`);
  }
}

/** Writes `match-syntax`, which holds every package, to `destination`. That may be the root itself. */
export function assembleAllInOne(destination) {
  const manifest = readManifest(root);
  checkRootDependencies(manifest);
  const dist = join(destination, "dist");
  fs.rmSync(dist, { recursive: true, force: true });
  copyLinked(new Map(placeUnder(dist, packages)));
  if (relative(root, destination) === "") return;
  for (const file of ["LICENSE", "README.md"]) {
    fs.cpSync(join(root, file), join(destination, file));
  }
  writeManifest(destination, { ...manifest, scripts: undefined, devDependencies: undefined });
}
