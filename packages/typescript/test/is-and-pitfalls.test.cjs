/** `is` in the editor, and the compiler's pitfalls in both tools. */
const { createProject, errorsIn } = require("./project.cjs");
const { startServer } = require("./tsserver.cjs");

const name = "@match-syntax/typescript";
const PITFALL = 990013;
const pitfall = "export const isSet = (id?: number | null) => id is not null | undefined;\n";

test.each([
  [undefined, "warning", 0],
  ["error", "error", 2],
])("the command reports a pitfall at the level %s", (pitfalls, category, status) => {
  const project = createProject("5.9", { "main.ts": pitfall }, { plugins: [{ name, pitfalls }] });
  const result = project.matchTsc();
  expect(result.output).toMatch(`main.ts(1,52): ${category} TS${PITFALL}: `);
  expect(result.output).toContain("[match/ambiguous-not]");
  expect(result.status).toBe(status);
});

test("a broken file that only seems to hold an `is` gets TypeScript's own errors", () => {
  const project = createProject("5.9", {
    "main.ts": "const a = `\nx is 1`;\n) ) ) class { ] ] @ #;\n",
  });
  const { output } = project.matchTsc();
  expect(errorsIn(output).length).toBeGreaterThan(0);
  expect(output).toBe(project.tsc().output);
});

describe.each(["5.9", "6"])("tsserver %s", (version) => {
  let server;
  beforeAll(() => {
    server = startServer(createProject(version, { "main.ts": "" }, { plugins: [{ name }] }));
  });
  afterAll(() => server.stop());

  const around = (
    statement,
  ) => `type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number };
export function area(shape: Shape, shapes: Shape[]) {
  ${statement}
  return [shape, shapes];
}`;
  const ask = async (command, statement) =>
    server.send(command, await server.open("main.ts", around(statement)));

  test.each([
    ["if (shape is { ra‸dius }) return radius;", "const radius: number"],
    ["return shape is { side: Number } && si‸de;", "const side: number"],
    ["return shape is { si‸de: 1 };", "(property) side: number"],
    ['if (shape is not { kind: "circle" }) return sha‸pe;', 'kind: "square"'],
    ["if (shapes is { si‸de: > 1 }[]) return;", "(property) side: number"],
  ])("hover in %s", async (statement, display) => {
    expect((await ask("quickinfo", statement)).displayString).toContain(display);
  });

  test.each([
    [
      "if (shape is { radius } && ra‸dius > 1) return radius;",
      "if (shape is { radius: next } && next > 1) return next;",
    ],
    ["return shape is { side: s‸ } ? s : 0;", "return shape is { side: next } ? next : 0;"],
    [
      "while (shapes is [first, ...]) area(fi‸rst, []);",
      "while (shapes is [next, ...]) area(next, []);",
    ],
    ["if (sha‸pe is { side: 1 }) return shape;", "if (next is { side: 1 }) return next;"],
  ])("rename in %s", async (statement, renamed) => {
    const [{ file, locs }] = (await ask("rename", statement)).locs;
    const edits = locs.map(({ prefixText = "", suffixText = "", ...span }) => ({
      ...span,
      newText: `${prefixText}next${suffixText}`,
    }));
    expect(server.edited(file, edits)).toContain(renamed);
  });

  test("references to a property include its key", async () => {
    const { refs } = await ask("references", "if (shape is { side: > 1 }) return shape.si‸de;");
    expect(refs.map(({ start }) => start.line).sort()).toEqual([1, 3, 3]);
  });

  test.each([
    ["if (shape is { ‸ }) return;", ["kind", "radius", "side"]],
    ['if (shape is { kind: "circle", ra‸ }) return;', ["radius"]],
    ['if (shape is { kind: "‸" }) return;', ["circle", "square"]],
    ["if (shape is { kind: ‸ }) return;", ['"circle"', '"square"']],
    ["if (shapes is [{ si‸", ["side"]],
    ["if (shapes is { si‸ }[]) return;", ["side", "length"]],
    ["if (shapes is { kind: ‸ }[]) return;", ['"circle"', '"square"']],
    ["if (shape.kind is ‸) return;", ['"circle"', '"square"']],
    ["if (shape is { side: length } && len‸) return;", ["length"]],
    ["return shape is { side: length } && len‸;", ["length"]],
    ["if (shape is { side: 1 }) shape.‸", ["side"]],
  ])("completion in %s", async (statement, names) => {
    const { entries } = await ask("completionInfo", statement);
    expect(entries.map((entry) => entry.name)).toEqual(expect.arrayContaining(names));
  });

  test("quick fixes", async () => {
    expect(await server.fixes("main.ts", pitfall, PITFALL)).toEqual([
      pitfall.replace("null | undefined", "(null | undefined)"),
    ]);
    const [removed] = await server.fixes("main.ts", around("if (shapes is [first]) return;"), 6133);
    expect(removed).toContain("shapes is [_]");
  });
});
