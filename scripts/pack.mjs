// Writes the tarballs of match-syntax and of the separate packages, and the VS Code extension, to
// .pack/ or to the folder given.
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { packExtension } from "../editors/vscode/pack.mjs";
import { assembleAllInOne, assembleSeparate, packages } from "./assemble.mjs";
import { root, run } from "./workspace.mjs";

const destination = resolve(process.argv[2] ?? join(root, ".pack"));
if (!process.argv[2]) rmSync(destination, { recursive: true, force: true });
mkdirSync(destination, { recursive: true });

const stage = mkdtempSync(join(tmpdir(), "match-syntax-pack-"));
process.on("exit", () => rmSync(stage, { recursive: true }));

assembleAllInOne(join(stage, "match-syntax"));
for (const member of packages.filter(({ manifest }) => !manifest.private)) {
  assembleSeparate(member, join(stage, basename(member.folder)));
}
const folders = readdirSync(stage).map((name) => `./${name}`);
run("npm", ["pack", ...folders, "--pack-destination", destination, "--loglevel=error"], stage);
packExtension(join(stage, "vscode"), destination);
