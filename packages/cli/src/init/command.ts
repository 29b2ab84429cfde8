import { spawnSync } from "node:child_process";
import { Command } from "commander";
import { printDiff } from "../diff";
import { UserError } from "../user-error";
import { Project } from "./project";
import { setUpBabel } from "./steps/babel";
import { setUpBun } from "./steps/bun";
import { setUpBundlers } from "./steps/bundlers";
import { setUpESLint } from "./steps/eslint";
import { setUpNext } from "./steps/next";
import { setUpNode } from "./steps/node";
import { setUpPrettier } from "./steps/prettier";
import { setUpTypeScript } from "./steps/typescript";
import { noteUnsupportedTools } from "./steps/unsupported";

interface Flags {
  yes?: boolean;
  dryRun?: boolean;
  install: boolean;
}

/** Node comes after the tools that compile, since it is the choice where there is none. */
const steps = [
  setUpBabel,
  setUpBundlers,
  setUpNext,
  setUpBun,
  setUpNode,
  setUpTypeScript,
  setUpESLint,
  setUpPrettier,
  noteUnsupportedTools,
];

async function findInstallCommand(folder: string): Promise<string> {
  const { detect, getUserAgent } = await import("package-manager-detector/detect");
  const agent = (await detect({ cwd: folder }))?.agent ?? getUserAgent() ?? "npm";
  // Under CI, these two would refuse to change the lockfile.
  if (agent.startsWith("pnpm")) return "pnpm install --no-frozen-lockfile";
  return agent === "yarn@berry" ? "yarn install --no-immutable" : `${agent} install`;
}

async function askToWrite(): Promise<boolean> {
  if (!process.stdin.isTTY) {
    throw new UserError("There is no terminal to ask in. Add --yes to write these changes.");
  }
  const { confirm } = await import("@clack/prompts");
  return (await confirm({ message: "Write these changes?" })) === true;
}

async function install(project: Project, flags: Flags): Promise<void> {
  const command = await findInstallCommand(project.folder);
  if (!flags.install) return console.log(`Dependencies changed. Run \`${command}\`.`);
  console.log(`Running \`${command}\`.`);
  const { status } = spawnSync(command, { cwd: project.folder, shell: true, stdio: "inherit" });
  if (status !== 0) throw new UserError(`The files are written, but \`${command}\` failed.`);
}

async function init(flags: Flags): Promise<void> {
  const project = new Project(process.cwd());
  for (const step of steps) step(project);
  const { changes, notes, tools } = project;

  console.log(`Found ${[...tools].join(", ")}.\n`);
  changes.forEach(printDiff);
  if (notes.size > 0) console.log("To do by hand:\n");
  for (const note of notes) console.log(`- ${note.replaceAll("\n", "\n    ")}\n`);

  if (changes.length === 0) return console.log("Nothing to change.");
  if (flags.dryRun || !(flags.yes || (await askToWrite()))) return console.log("Wrote nothing.");
  project.save();
  console.log(`Wrote ${changes.map(({ path }) => path).join(", ")}.`);
  if (project.needsInstall) await install(project, flags);
}

export const initCommand = new Command("init")
  .description("set up the tools of the project in this folder for match")
  .option("-y, --yes", "write the changes without asking")
  .option("--dry-run", "show the changes, and write nothing")
  .option("--no-install", "do not run the package manager when a dependency changes")
  .action(init);
