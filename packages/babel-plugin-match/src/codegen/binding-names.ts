/** Bindings keep their names, unless the compiled code would make one hide another variable. */
import { expandShorthand } from "../output/build";
import type { Place, Row } from "../plan/steps";
import { bindingsOf } from "../scope/variables";
import type { Scopes, Variable } from "../scope/variables";
import type { Range } from "../text/offset-map";
import { countBelow } from "../text/sorted";
import type { MatchExpression } from "../tree/nodes";
import { located } from "../tree/walk";
import type { CodegenContext } from "./context";

type NamingContext = Pick<CodegenContext, "scopes" | "names">;

const namesCalledByJsx = ["React", "h"];

/** Whether `name` stands for nothing but `variables` in a range of the source. */
function isSoleMeaning(name: string, variables: Variable[], range: Range, scopes: Scopes): boolean {
  const offsets = scopes.offsetsOf.get(name) ?? [];
  const occurrences =
    countBelow(offsets, range.end, Number) - countBelow(offsets, range.start, Number);
  let own = 0;
  for (const { sites, references } of variables)
    own += sites.length + references.filter(({ id }) => id.start < range.end).length;
  return occurrences === own;
}

export function rename(name: string, variables: Variable[], { names }: NamingContext): void {
  const newName = names.forFile(name);
  for (const variable of variables) {
    variable.emittedName = newName;
    for (const { id, parent } of variable.references) {
      id.name = newName;
      if (parent.type === "ObjectProperty" && parent.shorthand) expandShorthand(parent);
    }
  }
}

/** For bindings declared in their arm. Only `[^a, a]` needs a new name: the pin means another `a`. */
export function nameArmBindings(match: MatchExpression, context: NamingContext): void {
  for (const arm of match.arms) {
    const patterns = { start: arm.start, end: arm.patterns.at(-1)?.end ?? arm.start };
    for (const variable of bindingsOf(arm, context.scopes)) {
      if (!isSoleMeaning(variable.name, [variable], patterns, context.scopes))
        rename(variable.name, [variable], context);
    }
  }
}

function groupByName(variables: Variable[]): Map<string, Variable[]> {
  const byName = new Map<string, Variable[]>();
  for (const variable of variables) {
    if (!byName.get(variable.name)?.push(variable)) byName.set(variable.name, [variable]);
  }
  return byName;
}

/** The bindings whose name stands for one place throughout a match, so that arms can share them. */
export function findSharedBindings(
  match: MatchExpression,
  rows: Row[],
  scopes: Scopes,
): Set<Variable> {
  const placeOf = new Map<Variable, Place>();
  for (const { steps } of rows)
    for (const step of steps) if (step.kind === "bind") placeOf.set(step.variable, step.place);
  const shared = [...groupByName([...placeOf.keys()])].flatMap(([name, variables]) => {
    const isOnePlace = new Set(variables.map((variable) => placeOf.get(variable))).size === 1;
    const mayClash = scopes.isDynamic || namesCalledByJsx.includes(name);
    return isOnePlace && !mayClash && isSoleMeaning(name, variables, match, scopes)
      ? variables
      : [];
  });
  return new Set(shared);
}

/** For bindings declared ahead of their statement, where the rest of the function could see them. */
export function nameHoistedBindings(bindings: Variable[], context: NamingContext): void {
  for (const [name, variables] of groupByName(bindings)) {
    const { scope } = variables[0] as Variable;
    // Not all uses show in the source: types, the names that CommonJS declares, and what JSX calls.
    const mayClash =
      scope.owner.type === "Program" ||
      scope.parent?.lookup(name) !== undefined ||
      namesCalledByJsx.includes(name);
    if (mayClash || !isSoleMeaning(name, variables, located(scope.owner), context.scopes))
      rename(name, variables, context);
  }
}

/** For a binding of an `is`, which is declared in a block or a function around its statement. */
export function nameTestBinding(
  variable: Variable,
  alreadyDeclared: string[],
  context: NamingContext,
): void {
  const { name, scope } = variable;
  const mayClash =
    scope.parent?.lookup(name) !== undefined ||
    context.scopes.globalNames.has(name) ||
    [...alreadyDeclared, ...namesCalledByJsx].includes(name);
  if (mayClash) rename(name, [variable], context);
}
