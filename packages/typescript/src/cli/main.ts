import { spawnSync } from "node:child_process";
import { dirname, resolve } from "node:path";
import { checkProject } from "./check";
import type { Outcome } from "./check";
import { findTypeScript, startEngine, UsageError } from "./engine";
import type { Config, Engine } from "./engine";
import { readFlags } from "./flags";
import type { Flags } from "./flags";
import {
  countOf,
  errorsIn,
  formatProblems,
  formatStatus,
  formatSummary,
  isPrettyByDefault,
} from "./output";
import { findProjects } from "./projects";
import { Sources } from "./sources";
import type { Round } from "./watch";

const write = (text: string): void => void process.stdout.write(text);

function isPretty(configs: Config[]): boolean {
  return configs.at(-1)?.options.pretty ?? isPrettyByDefault();
}

function checkAll(configs: Config[], sources: Sources, engine: Engine): Outcome[] {
  return configs.map((config) => {
    const outcome = checkProject(config, sources);
    const { listEmittedFiles, listFiles, listFilesOnly } = config.options;
    write(formatProblems(outcome.problems, engine, isPretty(configs)));
    if (listEmittedFiles)
      write(outcome.written.map((name) => `TSFILE: ${resolve(name)}\n`).join(""));
    if (listFiles || listFilesOnly) write(outcome.read.map((name) => `${name}\n`).join(""));
    return outcome;
  });
}

async function watchAll(
  flags: Flags,
  commandLine: Config,
  first: Config[],
  engine: Engine,
): Promise<void> {
  const sources = new Sources();
  let configs = first;
  const foldersOf = (): string[] =>
    configs
      .flatMap(({ configFiles }) => configFiles.map(dirname))
      .filter((path) => !path.includes("/node_modules/"));

  function round(isFirst: boolean): Round {
    const keepsScreen =
      commandLine.options.preserveWatchOutput ?? configs.at(-1)?.options.preserveWatchOutput;
    if (!keepsScreen && process.stdout.isTTY) write("\x1b[2J\x1b[3J\x1b[H");
    const starting = isFirst
      ? "Starting compilation in watch mode..."
      : "File change detected. Starting incremental compilation...";
    write(formatStatus(starting, isPretty(configs)));
    let outcomes: Outcome[] = [];
    let found = "1 error";
    try {
      configs = findProjects(flags, commandLine, engine);
      outcomes = checkAll(configs, sources, engine);
      found = countOf(errorsIn(outcomes.flatMap(({ problems }) => problems)));
    } catch (error) {
      explain(error);
      engine.close();
    }
    const status = formatStatus(`Found ${found}. Watching for file changes.`, isPretty(configs));
    write(isPretty(configs) ? status : `\n${status}`);
    return {
      folders: foldersOf(),
      read: outcomes.flatMap(({ read }) => read),
      written: outcomes.flatMap(({ written }) => written),
    };
  }

  const { watch } = await import("./watch.js");
  watch(resolve(foldersOf()[0] ?? "."), round);
}

function explain(error: unknown): void {
  const isFileError = error instanceof Error && "syscall" in error;
  if (!(error instanceof UsageError) && !isFileError) throw error;
  write(`error match-tsc: ${error.message}\n`);
}

async function main(words: string[]): Promise<number> {
  const flags = readFlags(words);
  const installation = findTypeScript(process.cwd());
  if (flags.isForTsc)
    return (
      spawnSync(process.execPath, [installation.tsc, ...words], { stdio: "inherit" }).status ?? 1
    );

  const engine = await startEngine(installation);
  try {
    const commandLine = engine.parseCommandLine(flags.rest);
    if (commandLine.errors.length > 0) {
      write(formatProblems(commandLine.errors, engine, false));
      return 1;
    }
    const configs = findProjects(flags, commandLine, engine);
    if (commandLine.options.watch) {
      await watchAll(flags, commandLine, configs, engine);
      return 0;
    }
    const outcomes = checkAll(configs, new Sources(), engine);
    if (isPretty(configs))
      write(
        formatSummary(
          outcomes.flatMap(({ problems }) => problems),
          engine,
        ),
      );
    return Math.max(...outcomes.map(({ status }) => status));
  } finally {
    engine.close();
  }
}

// A reader such as `head` may stop listening.
process.stdout.on("error", () => process.exit());
main(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    explain(error);
    process.exitCode = 1;
  },
);
