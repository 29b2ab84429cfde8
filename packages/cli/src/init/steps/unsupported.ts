import type { Project } from "../project";
import { runsCommand } from "../scripts";

const checkInModules = "Keep matches in modules, and check those with match-tsc.";

/** Tools with a parser of their own that takes no plugins: the name, the package and what to do. */
const tools = [
  [
    "oxlint",
    "oxlint",
    "List files with one in its `ignorePatterns`, and lint them with ESLint and match-syntax/eslint.",
  ],
  ["oxfmt", "oxfmt", "Format files with one with Prettier and match-syntax/prettier."],
  [
    "Biome",
    "@biomejs/biome",
    "Exclude files with one in `files.includes`, and use ESLint and Prettier for them.",
  ],
  [
    "knip",
    "knip",
    "It misses the imports of a file with one, and calls live files unused. Do not run `knip --fix`, and list what it imports under `entry`.",
  ],
  ["vue-tsc", "vue-tsc", checkInModules],
  ["svelte-check", "svelte-check", checkInModules],
  ["astro check", "@astrojs/check", checkInModules],
  ["ts-node", "ts-node", "Run the sources with `node --import match-syntax/register`."],
] as const;

const declarationPlugins = [
  "tsdown",
  "tsup",
  "vite-plugin-dts",
  "unplugin-dts",
  "rolldown-plugin-dts",
];

export function noteUnsupportedTools(project: Project): void {
  for (const [name, dependency, remedy] of tools) {
    if (!project.dependsOn(dependency) && !runsCommand(project, name.toLowerCase())) continue;
    project.notes.add(`${name} cannot read a match. ${remedy}`);
  }
  for (const name of declarationPlugins.filter((each) => project.dependsOn(each))) {
    project.notes.add(
      `${name} cannot write declarations for a file with a match. Turn them off there, and run ` +
        "`match-tsc --declaration --emitDeclarationOnly`.",
    );
  }
  if (
    runsCommand(project, "nodemon") &&
    !project.read("package.json")?.includes("nodemon --import")
  ) {
    project.notes.add("For nodemon, pass Node the hooks:\nnodemon --import match-syntax/register");
  }
}
