/** Decides who answers a command line: the real `tsc` if no file holds a match, or else we do. */
import type { Generation } from "../versions";
import { Builder } from "./build";
import type { Session } from "./build";
import { deleteBuildInfo } from "./build-info";
import { createClassicEngine } from "./classic";
import type { Project } from "./engine";
import { CommandError, RefusedByTsc } from "./errors";
import { refuseUnsupportedFlags, withoutWriting } from "./flags";
import type { Flags } from "./flags";
import { runTsc } from "./installation";
import type { Installation } from "./installation";
import { createNativeEngine } from "./native";
import { formatDiagnostics, formatSummary, isPretty, print } from "./output";
import { findProjects } from "./projects";
import { Sources } from "./sources";

export async function runCommand(
  installation: Installation,
  generation: Generation,
  flags: Flags,
): Promise<number> {
  const sources = new Sources();
  const engine =
    generation === "native"
      ? await createNativeEngine(installation, sources)
      : createClassicEngine(installation.require("typescript"), sources);
  try {
    return await dispatch({ flags, engine, sources }, installation);
  } catch (error) {
    if (!(error instanceof RefusedByTsc)) throw error;
    const status = runTsc(installation, withoutWriting(flags));
    if (status === 0) throw new CommandError(error.message);
    return status;
  } finally {
    engine.reset();
  }
}

async function dispatch(session: Session, installation: Installation): Promise<number> {
  const { flags, engine } = session;
  const { args, build, compilerArgs } = flags;
  // Only TypeScript's parser can tell a flag from a value, or from a flag that is turned off.
  const { options, configErrors } = engine.parseCommandLine(compilerArgs);
  const readsNoSource =
    options.help || options.all || options.version || options.init || options.showConfig;
  // A file of arguments could turn off the flag that keeps `tsc` from writing.
  const canAskTsc = build && !args.some((arg) => arg.startsWith("@"));
  if (canAskTsc && options.help) return runTsc(installation, withoutWriting(flags));
  if (canAskTsc && (configErrors.length > 0 || readsNoSource))
    throw new RefusedByTsc(configErrors[0]?.text ?? "This flag does not go with --build.");
  if (configErrors.length > 0) {
    print(formatDiagnostics(configErrors, engine, false));
    return 1;
  }
  if (readsNoSource && !build) return runTsc(installation, args);

  const projects = findProjects(flags, engine);
  if (build?.clean) {
    const status = runTsc(installation, [...args, "--clean"]);
    if (status === 0 && !build.dry) projects.forEach(deleteBuildInfo);
    return status;
  }
  const status = options.watch ? undefined : runTscIfNoMatch(projects, session, installation);
  if (status !== undefined) return status;

  refuseUnsupportedFlags(flags);
  if (options.watch) return (await import("./watch.js")).watchProjects(projects, session);
  const result = new Builder(session).build(projects);
  const diagnostics = result.outcomes.flatMap((outcome) => outcome.diagnostics);
  if (isPretty(projects)) print(formatSummary(diagnostics, engine, build !== undefined));
  return result.status;
}

/** Gives the exit status of `tsc`, or `undefined` if some file holds a match. */
function runTscIfNoMatch(
  projects: Project[],
  { flags, engine, sources }: Session,
  installation: Installation,
): number | undefined {
  if (projects.some(({ rootNames }) => rootNames.some(sources.holdsMatch))) return undefined;
  // A build reads no file of a project that it takes to be up to date, so it could miss a match.
  if (engine.runTscUntilMatch && !flags.build) {
    engine.runTscUntilMatch(flags.args);
    return undefined;
  }
  const importsMatch = (project: Project): boolean =>
    project.createProgram({ noLib: true }).fileNames.some(sources.projectionOf);
  const hasMatch = projects.some(importsMatch);
  engine.reset();
  return hasMatch ? undefined : runTsc(installation, flags.args);
}
