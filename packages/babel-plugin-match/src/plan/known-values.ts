/** What can be known about a named value from the file alone. */
import type * as t from "@babel/types";
import type { Scopes } from "../scope/variables";
import type { Variable } from "../scope/variables";
import { unwrap } from "../tree/host-nodes";
import type { Literal } from "./steps";

/** The value of `ADD` after `const ADD = "add"`. */
export function constantOf(name: t.Expression, scopes: Scopes): Literal | undefined {
  const variable = scopes.variableOf.get(name);
  if (name.type !== "Identifier" || variable?.kind !== "const" || scopes.isDynamic)
    return undefined;
  const { declaredBy } = variable;
  if (declaredBy.type !== "VariableDeclarator" || declaredBy.id.type !== "Identifier")
    return undefined;
  const init = declaredBy.init && unwrap(declaredBy.init);
  const isLiteral = init?.type === "StringLiteral" || init?.type === "NumericLiteral";
  return isLiteral ? { value: init.value, written: name } : undefined;
}

const runtimeModule = /^(?:@match-syntax|match-syntax)\/runtime(?:\/finite)?$/;

const fieldsOfRuntimeClasses = new Map([
  ["Cons", ["head", "tail"]],
  ["Just", ["value"]],
  ["Left", ["value"]],
  ["Right", ["value"]],
  ["Pair", ["first", "second"]],
]);

/**
 * The fields that `name` extracts, if it is one of the runtime's own classes. Reading them saves
 * the array that its hook would build.
 */
export function runtimeFieldsOf(name: t.Expression, scopes: Scopes): string[] | undefined {
  const variable = scopes.variableOf.get(name);
  const origin = variable && (importOf(variable) ?? requireOf(variable, scopes));
  if (!origin || !runtimeModule.test(origin.module) || origin.name.type !== "Identifier")
    return undefined;
  return fieldsOfRuntimeClasses.get(origin.name.name);
}

interface Origin {
  module: string;
  name: t.Node;
}

function importOf({ name, declaredBy }: Variable): Origin | undefined {
  if (declaredBy.type !== "ImportDeclaration") return undefined;
  const specifier = declaredBy.specifiers.find(({ local }) => local.name === name);
  if (specifier?.type !== "ImportSpecifier") return undefined;
  return { module: declaredBy.source.value, name: specifier.imported };
}

/** Reads `const { Cons } = require("…")`. */
function requireOf({ name, kind, declaredBy }: Variable, scopes: Scopes): Origin | undefined {
  if (kind !== "const" || declaredBy.type !== "VariableDeclarator") return undefined;
  const { id, init } = declaredBy;
  if (id.type !== "ObjectPattern" || init?.type !== "CallExpression") return undefined;
  const {
    callee,
    arguments: [module],
  } = init;
  const isRequire =
    callee.type === "Identifier" && callee.name === "require" && !scopes.variableOf.has(callee);
  if (!isRequire || module?.type !== "StringLiteral") return undefined;
  for (const property of id.properties) {
    if (property.type !== "ObjectProperty" || property.computed) continue;
    const { key, value } = property;
    if (value.type === "Identifier" && value.name === name)
      return { module: module.value, name: key };
  }
  return undefined;
}
