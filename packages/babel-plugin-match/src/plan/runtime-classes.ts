import type * as t from "@babel/types";
import type { Scopes, Variable } from "../scope/variables";

const runtimeModule = /^@?match-syntax\/runtime(?:\/finite)?$/;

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
  const [module] = init.arguments;
  const { callee } = init;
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
