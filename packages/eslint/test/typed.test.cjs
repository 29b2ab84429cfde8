const { renameSync } = require("node:fs");
const { valid } = require("../../../test/sources.cjs");
const { createLintedProject, expectedIn } = require("./command.cjs");

const sources = {
  "src/a-importer.ts": `import { load, name } from "./shapes.js";
import { twice } from "./plain.js";
export const shout = name({ kind: "dot" }).toUpperCase() + twice(1).toFixed();
load(1); // ! no-floating-promises
`,
  "src/shapes.ts": `export type Shape = { kind: "dot" } | { kind: "circle"; radius: number; tag?: string };
export const name = (shape: Shape) => match (shape) {
  when { kind: "dot" } -> "dot"
  when { kind: "circle", radius } -> radius.toFixed()
};
export function load(id: number) {
  return match (id) < when 0 -> Promise.resolve("none") when n -> Promise.resolve(n.toFixed()) >;
}
`,
  "src/sound.ts": `import { Cons } from "@match-syntax/runtime";
import type { List } from "@match-syntax/runtime";
import { load } from "./shapes.js";
import type { Shape } from "./shapes.js";
declare function close(): void;
enum Color { Red, Green }
class Ruler {
  readonly #limit = 3;
  isShort(text: string) { return text.length < this.#limit; }
  test(text: string) { return match (text) { when this.isShort -> 1 when _ -> 0 }; }
  *count(n: number): Generator<number, number, number> {
    return 1 + match (n) { when 0 -> yield this.#limit when _ -> this.#limit };
  }
}
export const ruler = new Ruler();
export const onKey = (key: string) => match (key) { when "Escape" -> close() when _ -> undefined };
export const hue = (color: Color) => match (color) { when Color.Red -> 0 when Color.Green -> 120 };
export const sum = (list: List<number>): number => match (list) { when null -> 0 when Cons(a, b) -> a + sum(b) };
export const check = (json: unknown) => match (json) {
  when { id: Number, tag: String } -> id.toFixed() + tag.trim()
  when [String as a] | { a: String as a } -> a.trim()
  when /(?<year>\\d+)/ -> year.trim()
  when \`/\${path}\` -> path.trim()
  when Error { message } -> message.trim()
  when _ -> throw new Error("no")
};
export async function run(shape: Shape, ok: boolean) {
  match (shape) {
    when { kind: "dot" } if (ok) -> await load(1)
    when { kind: "dot" } -> void load(2)
    when { radius: 0 } -> load(3).catch(() => undefined)
    when { radius: 1 } -> ok && close()
    when { radius: 2 } -> close()
    when _ -> undefined
  }
  const text = match (shape) { when { kind: "dot" } -> await load(4) when { tag = "" } -> { close(); tag; } };
  return text.trim();
}
export function jump(n: number): number {
  let total = 0;
  for (const item of [n]) total = match (item) { when 0 -> total when _ -> total + 1 };
  return match (total) { when 0 -> { return 1; } when _ -> throw new Error("no") };
}
export namespace Limits { // ! no-namespace
  export const max = 3;
  export const isMax = (n: number) => match (n) { when Limits.max -> true when _ -> false };
  export const twice = Limits.max * 2; // ! no-unnecessary-qualifier
}
`,
  "src/faulty.ts": `import { load } from "./shapes.js";
import type { Shape } from "./shapes.js";
declare const loose: any; // ! no-explicit-any
/** @deprecated */
const Old = 1;
export async function run(shape: Shape) {
  match (shape) {
    when { kind: "dot" } if (load(0)) -> undefined // ! no-misused-promises no-unnecessary-condition
    when { kind: "dot" } -> load(1) // ! no-floating-promises
    when { radius: Old } -> { // ! no-deprecated
      load(2); // ! no-floating-promises
    }
    when { radius: 2 } -> [load(3)] // ! no-floating-promises
    when { radius: 3 as three } -> await three // ! await-thenable
    when { radius } -> radius?.toFixed() // ! no-unnecessary-condition
  }
  (match (shape) { when { kind: "dot" } -> load(1) when _ -> load(2) }); // ! no-floating-promises
  const value = match (shape) { when { kind: "dot" } -> loose when _ -> 1 }; // ! no-unsafe-assignment
  await match (shape) { when { kind: "dot" } -> 1 when _ -> 2 }; // ! await-thenable
  return [value].length;
}
export const leak = (n: number): number => match (n) { when 0 -> 0 when _ -> loose }; // ! no-unsafe-return
export const call = () => match (loose) {
  when { run } -> { run(); 1; } // ! no-unsafe-call
  when _ -> 0
};
export const cast = (x: string | number) => match (x) {
  when String as text -> (text as string).trim() // ! no-unnecessary-type-assertion
  when _ -> ""
};
export class Counter {
  private step = 1; // ! prefer-readonly
  private count = 0;
  add(n: number) { match (n) { when 0 -> this.count = 0 when _ -> this.count += this.step } }
}
`,
  "src/tests.ts": `import { Items } from "@match-syntax/runtime";
import { load } from "./shapes.js";
import type { Shape } from "./shapes.js";
declare const loose: any; // ! no-explicit-any
declare const ruler: { isShort(text: string): boolean };
export function sound(json: unknown, shape: Shape, headers: Map<string, string>) {
  if (json is { tags: String[], counts: { *: Number } as counts } && tags.length > 0) return tags.join() + counts.a.toFixed();
  if (!(json is <id: String>)) return "";
  while (shape is { kind: "circle", radius } && radius > 0) shape = { kind: "circle", radius: radius - 1 };
  const type = headers is { "accept" => accept } ? accept.trim() : json.id.trim();
  const isShort = type is ruler.isShort || type is ^type.trim();
  if (new Set([1]) is Items(first, ...Number[] as const Others)) return (first + Others.length).toFixed();
  return match (isShort) { when true -> { try { zero(); type; } catch { ""; } } when _ -> "long" };
}
function zero() { return 0; }
export function faulty(json: unknown, shape: Shape) {
  if (json is [Number as n]) load(n); // ! no-floating-promises
  if (loose is { run }) run(); // ! no-unsafe-call
  if (shape is { kind: "circle", radius } && radius?.toFixed()) return; // ! no-unnecessary-condition
  return json is String && (json as string).trim(); // ! no-unnecessary-type-assertion
}
`,
  "src/plain.js": `import { load } from "./shapes.js";
/** @param {number} n */
export const twice = (n) => n * 2;
load(1); // ! no-floating-promises
`,
  "src/script.js": `#!/usr/bin/env node
import { load } from "./shapes.js";
match (Date.now()) {
  when 0 -> load(1) // ! no-floating-promises
  when n -> n.toFixed()
}
`,
};

const configWith = (parserOptions, preset = "strictTypeChecked") => `
import match from "@match-syntax/eslint";
import typescript from "typescript-eslint";
export default [
  ...typescript.configs.${preset},
  { languageOptions: { parserOptions: ${parserOptions} } },
  { rules: { "@typescript-eslint/no-unnecessary-qualifier": 2, "@typescript-eslint/prefer-readonly": 2 } },
  match.configs.recommended,
];`;

const compilerOptions = {
  strict: true,
  allowJs: true,
  module: "nodenext",
  lib: ["es2022"],
  types: [],
};
const project = createLintedProject("typed", {
  ...sources,
  "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }),
  "service.js": configWith("{ projectService: true }"),
  "project.js": configWith("{ project: true }"),
  "editor-service.js": configWith(
    "{ projectService: true, disallowAutomaticSingleRunInference: true }",
  ),
  "editor-project.js": configWith("{ project: true, disallowAutomaticSingleRunInference: true }"),
});

test.each(["service", "project", "editor-service", "editor-project"])(
  "%s: strictTypeChecked reports the faults, and nothing else",
  (config) => {
    expect(project.lint(`-c ${config}.js src`)).toEqual(expectedIn(sources));
  },
);

test("fixes that use types keep the meaning of an `is` and of a pin", () => {
  const rules = [
    "consistent-type-assertions",
    "no-unnecessary-boolean-literal-compare",
    "no-unnecessary-template-expression",
    "prefer-regexp-exec",
  ].map((name) => `--rule "@typescript-eslint/${name}: 2"`);
  const file = (...lines) =>
    `export const f = (x: unknown, a: string) => [\n${lines.join(",\n")}];`;
  const kept = ["x is ^a.match(/b/)", "(x is [a] && a === 1) === true ? a : 0"];
  const fixes = {
    "x is 1 === false": "!(x is 1)",
    '`${a || "b"}` is "b"': '(a || "b") is "b"',
    "<unknown>(x is 1)": "((x is 1) as unknown)",
  };
  const fixed = createLintedProject("typed fixes", {
    "a.ts": file(...kept, ...Object.keys(fixes)),
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "eslint.config.js": configWith("{ project: true }", "recommended"),
  });
  expect(fixed.lint(`--fix ${rules.join(" ")} a.ts`)).toEqual([]);
  expect(fixed.read("a.ts")).toBe(file(...kept, ...Object.values(fixes)));
});

test("an importer that is linted alone has the types that a match gives", () => {
  expect(project.lint("-c service.js src/a-importer.ts")).toEqual([
    "src/a-importer.ts:4 no-floating-promises",
  ]);
});

test("text that is not saved is linted with its own types", () => {
  project.write("unsaved.txt", "match (1) { when _ -> Promise.resolve() }");
  expect(
    project.lint("-c project.js --stdin --stdin-filename src/shapes.ts < unsaved.txt"),
  ).toEqual(["src/shapes.ts:1 no-floating-promises"]);
});

test("an importer has those types under typescript-eslint's own parser too", () => {
  project.write("other.js", project.read("service.js").replace("match.configs.recommended,", ""));
  expect(project.lint("-c other.js src/a-importer.ts")).toEqual([
    "src/a-importer.ts:4 no-floating-promises",
  ]);
});

test("any other user of TypeScript reads the source, and its program is refused", () => {
  const program = 'ts.createProgram(["src/a-importer.ts"], { types: [], noLib: true })';
  project.write(
    "programs.js",
    `import ts from "typescript";${configWith(`{ programs: [${program}] }`)}`,
  );
  expect(project.lint("-c programs.js src/a-importer.ts")).toEqual([
    expect.stringContaining("shapes.ts with its matches unread"),
  ]);
});

test("JavaScript in no project is linted without types", () => {
  project.write(
    "untyped.js",
    configWith("{ projectService: true }", "recommended").replace(/.*prefer-readonly.*/, ""),
  );
  project.write("tool.js", "export default match (1) { when [unused] -> 1 };");
  expect(project.lint("-c untyped.js tool.js")).toEqual(["tool.js:1 no-unused-vars"]);
});

test("a missing helpers.d.ts is an error, and gives no wrong types", () => {
  const path = `${project.folder}/node_modules/@match-syntax/eslint/vendor/typescript/helpers.d.ts`;
  renameSync(path, `${path}.moved`);
  try {
    expect(project.lint("-c service.js src/a-importer.ts")).toEqual([
      expect.stringContaining("could not read helpers.d.ts"),
    ]);
  } finally {
    renameSync(`${path}.moved`, path);
  }
});

test("no rule crashes on the fixtures, and each expression in them has its own type", () => {
  const files = valid.map(({ name, source }) => [`src/${name}`, source]);
  const fixtures = createLintedProject("typed fixtures", {
    ...Object.fromEntries(files),
    "tsconfig.json": JSON.stringify({
      compilerOptions: { ...compilerOptions, jsx: "preserve", moduleDetection: "force" },
    }),
    "eslint.config.js": `${configWith("{ project: true }", "all").replace(/\];$/, "")}
      { files: ["**/*.jsx"] },
      { plugins: { test: { rules: { typed: { create: (context) => ({
        ":expression:not(MatchExpression, MatchArm > .patterns, MatchArm > .patterns *, IsExpression > .pattern, IsExpression > .pattern *, MatchOpaque)"(node) {
          const { esTreeNodeToTSNodeMap } = context.sourceCode.parserServices;
          if (!esTreeNodeToTSNodeMap.has(node)) context.report({ node, message: node.type });
        },
      }) } } } }, rules: { "test/typed": 2 } },
    ];`,
  });
  const reports = fixtures.messages("src");
  expect(new Set(reports.map(({ path }) => path)).size).toBeGreaterThan(files.length / 2);
  const faults = reports.filter(({ ruleId, fatal }) => fatal || ruleId === "test/typed");
  expect(faults.map(({ path, line, message }) => `${path}:${line} ${message}`)).toEqual([]);
});
