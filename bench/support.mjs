import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import babel from "@babel/core";

export const pathTo = (file) => fileURLToPath(new URL(file, import.meta.url));

export const plugins = {
  none: [],
  match: ["babel-plugin-match"],
  flow: ["module:flow-parser/babel-plugin"],
};

export function compile(source, plugin) {
  const options = { configFile: false, babelrc: false, compact: false, cwd: pathTo(".") };
  return babel.transformSync(source, { ...options, filename: "input.js", plugins: plugins[plugin] })
    .code;
}

/** Runs a script in a process of its own, and gives the JSON that it prints. */
export function runApart(script, inputs, flags = []) {
  const options = { encoding: "utf8", stdio: "pipe" };
  return JSON.parse(execFileSync(process.execPath, [...flags, pathTo(script), ...inputs], options));
}
