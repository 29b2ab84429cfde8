import type { Analysis } from "../check/analyze";
import type { Scope, Variable } from "../scope/variables";
import type * as m from "../tree/nodes";
import { joinAlternatives, readAheadOfBranches } from "./alternatives";
import { planElements, planEveryItem, planExtractor, planLooseElements } from "./arrays";
import { withoutRepeats } from "./decision-tree";
import { isPure, needsWholeArray } from "./effects";
import { planObject } from "./objects";
import type { Planner } from "./planner";
import { StepList } from "./step-list";
import { oneOf } from "./steps";
import type { Access, Condition, Loop, Place, Places, Step } from "./steps";
import { planRegExp, planTemplate } from "./strings";
import { planRange, planValue } from "./values";

/** A subject's place, or those of its elements if it is an array literal that is not built. */
export type Subject = Place | Place[];

function literalCondition(pattern: m.MatchLiteralPattern): Condition {
  const { value, sign } = pattern;
  if (Number.isNaN(value)) return { kind: "NaN" };
  return value === 0 && sign ? { kind: "zero", isNegative: sign === "-" } : oneOf(value, pattern);
}

/** Turns the patterns of one arm into steps. */
export class PatternPlanner implements Planner {
  list = new StepList();

  /** @param scope Holds the bindings of the patterns. */
  constructor(
    readonly analysis: Analysis,
    readonly places: Places,
    private readonly scope: Scope | undefined,
  ) {}

  variableNamed(name: string): Variable {
    const variable = this.scope?.variables.get(name);
    if (!variable) throw new Error(`The binding ${name} was not declared.`);
    return variable;
  }

  read(access: Access, at: Place["at"]): Place {
    return this.list.read(this.places.create(access, at));
  }

  branch(plan: () => void): Step[] {
    const outer = this.list;
    this.list = new StepList(outer);
    plan();
    const steps = this.list.flush();
    this.list = outer;
    return steps;
  }

  addBranches(steps: Step[]): void {
    if (!steps.every(isPure)) this.list.flush();
    for (const step of steps) this.list.add(step);
  }

  planUnread(pattern: m.Pattern | null, place: Place): void {
    if (!pattern || pattern.type === "MatchWildcardPattern") return;
    const isBinding = pattern.type === "MatchBindingPattern";
    this.plan(pattern, isBinding ? this.list.deferRead(place) : this.list.read(place));
  }

  planRest(rest: m.MatchRest | null | undefined, copy: Access): void {
    const argument = rest?.argument;
    if (!argument || argument.type === "MatchWildcardPattern") return;
    const tested = argument.type === "MatchAsPattern" ? argument.pattern : argument;
    if (tested.type === "MatchArrayOfPattern" && copy.kind === "items") {
      // The items are tested where they are, so only a binding needs the copy.
      planEveryItem(tested, copy.of, copy, this);
    } else if (argument.type !== "MatchBindingPattern") {
      return this.plan(argument, this.read(copy, rest));
    }
    const variable = "id" in argument ? this.variableNamed(argument.id.name) : undefined;
    if (variable && (variable.references.length > 0 || this.analysis.scopes.isDynamic))
      this.list.bindCopy(variable, this.places.create(copy, rest));
  }

  planLoopBody(pattern: m.Pattern): Pick<Loop, "pattern" | "current" | "steps"> {
    const current = this.places.create({ kind: "current" }, pattern);
    const steps = this.branch(() => this.plan(pattern, current));
    return { pattern, current, steps: withoutRepeats(readAheadOfBranches(steps)) };
  }

  /** Plans a pattern for a whole subject. An array literal is built only if the pattern needs it. */
  planSubject(pattern: m.Pattern, subject: Subject): void {
    const mustBuild = Array.isArray(subject) && needsWholeArray(pattern);
    this.plan(pattern, mustBuild ? this.read({ kind: "array", items: subject }, pattern) : subject);
  }

  plan(pattern: m.Pattern, subject: Subject): void {
    const { list } = this;
    // Only the patterns that `needsWholeArray` clears are given loose elements.
    const place = subject as Place;
    switch (pattern.type) {
      case "MatchWildcardPattern":
        return;
      case "MatchParenthesizedPattern":
        return this.plan(pattern.pattern, subject);
      case "MatchAndPattern":
        return pattern.patterns.forEach((inner) => this.plan(inner, subject));
      case "MatchOrPattern": {
        const branches = pattern.patterns.map((each) =>
          this.branch(() => this.plan(each, subject)),
        );
        return this.addBranches(joinAlternatives(branches));
      }
      case "MatchNotPattern": {
        const steps = this.branch(() => this.plan(pattern.pattern, subject));
        return this.addBranches([{ kind: "not", steps }]);
      }
      case "MatchArrayPattern":
        if (Array.isArray(subject))
          return planLooseElements(pattern, subject, this, (each, item) => this.plan(each, item));
        list.test(place, { kind: "type", name: "Array" });
        return planElements(pattern, place, this);
      case "MatchArrayOfPattern":
        list.test(place, { kind: "type", name: "Array" });
        return planEveryItem(pattern, place, { start: 0, end: 0 }, this);
      case "MatchBindingPattern":
        return list.bind(this.variableNamed(pattern.id.name), place);
      case "MatchAsPattern":
        this.plan(pattern.pattern, place);
        return list.bind(this.variableNamed(pattern.id.name), place);
      case "MatchLiteralPattern":
        return list.test(place, literalCondition(pattern));
      case "MatchValuePattern":
        return planValue(pattern, place, false, this);
      case "MatchIdentityPattern":
        return list.test(place, { kind: "identical", to: pattern.operand });
      case "MatchRangePattern":
        return planRange(pattern, place, this);
      case "MatchRegExpPattern":
        return planRegExp(pattern, place, this);
      case "MatchTemplatePattern":
        return planTemplate(pattern, place, this);
      case "MatchObjectPattern":
        return planObject(pattern, place, this);
      case "MatchInstancePattern":
        planValue(pattern.name, place, true, this);
        return planObject(pattern.fields, place, this);
      case "MatchExtractorPattern":
        return planExtractor(pattern, place, this);
      default:
        return pattern satisfies never;
    }
  }
}
