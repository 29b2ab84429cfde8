// Runs the `eslint` command in a project that has the tarball installed.
const { join } = require("node:path");
const { createProject } = require("../../../test/project.cjs");

function createLintedProject(name, files) {
  const project = createProject(name);
  const packages = ["eslint", "typescript", "typescript-eslint"];
  project.install(
    ["@match-syntax/eslint", "@match-syntax/runtime", "eslint-plugin-react-hooks", ...packages],
    join(__dirname, ".."),
  );
  project.write("package.json", '{ "type": "module" }');
  for (const [path, text] of Object.entries(files)) project.write(path, text);

  /** Each message, with its file's `path` in the project. */
  function messages(parameters) {
    project.shell(`node_modules/.bin/eslint -f json -o report.json ${parameters} || [ $? = 1 ]`);
    const results = JSON.parse(project.read("report.json"));
    return results.flatMap(({ filePath, messages }) =>
      messages.map((each) => ({ ...each, path: filePath.slice(project.folder.length + 1) })),
    );
  }
  /** Each report as `path:line rule`, with the rule's name less its plugin's. */
  const lint = (parameters) =>
    messages(parameters)
      .map(
        ({ path, line, ruleId, message }) =>
          `${path}:${line} ${ruleId?.split("/").at(-1) ?? message}`,
      )
      .sort();
  return { ...project, messages, lint };
}

/** The reports that files ask for, by comments like `// ! rule another-rule`. */
function expectedIn(files) {
  return Object.entries(files)
    .flatMap(([path, text]) =>
      text.split("\n").flatMap((line, index) => {
        const rules = /\/\/ ! (.*)/.exec(line)?.[1].split(" ") ?? [];
        return rules.map((rule) => `${path}:${index + 1} ${rule}`);
      }),
    )
    .sort();
}

module.exports = { createLintedProject, expectedIn };
