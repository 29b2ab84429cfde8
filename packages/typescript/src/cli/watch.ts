/** `--watch`: checks the projects again whenever something that they depend on has changed. */
import { Builder } from "./build";
import type { Session } from "./build";
import { fingerprintOf } from "./build-info";
import type { Project } from "./engine";
import { CommandError, printError, RefusedByTsc } from "./errors";
import { findChangedInput, InputLog } from "./inputs";
import { countErrors, formatStatus, isPretty, print } from "./output";
import { findProjects } from "./projects";
import { waitForChange } from "./wait-for-change";

const CLEAR_SCREEN = "\x1b[2J\x1b[3J\x1b[H";

export async function watchProjects(initial: Project[], session: Session): Promise<never> {
  const { flags, engine, sources } = session;
  if (flags.build?.dry) throw new CommandError("Give either --watch or --dry, not both.");
  const builder = new Builder(session);
  let projects = initial;
  let configLog = new InputLog();
  let configFailure: unknown;

  /** Reads the configuration files again, and says whether that changed any project. */
  function reloadProjects(): boolean {
    const describe = (): string =>
      String(configFailure ?? projects.map((project) => fingerprintOf(project, engine)));
    const before = describe();
    configLog = new InputLog();
    configFailure = undefined;
    engine.reset();
    try {
      projects = sources.withLog(configLog, () => findProjects(flags, engine, configLog));
    } catch (error) {
      configFailure = error instanceof RefusedByTsc ? new CommandError(error.message) : error;
    }
    engine.reset();
    return describe() !== before;
  }

  function runRound(announcement: string): void {
    const pretty = isPretty(projects);
    const keepsScreen = projects.at(-1)?.options.preserveWatchOutput;
    if (!keepsScreen && process.stdout.isTTY) print(CLEAR_SCREEN);
    print(formatStatus(announcement, pretty));
    let found = "1 error";
    try {
      builder.logs = [];
      if (configFailure) throw configFailure;
      found = countErrors(
        builder.build(projects).outcomes.flatMap(({ diagnostics }) => diagnostics),
      );
    } catch (error) {
      printError(error);
    }
    engine.reset();
    const status = formatStatus(`Found ${found}. Watching for file changes.`, pretty);
    print(pretty ? status : `\n${status}`);
  }

  reloadProjects();
  runRound("Starting compilation in watch mode...");
  for (;;) {
    await waitForChange([configLog, ...builder.logs].flatMap((log) => [...log]));
    // A new entry in a folder, such as our own output, need not be a new file of a project.
    const hasNewProjects = findChangedInput(configLog) && reloadProjects();
    if (hasNewProjects || builder.logs.some(findChangedInput))
      runRound("File change detected. Starting incremental compilation...");
  }
}
