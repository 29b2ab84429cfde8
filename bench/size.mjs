// What a bundle carries, minified and gzipped. Fails if a promise about size is broken.
import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import * as compiled from "../packages/runtime/dist/esm/compiled/index.js";
import { pathTo } from "./support.mjs";

function bundle(names, from = "@match-syntax/runtime") {
  const stdin = { contents: `export { ${names} } from "${from}";`, resolveDir: pathTo(".") };
  const { outputFiles, metafile } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    charset: "utf8",
    write: false,
    metafile: true,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  return {
    bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length,
    files: inputs
      .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
      .map(([path]) => path.split("/").at(-1)),
  };
}

const bundles = {
  "all that compiled code can load": bundle([
    "MatchError",
    "matchesSymbol",
    ...Object.keys(compiled),
  ]),
  "MatchError alone": bundle("MatchError"),
  "Cons alone": bundle("Cons"),
  "ts-pattern": bundle("match, P", "ts-pattern"),
};

console.log("Bytes, minified and gzipped");
console.table(bundles, ["bytes"]);

assert.ok(
  bundles["all that compiled code can load"].bytes <= 1300,
  "Compiled code can load over 1.3 kB.",
);
assert.deepEqual(bundles["Cons alone"].files.sort(), [
  "brand.js",
  "cons.js",
  "inspect.js",
  "matches-symbol.js",
]);
