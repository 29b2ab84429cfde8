// Compiles and runs the file given, or an example: npm start -- my.js
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { assembleAllInOne } from "./assemble.mjs";
import { root } from "./workspace.mjs";

const [given, ...args] = process.argv.slice(2);
// npm runs scripts in the package's folder, and says where it was called from.
const file = given ? resolve(process.env.INIT_CWD ?? ".", given) : join(root, "examples/orders.js");

if (!existsSync(file)) {
  console.error(`There is no file ${file}. Give a path, as in: npm start -- my.js`);
  process.exit(1);
}

assembleAllInOne(root);
const register = import.meta.resolve("match-syntax/register");
const { status } = spawnSync(process.execPath, ["--import", register, file, ...args], {
  stdio: "inherit",
});
process.exit(status ?? 1);
