/** `--build` and `--incremental`. `test/stacks/tsc-parity.test.cjs` compares more of them with `tsc`. */
const fs = require("node:fs");
const { join } = require("node:path");
const { createProject, errorsIn, versions } = require("./project.cjs");

const sign = `export const sign = (n: 1 | -1) => match (n) { when 1 -> "plus" when -1 -> "minus" };\n`;
const user = `import { sign } from "../lib/sign";
match (sign(1)) { when "plus" -> sign(1) when "minus" -> 2 }
`;

function createSolution(version, files) {
  const compilerOptions = {
    noEmit: false,
    composite: true,
    emitDeclarationOnly: true,
    rootDir: "..",
    outDir: "../out",
    lib: ["es5"],
  };
  const config = (references) =>
    JSON.stringify({ extends: "../tsconfig.json", compilerOptions, references });
  return createProject(version, {
    "lib/tsconfig.json": config([]),
    "lib/sign.ts": sign,
    "app/tsconfig.json": config([{ path: "../lib" }]),
    "app/main.ts": user,
    ...files,
  });
}

const codesIn = ({ output }) => errorsIn(output).map(({ file, code }) => [file, code]);

describe.each(versions)("TypeScript %s", (version) => {
  test("a verbose build skips the projects that have not changed", () => {
    const project = createSolution(version);
    function build(...args) {
      const { status, output } = project.matchTsc("-b", "-v", "app", ...args);
      const built = [...output.matchAll(/Building project '.*\/(\w+)\/tsconfig/g)];
      return [status, ...built.map(([, name]) => name)];
    }
    expect(build()).toEqual([0, "lib", "app"]);
    expect(project.read("out/lib/sign.d.ts")).toMatch(/=> "(plus|minus)" \| "(plus|minus)";\n$/);
    expect(build()).toEqual([0]);

    project.write("lib/sign.ts", `${sign}// The declarations stay the same.\n`);
    expect(build()).toEqual([0, "lib"]);
    fs.rmSync(join(project.folder, "out/lib/sign.d.ts"));
    expect(build()).toEqual([0, "lib"]);

    project.write("lib/sign.ts", sign.replace("minus", "negative"));
    expect(build()).toEqual([2, "lib", "app"]);
    expect(build()).toEqual([expect.any(Number), "app"]);
  });

  test("a project is checked against the declarations of its references", () => {
    const project = createSolution(version, {
      "lib/globals.d.ts": "declare const ID: string;\n",
      "lib/id.ts": "export const id = ID;\n",
      "app/id.ts": 'import { id } from "../lib/id";\nexport const n: number = id;\n',
    });
    expect(codesIn(project.matchTsc("-b", "app"))).toEqual([["app/id.ts", 2322]]);
  });

  test("--incremental notices a new file that an import now resolves to", () => {
    const project = createProject(
      version,
      {
        "app/main.ts": user.replace("../lib/sign", "sign"),
        "node_modules/sign/index.d.ts": 'export function sign(n: 1): "plus" | "minus";',
      },
      { lib: ["es5"] },
    );
    expect(project.matchTsc("--incremental")).toEqual({ status: 0, output: "" });
    expect(project.has("tsconfig.match.tsbuildinfo")).toBe(true);
    project.write(
      "app/node_modules/sign.d.ts",
      'export function sign(n: 1): "plus" | "minus" | 0;',
    );
    expect(codesIn(project.matchTsc("--incremental"))).toEqual([["app/main.ts", 990001]]);
  });
});

test.each([
  "-b lib --version",
  "-b lib -v --showConfig",
  "-b lib --help false",
  "-b lib --dry false --init",
  "-p lib --version false",
  "-p lib --showConfig null",
  "-p lib --init false --all false",
  "-p lib --outDir -v",
])("the real tsc writes no declarations for a match under `%s`", (commandLine) => {
  const project = createSolution("7");
  project.matchTsc(...commandLine.split(" "));
  const written = fs
    .readdirSync(project.folder)
    .filter((name) => project.has(`${name}/lib/sign.d.ts`))
    .map((name) => project.read(`${name}/lib/sign.d.ts`));
  expect(written.filter((text) => !text.includes('"plus"'))).toEqual([]);
  expect(project.has("out/lib/tsconfig.tsbuildinfo")).toBe(false);
});
