/**
 * Runs ordinary command lines with the real `tsc` and with `match-tsc`, and compares the output, the
 * exit status and the files. Then it does so again with a match in each project, which changes no
 * error and no declaration, but makes `match-tsc` do the work itself.
 */
const fs = require("node:fs");
const { join } = require("node:path");
const { createProject, versions } = require("../../packages/typescript/test/project.cjs");

const base = { strict: true, lib: ["es2022"], module: "preserve", types: [], skipLibCheck: true };
const config = (options, more) =>
  JSON.stringify({ compilerOptions: { ...base, ...options }, ...more });
const right = "export const a: number = 1;\n";
const wrong = 'export const a: number = "one";\n';
const noEmit = { noEmit: true };
const declarations = { declaration: true, emitDeclarationOnly: true, outDir: "out", rootDir: "." };
const composite = { ...declarations, composite: true };

const single = (text, options = noEmit, more) => ({
  "tsconfig.json": config(options),
  "main.ts": text,
  ...more,
});

const solution = (lib, app, options = composite, more) => ({
  "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "app" }] }),
  "lib/tsconfig.json": config(options),
  "lib/main.ts": lib,
  "app/tsconfig.json": config(options, { references: [{ path: "../lib" }] }),
  "app/main.ts": `import { a } from "../lib/main";\nexport const b: ${app} = a;\n`,
  ...more,
});

const ambient = { "lib/globals.d.ts": "declare const ID: string;\n" };
const cycle = { "lib/tsconfig.json": config(composite, { references: [{ path: "../app" }] }) };

/** The files, and the command lines to run on them in turn. */
const checks = {
  "a right project": [single(right), "", "--incremental", "--incremental"],
  "a wrong project": [single(wrong), "", "--pretty", "-p .", "--noCheck", "-i"],
  "a syntax error": [single(wrong, noEmit, { "b.ts": "let = = 1" }), "", "--listFilesOnly"],
  "file names": [single(wrong), "main.ts --noEmit --lib es2022 --skipLibCheck"],
  "--ignoreConfig": [single(wrong), "main.ts --ignoreConfig --noEmit --lib es2022 --skipLibCheck"],
  "wrong flags": [single(right), "--strct", "--outDir", "-p nowhere", "-p . main.ts", "-v -b"],
  "no configuration": [{ "main.ts": right, "sub/b.ts": right }, "", "-p sub", "-b"],
  "wrong options": [single(right, { ...noEmit, target: "es1", declarationMap: true }), ""],
  "flags that are off": [single(wrong), "--version false", "--showConfig false --init false"],
  "a file of arguments": [single(wrong, {}, { args: "--noEmit --pretty" }), "@args"],
  "flags that add files": [single(right, noEmit, { "b.js": "(1).x" }), "--allowJs --checkJs"],
  "--showConfig": [single(right), "--showConfig"],
  declarations: [single(right, declarations), "--declarationMap --listEmittedFiles", "--outDir b"],
  "declarations with errors": [single(wrong, declarations), "--noEmitOnError", ""],
  "a reference that is not built": [solution(right, "number"), "-p app"],
  "a build": [solution(right, "number"), "-b", "-b", "-b --force app", "-b --clean"],
  "a build that fails last": [solution(right, "string"), "-b", "-b --pretty"],
  "a build that fails first": [solution(wrong, "string"), "-b --stopBuildOnErrors", "-b"],
  "a build that writes nothing": [single(wrong), "-b"],
  "a build with noEmitOnError": [single(wrong, { ...composite, noEmitOnError: true }), "-b"],
  "a build with --noEmit": [solution(right, "number"), "-b --noEmit"],
  "a reference with noEmit": [solution(right, "number", { ...composite, ...noEmit }), "-b"],
  "a reference's own globals": [
    solution("export const a = ID;\n", "number", composite, ambient),
    "-b app",
  ],
  "a cycle": [solution(right, "number", composite, cycle), "-b"],
  "a missing reference": [
    { ...single(right), "tsconfig.json": config(noEmit, { references: [{ path: "gone" }] }) },
    "-b",
  ],
  "wrong flags of a build": [solution(right, "number"), "-b --verbos", "-b --version"],
};

/** What only `tsc` can do, or says in words of its own. */
const checksWithoutMatch = {
  JavaScript: [single(right, { outDir: "out", sourceMap: true }), "", "--listEmittedFiles"],
  "JavaScript with errors": [single(wrong, {}), "--noEmitOnError", ""],
  "errors that tsc remembers": [single(wrong), "-i", "-i"],
  "flags of tsc alone": [single(wrong), "--explainFiles", "--locale de", "--noResolve"],
  "a verbose build": [solution(right, "number"), "-b --dry", "-b -v", "-b --verbose"],
  "a call of match": [single("declare function match(n: 1): void;\nmatch(1)\n{ }\n"), ""],
};

describe.each(versions)("TypeScript %s", (version) => {
  let project;
  beforeAll(() => (project = createProject(version, {})) && undefined);

  function listFiles() {
    return fs
      .readdirSync(project.folder)
      .filter((name) => !["node_modules", "package.json"].includes(name));
  }

  function readOutputs(names, inputs) {
    return names.flatMap((name) => {
      const path = join(project.folder, name);
      if (fs.statSync(path).isFile()) return name in inputs ? [] : [[name, project.read(name)]];
      return readOutputs(
        fs.readdirSync(path).map((entry) => `${name}/${entry}`),
        inputs,
      );
    });
  }

  function run(tool, files, commandLines) {
    for (const name of listFiles()) fs.rmSync(join(project.folder, name), { recursive: true });
    for (const [name, text] of Object.entries(files)) project.write(name, text);
    return commandLines.map((commandLine) => {
      const { status, output } = project[tool](...commandLine.split(" ").filter(Boolean));
      const timeless = output.replace(/\d+:\d\d:\d\d [AP]M/g, "TIME");
      return { commandLine, status, output: timeless, files: readOutputs(listFiles(), files) };
    });
  }

  const withMatches = (files) =>
    Object.fromEntries(
      Object.entries(files).map(([name, text]) => [
        name,
        name.endsWith("main.ts") ? `${text}match (0) { when _ -> {} }\n` : text,
      ]),
    );

  const withoutBuildInfo = (runs) =>
    runs.map(({ files, ...result }) => ({
      ...result,
      files: files.filter(([name]) => !name.endsWith(".tsbuildinfo")),
    }));

  test.each(Object.keys({ ...checks, ...checksWithoutMatch }))("%s", (name) => {
    const [files, ...commandLines] = checks[name] ?? checksWithoutMatch[name];
    const expected = run("tsc", files, commandLines);
    expect(run("matchTsc", files, commandLines)).toEqual(expected);
    if (name in checksWithoutMatch) return;
    expect(withoutBuildInfo(run("matchTsc", withMatches(files), commandLines))).toEqual(
      withoutBuildInfo(expected),
    );
  });
});
