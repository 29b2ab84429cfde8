const { execFileSync } = require("node:child_process");
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { createProject, env } = require("../../../test/project.cjs");
const { large, savedForms } = require("../../../test/sources.cjs");

/** Writes `files` to a new project with the bundler that has this alias, and runs a job there. */
function drive([alias, ...job], files, options = {}) {
  const { folder, install, write } = createProject("bundler é");
  const bundler = alias.replace(/-\d+$/, "");
  install(["@match-syntax/runtime", "@match-syntax/vite", [bundler, alias]], join(__dirname, ".."));
  write("drive.cjs", readFileSync(join(__dirname, "drive.cjs")));
  for (const [name, text] of Object.entries(files)) write(name, text);
  const output = execFileSync(process.execPath, ["drive.cjs", bundler, ...job], {
    cwd: folder,
    env: { ...env, MATCH_OPTIONS: JSON.stringify(options) },
    encoding: "utf8",
  });
  return JSON.parse(output);
}

const page = (script) => ({ "index.html": `<script type="module" src="/${script}"></script>` });
const broken = 'const a = "😀";\nexport default match (a) {\n  when 1 => 2\n};';

describe.each(["vite", "vite-7"])("%s", (vite) => {
  test("the dependency scan reads files with matches, and finds the runtime", () => {
    const files = {
      ...page("main.ts"),
      "main.ts": 'import "./a.jsx"; match (self as unknown) { when 1 -> import("first") }',
      "a.jsx": 'import b from "second"; match (b) < when <c> -> c >',
      "node_modules/first/package.json": "{}",
      "node_modules/second/package.json": "{}",
      "node_modules/first/index.js": "exports.a = 1;",
      "node_modules/second/index.js": "exports.c = 1;",
    };
    expect(drive([vite, "scan"], files).result).toEqual([
      "@match-syntax/runtime",
      "first",
      "second",
    ]);
  });

  test("the server compiles every language, and leaves ?raw alone", () => {
    const files = {
      "main.js": `import a from "./a.ts"; import b from "./b.tsx"; import c from "./c.jsx";
        import d from "./d.mts"; import raw from "./d.mts?raw";
        export default match ([a, b, c, d]) { when [...all] -> [...all, raw] };`,
      "a.ts": "enum E { A } export default match (<number>0) { when E.A -> 'a' as string };",
      "b.tsx": `/** @jsxRuntime classic */ /** @jsx h */
        const h = (tag: string) => tag; export default match (1) < when 1 -> <b /> >;`,
      "c.jsx": "export default await match (1) { when 1 -> await 'c' };",
      "d.mts": "export default match (1) { when 1 -> 'd' };",
    };
    expect(drive([vite, "load", "/main.js"], files)).toEqual({
      result: ["a", "b", "c", "d", files["d.mts"]],
    });
  });

  test("a file with only an `is` is compiled, and a pitfall is a warning", () => {
    const files = {
      "main.ts": 'export default ({ a: ["b"] } as unknown) is { a: String[], id: _ } && a;',
    };
    expect(drive([vite, "load", "/main.ts"], files)).toEqual({ result: ["b"] });
    const warnings = (options) => drive([vite, "warnings", "main.ts"], files, options).result;
    expect(warnings()).toEqual([expect.stringContaining("[match/unchecked-key]")]);
    expect(warnings({ pitfalls: "off" })).toEqual([]);
  });

  test("files as people save them", () => {
    const forms = savedForms(
      'export default match ({ 名前: "é" }) {\n  when { 名前 } -> 名前\n};\n',
    );
    const files = Object.fromEntries(forms.map(([name, source]) => [`forms/${name}.js`, source]));
    files["main.js"] =
      'export default Object.values(import.meta.glob("./forms/*.js", { eager: true, import: "default" }));';
    expect(drive([vite, "load", "/main.js"], files)).toEqual({ result: forms.map(() => "é") });
  });

  test("a build compiles workers and scripts inside a page", () => {
    const { result } = drive([vite, "build"], {
      "index.html": `<script type="module">
        match (self.name) { when "page" -> new Worker(new URL("./work.ts", import.meta.url)) }
      </script>`,
      "work.ts": 'match (self.name) { when "worker" -> postMessage(1) }',
    });
    expect(result).toMatch(/(?:===|case) "page"/);
    expect(result).toMatch(/(?:===|case) "worker"/);
  });

  test("a file that asks whether CommonJS is there imports the runtime", () => {
    const files = {
      "main.js":
        'globalThis.result = match (typeof module) { when "undefined" -> "browser" when "object" -> "node" };',
      "plain.js": 'globalThis.result = typeof module === "undefined" ? "browser" : "node";',
      "both.js": `const a = match (1) { when 1 -> 2 };
        if (typeof exports === "object") exports.a = a;`,
    };
    const { result: withoutMatch } = drive([vite, "bundle", "plain.js"], files);
    expect(drive([vite, "bundle", "main.js"], files)).toEqual({ result: withoutMatch });
    for (const path of ["/main.js", "/both.js"]) {
      const { result } = drive([vite, "serve", path], files);
      expect(result).toMatch(/^import .*runtime/);
      expect(result).not.toContain("require(");
    }
  });

  test("a diagnostic has its place and a code frame", () => {
    const { error } = drive([vite, "load", "/main.js"], { "main.js": broken });
    expect(error.message).toContain("[match/missing-arrow]");
    expect(error.loc).toMatchObject({ line: 3, column: 9 });
    expect(error.frame).toContain("when 1 => 2");
    const built = drive([vite, "build"], { ...page("main.js"), "main.js": broken });
    expect(built.error.message).toContain("main.js:3:9");
  });
});

test("Vite 8's dependency scan reads a script inside a page", () => {
  const files = { "index.html": '<script type="module">match (self) { when 1 -> 2 }</script>' };
  expect(drive(["vite", "scan"], files).result).toEqual(["@match-syntax/runtime"]);
});

test("Vite 8 builds a CommonJS file with a match", () => {
  const files = {
    "main.js": 'import a from "./a.js"; import b from "./b.js"; globalThis.result = a + b;',
    "a.js": "module.exports = match (1) { when 1 -> 2 };",
    "b.js": 'if (typeof module === "object") module.exports = match (1) { when 1 -> 3 };',
  };
  expect(drive(["vite", "bundle", "main.js"], files)).toEqual({ result: 5 });
});

test("a Vite that is too old is refused", () => {
  const project = createProject("old vite");
  project.install(["@match-syntax/vite"]);
  project.write("node_modules/vite/package.json", '{ "version": "4.5.0" }');
  project.write("main.js", 'const { config } = require("@match-syntax/vite")(); config({});');
  expect(() => project.shell("node main.js")).toThrow("needs Vite 5 or later, but found 4.5.0");
});

describe("Rollup", () => {
  const rollup = (source, options) =>
    drive(["rollup", "rollup", "main.js"], { "main.js": source }, options);

  test("a diagnostic has its place", () => {
    expect(rollup(broken).error.loc).toMatchObject({ line: 3, column: 9 });
  });

  test("the compiler's options apply", () => {
    const source = "export default match (self) { when 1 -> 1 when 1 -> 2 };";
    expect(rollup(source).error.message).toContain("match/unreachable-arm");
    expect(rollup(source, { unreachable: "off", runtime: "my-runtime" }).result).toContain(
      "my-runtime",
    );
    expect(rollup(source, { include: "src" }).error.message).toContain('no option "include"');
  });

  test("a file that mentions `typeof module` imports the runtime", () => {
    const { result } = rollup('match (typeof module) { when "object" -> console.log(1) }');
    expect(result).toMatch(/^import .*runtime/);
  });

  test("5,000 arms", () => {
    expect(rollup(large["5,000 arms"]).result).toContain("k4999");
  });

  test("a file that only mentions a match is left as it is", () => {
    const source = "console.log(  'match (x) { when 1 -> 2 }'  );";
    expect(rollup(source).result).toContain(source);
  });
});
