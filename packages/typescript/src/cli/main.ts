/** The entry point. It loads little, since a project with no match needs little. */
import { describeUnsupported, generationOf } from "../versions";
import { CommandError, printError } from "./errors";
import { isFlag, readFlags } from "./flags";
import { findTypeScript, runTsc } from "./installation";
import { tryNativeShortcut } from "./native-shortcut";

async function main(args: string[]): Promise<number> {
  const installation = findTypeScript(process.cwd());
  if (args.length === 1 && isFlag(args[0], ["v", "version", "h", "?", "help", "all", "init"]))
    return runTsc(installation, args);

  const generation = generationOf(installation.version);
  if (!generation) throw new CommandError(describeUnsupported(installation.version));
  const flags = readFlags(args);
  const status = generation === "native" ? await tryNativeShortcut(installation, flags) : undefined;
  return status ?? (await import("./command.js")).runCommand(installation, generation, flags);
}

// A reader such as `head` may stop listening.
process.stdout.on("error", () => process.exit());
main(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    printError(error);
    process.exitCode = 1;
  },
);
