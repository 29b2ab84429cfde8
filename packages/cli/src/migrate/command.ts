import { relative } from "node:path";
import { Command } from "commander";
import { printDiff } from "../diff";
import { Definitions } from "./code/definitions";
import { findFiles, readText, replaceFile } from "./files";
import { format } from "./format";
import { migrate } from "./migrate";
import { Report } from "./report";

interface Flags {
  write?: boolean;
  exhaustive?: boolean;
}

/** Shows one line on a terminal, in place of the last. */
function showProgress(line: string): void {
  if (process.stderr.isTTY)
    process.stderr.write(`\r\x1b[K${line.slice(0, process.stderr.columns - 1)}`);
}

/** Errors of the file system and the decoder have a code. Deep nesting gives a `RangeError`. */
function isAboutFile(error: unknown): error is Error {
  return (
    error instanceof SyntaxError ||
    error instanceof RangeError ||
    (error instanceof Error && "code" in error)
  );
}

async function migrateFiles(
  paths: string[],
  { write = false, exhaustive = false }: Flags,
): Promise<void> {
  const files = findFiles(paths);
  const options = { definitions: new Definitions(), exhaustive };
  const report = new Report();
  for (const [index, file] of files.entries()) {
    const path = relative(process.cwd(), file);
    const position = `[${index + 1}/${files.length}] ${path}`;
    showProgress(position);
    try {
      const before = readText(file);
      const migration = migrate(before, file, options);
      const { text: after, note } =
        migration.text === before ? { text: before } : await format(file, before, migration.text);
      showProgress("");
      if (after !== before && write) {
        replaceFile(file, after);
        console.log(position);
      } else if (after !== before) printDiff({ path, before, after });
      report.addFile(path, migration, write ? after : before, note);
    } catch (error) {
      if (!isAboutFile(error)) throw error;
      showProgress("");
      report.skipFile(path, error.message);
      process.exitCode = 1;
    }
  }
  report.print(write);
}

export const migrateCommand = new Command("migrate")
  .description("turn switch statements and ts-pattern into matches")
  .argument("<paths...>", "files and folders")
  .option("--write", "change the files, instead of printing a diff")
  .option(
    "--exhaustive",
    "in TypeScript, let match-tsc prove what `never` or a missing default proved",
  )
  .action(migrateFiles);
