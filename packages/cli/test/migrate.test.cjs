const { spawnSync } = require("node:child_process");
const { chmodSync, readdirSync, readFileSync, statSync, symlinkSync } = require("node:fs");
const { dirname, join } = require("node:path");
const { createProject, env } = require("../../../test/project.cjs");

const installed = createProject("migrate");
installed.install(["match-syntax"]);
const command = join(installed.folder, "node_modules/.bin/match-syntax");

function setUp(files, project = createProject("migrate")) {
  for (const [path, text] of Object.entries(files)) project.write(path, text);
  function migrate(...flags) {
    const options = { cwd: project.folder, env, encoding: "utf8" };
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [command, "migrate", ...flags],
      options,
    );
    return { status, output: stdout + stderr };
  }
  return { ...project, migrate };
}

const before = "switch (a) {\n  case 1:\n    go();\n    break;\n  default:\n    stop();\n}\n";
const after = "match (a) {\n  when 1 -> go()\n  default -> stop()\n}\n";
const fallsThrough = "switch (b) {\n  case 1:\n    go();\n  case 2:\n    stop();\n}\n";

test("prints a diff, writes only on request, and then has nothing more to do", () => {
  const project = setUp({ "a.js": before + fallsThrough });
  const { status, output } = project.migrate(".");
  expect(status).toBe(0);
  expect(output).toContain("+  when 1 -> go()\n");
  expect(output).toContain("a.js:8: a case falls through into the next");
  expect(output).toContain("Would convert 1 of 2 switch statements, in 1 file.");
  expect(project.read("a.js")).toBe(before + fallsThrough);

  expect(project.migrate(".", "--write").output).toContain("a.js:5: a case falls through");
  expect(project.read("a.js")).toBe(after + fallsThrough);
  expect(project.migrate(".", "--write").output).toContain("Converted 0 of 1 switch statements");
  expect(project.read("a.js")).toBe(after + fallsThrough);
});

test("keeps the byte order mark, the line ends and the mode", () => {
  const windows = (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;
  const project = setUp({ "a.js": windows(`${before}odd  ( )`) });
  chmodSync(join(project.folder, "a.js"), 0o755);
  project.migrate("a.js", "--write");
  expect(project.read("a.js")).toBe(windows(`${after}odd  ( )`));
  expect(statSync(join(project.folder, "a.js")).mode & 0o777).toBe(0o755);
  expect(readdirSync(project.folder)).toEqual(["a.js"]);
});

test("honours each .gitignore, and leaves node_modules", () => {
  const taken = ["src/a.ts", "src/sub/keep.gen.js"];
  const ignored = ["src/out/b.js", "src/c.gen.js", "src/node_modules/d/index.js"];
  const project = setUp({
    ".gitignore": "out/\n*.gen.js\n",
    "src/sub/.gitignore": "!keep.gen.js\n",
    ...Object.fromEntries([...taken, ...ignored].map((path) => [path, before])),
  });
  project.migrate("src", "--write");
  expect([...taken, ...ignored].filter((path) => project.read(path) === after)).toEqual(taken);
});

test("reports a file that it cannot read, and goes on", () => {
  const latin1 = Buffer.from(`${before}// café`, "latin1");
  const project = setUp({ "a.js": "switch (", "b.js": latin1, "c.js": before });
  const { status, output } = project.migrate(".", "--write");
  expect(status).toBe(1);
  expect(output).toMatch(/Skipped files:\n {2}a\.js: Unexpected token \(1:8\)\n {2}b\.js: .*utf-8/);
  expect(readFileSync(join(project.folder, "b.js"))).toEqual(latin1);
  expect(project.read("c.js")).toBe(after);
});

test("refuses a wrong path before it writes", () => {
  const project = setUp({ "a.js": before });
  expect(project.migrate("a.js", "scr", "--write")).toEqual({
    status: 1,
    output: 'error: There is no file or folder "scr".\n',
  });
  expect(project.read("a.js")).toBe(before);
});

test("formats with the project's Prettier, unless that would change other lines", () => {
  const long = "switch (a) {\n  case 'first':\n  case 'second':\n    go(together);\n}\n";
  const project = setUp(
    {
      ".prettierrc": '{ "singleQuote": true, "printWidth": 36 }',
      "src/a.js": long,
      "src/b.js": `${long}odd  ( )`,
    },
    installed,
  );
  symlinkSync(
    dirname(require.resolve("prettier/package.json")),
    join(project.folder, "node_modules/prettier"),
    "junction",
  );
  const { output } = project.migrate("src", "--write");
  expect(project.read("src/a.js")).toContain("'second' ->\n    go(together)\n");
  expect(project.read("src/b.js")).toMatch(/'second' -> go\(together\)\n[^]*odd {2}\( \)$/);
  expect(output).toContain("b.js: Prettier would change other lines too");
});
