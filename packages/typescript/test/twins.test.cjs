/** What passes as ts-pattern passes as a match. Each twin has one type, and one body in both spellings. */
const { join } = require("node:path");
const { createProject, errorsIn, versions } = require("./project.cjs");

const prelude = `
declare function take<Expected>(value: Expected): number;
class Http { constructor(readonly status: number) {} }
class Timeout { constructor(readonly ms: number) {} }
class Box<Item> { constructor(readonly item: Item) {} }
enum Level { Low, High }
declare function isText(value: unknown): value is string;
type State = { is: "idle" } | { is: "busy"; since: number } | { is: "done"; data: string };
type Event = { type: "go" } | { type: "end"; data: string } | { type: "stop" };
type Result<Value, Fault> = { ok: true; value: Value } | { ok: false; fault: Fault };
type Tree = { tag: "leaf"; n: number } | { tag: "node"; left: Tree; right: Tree };
type Json = null | string | number | boolean | Json[] | { [key: string]: Json };
export { take, Http, Timeout, Box, Level, isText };
export type { State, Event, Result, Tree, Json };
`;

/** The subject's type, and each arm as a pattern of ts-pattern, one of ours, and a result. */
const twins = [
  [
    "[State, Event]",
    [
      '[{ is: "busy" }, { type: "end" }]',
      '[{ is: "busy" }, { type: "end" }]',
      "v[0].since + v[1].data.length",
    ],
    [
      '[{ is: P.not("busy") }, { type: "go" }]',
      '[{ is: not "busy" }, { type: "go" }]',
      'take<"idle" | "done">(v[0].is)',
    ],
    ["P._", "_", "v.length"],
  ],
  [
    "{ a: boolean; b: boolean }",
    ["{ a: true, b: true }", "{ a: true, b: true }", "take<{ a: true; b: true }>(v)"],
    ["{ a: false }", "{ a: false }", "take<false>(v.a)"],
    ["{ b: false }", "{ b: false }", "take<false>(v.b)"],
  ],
  [
    "{ user?: { name: string | null } }",
    [
      "{ user: { name: P.string } }",
      "{ user: { name: (String) } }",
      "take<{ user: { name: string } }>(v)",
    ],
    ["{ user: P.nonNullable }", "{ user: not (null | undefined) }", "take<{ user: object }>(v)"],
    ["P._", "_", "take<object>(v)"],
  ],
  [
    "{ status: number; body: string | null }",
    [
      "{ status: 200, body: P.string }",
      "{ status: 200, body: (String) }",
      "take<{ status: 200; body: string }>(v)",
    ],
    ["{ status: P.union(401, 403) }", "{ status: 401 | 403 }", "take<{ status: 401 | 403 }>(v)"],
    ["P._", "_", "v.status"],
  ],
  [
    "unknown",
    [
      "{ id: P.number, tags: P.array(P.string) }",
      "{ id: (Number), tags: (String[]) }",
      "take<{ id: number; tags: string[] }>(v)",
    ],
    [
      "{ at: P.instanceOf(Date), note: P.optional(P.string) }",
      "{ at: (Date), note?: (String) }",
      "take<{ at: Date; note?: string | undefined }>(v)",
    ],
    [
      'P.array({ kind: P.union("a", "b") })',
      '{ kind: "a" | "b" }[]',
      'take<{ kind: "a" | "b" }[]>(v)',
    ],
    ["[P.string, ...P.array(P.number)]", "[String, ...Number[]]", "take<[string, ...number[]]>(v)"],
    [
      "P.union({ a: P.string }, { b: P.number })",
      "({ a: (String) } | { b: (Number) })",
      "take<{ a: string } | { b: number }>(v)",
    ],
    [
      "P.intersection({ a: P.number }, { b: P.string })",
      "({ a: (Number) } and { b: (String) })",
      "take<{ a: number; b: string }>(v)",
    ],
    ["{ name: P.when(isText) }", "{ name: ^isText }", "take<{ name: string }>(v)"],
    ["{ level: Level.High }", "{ level: Level.High }", "take<{ level: Level.High }>(v)"],
    ["{ n: P.number.gt(0) }", "{ n: Number and > 0 }", "take<{ n: number }>(v)"],
    ["P._", "_", "take<unknown>(v)"],
  ],
  [
    "any",
    ["{ id: P.number }", "{ id: (Number) }", "take<{ id: number }>(v)"],
    ["P.string", "String", "v.length"],
    ["P._", "_", "take<unknown>(v)"],
  ],
  [
    "Http | Timeout | Box<string> | null",
    ["P.instanceOf(Http)", "Http", "v.status"],
    ["P.instanceOf(Box)", "Box", "v.item.length"],
    ["P.nullish", "(null | undefined)", "take<null>(v)"],
    ["P._", "_", "v.ms"],
  ],
  [
    "{ cause: Http | Timeout }",
    ["{ cause: P.instanceOf(Http) }", "{ cause: (Http) }", "take<{ cause: Http }>(v)"],
    ["{ cause: P.instanceOf(Timeout) }", "{ cause: (Timeout) }", "take<{ cause: Timeout }>(v)"],
  ],
  [
    "Result<Result<number, Http>, string>",
    ["{ ok: true, value: { ok: true } }", "{ ok: true, value: { ok: true } }", "v.value.value"],
    [
      "{ ok: true, value: { ok: false } }",
      "{ ok: true, value: { ok: false } }",
      "v.value.fault.status",
    ],
    ["P._", "_", "v.fault.length"],
  ],
  [
    "Tree",
    [
      '{ tag: "node", left: { tag: "leaf" }, right: { tag: "leaf" } }',
      '{ tag: "node", left: { tag: "leaf" }, right: { tag: "leaf" } }',
      "v.left.n + v.right.n + take<Tree>(v)",
    ],
    ['{ tag: "node" }', '{ tag: "node" }', "take<Tree>(v.left)"],
    ['{ tag: "leaf" }', '{ tag: "leaf" }', "v.n"],
  ],
  [
    "readonly number[]",
    ["[]", "[]", "take<0>(v.length)"],
    ["[P._]", "[_]", "take<readonly [number]>(v)"],
    ["[P._, ...P.array()]", "[_, ...]", "take<number>(v[0])"],
  ],
  [
    "string[] | string | undefined",
    ["P.array(P.string)", "String[]", "take<string[]>(v)"],
    ["P.string", "String", "take<string>(v)"],
    ["undefined", "undefined", "take<undefined>(v)"],
  ],
  [
    '["add", number, number] | ["say", string] | ["nop"]',
    ['["add", P._, P._]', '["add", _, _]', "v[1] + v[2]"],
    ['["say", P._]', '["say", _]', "v[1].length"],
    ["P._", "_", 'take<["nop"]>(v)'],
  ],
  [
    "[string | null, string | null]",
    ["[P.string, P.string]", "[String, String]", "take<[string, string]>(v)"],
    ["[null, P._]", "[null, _]", "take<null>(v[0])"],
    ["[P._, null]", "[_, null]", "take<null>(v[1])"],
  ],
  [
    '"get_a" | "get_b" | "set_a"',
    ['P.string.startsWith("get_")', "`get_${_}`", 'take<"get_a" | "get_b">(v)'],
    ["P._", "_", 'take<"set_a">(v)'],
  ],
  [
    "string",
    ['P.union("a", "b")', '("a" | "b")', 'take<"a" | "b">(v)'],
    ['P.string.startsWith("#")', "`#${_}`", "take<`#${string}`>(v)"],
    ["P._", "_", "v.length"],
  ],
  [
    "Json",
    ['{ type: "point", x: P.number }', '{ type: "point", x: (Number) }', "v.x"],
    ["P.array(P.number)", "Number[]", "take<number[]>(v)"],
    ["P.union(P.string, P.number)", "(String | Number)", "take<string | number>(v)"],
    ["P._", "_", "take<Json>(v)"],
  ],
  [
    "Record<string, unknown>",
    ["{ a: { b: P.string } }", "{ a: { b: (String) } }", "v.a.b.length"],
    ["P._", "_", "take<object>(v)"],
  ],
  [
    "{ a: string } | { b: number }",
    ["{ a: P.string }", "{ a: (String) }", "v.a.length"],
    ["{ b: P.number }", "{ b: (Number) }", "v.b"],
  ],
  [
    '{ kind: "a" | "b"; n: number } | { kind: "c" }',
    ['{ kind: "a" }', '{ kind: "a" }', 'take<{ kind: "a"; n: number }>(v)'],
    ['{ kind: P.not("c") }', '{ kind: not "c" }', "v.n"],
    ['{ kind: "c" }', '{ kind: "c" }', 'take<"c">(v.kind)'],
  ],
  [
    '{ mode?: "on" | "off" }',
    ['{ mode: "on" }', '{ mode: "on" }', 'take<{ mode: "on" }>(v)'],
    ['{ mode: P.optional("off") }', '{ mode?: "off" }', 'take<"off" | undefined>(v.mode)'],
  ],
  [
    "{ items: (string | number)[] }",
    ["{ items: P.array(P.string) }", "{ items: (String[]) }", "take<{ items: string[] }>(v)"],
    [
      "{ items: [P.number, P.string] }",
      "{ items: [Number, String] }",
      "v.items[0] + v.items[1].length",
    ],
    ["P._", "_", "v.items.length"],
  ],
  [
    "Level | bigint | symbol",
    ["Level.Low", "Level.Low", "take<Level.Low>(v)"],
    ["P.bigint", "BigInt", "take<bigint>(v)"],
    ["P.symbol", "Symbol", "take<symbol>(v)"],
    ["P._", "_", "take<Level.High>(v)"],
  ],
  [
    "Result<Item, string>",
    ["{ ok: true }", "{ ok: true }", "take<Item>(v.value)"],
    ["{ ok: false }", "{ ok: false }", "v.fault.length"],
  ],
  [
    "Readonly<{ id: string & { brand: 1 }; at: Date | null }>",
    ["{ at: P.instanceOf(Date) }", "{ at: (Date) }", "v.at.getTime() + v.id.brand"],
    ["{ at: null }", "{ at: null }", "take<{ at: null }>(v)"],
  ],
];

const spellings = {
  "ts-pattern": (arms) =>
    `match(x)${arms.map(([pattern, , result]) => `\n.with(${pattern}, (v) => ${result})`).join("")}.exhaustive()`,
  match: (arms) =>
    `match (x) {${arms.map(([, pattern, result]) => `\nwhen ${pattern} as v -> ${result}`).join("")}\n}`,
};

/** A file with every twin, and last one whose result is wrong. */
function write(spelling) {
  const wrong = ["State", ["P._", "_", "v.since"]];
  const functions = [...twins, wrong].map(([type, ...arms], index) => {
    const generics = type.includes("Item") ? "<Item>" : "";
    return `export const f${index} = ${generics}(x: ${type}): number => ${spellings[spelling](arms)};`;
  });
  const header = spelling === "match" ? "" : 'import { match, P } from "ts-pattern";';
  return [header, prelude, ...functions].join("\n");
}

test.each(versions)("TypeScript %s", (version) => {
  const files = { "match.ts": write("match"), "ts-pattern.ts": write("ts-pattern") };
  const library = join(__dirname, "../node_modules/ts-pattern/dist/index.d.ts");
  const { output } = createProject(version, files, {
    paths: { "ts-pattern": [library] },
  }).matchTsc();
  const linesWithErrors = (name) =>
    errorsIn(output)
      .filter(({ file }) => file === name)
      .map(({ line }) => files[name].split("\n")[line - 1]);
  expect(linesWithErrors("match.ts")).toEqual(["when _ as v -> v.since"]);
  // The first three are correct, and too much for ts-pattern.
  expect(linesWithErrors("ts-pattern.ts")).toEqual(
    ["v.fault.length", "x: Json", "take<Level.High>(v)", "v.since"].map(expect.stringContaining),
  );
});
