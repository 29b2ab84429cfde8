/** Decides what the user's variables allow, and names the bindings. */
import type * as t from "@babel/types";
import type { Scopes } from "../scope/variables";
import { isInEffect } from "../scope/variables";
import type { Variable } from "../scope/variables";
import { countBelow } from "../text/sorted";
import type { MatchArm, MatchExpression } from "../tree/nodes";
import type { Context } from "./context";

/** Whether `node` is a variable that has the same value whenever it is read. */
export function isStable(node: t.Node, { variableOf, isDynamic }: Scopes): boolean {
  return !isDynamic && variableOf.get(node)?.isReassigned === false;
}

export function bindingsOf(arm: MatchArm, scopes: Scopes): Variable[] {
  return [...(scopes.ofArm.get(arm)?.variables.values() ?? [])].filter(isInEffect);
}

export function isCaptured({ scope, references }: Variable): boolean {
  return references.some((reference) => reference.scope.owner !== scope.owner);
}

/** Whether the name of `variables` stands for nothing else between two offsets. */
function ownName(variables: Variable[], start: number, end: number, scopes: Scopes): boolean {
  const offsets = scopes.offsetsOf.get(variables[0]?.name ?? "") ?? [];
  const occurrences = countBelow(offsets, end, Number) - countBelow(offsets, start, Number);
  let own = 0;
  for (const { sites, references } of variables) {
    own += sites.length + references.filter(({ id }) => Number(id.start) < end).length;
  }
  return occurrences === own;
}

function rename(variables: Variable[], { names }: Context): void {
  const name = names.forFile(variables[0]?.name ?? "");
  for (const variable of variables) {
    variable.emittedName = name;
    for (const { id, parent } of variable.references) {
      id.name = name;
      if (parent.type === "ObjectProperty" && parent.shorthand) spellOut(parent);
    }
  }
}

/** Turns `{ a }` into `{ a: a }`, so that the value can change. */
export function spellOut(property: t.ObjectProperty): void {
  property.shorthand = false;
  delete property.extra?.shorthand;
  // Unlike the shorthand, `__proto__: value` would set the prototype.
  if (property.key.type !== "Identifier" || property.key.name !== "__proto__") return;
  property.key = { type: "StringLiteral", value: "__proto__" };
  property.computed = true;
}

/** For bindings declared in their arm. Only `[^a, a]` needs a new name: the pin means another `a`. */
export function nameForBlocks(match: MatchExpression, context: Context): void {
  const { scopes } = context.analysis;
  for (const arm of match.arms) {
    const end = arm.patterns.at(-1)?.end ?? arm.start;
    for (const variable of bindingsOf(arm, scopes)) {
      if (!ownName([variable], arm.start, end, scopes)) rename([variable], context);
    }
  }
}

/** For bindings declared ahead of the statement, where the rest of the function could see them. */
export function nameForHoisting(match: MatchExpression, context: Context): void {
  const { scopes } = context.analysis;
  const byName = new Map<string, Variable[]>();
  for (const variable of match.arms.flatMap((arm) => bindingsOf(arm, scopes))) {
    if (!byName.get(variable.name)?.push(variable)) byName.set(variable.name, [variable]);
  }
  for (const variables of byName.values()) {
    const { name, scope } = variables[0] as Variable;
    const { type, start, end } = scope.owner;
    // Not all uses show in the source: types, the names that CommonJS declares, and what JSX calls.
    const mayClash =
      type === "Program" ||
      scope.parent?.lookup(name) !== undefined ||
      name === "React" ||
      name === "h";
    if (mayClash || !ownName(variables, Number(start), Number(end), scopes))
      rename(variables, context);
  }
}

export function nameOf(variable: Variable): string {
  return variable.emittedName ?? variable.name;
}
