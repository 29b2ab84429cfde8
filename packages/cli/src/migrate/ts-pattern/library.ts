import type * as t from "@babel/types";
import type { Node } from "babel-plugin-match/parser";
import { keyOf } from "../code/source";
import type { Source } from "../code/source";

export function requiresLibrary({ init }: t.VariableDeclarator): boolean {
  if (init?.type !== "CallExpression" || init.callee.type !== "Identifier") return false;
  const [specifier] = init.arguments;
  return (
    init.callee.name === "require" &&
    specifier?.type === "StringLiteral" &&
    specifier.value === "ts-pattern"
  );
}

/** The export of ts-pattern that `node` refers to, or `"*"` for the module. */
export function exportOf(node: Node, source: Source): string | undefined {
  if (node.type === "MemberExpression") {
    return exportOf(node.object, source) === "*" ? keyOf(node) : undefined;
  }
  const { name, declaredBy, references = [] } = source.variableOf(node) ?? {};
  if (declaredBy?.type === "ImportDeclaration" && declaredBy.source.value === "ts-pattern") {
    const specifier = declaredBy.specifiers.find(({ local }) => local.name === name);
    if (specifier?.type !== "ImportSpecifier") return "*";
    return specifier.imported.type === "Identifier"
      ? specifier.imported.name
      : specifier.imported.value;
  }
  if (declaredBy?.type !== "VariableDeclarator" || !requiresLibrary(declaredBy)) return undefined;
  if (references.some(({ isWrite }) => isWrite)) return undefined;
  if (declaredBy.id.type !== "ObjectPattern") return "*";
  const property = declaredBy.id.properties.find(
    (each) =>
      each.type === "ObjectProperty" &&
      each.value.type === "Identifier" &&
      each.value.name === name,
  );
  return property && keyOf(property);
}
