import type * as t from "@babel/types";
import type { MatchArm, MatchProperty, Node, Pattern } from "../tree/nodes";
import { isBindable, isCapitalised, splitAtRest, subpatterns } from "../tree/patterns";
import { Scope } from "./variables";
import type { BindingSite, Variable } from "./variables";

type VisitCode = (code: t.Node, parent: Node, scope: Scope) => void;

/** The `a` of `{ a: String }`: a key that is tested by one capitalised name. */
function impliedName({ key, computed, value }: MatchProperty): t.Identifier | undefined {
  const isAnnotation =
    value.type === "MatchValuePattern" &&
    !value.pinned &&
    value.expression.type === "Identifier" &&
    isCapitalised(value.expression.name);
  return isAnnotation && !computed && key.type === "Identifier" && isBindable(key.name)
    ? key
    : undefined;
}

/**
 * Declares the bindings of an arm, and visits the code in its patterns with the bindings to the
 * left of it in scope. Gives the scope of the guard and body.
 */
export function declareBindings(arm: MatchArm, outer: Scope, visitCode: VisitCode): Scope {
  const armScope = new Scope(outer);
  let visible = outer;
  let negations = 0;

  function bind(site: BindingSite): void {
    const { name } = site.id;
    const variable: Variable =
      armScope.variables.get(name) ?? armScope.declare(name, "pattern", arm);
    variable.sites.push(site);
    visible = new Scope(visible);
    visible.variables.set(name, variable);
  }

  function visitProperty(property: MatchProperty): void {
    if (property.computed) visitCode(property.key, property, visible);
    if (property.default) visitCode(property.default, property, visible);
    visit(property.value, !property.shorthand);
    const id = negations === 0 && impliedName(property);
    if (id) bind({ id, isBare: false, impliedBy: property });
  }

  function visit(pattern: Pattern, canBeBare = true): void {
    switch (pattern.type) {
      case "MatchBindingPattern":
        return bind({ id: pattern.id, isBare: canBeBare && !pattern.hasConst });
      case "MatchAsPattern":
        visit(pattern.pattern);
        return bind({ id: pattern.id, isBare: false });
      case "MatchRegExpPattern":
        return pattern.groups.forEach((id) => bind({ id, isBare: false }));
      case "MatchValuePattern":
        return visitCode(pattern.expression, pattern, visible);
      case "MatchIdentityPattern":
      case "MatchRangePattern":
        return visit(pattern.operand);
      case "MatchObjectPattern":
        pattern.properties.forEach(visitProperty);
        if (pattern.rest?.argument) visit(pattern.rest.argument, false);
        return;
      case "MatchExtractorPattern":
      case "MatchArrayPattern": {
        if ("expression" in pattern) visitCode(pattern.expression, pattern, visible);
        const restArgument = splitAtRest(pattern.elements).rest?.argument;
        return subpatterns(pattern).forEach((element) => visit(element, element !== restArgument));
      }
      case "MatchOrPattern": {
        const before = visible;
        for (const alternative of pattern.patterns) {
          visible = before;
          visit(alternative);
        }
        return;
      }
      case "MatchNotPattern":
        negations++;
        visit(pattern.pattern);
        negations--;
        return;
      case "MatchWildcardPattern":
      case "MatchLiteralPattern":
      case "MatchTemplatePattern":
      case "MatchInstancePattern":
      case "MatchAndPattern":
      case "MatchParenthesizedPattern":
        return subpatterns(pattern).forEach((inner) => visit(inner));
    }
  }

  arm.patterns.forEach((pattern) => visit(pattern));
  return armScope;
}
