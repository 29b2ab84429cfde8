import type * as t from "@babel/types";
import type { MatchProperty, Node, ObjectMember, Pattern, PatternHolder } from "../tree/nodes";
import { annotationName, isBindable, patternsOf, splitAtRest, subpatterns } from "../tree/patterns";
import { Scope } from "./variables";
import type { BindingSite, Variable } from "./variables";

type VisitCode = (code: t.Node, parent: Node, scope: Scope) => void;

/** The `a` of `{ a: String }` or `{ a: String[] }`: a key that is tested by one capitalised name. */
function impliedName({ key, computed, value }: MatchProperty): t.Identifier | undefined {
  const isName = !computed && key.type === "Identifier" && isBindable(key.name);
  return isName && annotationName(value) ? key : undefined;
}

/**
 * Declares the bindings of an arm or an `is`, and visits the code in its patterns with the bindings to the
 * left of it in scope. Gives the scope in which all of them are.
 */
export function declareBindings(holder: PatternHolder, outer: Scope, visitCode: VisitCode): Scope {
  const whole = new Scope(outer);
  whole.holder = holder;
  let visible = outer;
  let canBind = true;

  function bind(site: BindingSite): void {
    const { name } = site.id;
    const variable: Variable = whole.variables.get(name) ?? whole.declare(name, "pattern", holder);
    variable.sites.push(site);
    visible = new Scope(visible);
    visible.variables.set(name, variable);
  }

  function visitWithoutBinding(pattern: Pattern): void {
    const before = canBind;
    canBind = false;
    visit(pattern);
    canBind = before;
  }

  function visitMember(member: ObjectMember): void {
    switch (member.type) {
      case "MatchProperty":
        return visitProperty(member);
      case "MatchOtherKeys":
        return visitWithoutBinding(member.value);
      case "MatchEntry":
        if (member.key.type !== "MatchLiteralPattern") visitCode(member.key, member, visible);
        return visit(member.value);
    }
  }

  function visitProperty(property: MatchProperty): void {
    if (property.computed) visitCode(property.key, property, visible);
    if (property.default) visitCode(property.default, property, visible);
    visit(property.value, !property.shorthand);
    const id = canBind && impliedName(property);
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
        pattern.properties.forEach(visitMember);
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
        return visitWithoutBinding(pattern.pattern);
      case "MatchArrayOfPattern":
        return visitWithoutBinding(pattern.element);
      case "MatchWildcardPattern":
      case "MatchLiteralPattern":
      case "MatchTemplatePattern":
      case "MatchInstancePattern":
      case "MatchAndPattern":
      case "MatchParenthesizedPattern":
        return subpatterns(pattern).forEach((inner) => visit(inner));
    }
  }

  patternsOf(holder).forEach((pattern) => visit(pattern));
  return whole;
}
