// Installs the packed packages into a project, without the time that a package manager would take.
const fs = require("node:fs");
const { basename, dirname, join } = require("node:path");
const { checkoutFolders, packedFolder, readManifest } = require("./tarballs.cjs");

function link(target, path) {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.symlinkSync(fs.realpathSync(target), path, "junction");
}

function linkCommands(modules, name) {
  const { bin = {} } = readManifest(join(modules, name));
  const commands = typeof bin === "string" ? { [basename(name)]: bin } : bin;
  for (const [command, script] of Object.entries(commands)) {
    link(join(modules, name, script), join(modules, ".bin", command));
  }
}

/** A package gets only the dependencies that its tarball declares. Peers come from the project. */
function unpack(modules, name) {
  const folder = join(modules, name);
  if (fs.existsSync(folder)) return;
  fs.cpSync(join(packedFolder(), name), folder, { recursive: true });
  for (const dependency of Object.keys(readManifest(folder).dependencies ?? {})) {
    const path = join("node_modules", dependency);
    // The root has the dependencies of every package, and so of those that this one holds a copy of.
    const places = [name, "match-syntax"].map((owner) => join(checkoutFolders.get(owner), path));
    link(places.find(fs.existsSync), join(folder, path));
  }
}

/**
 * Installs packages into the project in `folder`. Ours come from their tarballs. Any other is linked
 * from the `node_modules` of the workspace folder `from`, so it has the lockfile's version.
 *
 * @param names Each is a package's name, or `[name, alias]` for one that `from` has under an alias.
 */
function install(folder, names, from) {
  const modules = join(folder, "node_modules");
  for (const entry of names) {
    const [name, alias = name] = [entry].flat();
    if (checkoutFolders.has(name)) unpack(modules, name);
    else link(join(from, "node_modules", alias), join(modules, name));
    linkCommands(modules, name);
  }
}

module.exports = { install };
