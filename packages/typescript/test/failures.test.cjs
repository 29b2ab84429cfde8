/** A tool that cannot do its job says so. */
const fs = require("node:fs");
const { join } = require("node:path");
const { createProject } = require("./project.cjs");
const { startServer } = require("./tsserver.cjs");

const source = "export const n = match ([1]) { when [a] -> a when _ -> 0 };\n";
const helpers = "node_modules/@match-syntax/typescript/helpers.d.ts";
const plugin = { name: "@match-syntax/typescript" };

const create = (version, settings) =>
  createProject(version, { "a.ts": source }, { plugins: [{ ...plugin, ...settings }] });
const failure = (text) => ({ status: 1, output: expect.stringContaining(text) });

async function editorErrors(project) {
  const server = startServer(project);
  try {
    await server.open("a.ts", source);
    return await server.errors("a.ts");
  } finally {
    await server.stop();
  }
}

const editorFailure = (text) => [
  expect.objectContaining({ at: "match", code: 990100, text: expect.stringContaining(text) }),
];

test.each([
  ["missing", (project) => fs.rmSync(join(project.folder, helpers)), "cannot be read (ENOENT)"],
  ["cut short", (project) => fs.truncateSync(join(project.folder, helpers), 900), "is damaged"],
])("the helper file is %s", async (_, damage, text) => {
  const [classic, native] = [create("5.9"), create("7")];
  for (const project of [classic, native]) {
    damage(project);
    expect(project.matchTsc()).toEqual(failure(`helpers.d.ts ${text}`));
  }
  expect(await editorErrors(classic)).toEqual(editorFailure(`helpers.d.ts ${text}`));
});

test("noResolve keeps the helper file out", async () => {
  const project = createProject("5.9", { "a.ts": source }, { plugins: [plugin], noResolve: true });
  expect(await editorErrors(project)).toEqual(editorFailure("noResolve is not supported"));
});

test("the plugin has an unknown option", async () => {
  const project = create("5.9", { unreachble: "off" });
  expect(project.matchTsc()).toEqual(failure('has no option "unreachble"'));
  expect(await editorErrors(project)).toEqual(editorFailure('has no option "unreachble"'));
});

test.each(["5.8.3", "7.0.2"])("the command refuses TypeScript %s", (version) => {
  const project = create("5.9");
  fs.rmSync(join(project.folder, "node_modules/typescript"));
  project.write("node_modules/typescript/package.json", JSON.stringify({ version }));
  expect(project.matchTsc()).toEqual(failure(`TypeScript ${version} is not supported`));
});

test("the plugin refuses TypeScript 5.8", async () => {
  const project = create("5.9", { name: "old-server" });
  project.write(
    "node_modules/old-server/index.js",
    `module.exports = ({ typescript }) =>
      require("@match-syntax/typescript")({ typescript: { ...typescript, version: "5.8.3" } });`,
  );
  expect(await editorErrors(project)).toEqual(editorFailure("TypeScript 5.8.3 is not supported"));
});

test.each(["5.9", "7"])("TypeScript %s meets a file that cannot be read", (version) => {
  const project = create(version);
  project.write("a.ts", `import "./.hidden/huge";\n${source}`);
  // Permissions do not stop root, but nobody can read a file of this size. It takes no space.
  project.write(".hidden/huge.ts", "");
  fs.truncateSync(join(project.folder, ".hidden/huge.ts"), 2 ** 31 + 1);
  expect(project.matchTsc()).toEqual({
    status: 1,
    output: expect.stringMatching(/^error match-tsc: .*huge\.ts cannot be read.*\n$/),
  });
});
