const { spawn } = require("node:child_process");
const { decode } = require("@jridgewell/sourcemap-codec");
const { command, createProject, errorsIn, versions } = require("./project.cjs");

const sign = `export function sign(n: 1 | -1) {
  return match (n) { when 1 -> "plus" when -1 -> "minus" };
}
`;
const partial = sign.replace(' when -1 -> "minus"', "");
const declarations = {
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: ".",
  outDir: "out",
};

describe.each(versions)("TypeScript %s", (version) => {
  test("prints what tsc prints, and exits as it does", () => {
    // Both compilers can read these, and the match changes no line that an error shows.
    const mistakes = `interface Point { x: number }
export const point: Point = { x: "é😀" }, other: (p: Point) => void = (p: { y: 1 }) => p;
export const text: string = [
  1,
  2,
  3,
  4,
].length, many = Math.abs(0, [
  1,
  2,
  3,
  4,
]);
`;
    const project = createProject(version, {
      "a.ts": mistakes,
      "sub/b.ts": "export const b: 1 = 2;\n",
    });
    const expected = [project.tsc(), project.tsc("--pretty")];
    project.write("a.ts", mistakes + sign);
    expect([project.matchTsc(), project.matchTsc("--pretty")]).toEqual(expected);
    expect(expected[1].output).toContain("Found 5 errors in 2 files.");
  });

  test("writes declarations, with maps into the source", () => {
    const generic = `export const rest = <T extends string[]>(list: T, box: { a: 1; b: T } | null) =>
  [match (list) { when [_, ...tail] -> tail when _ -> null }, match (box) { when { a, ...others } -> others when _ -> 0 }] as const;
`;
    const options = { ...declarations, declarationMap: true, noEmitOnError: true };
    const project = createProject(version, { "a.ts": sign + generic }, options);
    expect(project.matchTsc()).toEqual({ status: 0, output: "" });
    const text = project.read("out/a.d.ts");
    expect(text).toMatch(
      /^export declare function sign\(n: (1 \| -1|-1 \| 1)\): ("plus" \| "minus"|"minus" \| "plus");/,
    );
    expect(text).toContain("string[] | null");
    expect(text).not.toMatch(/\$\$|reference/);
    const lines = decode(JSON.parse(project.read("out/a.d.ts.map")).mappings);
    expect(lines[1].find(([column]) => column === "export declare const ".length).slice(2)).toEqual(
      [3, "export const ".length],
    );

    project.write("a.ts", partial);
    expect(project.matchTsc("--outDir", "held")).toMatchObject({ status: 1 });
    expect(project.has("held")).toBe(false);
    expect(project.matchTsc("--outDir", "kept", "--noEmitOnError", "false")).toMatchObject({
      status: 2,
    });
    expect(project.has("kept/a.d.ts")).toBe(true);
  });

  test("builds referenced projects in order, and finds a match in an imported file", () => {
    const compilerOptions = { ...declarations, composite: true };
    const config = (references) =>
      JSON.stringify({ extends: "../tsconfig.json", compilerOptions, references });
    const project = createProject(version, {
      "lib/tsconfig.json": config([]),
      "lib/sign.ts": sign,
      "app/tsconfig.json": config([{ path: "../lib" }]),
      "app/main.ts":
        'import { sign } from "../lib/sign";\nmatch (sign(1)) { when "plus" -> sign(1) }\n',
    });
    const expected = [
      expect.objectContaining({
        file: "app/main.ts",
        line: 2,
        message: expect.stringContaining('`when "minus"`'),
      }),
    ];
    expect(errorsIn(project.matchTsc("--build", "app").output)).toEqual(expected);
    const alone = [
      "--noEmit",
      "--strict",
      "--skipLibCheck",
      "--lib",
      "es2022",
      "--module",
      "preserve",
      ...(version === "5.9" ? [] : ["--ignoreConfig"]),
    ];
    expect(errorsIn(project.matchTsc("app/main.ts", ...alone).output)).toEqual(expected);
  });

  test("watches", async () => {
    const config = { extends: "./tsconfig.json", include: ["src", ".generated/*.ts"] };
    const project = createProject(version, {
      "src/a.ts": sign,
      "watched.json": JSON.stringify(config),
    });
    const args = ["-p", "watched.json", "--watch", "--pretty", "false"];
    const child = spawn(process.execPath, [command, ...args], { cwd: project.folder });
    let output = "";
    child.stdout.on("data", (chunk) => (output += chunk));
    child.stderr.on("data", (chunk) => (output += chunk));
    async function round(change) {
      output = "";
      change?.();
      while (!output.includes("Watching for file changes.") && child.exitCode === null) {
        await new Promise((resolve) => setTimeout(resolve, 20));
      }
      return output;
    }
    try {
      expect(await round()).toContain("Found 0 errors.");
      expect(await round(() => project.write("src/a.ts", partial))).toMatch(
        /src\/a\.ts\(2,10\): error TS990001[^]*Found 1 error\./,
      );
      expect(await round(() => project.write("src/new/b.ts", partial))).toContain(
        "Found 2 errors.",
      );
      expect(await round(() => project.write(".generated/c.ts", partial))).toContain(
        "Found 3 errors.",
      );
      expect(await round(() => project.write("src/a.ts", 'export { late } from "late";'))).toMatch(
        /TS2307[^]*Found 3 errors\./,
      );
      expect(
        await round(() => project.write("node_modules/late/index.d.ts", "export const late: 1;")),
      ).toContain("Found 2 errors.");
    } finally {
      child.kill();
    }
  });

  test("takes the plugin's options from tsconfig.json, also through extends", () => {
    const plugins = [{ name: "@match-syntax/typescript", unreachable: "warn" }];
    const files = {
      "a.ts": "match (1 as number) { when 1 -> 1 when 1 -> 2 when _ -> Date.now() }",
      "child.json": '{ "extends": "./tsconfig.json" }',
    };
    const project = createProject(version, files, { plugins, allowUnreachableCode: true });
    expect(project.matchTsc("-p", "child.json")).toEqual({
      status: 0,
      output: expect.stringMatching(/^a\.ts\(1,35\): warning TS990000/),
    });
  });

  test("reports a wrong option as tsc does", () => {
    const project = createProject(version, { "a.ts": "export {};" }, { target: "es1" });
    expect(project.matchTsc("--strct")).toEqual(project.tsc("--strct"));
    expect(project.matchTsc()).toEqual(project.tsc());
  });
});

describe("the command line", () => {
  let project;
  beforeAll(() => (project = createProject("5.9", { "a.ts": sign })) && undefined);

  test.each([
    [["--generateTrace", "trace"], "--generateTrace is not supported"],
    [["--noResolve"], "noResolve is not supported"],
    [["--noEmit", "false"], "Add --noEmit, or --declaration --emitDeclarationOnly."],
    [["-p", "nowhere"], "error TS5058"],
    [["-p", ".", "a.ts"], "error TS5042"],
  ])("refuses %j", (words, message) => {
    expect(project.matchTsc(...words)).toEqual({
      status: 1,
      output: expect.stringContaining(message),
    });
  });

  test("leaves to tsc what needs no source", () => {
    expect(project.matchTsc("--version")).toEqual({
      status: 0,
      output: expect.stringMatching(/^Version 5\.9/),
    });
  });

  test("lists the user's files only", () => {
    expect(project.matchTsc("--listFilesOnly").output).toMatch(
      /^(?:.*lib\.[\w.]+\.d\.ts\n)+.*\/a\.ts\n$/,
    );
  });
});
