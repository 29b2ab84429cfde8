import type { Project } from "../project";
import { runsCommand } from "../scripts";

const preload = 'preload = ["match-syntax/register"]';

/** `bun test` reads only the list in its own table. */
function addPreloads(text: string): string | undefined {
  if (/\bpreload\s*=|^\s*test\s*[.=]/m.test(text)) return undefined;
  const newline = text.includes("\r\n") ? "\r\n" : "\n";
  const testTable = /^\s*\[test\].*/m;
  const rest = testTable.test(text)
    ? text.replace(testTable, `$&${newline}${preload}`)
    : [...(text.trim() ? [text.trimEnd(), ""] : []), "[test]", preload, ""].join(newline);
  return [preload, "", rest].join(newline);
}

export function setUpBun(project: Project): void {
  // A lockfile alone shows only that Bun installs the packages.
  const runsOnBun =
    project.find(["bunfig.toml"]) ??
    (project.dependsOn("@types/bun", "bun-types", "bun") || runsCommand(project, "bun"));
  if (!runsOnBun && (project.hasCompiler || !project.find(["bun.lock", "bun.lockb"]))) return;
  project.tools.add("Bun");
  project.hasCompiler = true;

  if (!project.read("bunfig.toml")?.includes("match-syntax/register")) {
    project.edit("bunfig.toml", addPreloads, `${preload}\n[test]\n${preload}`);
  }
  if (runsCommand(project, "bun build")) {
    project.notes.add(
      "`bun build` takes no plugins. Build from a script, with the same options:\n" +
        'import match from "match-syntax/bun";\n' +
        'await Bun.build({ entrypoints: ["src/index.ts"], outdir: "dist", plugins: [match()] });',
    );
  }
}
