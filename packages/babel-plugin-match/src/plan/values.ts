/** Plans the patterns that name a value. */
import type * as t from "@babel/types";
import { isMember, isOptionalChain, unwrap } from "../tree/host-nodes";
import type * as m from "../tree/nodes";
import { isClassLike } from "../tree/patterns";
import { guessKind } from "./guess";
import { knownCondition } from "./known-values";
import type { Planner } from "./planner";
import type { Member, Place, Substitution } from "./steps";

export function planValue(
  pattern: m.MatchValuePattern,
  place: Place,
  hasFields: boolean,
  planner: Planner,
): void {
  const { analysis, list } = planner;
  const name = analysis.typeNameOf(pattern);
  if (name) return list.test(place, { kind: "type", name });
  const known = knownCondition(pattern, analysis.scopes);
  if (known) return list.test(place, known);

  const member = unwrap(pattern.expression);
  const { value, receiver } =
    isMember(member) && !isClassLike(pattern)
      ? readMethod(member, planner)
      : { value: readCode(pattern.expression, planner), receiver: undefined };
  const guess =
    hasFields && isClassLike(pattern) ? "class" : guessKind(pattern, place, analysis.scopes);
  list.test(place, { kind: "value-rule", pattern, value, receiver, guess });
}

function readCode(code: t.Expression, planner: Planner, replaced?: Substitution): Place {
  return planner.read({ kind: "code", code, isUsedAtOnce: true, replaced }, code);
}

/** Reads `a.b` and then `a.b.c`, since a predicate is called as a method. */
function readMethod(member: Member, planner: Planner): { value: Place; receiver: Place } {
  const object = member.object as t.Expression | t.Super;
  const { replaced, optionalBase } = readOptionalBase(member, planner) ?? {};
  const code = object.type === "Super" ? { type: "ThisExpression" as const } : object;
  const receiver = readCode(code, planner, replaced);
  const value = planner.read({ kind: "member", of: receiver, member, optionalBase }, member);
  return { value, receiver };
}

/** In `a?.b.c`, a nullish `a` gives `undefined` but a nullish `a.b` throws. So `a` is kept too. */
function readOptionalBase(
  member: Member,
  planner: Planner,
): { replaced: Substitution; optionalBase: Place } | undefined {
  let link: t.Node = member;
  while (link.type === "TSNonNullExpression" || (isOptionalChain(link) && !link.optional))
    link = "expression" in link ? link.expression : "callee" in link ? link.callee : link.object;
  if (link === member || !isOptionalChain(link)) return undefined;

  // The object of `a.f?.()` must stay the `this` of the call.
  const parent = "callee" in link && isMember(link.callee) ? link.callee : link;
  const key = "callee" in parent ? "callee" : "object";
  const code = ("callee" in parent ? parent.callee : parent.object) as t.Expression | t.Super;
  if (code.type === "Super") return undefined;
  const place = planner.read({ kind: "code", code, isUsedAtOnce: false }, code);
  const optionalBase =
    parent !== link && isMember(parent)
      ? planner.read({ kind: "member", of: place, member: parent }, parent)
      : place;
  return { replaced: { parent, key, place }, optionalBase };
}

export function planRange(pattern: m.MatchRangePattern, place: Place, planner: Planner): void {
  const { operator, operand } = pattern;
  const { list } = planner;
  if (operand.type === "MatchValuePattern") {
    const bound = readCode(operand.expression, planner);
    return list.test(place, { kind: "in-range", operator, bound });
  }
  const isString = typeof operand.value === "string";
  list.test(place, isString ? { kind: "type", name: "String" } : { kind: "numeric" });
  list.test(place, { kind: "in-range", operator, bound: operand });
}
