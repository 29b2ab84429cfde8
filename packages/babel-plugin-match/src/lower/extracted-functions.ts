/**
 * Some tools take a function out of its file: Jest and Vitest run a mock's factory before the
 * imports, and a worklet is sent to another thread. Such a function must hold its own helpers.
 */
import type * as t from "@babel/types";
import type { Scopes } from "../scope/variables";
import { isMember } from "../tree/host-nodes";
import { namePath } from "../tree/patterns";

const hoistedCalls = /^(?:vi|vitest|jest|rs)\.(?:mock|hoisted)$/;
const workletModules = /^react-native-(?:reanimated|worklets|gesture-handler)\b/;

export function hasWorkletDirective(body: t.Node): boolean {
  return "directives" in body && body.directives.some(({ value }) => value.value === "worklet");
}

/** Whether the functions among the arguments of `call` are taken out of the file. */
export function extractsArguments(call: t.CallExpression, scopes: Scopes): boolean {
  if (hoistedCalls.test(namePath(call.callee)?.join(".") ?? "")) return true;
  let root: t.Node = call.callee;
  while (isMember(root) || root.type === "CallExpression")
    root = isMember(root) ? root.object : root.callee;
  const declaration = scopes.variableOf.get(root)?.declaredBy;
  return declaration?.type === "ImportDeclaration" && workletModules.test(declaration.source.value);
}
