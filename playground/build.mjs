// Builds the playground into playground/dist or --outDir. With --serve, it then serves that folder.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import * as esbuild from "esbuild";
import { grammars } from "../editors/vscode/grammar/index.mjs";

const here = fileURLToPath(new URL(".", import.meta.url));
const read = (path) => readFileSync(join(here, path), "utf8");

function readArguments() {
  const text = { type: "string" };
  try {
    const { values } = parseArgs({
      options: { outDir: text, port: text, serve: { type: "boolean" } },
    });
    if (values.port !== undefined && !(/^\d+$/.test(values.port) && values.port <= 65535))
      throw new Error(`"${values.port}" is no port`);
    return values;
  } catch (error) {
    console.error(`${error.message}. The options are --outDir DIR and --port NUMBER.`);
    process.exit(2);
  }
}

/** An example's first line is a comment with its title, and its file name gives its place. */
function readExamples() {
  return readdirSync(join(here, "examples"))
    .sort()
    .map((file) => {
      const [, title, source] = /^\/\/ (.*)\r?\n([^]*)/.exec(read(`examples/${file}`));
      return { title, source };
    });
}

const { outDir, port, serve } = readArguments();
// npm runs a script in the project's root, and gives the folder that the user was in as INIT_CWD.
const outdir = outDir ? resolve(process.env.INIT_CWD ?? ".", outDir) : join(here, "dist");
const common = { absWorkingDir: here, bundle: true, minify: true, target: "es2022" };

async function bundleToText(entry, define) {
  const result = await esbuild.build({ ...common, entryPoints: [entry], write: false, define });
  return result.outputFiles[0].text;
}

// The frame has no origin and may load nothing, so its script and its worker are written into it.
const worker = await bundleToText("src/sandbox/worker.ts");
const frame = await bundleToText("src/sandbox/frame.ts", { WORKER_CODE: JSON.stringify(worker) });
mkdirSync(outdir, { recursive: true });
writeFileSync(
  join(outdir, "sandbox.html"),
  read("src/sandbox/frame.html").replace("<script></script>", () => `<script>${frame}</script>`),
);
cpSync(join(here, "src/index.html"), join(outdir, "index.html"));

// A classic script with its WebAssembly inside also works from a file: address.
const page = await esbuild.context({
  ...common,
  entryPoints: ["src/main.ts", "src/style.css"],
  outdir,
  loader: { ".wasm": "binary" },
  alias: { "node:util": "node-inspect-extracted" },
  define: {
    "process.env": "{}",
    EXAMPLES: JSON.stringify(readExamples()),
    MATCH_GRAMMAR: JSON.stringify(grammars.find(({ host }) => host === "source.tsx").grammar),
  },
});
await page.rebuild();

if (serve) {
  const server = await page.serve({ servedir: outdir, host: "127.0.0.1", port: port && +port });
  console.log(`The playground is at http://127.0.0.1:${server.port}/. Press Ctrl+C to stop.`);
} else {
  await page.dispose();
  console.log(`Built the playground in ${outdir}.`);
}
