import type { Project } from "../project";
import { rewriteCalls } from "../scripts";

const node = "node --import match-syntax/register";
const builtFile = /\s(?:\.\/)?(?:dist|build|out|node_modules|\.\w+)\//;

export function setUpNode(project: Project): void {
  const { hasCompiler } = project;
  rewriteCalls(project, "node", (args) => {
    if (args.includes("match-syntax/register") || builtFile.test(args)) return undefined;
    // Beside a compiler, a JavaScript file that Node runs is its output or a build script.
    const runsSource = !hasCompiler || /\.[cm]?tsx?\b|\s--test\b|[\s=]tsx\b/.test(args);
    return runsSource ? node + args : undefined;
  });
  rewriteCalls(project, "tsx", (args, name) => {
    const script = new Map(project.scripts).get(name);
    if (script?.includes("match-syntax/register")) return undefined;
    if (!/\s--(?:tsconfig|no-cache|clear-screen|include|exclude|ignore)\b/.test(args)) {
      return `${node} --import tsx${args.replace(/^ watch\b/, " --watch")}`;
    }
    project.notes.add(
      `In the script "${name}", put this before tsx:\nNODE_OPTIONS="--import match-syntax/register"`,
    );
    return undefined;
  });

  const isRegistered = project.scripts.some(([, script]) =>
    script.includes("match-syntax/register"),
  );
  if (hasCompiler && !isRegistered) return;
  project.tools.add("Node");
  if (isRegistered || project.manifest.scripts?.start) return;
  const sources = ["src/index.ts", "index.ts", "src/index.js", "index.js"];
  const { main } = project.manifest;
  const candidates = main && !builtFile.test(` ${main}`) ? [main, ...sources] : sources;
  // With no script, `npm start` runs server.js.
  const entry = project.find(["server.js", ...candidates]) ?? "index.js";
  project.setInManifest("scripts", "start", `${node} ${entry}`);
}
