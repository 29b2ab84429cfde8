/** Finds the literals that make up a configuration. Each function gives up where it cannot be sure. */
import type * as t from "@babel/types";
import { isFunction, located, nodesIn } from "babel-plugin-match/internal";
import type { Node } from "babel-plugin-match/parser";
import type { ConfigFile } from "./config-file";

function onlyOne<Item>(items: Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
}

const textOf = ({ text }: ConfigFile, node: t.Node): string =>
  text.slice(located(node).start, located(node).end);

/** The value of `export default` or `module.exports`, or all of a JSON file. */
export function findExport(file: ConfigFile): t.Node | undefined {
  if (file.root.type !== "Program") return file.root;
  return onlyOne(
    file.root.body.flatMap((statement): t.Node | [] => {
      if (statement.type === "ExportDefaultDeclaration") return statement.declaration;
      if (statement.type !== "ExpressionStatement") return [];
      const { expression } = statement;
      if (expression.type !== "AssignmentExpression") return [];
      return textOf(file, expression.left) === "module.exports" ? expression.right : [];
    }),
  );
}

/** The argument of the file's one call of a function such as `build` or `esbuild.build`. */
export function findArgumentOf(file: ConfigFile, callee: RegExp): t.Node | undefined {
  const calls = nodesIn(file.root).filter(
    (node): node is t.CallExpression =>
      node.type === "CallExpression" && callee.test(textOf(file, node.callee)),
  );
  return onlyOne(calls)?.arguments[0];
}

/** The value of a variable that has one declaration, and one use, so that nothing else changes it. */
function findInitializer(file: ConfigFile, name: string): t.Node | undefined {
  const nodes = nodesIn(file.root);
  const isName = (node: Node): boolean => node.type === "Identifier" && node.name === name;
  const keys: Node[] = nodes.flatMap((node) => (node.type === "ObjectProperty" ? node.key : []));
  if (nodes.filter((node) => isName(node) && !keys.includes(node)).length !== 2) return undefined;
  const declarator = nodes.find((node) => node.type === "VariableDeclarator" && isName(node.id));
  return (declarator?.type === "VariableDeclarator" && declarator.init) || undefined;
}

function findResult({ body }: t.Function): t.Node | undefined {
  if (body.type !== "BlockStatement") return body;
  const nodes = nodesIn(body);
  const inner = new Set(nodes.filter((node) => isFunction(node)).flatMap((node) => nodesIn(node)));
  const only = onlyOne(nodes.filter((node) => node.type === "ReturnStatement" && !inner.has(node)));
  return (only?.type === "ReturnStatement" && only.argument) || undefined;
}

/** Whether a call only gives its arguments a type, or joins them in a list. */
export function isConfigHelper(file: ConfigFile, node: t.Node): node is t.CallExpression {
  return (
    node.type === "CallExpression" &&
    /^(?:\w+\.)?defineConfig$|\.config$/.test(textOf(file, node.callee))
  );
}

/** Looks through types, variables and functions for the value itself. */
export function findValue(file: ConfigFile, node: t.Node | undefined): t.Node | undefined {
  if (!node) return undefined;
  if (node.type === "TSAsExpression" || node.type === "TSSatisfiesExpression") {
    return findValue(file, node.expression);
  }
  if (node.type === "Identifier") return findValue(file, findInitializer(file, node.name));
  if (isFunction(node)) return findValue(file, findResult(node));
  return node;
}

/** As `findValue`, and into the one argument of `defineConfig`. */
export function findConfig(file: ConfigFile, node: t.Node | undefined): t.Node | undefined {
  const value = findValue(file, node);
  const isWrapped = value && isConfigHelper(file, value);
  return isWrapped ? findConfig(file, onlyOne(value.arguments)) : value;
}

/** The value of a property, `"absent"`, or `undefined` if a spread or a method may supply it. */
export function findProperty(
  object: t.ObjectExpression,
  name: string,
): t.Node | "absent" | undefined {
  for (const property of object.properties.toReversed()) {
    if (property.type === "SpreadElement" || property.computed) return undefined;
    const { key } = property;
    if ((key.type === "Identifier" ? key.name : Object(key).value) !== name) continue;
    return property.type === "ObjectProperty" ? property.value : undefined;
  }
  return "absent";
}
