/** Correct code that only a refined binding makes TypeScript refuse gets a warning. */
const { createProject, errorsIn, versions } = require("./project.cjs");
const { startServer } = require("./tsserver.cjs");

const around = (arms) => `type Task = { name: string | null; n: number; done: boolean };
export declare function update<T>(old: T, patch: Partial<T>): T;
export function f(x: Task, data: unknown) {
${arms.map((arm) => `  match (x) { when ${arm} when _ -> data }`).join("\n")}
}`;

const correct = [
  "{ n: 0 } as v -> { update(v, {}); if (v.n === 1) return; }",
  "{ done: false } as v -> update(v, { done: true })",
  "{ done: false } as v -> { const copy = { ...v }; copy.done = true; }",
  "{ name: null } as v -> [v].push(x)",
];
const wrong = '{ done: false } as v -> update(v, { done: "no" })';

describe.each(versions)("match-tsc on TypeScript %s", (version) => {
  test("warns of each, and passes", () => {
    const { status, output } = createProject(version, { "main.ts": around(correct) }).matchTsc();
    expect(errorsIn(output).map(({ line }) => line)).toEqual([4, 5, 6, 7]);
    expect(output.match(/: warning TS|annotate what takes its value/g)).toHaveLength(8);
    expect(status).toBe(0);
  });

  test("still fails a file that the declared types refuse too", () => {
    const files = { "wrong.ts": around([wrong]), "right.ts": around(correct) };
    const { status, output } = createProject(version, files).matchTsc();
    expect(output.match(/^\S+ error/gm)).toEqual(["wrong.ts(4,56): error"]);
    expect(status).not.toBe(0);
  });
});

test.each(["5.9", "6"])("tsserver %s gives the same levels", async (version) => {
  const server = startServer(createProject(version, { "main.ts": "" }));
  const levelsOf = async (arms) => {
    const place = await server.open("main.ts", around(arms));
    return (await server.send("semanticDiagnosticsSync", place)).map(({ category }) => category);
  };
  try {
    expect(await levelsOf(correct)).toEqual(correct.map(() => "warning"));
    expect(await levelsOf([wrong])).toEqual(["error"]);
    expect(await levelsOf([correct[1]])).toEqual(["warning"]);
  } finally {
    await server.stop();
  }
});
