/** Checks the projects of a command line in order, and skips those that are up to date. */
import { relative, resolve } from "node:path";
import { hasErrors } from "../diagnostics";
import {
  deleteTscBuildInfo,
  explainStaleness,
  fingerprintOf,
  readBuildInfo,
  writeBuildInfo,
} from "./build-info";
import type { BuildInfo } from "./build-info";
import { checkProject } from "./check";
import type { Outcome } from "./check";
import type { Engine, Project } from "./engine";
import { CommandError } from "./errors";
import type { Flags } from "./flags";
import { InputLog } from "./inputs";
import { formatDiagnostics, formatStatus, isPretty, print } from "./output";
import type { Sources } from "./sources";

/** What one run of the command works with. */
export interface Session {
  flags: Flags;
  engine: Engine;
  sources: Sources;
}

export interface BuildResult {
  /** Those of the projects that were checked. */
  outcomes: Outcome[];
  status: number;
}

const DIAGNOSTICS_WITHOUT_OUTPUT = 1;
const DIAGNOSTICS_WITH_OUTPUT = 2;

function nameOf(configPath = "."): string {
  return relative(".", configPath).replaceAll("\\", "/");
}

function exitStatusOf(outcomes: Outcome[], { flags, engine }: Session): number {
  const failed = outcomes.filter(({ diagnostics }) => hasErrors(diagnostics));
  if (failed.length === 0) return 0;
  const hasOutput =
    flags.build && engine.generation === "classic"
      ? failed.length < outcomes.length
      : failed.some(({ isEmitSkipped }) => !isEmitSkipped);
  return hasOutput ? DIAGNOSTICS_WITH_OUTPUT : DIAGNOSTICS_WITHOUT_OUTPUT;
}

export class Builder {
  /** The checks that passed in earlier rounds of a watch, by the path of the project. */
  readonly #passed = new Map<string | undefined, BuildInfo>();
  /** What the last call of `build` depended on. It is kept in a watch, also if the call threw. */
  logs: InputLog[] = [];

  constructor(private readonly session: Session) {}

  build(projects: Project[]): BuildResult {
    const { build = {} } = this.session.flags;
    const say = (message: string): void => print(formatStatus(message, isPretty(projects)));
    const explain = build.verbose ? say : () => {};
    const outcomes: Outcome[] = [];
    const failed = new Set<string | undefined>();
    this.logs = [];

    const list = projects.map(({ configPath }) => `\r\n    * ${nameOf(configPath)}`);
    explain(`Projects in this build: ${list.join("")}`);
    for (const project of projects) {
      const { configPath, rootNames, references, configErrors } = project;
      const name = nameOf(configPath);
      const isOnlyReferences = rootNames.length === 0 && configErrors.length === 0;
      const blocker = build.stopBuildOnErrors && references.find((path) => failed.has(path));
      if (blocker) {
        failed.add(configPath);
        explain(
          `Skipping build of project '${name}' because its dependency '${nameOf(blocker)}' has errors`,
        );
      }
      if (blocker || (this.session.flags.build && isOnlyReferences)) continue;

      const staleness = build.force ? "--force is set" : this.#explainStaleness(project);
      if (!staleness) {
        (build.dry ? say : explain)(`Project '${name}' is up to date`);
        continue;
      }
      explain(`Project '${name}' is out of date because ${staleness}`);
      if (build.dry) {
        say(`A non-dry build would build project '${configPath}'`);
        continue;
      }
      explain(`Building project '${configPath}'...`);
      const outcome = this.#check(project);
      this.#report(outcome, project, isPretty(projects));
      outcomes.push(outcome);
      if (hasErrors(outcome.diagnostics)) failed.add(configPath);
    }
    return { outcomes, status: exitStatusOf(outcomes, this.session) };
  }

  #keepsBuildInfo({ options }: Project): boolean {
    const isAsked = this.session.flags.build ?? (options.incremental || options.composite);
    return Boolean(isAsked) && !options.listFilesOnly;
  }

  #explainStaleness(project: Project): string | undefined {
    if (project.options.listFiles) return "its files are to be listed";
    const info =
      this.#passed.get(project.configPath) ??
      (this.#keepsBuildInfo(project) ? readBuildInfo(project) : undefined);
    const staleness = explainStaleness(
      info,
      info ? fingerprintOf(project, this.session.engine) : "",
    );
    if (!staleness) this.logs.push(new InputLog(info?.inputs));
    return staleness;
  }

  #check(project: Project): Outcome {
    const { engine, sources } = this.session;
    const keepsBuildInfo = this.#keepsBuildInfo(project);
    const log = keepsBuildInfo || project.options.watch ? new InputLog() : undefined;
    if (log) this.logs.push(log);
    try {
      const outcome = sources.withLog(log, () => checkProject(project, sources.projectionOf));
      if (keepsBuildInfo && outcome.written.length > 0) deleteTscBuildInfo(project);
      if (log && outcome.diagnostics.length === 0) {
        for (const path of outcome.written) log.add("content", path);
        const info = { fingerprint: fingerprintOf(project, engine), inputs: [...log] };
        this.#passed.set(project.configPath, info);
        if (keepsBuildInfo) writeBuildInfo(project, info);
      }
      return outcome;
    } catch (error) {
      if (!(error instanceof RangeError) || !error.message.includes("call stack")) throw error;
      throw new CommandError(
        `A file of ${nameOf(project.configPath) || "this project"} nests too deeply for TypeScript. Split its deepest expression.`,
      );
    } finally {
      engine.reset();
    }
  }

  #report({ diagnostics, written, read }: Outcome, { options }: Project, pretty: boolean): void {
    print(formatDiagnostics(diagnostics, this.session.engine, pretty));
    if (options.listEmittedFiles) for (const name of written) print(`TSFILE: ${resolve(name)}\n`);
    if (options.listFiles || options.listFilesOnly) print(read.map((name) => `${name}\n`).join(""));
  }
}
