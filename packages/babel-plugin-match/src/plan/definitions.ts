/** Follows a name to its definition, and finds who else can get hold of its value. */
import type * as t from "@babel/types";
import type { Reference, Scopes } from "../scope/variables";
import { isMember, unwrap } from "../tree/host-nodes";
import type { Node } from "../tree/nodes";
import { namePath } from "../tree/patterns";

/** The initialiser or declaration of a variable that never changes. */
export function definitionOf(name: t.Node, scopes: Scopes): Node | undefined {
  const variable = scopes.variableOf.get(name);
  // The markup of a Svelte or Vue component can assign to a `let` out of our sight.
  if (!variable || variable.isReassigned || ["let", "param"].includes(variable.kind))
    return undefined;
  const { declaredBy } = variable;
  if (declaredBy.type !== "VariableDeclarator") return declaredBy;
  return declaredBy.id.type === "Identifier" && declaredBy.init
    ? unwrap(declaredBy.init)
    : undefined;
}

/** `"Number.isInteger"` for that code, if the file does not declare its first name. */
export function globalPath(code: t.Node, scopes: Scopes): string | undefined {
  let root = code;
  while (isMember(root)) root = root.object;
  const isGlobal = root.type === "Identifier" && !scopes.variableOf.has(root);
  return isGlobal ? namePath(code)?.join(".") : undefined;
}

/** Whether a variable is not exported, and is used only in patterns, in types and as allowed. */
export function isUsedOnly(
  name: t.Node,
  scopes: Scopes,
  isAllowed: (reference: Reference) => boolean,
): boolean {
  const variable = scopes.variableOf.get(name);
  if (!variable || scopes.exported.has(variable.declaredBy)) return false;
  return variable.references.every((reference) => {
    const { type } = reference.parent;
    return type === "MatchValuePattern" || type === "TSTypeQuery" || isAllowed(reference);
  });
}
