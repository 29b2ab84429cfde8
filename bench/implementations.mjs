// The workloads in four styles. The long tables are written here, and the rest is in speed/.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { actionTypes, operations } from "./speed/library.js";
import { words } from "./speed/words.js";
import { compile, pathTo } from "./support.mjs";

const tables = [
  { head: "lookUp(x)", cases: words.map((word, n) => [JSON.stringify(word), n * 3]) },
  { head: "cost(x)", key: "kind", cases: operations.map((name, n) => [`Op.${name}`, n * 3]) },
  {
    head: "apply(state, x)",
    key: "type",
    binds: true,
    cases: actionTypes.map((type, n) => [JSON.stringify(type), `state ${"+-^|"[n % 4]} n + ${n}`]),
  },
];

const arms = ({ cases }, write) => cases.map(([tag, result]) => write(tag, result)).join("\n");
const pattern = ({ key, binds }, tag, binding) =>
  key ? `{ ${key}: ${tag}${binds && binding ? `, ${binding}` : ""} }` : tag;

const styles = {
  "hand-written": {
    plugin: "none",
    write: (table) => `switch (${table.key ? `x.${table.key}` : "x"}) {
      ${arms(table, (tag, result) => `case ${tag}: return ${`${result}`.replace(" n ", " x.n ")};`)}
    } throw new Error("unknown");`,
  },
  match: {
    plugin: "match",
    write: (table) => `return match (x) {
      ${arms(table, (tag, result) => `when ${pattern(table, tag, "n")} -> ${result}`)} };`,
  },
  flow: {
    plugin: "flow",
    write: (table) => `return match (x) {
      ${arms(table, (tag, result) => `${pattern(table, tag, "const n")} => ${result},`)} };`,
  },
  "ts-pattern": {
    plugin: "none",
    write: (table) => `return match(x)
      ${arms(table, (tag, result) => `.with(${pattern(table, tag)}, ({ n }) => ${result})`)}
      .exhaustive();`,
  },
};

export function sourceOf(style) {
  const functions = tables.map(
    (table) => `export function ${table.head} { ${styles[style].write(table)} }`,
  );
  const written = readFileSync(pathTo(`speed/${style}.js`), "utf8");
  return [written, 'import { Op } from "./library.js";', ...functions].join("\n");
}

/** Compiles the workloads of one style, and gives the path of the output. */
export function build(style) {
  if (!styles[style]) return pathTo(`speed/${style}.js`);
  const path = pathTo(`dist/${style}.js`);
  const source = sourceOf(style).replaceAll("./library", "../speed/library");
  mkdirSync(pathTo("dist"), { recursive: true });
  writeFileSync(path, compile(source, styles[style].plugin));
  return path;
}
