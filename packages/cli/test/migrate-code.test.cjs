// How migrated code reads, and why code is left. The random test compares behaviour.
const { join } = require("node:path");
const { createProject } = require("../../../test/project.cjs");
const { Definitions } = require("../dist/migrate/code/definitions");
const { migrate } = require("../dist/migrate/migrate");

const project = createProject("migrate");
project.write("tsconfig.json", '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }');
project.write("lib/index.ts", 'export * from "./kinds.js";');
project.write(
  "lib/kinds.ts",
  `export enum Color { Red, Green }
  export const Size = { Big: "big", test: /a/ } as const;
  export const Open = { key: "a" };
  export class Token { static readonly END = "end"; }
  export function fail(value: never): never { throw value; }`,
);

function run(text, { name = "input.ts", exhaustive = false } = {}) {
  return migrate(text, join(project.folder, name), { definitions: new Definitions(), exhaustive });
}

/** Takes a diff: lines with `-` are only in the input, and lines with `+` only in the output. */
function expectDiff(diff, options) {
  const side = (dropped) =>
    diff
      .split("\n")
      .slice(1)
      .filter((line) => !line.startsWith(dropped))
      .map((line) => line.slice(1))
      .join("\n");
  const after = run(side("+"), options);
  expect(after.left).toEqual([]);
  expect(after.text).toBe(side("-"));
}

describe("a switch", () => {
  test("that returns is returned, with the statement after it as its default", () => {
    expectDiff(`
 function size(shape) {
-  switch (shape.kind) {
+  return match (shape.kind) {
     // Both are round.
-    case "dot":
-    case "circle":
-      return { round: true }; // so far
+    when "dot" | "circle" -> ({ round: true }) // so far
 
-    case "box": {
+    when "box" -> {
       const { side } = shape;
-      return side * side;
+      side * side;
     }
-  }
-  throw new Error("unknown");
+    default -> throw new Error("unknown")
+  };
 }`);
  });

  test("that assigns becomes an initialiser, in the file's style", () => {
    expectDiff(`
-let label: string
-switch (code) {
-\tdefault:
-\t\tlabel = 'other'
-\t\tbreak
-\tcase -1:
-\t\tlabel = 'none' // not found
+const label: string = match (code) {
+\twhen -1 -> 'none' // not found
+\tdefault -> 'other'
 }
 show(label)`);
  });

  test("keeps a declaration that is seen early", () => {
    const { text } = run(
      "let a; switch (b) { case 1: a = f(); break; default: a = 2; }\nfunction f() { return a; }",
    );
    expect(text).toMatch(/^let a; a = match \(b\)/);
  });

  test("gets a label for an early break, and an empty default", () => {
    expectDiff(`
 for (const token of tokens) {
-  switch (token.type) {
-    case "word":
-      if (isQuiet) break;
+  onType: match (token.type) {
+    when "word" -> {
+      if (isQuiet) break onType;
       print(\`a
       b\`);
-      break;
-    case "space":
+    }
+    when "space" -> {
       continue;
-    case "end":
-      flush();
+    }
+    when "end" -> flush()
+    default -> {}
   }
 }`);
  });

  test("compares by identity unless a name is known to be a primitive", () => {
    const tests = [
      "Color.Red",
      "Size.Big",
      "Token.END",
      "limit",
      "Size.test",
      "Open.key",
      "other",
      "f()",
    ];
    const { text } = run(`import { Color, Open, Size, Token } from "@/index";
      const limit = 1;
      switch (x) { ${tests.map((test) => `case ${test}:`).join(" ")} go(); }`);
    expect(text).toContain(
      "when Color.Red | Size.Big | Token.END | ^limit | === Size.test | === Open.key | === ^other | === ^(f()) -> go()",
    );
  });

  test.each([
    "return fail(x);",
    "fail(x);",
    "{ const rest: never = x; return rest; }",
    "x satisfies never; throw 1;",
  ])("loses `default: %s` only on request", (body) => {
    const text = `import { fail } from "./lib";\nfunction f(x: 1) { switch (x) { case 1: return 2; default: ${body} } }`;
    expect(run(text).text).toContain("default ->");
    const after = run(text, { exhaustive: true }).text;
    expect(after).toMatch(/return match \(x\) {\s+when 1 -> 2\s+}/);
    expect(after.includes("import")).toBe(!body.includes("fail"));
  });

  test("keeps a default that does more than assert", () => {
    const text = "switch (x) { case 1: go(); break; default: report(x); assertNever(x); }";
    expect(run(text, { exhaustive: true }).text).toContain("report(x)");
  });

  test.each([
    "function f(x: 1 | 2): number { switch (x) { case 1: return 1; case 2: return 2; } }",
    "let y: number; go(); switch (x) { case 1: y = 1; go(); break; case 2: y = 2; }",
  ])("whose types need it to be exhaustive is converted only on request: %s", (text) => {
    expect(run(text).left[0].reason).toContain("--exhaustive");
    const after = run(text, { exhaustive: true });
    expect([after.converted, after.text.includes("default")]).toEqual([["switch"], false]);
  });

  test("is converted beside and inside a match", () => {
    const { converted } = run("match (a) { when [b] -> { switch (b) { case 1: go(); } } }");
    expect(converted).toEqual(["switch"]);
  });

  test("does not fall through a nested switch that always leaves", () => {
    const inner = "switch (b) { case 1: return; default: throw b; }";
    expect(run(`function f() { switch (a) { case 1: ${inner} case 2: go(); } }`).left).toEqual([]);
  });
});

describe("ts-pattern", () => {
  test("handlers become arms, and the import goes", () => {
    expectDiff(
      `
-import { match, P } from "ts-pattern";
-
 const view = (state) =>
-  match(state)
+  match (state) {
     // Nothing yet.
-    .with({ status: "idle" }, { status: "paused" }, () => <Spinner />)
-    .with({ items: [P.select(), ...P.array()] }, (first) => first.name)
-    .with({ items: P.array(P.string) }, ({ items, note }) => items.join(note))
-    .with({ code: P.number }, (found) => found.code > 1, (reply) => {
+    when { status: "idle" } | { status: "paused" } -> <Spinner />
+    when { items: [first, ...] } -> first.name
+    when { items: String[] as items, note? } -> items.join(note)
+    when { code: Number } as reply if (reply.code > 1) -> {
       log(reply);
-      return null;
-    })
-    .when(isEmpty, () => "")
-    .otherwise((state) => state.text);
+      null;
+    }
+    when _ if (isEmpty(state)) -> ""
+    default -> state.text
+  };`,
      { name: "input.jsx" },
    );
  });

  test("isMatching becomes `is`, and an import keeps what is still used", () => {
    expectDiff(`
-import { isMatching, match as choose, P } from "ts-pattern";
+import { P } from "ts-pattern";
 type Id = P.infer<typeof shape>;
 text.replace(/a/, (choose) => choose + choose);
-if (!isMatching({ id: P.string }, a ?? b)) stop();
-const size = choose(n).returnType<Size>().with(0, () => "none").exhaustive();
+if (!((a ?? b) is { id: String })) stop();
+const size: Size = match (n) {
+  when +0 -> "none"
+};`);
  });

  const armOf = (link) =>
    run(`import * as tp from "ts-pattern"; const { P } = require("ts-pattern"); let a;
      y = tp.match(f()).with(${link}).otherwise(() => 0);`)
      .text.match(/when ([^]*)\s+default/)?.[1]
      .trim()
      .replace(/\s+/g, " ");

  test.each([
    ["{ a: P.nullish }, () => 1", "{ a: _a, a: null | undefined } -> 1"],
    ["{ a: P.optional(P.string) }, () => 1", "not Function and Object { a?: String } -> 1"],
    ["{ length: 2 }, () => 1", "not Function and Object { length: 2 } -> 1"],
    ["{ a: P.string }, () => a", "{ a: (String) } -> a"],
    ["{ a: P.when((n) => n > 1) }, () => n", "{ a: n2 } if (n2 > 1) -> n"],
    ['P.string.startsWith("`$"), () => 1', "`\\`\\$${_}` -> 1"],
    ["P.number.between(1, 9), (N) => N", "Number and >= 1 and <= 9 as const N -> N"],
    [
      "P.string, ({ length }) => length",
      "String as value -> { const { length } = value; length; }",
    ],
    ["1, () => { if (a) return 1; return 2; }", "1 -> { if (a) 1; else 2; }"],
  ])("with(%s)", (link, arm) => expect(armOf(link)).toBe(arm));

  test("a `return` in an inner match stays inside its handler", () => {
    const inner = "match(b).otherwise(() => { for (;;) if (go()) return 1; })";
    const { text, left } = run(`import { match } from "ts-pattern";
      function f() { match(a).with(1, () => ${inner}).run(); after(); }`);
    expect(left.map(({ reason }) => reason)).toEqual([expect.stringContaining("returns early")]);
    expect(text).toContain("match(a).with(1, () => match (b) {");
  });

  test("a deep pattern is converted", () => {
    const pattern = `${"{ a: ".repeat(40)}1${" }".repeat(40)}`;
    expect(armOf(`${pattern}, () => 1`)).toBe(`${pattern} -> 1`);
  });

  test("another `match` is not touched", () => {
    const text =
      'import { match } from "ts-pattern";\nconst f = (match) => match(1).with(1, g).run();';
    expect(run(text)).toEqual({ text, converted: [], left: [] });
  });
});

test.each([
  ["switch (x) { case 1: a(); case 2: b(); }", "falls through"],
  ["switch (x) { case NaN: a(); }", "`case NaN`"],
  ["switch (x) { case 1: let a; break; case 2: a = 1; }", "`a` is declared in one case"],
  ["switch (x) { case f(): default: a(); break; case g(): b(); }", "order of tests"],
  ["switch (true) { case x > 1: a(); }", "conditions"],
  ["switch (x) { case 1: a(); break; case 1: b(); }", "match/unreachable-arm"],
  ["function f(x) { switch (x) { case 1: return 1; } }", "Give it a return type"],
  ["match(x).with(1, async () => await a).run()", "async"],
  ["match(x).with(1, function () { return this; }).run()", "`this`"],
  ["match(x).with(1, () => { var a; }).run()", "`var`"],
  ["match(x).with(shape, () => 1).run()", "`shape` is not known to be a constant"],
  ["match(x).with(P.array(P.select()), (a) => a).run()", "`P.select` is inside `P.array`"],
  ["match(x).with(P.set(1), () => 1).run()", "`P.set(1)` has no pattern"],
  ["match(x).with(1, this.go).run()", "the handler `this.go`"],
  ["match(x).exhaustive()", "no case"],
  ["match(x).with(1, () => 1)", "does not end"],
  ["match(x).with(1, () => 1).run(); e instanceof NonExhaustiveError", "`MatchError`"],
])("%s is left", (code, reason) => {
  const text = `import { match, P } from "ts-pattern";\n${code}`;
  expect(run(text)).toMatchObject({ text, left: [{ reason: expect.stringContaining(reason) }] });
});
