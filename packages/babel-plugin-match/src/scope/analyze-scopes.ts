import type * as t from "@babel/types";
import { patternsOf } from "../tree/patterns";
import { Collector } from "./collect";
import { isInEffect } from "./variables";
import type { Reference, Scope, Scopes, Variable } from "./variables";

/** Finds what each name in a file refers to. Babel's own analysis cannot see into a match. */
export function analyzeScopes(program: t.Program): Scopes {
  const scopes: Scopes = {
    matches: [],
    tests: [],
    holdsMatch: new Set(),
    bindingScopes: new Map(),
    variableOf: new Map(),
    offsetsOf: new Map(),
    topLevel: new Map(),
    declaredNames: new Set(),
    globalNames: new Set(),
    unresolved: [],
    exported: new Set(),
    writtenMembers: new Set(),
    varsOverBindings: [],
    isDynamic: false,
    hasJsx: false,
    hasVar: false,
  };
  const { references } = new Collector(program, scopes);

  // Whether `{ a: String }` binds `a` depends on the references in the guard and body, so those go first.
  const postponed: Reference[] = [];
  for (const reference of references) {
    const variable = reference.scope.lookup(reference.id.name);
    if (variable && isUnusedImpliedBinding(variable, reference)) postponed.push(reference);
    else resolve(reference, variable, scopes);
  }
  for (const reference of postponed) {
    const { name } = reference.id;
    let variable = reference.scope.lookup(name);
    while (variable && isUnusedImpliedBinding(variable, reference))
      variable = variable.scope.parent?.lookup(name);
    resolve(reference, variable, scopes);
  }
  for (const offsets of scopes.offsetsOf.values()) offsets.sort((left, right) => left - right);
  return scopes;
}

/** Whether a name in a pattern meets an `{ a: String }` to its left that binds nothing so far. */
function isUnusedImpliedBinding(variable: Variable, { id }: Reference): boolean {
  const { holder } = variable.scope;
  const patternsEnd = holder && patternsOf(holder).at(-1)?.end;
  return patternsEnd !== undefined && id.start < patternsEnd && !isInEffect(variable);
}

function resolve(reference: Reference, variable: Variable | undefined, scopes: Scopes): void {
  const { id, scope, isWrite } = reference;
  if (variable) {
    variable.references.push(reference);
    variable.isReassigned ||= isWrite;
    scopes.variableOf.set(id, variable);
    if (variable.kind !== "ambient") return;
  }
  if (!variable) scopes.unresolved.push(reference);
  scopes.globalNames.add(id.name);
  if (id.name === "eval") scopes.isDynamic = true;
  if (id.name === "arguments") markParametersReassigned(scope);
}

/** In sloppy code, `arguments[0] = 1` assigns to a parameter. */
function markParametersReassigned(scope: Scope | undefined): void {
  for (; scope; scope = scope.parent) {
    for (const variable of scope.variables.values())
      variable.isReassigned ||= variable.kind === "param";
  }
}
