const { join } = require("node:path");
const { createProject, root } = require("./project.cjs");

const project = createProject("start");
const start = (input = "") =>
  project.shell(`node "${join(root, "scripts/start.mjs")}" ${input} 2>&1 || echo "exit $?"`);

test("runs the example", () => {
  expect(start()).toMatch(
    /^add: Kettle in the basket, 35 to pay\n[^]*ship: on its way with Parcelway\ncancel: refused/,
  );
});

test("runs a module, a script or TypeScript from anywhere, with what it imports", () => {
  project.write(
    "head.ts",
    'import { Cons } from "@match-syntax/runtime"; export const head = (items: number[]) => match (Cons.fromArray(items)) { when Cons(first, _) -> first };',
  );
  project.write(
    "my file.js",
    'import { head } from "./head.ts"; console.log(head([7]), process.argv[2]);',
  );
  project.write(
    "script.js",
    'const { Cons } = require("@match-syntax/runtime"); console.log(match (new Cons(1, null)) { when Cons(a, null) -> a });',
  );
  expect(start('"my file.js" extra')).toBe("7 extra\n");
  expect(start("script.js")).toBe("1\n");
});

test("says what is wrong with a file", () => {
  project.write("wrong.js", "match (1) { when 1 => 2 }");
  project.write("unmatched.js", "\n  match (1) { when 2 -> 2 }");
  expect(start("wrong.js")).toMatch(/wrong\.js:1:20: Expected `->`[^]*> 1 \|[^]*exit 1\n$/);
  expect(start("unmatched.js")).toMatch(/MatchError: No arm matches 1\n.*unmatched\.js:2:3/);
  expect(start("absent.js")).toMatch(/^There is no file .*absent\.js.*\nexit 1\n$/);
});
