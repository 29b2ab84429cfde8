/** Remembers a check that found nothing, so that it need not be done again until an input changes. */
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import type { Engine, Project } from "./engine";
import { findChangedInput, hash } from "./inputs";
import type { Input } from "./inputs";
import { readText } from "./read-text";

export interface BuildInfo {
  fingerprint: string;
  /** What the check depended on, and the files that it wrote. */
  inputs: Input[];
}

let ownCodeHash: string | undefined;

/** Two builds of this package or of the compiler can have one version number, and judge differently. */
function hashOwnCode(): string {
  const folders = [join(__dirname, ".."), dirname(require.resolve("babel-plugin-match/parser"))];
  const files = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".js"))
      .sort()
      .map((name) => readFileSync(join(folder, name))),
  );
  return hash(Buffer.concat(files));
}

/** These change only what is printed. */
const displayOptions = ["pretty", "watch", "preserveWatchOutput", "listEmittedFiles"];

/** Stands for all that decides the result of a check, apart from the file system. */
export function fingerprintOf(project: Project, engine: Engine): string {
  ownCodeHash ??= hashOwnCode();
  const options = Object.entries(project.options).filter(([key]) => !displayOptions.includes(key));
  return hash(JSON.stringify([ownCodeHash, engine.version, { ...project, options }]));
}

/** A file of its own, next to that of `tsc`, so that neither tool trusts the other's checks. */
function findBuildInfo(project: Project): string | undefined {
  return project.findTscBuildInfo()?.replace(/(?:\.tsbuildinfo)?$/, ".match.tsbuildinfo");
}

export function readBuildInfo(project: Project): BuildInfo | undefined {
  const path = findBuildInfo(project);
  const [checksum, json = ""] = ((path && readText(path)) ?? "").split("\n");
  return checksum === hash(json) ? JSON.parse(json) : undefined;
}

export function writeBuildInfo(project: Project, info: BuildInfo): void {
  const path = findBuildInfo(project);
  if (!path) return;
  const json = JSON.stringify(info);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${hash(json)}\n${json}\n`);
}

export function deleteBuildInfo(project: Project): void {
  const path = findBuildInfo(project);
  if (path) rmSync(path, { force: true });
}

/** Once we have written a project's output, `tsc` must not take it for its own. */
export function deleteTscBuildInfo(project: Project): void {
  const path = project.findTscBuildInfo();
  if (path) rmSync(path, { force: true });
}

/** Why a project must be checked again, as the end of a sentence. `undefined` if it need not be. */
export function explainStaleness(
  info: BuildInfo | undefined,
  fingerprint: string,
): string | undefined {
  if (!info) return "it has no record of a check that passed";
  if (info.fingerprint !== fingerprint) return "its options, its files or its tools have changed";
  const [, path] = findChangedInput(info.inputs) ?? [];
  return path === undefined ? undefined : `'${relative(".", path)}' has changed`;
}
