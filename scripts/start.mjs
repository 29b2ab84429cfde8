// Compiles and runs the file given, or an example: npm start -- my.js
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { register } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "./workspace.mjs";

const [given] = process.argv.splice(2, 1);
// npm runs scripts in the package's folder, and says where it was called from.
const file = given ? resolve(process.env.INIT_CWD ?? ".", given) : join(root, "examples/orders.js");

function stop(message) {
  console.error(message);
  process.exit(1);
}

if (!existsSync(file)) stop(`There is no file ${file}. Give a path, as in: npm start -- my.js`);
// `require` does not consult the resolve hook. It does look in NODE_PATH, which Node reads at start-up.
const modules = join(root, "test/node_modules");
if (process.env.NODE_PATH !== modules) {
  const env = { ...process.env, NODE_PATH: modules };
  const { status } = spawnSync(
    process.execPath,
    [process.argv[1], file, ...process.argv.slice(2)],
    { env, stdio: "inherit" },
  );
  process.exit(status ?? 1);
}

process.argv[1] = file;
process.setSourceMapsEnabled(true);
register("./start-hooks.mjs", import.meta.url);
try {
  await import(pathToFileURL(file));
} catch (error) {
  if (error?.code === "BABEL_PARSE_ERROR") stop(error.message);
  throw error;
}
