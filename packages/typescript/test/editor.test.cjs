const { createProject, errorsIn, readCases, withoutPitfalls } = require("./project.cjs");
const { startServer } = require("./tsserver.cjs");

const shapes = `export type Shape =
  | { kind: "circle"; radius: number }
  | { kind: "square"; side: number; color: Color }
  | { kind: "triangle"; base: number };
export enum Color { Red, Green }
export const twice = (n: number) => n * 2;
`;

const around = (arms) => `import type { Shape } from "./shapes";
export function area(shape: Shape, scale: number) {
  return scale * match (shape) {
    ${arms}
  };
}
export const after: string = 1;
`;

const { plugins } = withoutPitfalls;
const circle = 'when { kind: "circle", radius } -> radius';

describe.each(["5.9", "6"])("tsserver %s", (version) => {
  let project, server;
  beforeAll(async () => {
    project = createProject(
      version,
      { ...readCases(), "shapes.ts": shapes, "main.ts": "" },
      { plugins },
    );
    server = startServer(project);
    await server.open("shapes.ts", shapes);
    await server.send("configure", {
      preferences: {
        providePrefixAndSuffixTextForRename: true,
        includeInlayVariableTypeHints: true,
        includeInlayParameterNameHints: "all",
      },
    });
  });
  afterAll(() => server.stop());

  const ask = async (command, text, more) =>
    server.send(command, { ...(await server.open("main.ts", text)), ...more });

  test("reports just what the command reports", async () => {
    const expected = errorsIn(project.matchTsc().output);
    for (const [name, text] of Object.entries(readCases())) {
      await server.open(name, text);
      const found = (await server.errors(name)).map(({ start, code }) => [
        start.line,
        start.offset,
        code,
      ]);
      const own = expected
        .filter(({ file }) => file === name)
        .map(({ line, column, code }) => [line, column, code]);
      expect([name, found.sort()]).toEqual([name, own.sort()]);
    }
  });

  test.each([
    ['when { kind: "circle", ra‸dius } -> radius when _ -> 0', "const radius: number", "radius"],
    ["when { radius } -> rad‸ius when _ -> 0", "const radius: number", "radius"],
    ["when { si‸de: n } -> n when _ -> 0", "(property) side: number", "side"],
    ["when { side: Number } -> si‸de when _ -> 0", "const side: number", "side"],
    ['when { kind: "circle" } -> sha‸pe.radius when _ -> 0', 'kind: "circle"', "shape"],
    ["when { side: > ^sca‸le } -> 1 when _ -> 0", "(parameter) scale: number", "scale"],
    ["when { side: n } | { base: ‸n } -> n when _ -> 0", "const n: number", "n"],
  ])("hover in %s", async (arms, display, word) => {
    const info = await ask("quickinfo", around(arms));
    expect(info.displayString).toContain(display);
    expect(server.slice(server.pathOf("main.ts"), info)).toBe(word);
  });

  test.each([
    ["when { ‸ } -> 1", ["base", "color", "kind", "radius", "side"]],
    ['when { kind: "square", ‸ } -> 1', ["color", "side"]],
    ['when { kind: "square", si‸', ["color", "side"]],
    [`${circle}\n    when { kind: "‸" }`, ["circle", "square", "triangle"]],
    [`when { kind: "tr‸\n    ${circle}`, ["circle", "square", "triangle"]],
    ['when <kind: "circle", ‸> -> 1', ["radius"]],
    ["when { color: ‸ } -> 1", ["Color.Green", "Color.Red"]],
  ])("completion in the pattern %s", async (arms, names) => {
    const { entries } = await ask("completionInfo", around(arms));
    expect(
      entries
        .filter(({ sortText }) => sortText === "0")
        .map(({ name }) => name)
        .sort(),
    ).toEqual(names);
  });

  test.each([
    ["when { radius } -> radius.‸\n    when _ -> 0", "toFixed"],
    ["when _ if scale -> 0\n    when { side } -> side.‸", "toFixed"],
    ['when { kind: "square" } -> shape.‸ when _ -> 0', "side"],
    ["when { radius } -> Math.abs(radius.to‸\n    when _ -> 0", "toFixed"],
    ["when { radius } if ra‸ -> 1 when _ -> 0", "radius"],
    ["when { radius } -> ‸\n    when _ -> 0", "radius"],
    ["when { radius } -> { const r = radius.‸ }\n    when _ -> 0", "toFixed"],
    ["when { radius: Math.‸ } -> 1 when _ -> 0", "PI"],
  ])("completion in the code of %s", async (arms, name) => {
    const names = (await ask("completionInfo", around(arms))).entries.map((entry) => entry.name);
    expect(names).toContain(name);
    expect(names.join()).not.toContain("$$");
  });

  test.each([
    ["when { ra‸dius } -> radius when _ -> 0", "shapes.ts", "radius", 2],
    ["when { radius: r } -> ‸r when _ -> 0", "main.ts", "r", 4],
    ["when _ -> sca‸le", "main.ts", "scale", 2],
  ])("definition in %s", async (arms, name, word, line) => {
    const { definitions } = await ask("definitionAndBoundSpan", around(arms));
    expect(
      definitions.map((found) => [found.file, server.slice(found.file, found), found.start.line]),
    ).toEqual([[server.pathOf(name), word, line]]);
  });

  async function renamed(position) {
    const { info, locs } = await server.send("rename", position);
    expect(info.canRename).toBe(true);
    const file = server.pathOf("main.ts");
    const edits = locs.find((group) => group.file === file).locs;
    return server.edited(
      file,
      edits.map((edit) => ({
        ...edit,
        newText: `${edit.prefixText ?? ""}fresh${edit.suffixText ?? ""}`,
      })),
    );
  }

  test.each([
    [
      "when { radius: r } if r -> ‸r when _ -> 0",
      "when { radius: fresh } if fresh -> fresh when _ -> 0",
    ],
    ["when { ra‸dius } -> radius when _ -> 0", "when { radius: fresh } -> fresh when _ -> 0"],
    ["when { radius? } -> ra‸dius ?? 0", "when { radius?: fresh } -> fresh ?? 0"],
    [
      "when { side: Number } -> si‸de when _ -> 0",
      "when { side: Number as fresh } -> fresh when _ -> 0",
    ],
    [
      "when { side: n } | { base: n } -> ‸n when _ -> 0",
      "when { side: fresh } | { base: fresh } -> fresh when _ -> 0",
    ],
    [
      "when { si‸de: 1 } -> 1 when { side } -> side when _ -> 0",
      "when { fresh: 1 } -> 1 when { fresh: side } -> side when _ -> 0",
    ],
  ])("rename in %s", async (before, after) => {
    expect(await renamed(await server.open("main.ts", around(before)))).toBe(around(after));
  });

  test("rename from another file, and of the subject", async () => {
    await server.open("main.ts", around("when { side: Number } -> side when _ -> 0"));
    expect(await renamed(await server.open("shapes.ts", shapes.replace("side", "‸side")))).toBe(
      around("when { fresh: Number as side } -> side when _ -> 0"),
    );
    const text = around('when { kind: "circle" } -> ‸shape.radius when _ -> 0');
    expect(await renamed(await server.open("main.ts", text))).toBe(
      text.replace("‸", "").replaceAll(/\bshape\b/g, "fresh"),
    );
  });

  const fixed = async (text, code) => (await server.fixes("main.ts", text, code))[0];

  const todo = (kind) => `when { kind: "${kind}" } -> throw new Error("Not implemented")`;

  test("a quick fix adds the missing arms", async () => {
    // Editors ask this with no file, and offer no fix for a code that is not listed.
    expect(await server.send("getSupportedCodeFixes", null)).toContain("990001");
    const text = await fixed(around(`${circle} // round`), 990001);
    expect(text).toBe(
      around([`${circle} // round`, todo("square"), todo("triangle")].join("\n    ")),
    );
    await server.open("main.ts", text);
    expect((await server.errors("main.ts")).map(({ at }) => at)).toEqual(["after"]);
  });

  test("a quick fix fills an empty match", async () => {
    const text = await fixed(around("").replace(/\{\s+\}/, "{}"), 990000);
    expect(text.replace(/\n +/g, " ")).toBe(
      around(["circle", "square", "triangle"].map(todo).join(" ")).replace(/\n +/g, " "),
    );
  });

  test("TypeScript's own fixes land in the source", async () => {
    const text = around("when _ -> twice(1)");
    expect(await fixed(text, 2304)).toBe(
      text.replace("import type { Shape }", "import { twice, type Shape }"),
    );
    const bare = "export const n = match (1 as number) { when _ -> twice(1) };\n";
    expect(await fixed(bare, 2304)).toMatch(
      /^\s*import \{ twice \} from "\.\/shapes";\s+export const n = match/,
    );
  });

  test("typing an arm keeps the rest of the file as it was", async () => {
    const arm = 'when { kind: "square", side } if (side > 1) -> Math.max(side, [1][0] ?? 2)';
    for (let length = 0; length <= arm.length; length++) {
      await server.open(
        "main.ts",
        around(`${circle}\n    ${arm.slice(0, length)}\n    when _ -> 0`).replace(
          "scale *",
          "scale &&",
        ),
      );
      const errors = await server.errors("main.ts");
      const outside = errors
        .filter(({ start }) => start.line < 4 || start.line > 6)
        .map(({ at }) => at);
      expect([arm.slice(0, length), outside, errors.length <= 3]).toEqual([
        arm.slice(0, length),
        ["after"],
        true,
      ]);
    }
  });

  test("a mistake outside the matches does not spread to them", async () => {
    const text = `${around(`${circle} when _ -> 0`)}export const half = area.‸\nexport const next = 1;\n`;
    const { entries } = await ask("completionInfo", text);
    expect(entries.map(({ name }) => name)).toContain("call");
    expect((await server.errors("main.ts")).map(({ code }) => code).sort()).toEqual([1003, 2322]);
  });

  test("answers about the whole file are placed in the source, and hold no generated name", async () => {
    const text = around('when { kind: "circle", radius } -> Math.abs(‸radius) when _ -> 0');
    const position = await server.open("main.ts", text);
    const { file } = position;
    const whole = { file, start: 0, length: text.length - 1 };
    const answers = {};
    for (const command of [
      "navtree",
      "navbar",
      "getOutliningSpans",
      "references",
      "signatureHelp",
      "suggestionDiagnosticsSync",
      "prepareCallHierarchy",
    ]) {
      answers[command] = await server.send(command, position);
    }
    answers.hints = await server.send("provideInlayHints", whole);
    answers.symbols = await server.send("navto", { searchValue: "a", file });
    expect(JSON.stringify(answers)).not.toMatch(/\$\$|helpers\.d/);
    expect(
      answers.navtree.childItems.map(({ nameSpan }) => server.slice(file, nameSpan)).sort(),
    ).toEqual(["Shape", "after", "area"]);
    expect(answers.references.refs.map((found) => server.slice(file, found))).toEqual([
      "radius",
      "radius",
    ]);
    expect(answers.signatureHelp.items[0].prefixDisplayParts[0].text).toBe("abs");
    expect(answers.hints.map(({ position: { line } }) => line)).toEqual([4, 4]);

    const { spans } = await server.send("encodedSemanticClassifications-full", {
      ...whole,
      format: "2020",
    });
    const words = spans.flatMap((start, index) =>
      index % 3 === 0 ? text.replace("‸", "").substr(start, spans[index + 1]) : [],
    );
    expect(words).toEqual(expect.arrayContaining(["area", "kind", "radius", "abs", "after"]));
    expect(words.join("")).toMatch(/^\w+$/);
    expect(
      await server.send("format", { file, line: 1, offset: 1, endLine: 7, endOffset: 1 }),
    ).toEqual([]);
  });

  test("reloading tsconfig.json takes the new settings, and projects nothing twice", async () => {
    await server.open("main.ts", around("when _ -> 0 when { side: 1 } -> 1"));
    expect((await server.errors("main.ts")).map(({ code }) => code)).toEqual([990000, 2322]);
    const config = JSON.parse(project.read("tsconfig.json"));
    config.compilerOptions.plugins = [{ ...plugins[0], unreachable: "off" }];
    project.write("tsconfig.json", JSON.stringify(config));
    await server.send("reloadProjects");
    expect((await server.errors("main.ts")).map(({ at }) => at)).toEqual(["after"]);
  });
});
