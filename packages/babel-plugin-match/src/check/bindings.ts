import type * as t from "@babel/types";
import { diagnostic } from "../diagnostics";
import type { Diagnostic } from "../diagnostics";
import type { MatchProperty, Node, ObjectMember, Pattern, PatternHolder } from "../tree/nodes";
import { annotationName, patternsOf, subpatterns } from "../tree/patterns";
import { located } from "../tree/walk";
import { isInEffect } from "../scope/variables";
import type { Scope, Scopes, Variable } from "../scope/variables";

/** Names that, left unused, were meant as tests, with the pattern that makes each test. */
export const mistakenTests = new Map([
  ["string", "String"],
  ["number", "Number"],
  ["boolean", "Boolean"],
  ["bigint", "BigInt"],
  ["symbol", "Symbol"],
  ["object", "Object"],
  ["any", "_"],
  ["unknown", "_"],
  ["isFinite", "^Number.isFinite"],
  ["isNaN", "NaN"],
]);

/** The properties like `a: String` that bind their key, because their arm uses it. */
export function impliedBindings(scopes: Scopes): Set<MatchProperty> {
  const implied = new Set<MatchProperty>();
  for (const scope of scopes.bindingScopes.values()) {
    for (const { references, sites } of scope.variables.values()) {
      if (references.length === 0) continue;
      for (const { impliedBy } of sites) if (impliedBy) implied.add(impliedBy);
    }
  }
  return implied;
}

export function checkBindings(scopes: Scopes, implied: Set<MatchProperty>): Diagnostic[] {
  const found = scopes.varsOverBindings.map((id) => diagnostic("assigned-binding", id, id.name));
  for (const [holder, scope] of scopes.bindingScopes) {
    if (scope.variables.size === 0 || refuseBareName(holder, found)) continue;
    checkNames(holder, implied, found);
    for (const variable of scope.variables.values()) checkUse(variable, scopes, found);
  }
  return [...found, ...checkScopeOfTests(scopes)];
}

/** Refuses `x is name`, and tells whether it did. */
function refuseBareName(holder: PatternHolder, found: Diagnostic[]): boolean {
  let pattern = holder.type === "IsExpression" ? holder.pattern : undefined;
  while (pattern?.type === "MatchParenthesizedPattern") ({ pattern } = pattern);
  if (pattern?.type !== "MatchBindingPattern" || pattern.hasConst) return false;
  const { name } = pattern.id;
  found.push(diagnostic("irrefutable-is", pattern, name, mistakenTests.get(name) ?? `^${name}`));
  return true;
}

/** Finds the globals that were meant as the binding of an `is` in the same function. */
function checkScopeOfTests({ tests, bindingScopes, unresolved }: Scopes): Diagnostic[] {
  const byName = new Map<string, Variable[]>();
  for (const test of tests) {
    for (const [name, variable] of bindingScopes.get(test)?.variables ?? [])
      byName.set(name, [...(byName.get(name) ?? []), variable]);
  }
  return unresolved.flatMap(({ id }) => {
    const meant = byName.get(id.name)?.find(({ scope: { owner }, declaredBy }) => {
      const contains = (node: Node): boolean =>
        located(node).start <= id.start && id.start < located(node).end;
      return contains(owner) && !contains(declaredBy);
    });
    const line = meant && located(meant.declaredBy).loc.start.line;
    return line ? diagnostic("binding-out-of-scope", id, id.name, line) : [];
  });
}

function hidesVariable({ name, scope }: Variable): boolean {
  let outer: Variable | undefined = scope.parent?.lookup(name);
  while (outer && !isInEffect(outer)) outer = (outer.scope.parent as Scope).lookup(name);
  return outer !== undefined;
}

function checkUse(variable: Variable, scopes: Scopes, found: Diagnostic[]): void {
  const { name, references, sites } = variable;
  for (const { id, isWrite } of references) {
    if (isWrite) found.push(diagnostic("assigned-binding", id, name));
  }
  if (references.length > 0) {
    const property = sites.find((site) => site.impliedBy)?.impliedBy;
    if (property && hidesVariable(variable)) {
      const brackets = property.value.type === "MatchArrayOfPattern" ? "[]" : "";
      const type = `${annotationName(property.value)}${brackets}`;
      found.push(diagnostic("ambiguous-key", property, name, type));
    }
    return;
  }
  const bare = sites.find((site) => site.isBare);
  if (!bare || name.startsWith("_") || scopes.isDynamic) return;
  const test = mistakenTests.get(name);
  if (hidesVariable(variable)) found.push(diagnostic("hiding-binding", bare.id, name));
  else if (test) found.push(diagnostic("type-as-binding", bare.id, name, test));
}

/** Checks that each name is bound exactly once, whichever alternatives are taken. */
function checkNames(holder: PatternHolder, implied: Set<MatchProperty>, found: Diagnostic[]): void {
  const impliedKeys = new Set<t.Node>();

  function mergeDistinct(groups: t.Identifier[][]): t.Identifier[] {
    const byName = new Map<string, t.Identifier>();
    for (const id of groups.flat()) {
      const first = byName.get(id.name);
      if (!first) byName.set(id.name, id);
      else {
        const isImplied = impliedKeys.has(id) || impliedKeys.has(first);
        found.push(diagnostic("duplicate-binding", id, id.name, isImplied));
      }
    }
    return [...byName.values()];
  }

  function mergeAlternatives(alternatives: Pattern[]): t.Identifier[] {
    const groups = alternatives.map((alternative) => ({ alternative, ids: boundBy(alternative) }));
    const byName = new Map(groups.flatMap(({ ids }) => ids.map((id) => [id.name, id] as const)));
    for (const { alternative, ids } of groups) {
      if (ids.length === byName.size) continue;
      const missing = [...byName.keys()].find((name) => ids.every((id) => id.name !== name));
      found.push(diagnostic("uneven-alternatives", alternative, String(missing)));
    }
    return [...byName.values()];
  }

  function refuseBindings(
    pattern: Pattern,
    name: "binding-in-not" | "binding-in-collection",
  ): t.Identifier[] {
    for (const id of boundBy(pattern)) found.push(diagnostic(name, id, id.name));
    return [];
  }

  function boundByProperty(property: ObjectMember): t.Identifier[] {
    if (property.type === "MatchOtherKeys")
      return refuseBindings(property.value, "binding-in-collection");
    if (
      property.type === "MatchEntry" ||
      !implied.has(property) ||
      property.key.type !== "Identifier"
    )
      return boundBy(property.value);
    impliedKeys.add(property.key);
    return [property.key];
  }

  function boundBy(pattern: Pattern): t.Identifier[] {
    switch (pattern.type) {
      case "MatchBindingPattern":
        return [pattern.id];
      case "MatchRegExpPattern":
        return pattern.groups;
      case "MatchAsPattern":
        return mergeDistinct([boundBy(pattern.pattern), [pattern.id]]);
      case "MatchOrPattern":
        return mergeAlternatives(pattern.patterns);
      case "MatchObjectPattern": {
        const rest = pattern.rest?.argument;
        return mergeDistinct([
          ...pattern.properties.map(boundByProperty),
          rest ? boundBy(rest) : [],
        ]);
      }
      case "MatchNotPattern":
        return refuseBindings(pattern.pattern, "binding-in-not");
      case "MatchArrayOfPattern":
        return refuseBindings(pattern.element, "binding-in-collection");
      case "MatchWildcardPattern":
      case "MatchLiteralPattern":
      case "MatchValuePattern":
      case "MatchIdentityPattern":
      case "MatchRangePattern":
      case "MatchTemplatePattern":
      case "MatchArrayPattern":
      case "MatchInstancePattern":
      case "MatchExtractorPattern":
      case "MatchAndPattern":
      case "MatchParenthesizedPattern":
        return mergeDistinct(subpatterns(pattern).map(boundBy));
    }
  }

  mergeDistinct(patternsOf(holder).map(boundBy));
}
