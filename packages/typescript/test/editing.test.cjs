/** Writing and changing a match in the editor, through the real tsserver. */
const { createProject } = require("./project.cjs");
const { rangeOf, startServer } = require("./tsserver.cjs");

const shapes = `export enum Color { Red, Green }
export enum Size { Small, Large }
export class Failure { reason = ""; }
export const twice = (n: number) => n * 2;
export type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number; color: Color };
export type Shirt = { color: Color; size: Size };
export type Outcome = Failure | string;
`;

const header = 'import { Color, twice, type Shape } from "./shapes";\n';
const around = (arms) => `${header}export const area = (shape: Shape) => match (shape) {
  ${arms}
};
export const after = [Color, twice];
`;

describe.each(["5.9", "6"])("tsserver %s", (version) => {
  let server, file;
  beforeAll(async () => {
    const files = { "shapes.ts": shapes, "aaa.ts": "export enum Color { Blue }\n", "main.ts": "" };
    const plugins = [{ name: "@match-syntax/typescript" }];
    server = startServer(createProject(version, files, { plugins, lib: ["es5"] }));
    file = server.pathOf("main.ts");
    await server.send("configure", { preferences: { includeCompletionsForModuleExports: true } });
  });
  afterAll(() => server.stop());

  const ask = async (command, text, more) =>
    server.send(command, { ...(await server.open("main.ts", text)), ...more });
  const textsOf = (spans) => spans.map((span) => server.slice(file, span));

  async function errorsAfter(text) {
    await server.open("main.ts", text);
    return (await server.errors("main.ts")).map((error) => error.text);
  }

  describe("typing an arm one character at a time", () => {
    // Each word in «» must be on offer from before its first letter to its last.
    const arms = [
      '«when» { «kind»: "«square»", «color»: «Color».«Red», «side» } if «side» > 1 -> «side».«toFixed»()',
      '«when» <«kind»: "«square»", «color»: «Color».«Green» | === «Color».«Red»> -> «twice»(1)',
      "«when» { «radius»: > ^«Math».«PI» } if («shape».«kind») -> 1",
    ];
    const other = 'when { kind: "circle", radius: 0 } -> 0';
    const layouts = {
      alone: around,
      "before another arm": (arm) => around(`${arm}\n  when _ -> 0`),
      "after another arm": (arm) => around(`${other}\n  ${arm}`),
      "on one line": (arm) => around(`${other} ${arm}`).replace(/\n(?= {2}|\})/g, " "),
    };

    /** What an editor adds behind the cursor when a bracket or a quote is opened. */
    function autoClosed(typed) {
      const open = typed.replace(/"\w*"|\(\w*\)/g, "").replace(/\{.*\}|\(.*\)/, "");
      const closers = { '"': '"', "{": " }", "(": ")" };
      return [...open]
        .map((char) => closers[char] ?? "")
        .reduceRight((all, next) => all + next, "");
    }

    test.each(Object.keys(layouts))("%s", async (layout) => {
      const misses = [];
      for (const marked of version === "6" ? arms.slice(0, 1) : arms) {
        for (const { 1: word, index } of marked.matchAll(/«(\w+)»/g)) {
          for (let length = 0; length < word.length; length++) {
            const typed = marked.slice(0, index).replace(/[«»]/g, "") + word.slice(0, length);
            for (const closers of new Set(["", autoClosed(typed)])) {
              const info = await ask("completionInfo", layouts[layout](`${typed}‸${closers}`));
              const names = info?.entries.map(({ name }) => name) ?? [];
              const takesGlobals = /(?:if \(?|-> |\^)\w*$/.test(typed);
              if (!names.includes(word) || names.includes("parseInt") !== takesGlobals)
                misses.push(`${typed}‸${closers}`);
            }
          }
        }
      }
      expect(misses).toEqual([]);
    });

    test.each([
      "match (c) {\n  when Color.‸\n}",
      "match (c) <\n  when Color.‸\n>",
      "match (c) < when Color.Green -> 1 when Color.‸ >",
      "match (c, c) {\n  when Color.‸\n  when _ -> 1\n}",
      "match (c, c) {\n  when _, Color.‸\n}",
      "match ([c]) {\n  when [Color.‸]\n}",
      "match (c) {\n  when _ -> match (c) {\n    when not Color.‸\n  }\n}",
    ])("only an enum's members are offered in %j", async (match) => {
      const text = `${header}declare const c: Color;\nexport const n = ${match};\n`;
      const { entries } = await ask("completionInfo", text);
      expect(entries.map(({ name }) => name)).toEqual(["Green", "Red"]);
    });

    test.each(["when _ -> w‸", "when _ -> { w‸ }", "when _ -> 0 // w‸", 'when _ -> " w‸"'])(
      "no arm can start in %s",
      async (arm) => {
        const info = await ask("completionInfo", around(arm));
        expect(info?.entries.map(({ name }) => name) ?? []).not.toContain("when");
      },
    );
  });

  test.each([
    ["Outcome", "Fail‸", "Failure", "{ Failure, type Outcome }"],
    ["Shirt", "{ color: ‸", "Color.Red", "{ Color, type Shirt }"],
  ])("completion in a pattern on %s imports what it inserts", async (type, typed, name, names) => {
    const text = `import type { ${type} } from "./shapes";
export const f = (value: ${type}) => match (value) {\n  when ${typed}\n};\n`;
    const { entries } = await ask("completionInfo", text);
    const { source, data } = entries.find((entry) => entry.name === name);
    const entryNames = [{ name, source, data }];
    const [{ codeActions }] = await ask("completionEntryDetails", text, { entryNames });
    expect(server.edited(file, codeActions[0].changes[0].textChanges)).toBe(
      text.replace("‸", "").replace(`type { ${type} }`, names),
    );
  });

  test.each([
    ["type { Shirt }", "{ Color, Size, type Shirt }"],
    ["type { Color, Shirt }", "{ Color, Size, type Shirt }"],
    ["type { Color, Shirt, Size }", "{ Color, type Shirt, Size }"],
    ["{ type Color, type Shirt, Size }", "{ Color, type Shirt, Size }"],
  ])("the missing arms get their imports, given `import %s`", async (before, after) => {
    const text = `import ${before} from "./shapes";
export const f = (shirt: Shirt) => match (shirt) { when { color: 0, size: 0 } -> 1 };\n`;
    const [fixed] = await server.fixes("main.ts", text, 990001);
    const namesIn = (list) => /\{ (.*?) \}/.exec(list)[1].split(", ").sort();
    expect(namesIn(fixed)).toEqual(namesIn(after));
    expect(await errorsAfter(fixed)).toEqual([]);
  });

  test("the missing arms get a new import", async () => {
    const text =
      'export const f = (o: import("./shapes").Outcome) => match (o) { when String -> 1 };\n';
    const [fixed] = await server.fixes("main.ts", text, 990001);
    expect(fixed).toMatch(/^import \{ Failure \} from "\.\/shapes";\s+export .* when Failure ->/);
    expect(await errorsAfter(fixed)).toEqual([]);
  });

  test.each([
    ["{ radius }", ["{ radius: _radius }"]],
    ["{ side: n } | { radius: n }", ["{ side: _n } | { radius: _n }"]],
    ["{ radius: 1 } as all", ["{ radius: 1 }", "{ radius: 1 } as _all"]],
    ["other if Color", ["_ if Color", "_other if Color"]],
  ])("fixes for the unused binding in %s", async (pattern, fixedPatterns) => {
    const write = (text) => around(`when ${text} -> 1 when _ -> 0`);
    const fixed = await server.fixes("main.ts", write(pattern), 6133);
    expect(fixed).toEqual(fixedPatterns.map(write));
    for (const text of fixed) expect(await errorsAfter(text)).toEqual([]);
  });

  /** The file after each refactoring that is on offer for the text in «». */
  async function refactorings(marked) {
    const end = await server.open("main.ts", marked.replace("«", "").replace("»", "‸"));
    const start = await server.open("main.ts", marked.replace("»", "").replace("«", "‸"));
    const range = { file, ...rangeOf({ start, end }) };
    const results = {};
    for (const { name, actions } of await server.send("getApplicableRefactors", range)) {
      for (const { name: action } of actions) {
        const info = await server.send("getEditsForRefactor", { ...range, refactor: name, action });
        const text = server.edited(file, info.edits[0].textChanges);
        const { line, offset } = info.renameLocation;
        results[action] = {
          text,
          renamed: /\w+/.exec(text.split("\n")[line - 1].slice(offset - 1))[0],
        };
      }
    }
    return results;
  }

  test.each([
    [
      around("when { radius } -> «radius * 2» + 1\n  when _ -> 0"),
      "  when { radius } -> {\n    const newLocal = radius * 2;\n    newLocal + 1\n  }\n",
    ],
    [
      around("when _ -> 0").replace("[Color", "[match (1) { when n -> twice(«n * 2») }, Color"),
      "when n -> { const newLocal = n * 2; twice(newLocal) } }",
    ],
    [
      `${around("when _ -> 0")}match (area) { when f -> twice(«f.length * 2») }\n`,
      "when f -> { const newLocal = f.length * 2; twice(newLocal) } }",
    ],
  ])("a constant is extracted in an arm, and all that is offered works: %#", async (text, part) => {
    const results = await refactorings(text);
    expect(results.constant_scope_0).toEqual({
      text: expect.stringContaining(part),
      renamed: "newLocal",
    });
    for (const result of Object.values(results)) expect(await errorsAfter(result.text)).toEqual([]);
  });

  test("no constant is offered in a guard, which has no room for a statement", async () => {
    const results = await refactorings(
      around("when { radius } if «radius * 2» > 1 -> 1 when _ -> 0"),
    );
    expect(Object.keys(results).join()).toMatch(/^function_scope_\d$/);
  });

  test("the call hierarchy", async () => {
    const text = `${around("when { radius } -> twice(radius) when _ -> twice(0)")}area({ kind: "circle", radius: 1 });`;
    const atArea = text.replace("area", "‸area");
    const calls = (found) =>
      found.map(({ to, from = to, fromSpans }) => [from.name, ...textsOf(fromSpans)]);
    expect(calls(await ask("provideCallHierarchyOutgoingCalls", atArea))).toEqual([
      ["twice", "twice", "twice"],
    ]);
    expect(calls(await ask("provideCallHierarchyIncomingCalls", atArea))).toEqual([[file, "area"]]);
    const position = await server.open("shapes.ts", shapes.replace("twice", "‸twice"));
    const incoming = await server.send("provideCallHierarchyIncomingCalls", position);
    expect(calls(incoming)).toEqual([["area", "twice", "twice"]]);
    expect(server.slice(file, incoming[0].from.span)).toMatch(/^\(shape: Shape\) =>[^]*\n\}$/);
  });

  test("references list each spot once", async () => {
    const arms = "when { side } if side -> side when { side: 1 } -> 1 when _ -> 0";
    await server.open("main.ts", around(arms));
    const position = await server.open("shapes.ts", shapes.replace("side", "‸side"));
    const columns = ({ refs }) =>
      refs.filter((ref) => ref.file === file).map(({ start }) => start.offset);
    expect(columns(await server.send("references", position))).toEqual([10, 40]);
    const alternatives = around("when { side: n } | { radius: n } -> ‸n");
    expect(columns(await ask("references", alternatives))).toEqual([16, 32, 39]);
  });

  test("folding", async () => {
    const arms = "when {\n    radius,\n  } -> {\n    radius;\n  }\n  when { side } -> side";
    const spans = await ask("getOutliningSpans", around(arms));
    const lines = spans.map(({ textSpan: { start, end } }) => [start.line, end.line]);
    expect(lines.filter(([first, last]) => first < last)).toEqual([
      [2, 9],
      [3, 5],
      [5, 7],
    ]);
  });

  test.each([
    "match «(shape)» { when _ -> 0 }",
    "match (shape) «{ when _ -> 0 }»",
    "match (shape) «< when _ -> 0 >»",
    "match (shape) { when exact «{ a: <b> }» -> 0 }",
    "match (shape) { when { a: «<b: [1]>» } -> 0 }",
    "match (shape) { when Some«([a], b)» -> 0 }",
    "match (shape) { when { «[key]»: 1 } -> 0 }",
    "match (shape) { when _ -> twice«(1)» }",
    "match (shape) { when _ -> «{ twice(1) }» }",
  ])("brace matching in %s", async (marked) => {
    const plain = marked.replace(/[«»]/g, "");
    const offsets = [marked.indexOf("«") + 1, marked.indexOf("»") - 1];
    await server.open("main.ts", `const a =\n${plain};`);
    for (const offset of offsets) {
      const found = await server.send("brace", { file, line: 2, offset });
      expect(found.map(({ start }) => start.offset)).toEqual(offsets);
    }
  });
});
