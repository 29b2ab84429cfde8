// Packs the packages for the tests. Run as a script, it does so ahead of Jest's workers.
const { execFileSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const { join, relative } = require("node:path");

const root = join(__dirname, "..");
const cache = join(root, "node_modules/.cache/tarballs");

/** The folder of each package in the checkout, by the package's name. */
const checkoutFolders = new Map(
  [root, ...fs.readdirSync(join(root, "packages")).map((name) => join(root, "packages", name))].map(
    (folder) => [readManifest(folder).name, folder],
  ),
);

function readManifest(folder) {
  return JSON.parse(fs.readFileSync(join(folder, "package.json"), "utf8"));
}

function filesIn(folder) {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === "node_modules" || entry.name === "test") return [];
    return entry.isDirectory() ? filesIn(join(folder, entry.name)) : join(folder, entry.name);
  });
}

/** Changes with any file that could be packed, so a stale tarball is never used. */
function hashPackages() {
  const hash = createHash("sha256");
  const inputs = ["editors", "packages", "scripts"].flatMap((name) => filesIn(join(root, name)));
  for (const file of [...inputs, join(root, "package.json")]) {
    hash.update(`\0${relative(root, file)}\0`).update(fs.readFileSync(file));
  }
  return hash.digest("hex").slice(0, 20);
}

/** Writes the tarballs to `destination`, and unpacks each into a folder with its package's name. */
function packInto(destination) {
  const draft = fs.mkdtempSync(`${cache}-`);
  execFileSync(process.execPath, [join(root, "scripts/pack.mjs"), draft], { stdio: "pipe" });
  for (const tarball of fs.readdirSync(draft).filter((name) => name.endsWith(".tgz"))) {
    execFileSync("tar", ["-xzf", tarball], { cwd: draft });
    const unpacked = join(draft, "package");
    fs.cpSync(unpacked, join(draft, readManifest(unpacked).name), { recursive: true });
    fs.rmSync(unpacked, { recursive: true });
  }
  try {
    fs.renameSync(draft, destination);
  } catch (error) {
    // Another worker may have finished first.
    fs.rmSync(draft, { recursive: true });
    if (!fs.existsSync(destination)) throw error;
  }
}

let packed;

/** The folder with the tarballs of the packages as they are built now. */
function packedFolder() {
  if (packed) return packed;
  const hash = hashPackages();
  const folder = join(cache, hash);
  if (!fs.existsSync(folder)) {
    fs.mkdirSync(cache, { recursive: true });
    for (const old of fs.readdirSync(cache).filter((name) => name !== hash)) {
      fs.rmSync(join(cache, old), { recursive: true, force: true });
    }
    packInto(folder);
  }
  return (packed = folder);
}

if (require.main === module) packedFolder();

module.exports = { checkoutFolders, packedFolder, readManifest };
