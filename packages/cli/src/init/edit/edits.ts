/** Edits to configuration files. Each gives the new text, or `undefined` if it cannot be made safely. */
import type * as t from "@babel/types";
import { located } from "babel-plugin-match/internal";
import { ConfigFile } from "./config-file";
import { findExport, findProperty, findValue, findConfig } from "./find";

export function editFile(
  text: string,
  path: string,
  edit: (file: ConfigFile) => boolean,
): string | undefined {
  const isJson = !/\.[cm]?[jt]s$/.test(path);
  try {
    const file = new ConfigFile(text, isJson);
    if (!edit(file)) return undefined;
    // Parsing the result guards against a layout that the edit did not foresee.
    return new ConfigFile(file.toString(), isJson).text;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** Runs `update` on the value at a path of keys. If a key is absent, it adds `initial` there. */
function updateAt(
  file: ConfigFile,
  node: t.Node | undefined,
  [name, ...rest]: string[],
  initial: string,
  update: (value: t.Node) => boolean,
): boolean {
  if (name === undefined) return node !== undefined && update(node);
  if (node?.type !== "ObjectExpression") return false;
  const value = findProperty(node, name);
  if (value !== "absent") return updateAt(file, findValue(file, value), rest, initial, update);
  const nested = rest.reduceRight((inner, key) => `{ ${file.key(key)}: ${inner} }`, initial);
  file.addItem(node, `${file.key(name)}: ${nested}`, "last");
  return true;
}

/** Adds an item to the array at a path of keys in a configuration, or in each of a list of them. */
export function addToArray(
  file: ConfigFile,
  keys: string[],
  item: string,
  position: "first" | "last",
  config = findExport(file),
): boolean {
  const value = findConfig(file, config);
  if (value?.type === "ArrayExpression") {
    return value.elements.every((each) => each && addToArray(file, keys, item, position, each));
  }
  return updateAt(file, value, keys, `[${item}]`, (array) => {
    if (array.type !== "ArrayExpression") return false;
    file.addItem(array, item, position);
    return true;
  });
}

export function setJsonString(text: string, keys: string[], value: string): string | undefined {
  const literal = JSON.stringify(value);
  return editFile(text, ".json", (file) =>
    updateAt(file, file.root, keys, literal, ({ start, end }) => {
      file.replace(Number(start), Number(end), literal);
      return true;
    }),
  );
}

/** Loads a module's default export beside the file's other imports, and gives the name that it got. */
export function addImport(file: ConfigFile, preferredName: string, specifier: string): string {
  const { root, text } = file;
  const name = new RegExp(`(?<![.\\w])${preferredName}\\b`).test(text)
    ? `${preferredName}Syntax`
    : preferredName;
  const { body = [], sourceType = "module" } = root.type === "Program" ? root : {};
  const source = (node: t.Node): string => text.slice(located(node).start, located(node).end);
  const isLoad = (node: t.Statement): boolean =>
    node.type === "ImportDeclaration" || /^(?:const|let|var) [^=]+= require\(/.test(source(node));
  const firstCode = body.findIndex((statement) => !isLoad(statement));
  const last = body.slice(0, firstCode < 0 ? undefined : firstCode).at(-1);

  const semicolon = body.some((statement) => source(statement).endsWith(";")) ? ";" : "";
  const line =
    sourceType === "module"
      ? `import ${name} from ${file.quote(specifier)}${semicolon}`
      : `const ${name} = require(${file.quote(specifier)})${semicolon}`;
  if (last) {
    const [lineComment = ""] = /^[ \t]*\/\/.*/.exec(text.slice(located(last).end)) ?? [];
    file.insert(located(last).end + lineComment.length, `\n${line}`);
  } else {
    // A pragma stays at the top of the file, and any other comment with its statement.
    const [first] = body;
    const comment = first?.leadingComments?.find(({ value }) => !/@ts-(?:no)?check/.test(value));
    file.insert((comment ?? first)?.start ?? 0, `${line}\n\n`);
  }
  return name;
}
