const { originalLine } = require("./example.cjs");
const { createStack, shapes, squareArm } = require("./stack.cjs");

const compilerOptions = {
  module: "preserve",
  strict: true,
  types: [],
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: "src",
  outDir: "dist",
};
const library = { "tsconfig.json": { compilerOptions, include: ["src"] }, "src/index.ts": shapes };
const useLibrary = (file) =>
  `node -e 'import("./dist/${file}").then(({ area }) => console.log(area({ kind: "square", side: 3 })))'`;
const declaration = "export declare function area(shape: Shape): number;";

test("esbuild builds a library, and match-tsc declares it", () => {
  const stack = createStack("esbuild");
  stack.setUp(["esbuild", "typescript"], {
    ...library,
    "package.json": { type: "module", scripts: { build: "node build.mjs && tsc" } },
    "build.mjs": `import { build } from "esbuild";

await build({ entryPoints: ["src/index.ts"], outdir: "dist", format: "esm", sourcemap: true });
`,
  });
  stack.run("npm run build");
  expect(stack.run(useLibrary("index.js"))).toBe("9\n");
  expect(stack.read("dist/index.d.ts")).toContain(declaration);
  const [code, map] = ["dist/index.js", "dist/index.js.map"].map(stack.read);
  expect(originalLine(code, map, "side ** 2")).toBe(squareArm);
});

test("tsdown refuses to write declarations that would lack an export, and the way round works", () => {
  const stack = createStack("tsdown");
  stack.setUp(["tsdown", "typescript", "node-24"], {
    ...library,
    "package.json": { type: "module", scripts: { build: "tsdown && tsc" } },
    "tsdown.config.ts":
      'import { defineConfig } from "tsdown";\n\nexport default defineConfig({ dts: true });\n',
  });
  expect(stack.fail("npm run build")).toContain("Set `dts: false`");
  stack.withEdit("tsdown.config.ts", "dts: true", "dts: false", () => stack.run("npm run build"));
  expect(stack.run(useLibrary("index.mjs"))).toBe("9\n");
  expect(stack.read("dist/index.d.ts")).toContain(declaration);
});

test.each([
  ["webpack", "webpack"],
  ["rspack", "@rspack/core"],
])("%s builds CommonJS and modules, and reports problems", (name, dependency) => {
  const stack = createStack(name);
  stack.setUp([dependency], {
    "package.json": { type: "commonjs" },
    [`${name}.config.js`]:
      'module.exports = {\n  mode: "production",\n  devtool: "source-map",\n};\n',
    "src/index.js": 'require("./a.mjs");\nmatch (1) { when 1 -> console.log("script") }',
    "src/a.mjs": 'match ([1]) {\n  when [1] -> console.log("module")\n}',
    "build.js": `require("${dependency}").${name}(require("./${name}.config.js"), (error, stats) =>
      console.log(error ?? stats.toString("errors-warnings")));`,
  });
  expect(stack.run("node build.js\nnode dist/main.js")).toMatch(/successfully\nmodule\nscript\n$/);
  const [code, map] = ["dist/main.js", "dist/main.js.map"].map(stack.read);
  expect(originalLine(code, map, '"module"')).toBe('when [1] -> console.log("module")');

  stack.write("src/a.mjs", "match (1) { when 1 -> f() when 1 -> g() }");
  expect(stack.run("node build.js")).toMatch(/ERROR[^]*a\.mjs:1:27: /);
  stack.withEdit(`${name}.config.js`, "match()", 'match({ unreachable: "warn" })', () =>
    expect(stack.run("node build.js")).toMatch(/^WARNING[^]*a\.mjs:1:27: /),
  );
});

test("Expo's Babel preset compiles a component", () => {
  const stack = createStack("expo");
  stack.setUp(["babel-preset-expo", "@babel/core", "@babel/runtime", "react", "react-dom"], {
    "package.json": {},
    "babel.config.js": `module.exports = function (api) {
  api.cache(true);
  return { presets: ["babel-preset-expo"] };
};
`,
    "App.tsx": `export default function App({ user }: { user: { name: string } | null }) {
      return match (user) { when { name } -> <b>{name}</b> when null -> <i /> };
    }`,
    "render.js": `const caller = { name: "metro", bundler: "metro", platform: "ios", engine: "hermes" };
      const { code } = require("@babel/core").transformFileSync("App.tsx", { caller });
      require("node:fs").writeFileSync("App.js", code);
      const element = require("./App.js").default({ user: { name: "Ada" } });
      console.log(require("react-dom/server").renderToStaticMarkup(element));`,
  });
  expect(stack.run("node render.js")).toBe("<b>Ada</b>\n");
});
