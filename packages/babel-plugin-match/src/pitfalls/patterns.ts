/** Patterns that read as something else than they mean. */
import type { Analysis } from "../check/analyze";
import { mistakenTests } from "../check/bindings";
import { canMatch } from "../coverage/arms";
import { untyped } from "../coverage/domain";
import { diagnostic } from "../diagnostics";
import type { Diagnostic } from "../diagnostics";
import { knownCondition } from "../plan/known-values";
import type { Scope } from "../scope/variables";
import type { Range } from "../text/offset-map";
import type * as m from "../tree/nodes";
import { isCapitalised, patternsOf, propertiesOf, subpatterns } from "../tree/patterns";
import { located } from "../tree/walk";
import { suggest } from "./suggest";

export function findPatternPitfalls(analysis: Analysis, source: string): Diagnostic[] {
  const { scopes, typeNameOf } = analysis;
  const found: Diagnostic[] = [];
  const textOf = ({ start, end }: Range): string => source.slice(start, end);
  const replace = (pitfall: Diagnostic, range: Range, text: string): void =>
    void found.push(suggest(pitfall, `Write \`${text}\`.`, text, range));

  /** `Array<String>` or `<String>` */
  function checkTypeArguments(whole: m.Pattern, object: m.MatchObjectPattern, scope: Scope): void {
    const [first, ...others] = propertiesOf(object);
    if (object.spelling !== "angles" || !first?.shorthand || first.optional || first.default)
      return;
    const key = textOf(first);
    const isInstance = whole.type === "MatchInstancePattern";
    const type = isCapitalised(key) ? key : isInstance && mistakenTests.get(key);
    if (!type || scope.variables.get(key)?.references.length !== 0) return;
    const owner = isInstance ? textOf(whole.name) : undefined;
    const fix = owner === undefined ? type : owner === "Array" ? `${type}[]` : owner;
    const pitfall = diagnostic("type-as-key", first, key, fix);
    if (others.length === 0 && fix !== owner) replace(pitfall, whole, fix);
    else found.push(pitfall);
  }

  /** `{ id: _ }`. Beside `exact`, `*` or a rest, it does say that the key is none of the others. */
  function checkWildcardKeys(object: m.MatchObjectPattern): void {
    const hasOthers = object.properties.some(({ type }) => type === "MatchOtherKeys");
    if (object.exact || object.rest || hasOthers) return;
    for (const property of propertiesOf(object)) {
      if (property.value.type !== "MatchWildcardPattern" || property.optional) continue;
      const key = textOf(located(property.key));
      found.push(diagnostic("unchecked-key", property, property.computed ? `[${key}]` : key));
    }
  }

  /** `not null | undefined`. `not String | "a"` makes sense, since the second is a part of the first. */
  function checkNegation(or: m.MatchOrPattern): void {
    const [first, ...others] = or.patterns;
    if (first?.type !== "MatchNotPattern") return;
    const isNamed = (pattern: m.Pattern): boolean =>
      pattern.type === "MatchValuePattern" && !pattern.pinned && !typeNameOf(pattern);
    const isApart = (other: m.Pattern): boolean => {
      const both = { ...or, type: "MatchAndPattern" as const, patterns: [first.pattern, other] };
      const areEnumMembers = [first.pattern, other].every(
        (each) => isNamed(each) && textOf(each).includes("."),
      );
      return areEnumMembers || !canMatch(both, { domain: untyped, subjects: ["any"], typeNameOf });
    };
    if (!others.every((other) => other.type !== "MatchNotPattern" && isApart(other))) return;
    const fix = `not (${textOf({ start: first.pattern.start, end: or.end })})`;
    replace(diagnostic("ambiguous-not", or, fix), or, fix);
  }

  /** `TypeError(message)` */
  function checkExtractor(pattern: m.MatchExtractorPattern): void {
    const { expression, elements } = pattern;
    const asValue = { ...pattern, type: "MatchValuePattern" as const, pinned: false };
    const known = knownCondition(asValue, scopes);
    const variable = scopes.variableOf.get(expression);
    // A standard class has a hook only if the program adds one, and an import may have its own.
    const isHookless = variable
      ? known?.kind === "instance" && !known.mayHaveHook && variable.kind === "class"
      : known?.kind === "instance" && !source.includes("matchesSymbol");
    if (!isHookless) return;
    const name = textOf(located(expression));
    const names = elements.map((each) =>
      each?.type === "MatchBindingPattern" ? each.id.name : "…",
    );
    const fix = `${name} { ${names.join(", ")} }`;
    found.push(diagnostic("class-as-extractor", pattern, name, fix));
  }

  function visit(pattern: m.Pattern, scope: Scope, parent?: m.Pattern): void {
    if (pattern.type === "MatchObjectPattern") {
      checkTypeArguments(
        parent?.type === "MatchInstancePattern" ? parent : pattern,
        pattern,
        scope,
      );
      checkWildcardKeys(pattern);
    }
    if (pattern.type === "MatchOrPattern") checkNegation(pattern);
    if (pattern.type === "MatchExtractorPattern") checkExtractor(pattern);
    for (const inner of subpatterns(pattern)) visit(inner, scope, pattern);
  }

  for (const [holder, scope] of scopes.bindingScopes)
    for (const pattern of patternsOf(holder)) visit(pattern, scope);
  return found;
}
