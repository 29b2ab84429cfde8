// Node's module hooks for `npm start`. They compile each of the user's files as it loads.
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { transformAsync } from "@babel/core";

const require = createRequire(import.meta.url);
const packages = new URL("../packages/", import.meta.url).href;

/** The file may be anywhere, so the runtime is looked up from its own folder. */
export function resolve(specifier, context, next) {
  if (!/^@match-syntax\/runtime(?:\/|$)/.test(specifier)) return next(specifier, context);
  return next(specifier, { ...context, parentURL: `${packages}runtime/package.json` });
}

export async function load(url, context, next) {
  const isSource = /^file:.*\.[cm]?[jt]s$/.test(url);
  if (!isSource || url.includes("/node_modules/") || url.startsWith(packages))
    return next(url, context);

  const filename = fileURLToPath(url);
  const { code, sourceType } = await transformAsync(await readFile(filename, "utf8"), {
    filename,
    configFile: false,
    babelrc: false,
    compact: false,
    sourceMaps: "inline",
    sourceType: /\.m[jt]s$/.test(url) ? "module" : "unambiguous",
    plugins: [require.resolve("../packages/babel-plugin-match")],
    presets: [require.resolve("@babel/preset-typescript")],
  });
  return {
    format: sourceType === "module" ? "module" : "commonjs",
    source: code,
    shortCircuit: true,
  };
}
