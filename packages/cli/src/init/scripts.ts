import type { Project } from "./project";

/** Where a command starts in a script: at its start or after an operator, and after any variables. */
const commandStart = String.raw`(?<=(?:^|[&|;(]|\s\\?["'])\s*(?:(?:cross-env|npx|bunx|pnpm exec|\w+=\S*)\s+)*)`;

/** Finds each call of a command in a script. The first group is its arguments. */
export const callsOf = (command: string): RegExp =>
  new RegExp(String.raw`${commandStart}${command}(?![\w:./-])([^&|;)]*)`, "g");

export function runsCommand(project: Project, command: string): boolean {
  return project.scripts.some(([, script]) => callsOf(command).test(script));
}

/** Replaces each call of a command in the project's scripts, unless `rewrite` gives `undefined`. */
export function rewriteCalls(
  project: Project,
  command: string,
  rewrite: (args: string, scriptName: string) => string | undefined,
): void {
  for (const [name, script] of project.scripts) {
    const rewritten = script.replace(callsOf(command), (call, args) => rewrite(args, name) ?? call);
    if (rewritten !== script) project.setInManifest("scripts", name, rewritten);
  }
}
