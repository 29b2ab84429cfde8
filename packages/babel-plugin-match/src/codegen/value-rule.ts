/**
 * The value rule. One shared helper sees every class and predicate of a program, so the engine
 * cannot specialise it. A value that is likely to be one of those is therefore tested at the site:
 *
 *     _known[41] === Circle && !Circle[_matchesSymbol]
 *       ? shape instanceof Circle
 *       : _matchesValue(shape, Circle, "Circle", 41)
 *
 * The runtime puts a function in `known` only if the direct test gives what the rule would.
 */
import type * as t from "@babel/types";
import * as b from "../output/build";
import { and, isTrue, not } from "../output/logic";
import type { Condition, ValueRule } from "../plan/steps";
import { isClassLike, namePath } from "../tree/patterns";
import { unwrap } from "../tree/host-nodes";
import type { CodegenContext, UsePlace } from "./context";

function hookOf(value: t.Expression, { helpers }: CodegenContext): t.Expression {
  return b.memberExpression(value, helpers.fromRuntime("matchesSymbol"));
}

export function generateInstanceTest(
  { of, mayHaveHook }: Condition & { kind: "instance" },
  subject: () => t.Expression,
  context: CodegenContext,
): t.Expression {
  const isInstance = b.binaryExpression(subject(), "instanceof", b.cloneNode(of));
  if (!mayHaveHook) return isInstance;
  const rule = context.helpers.fromRuntime("matchesValue");
  const byRule = b.withLocation(of, b.callExpression(rule, subject(), b.cloneNode(of)));
  return b.conditionalExpression(hookOf(b.cloneNode(of), context), byRule, isInstance);
}

export function generateValueRule(
  { pattern, value, receiver, guess }: ValueRule,
  subject: () => t.Expression,
  use: UsePlace,
  context: CodegenContext,
): t.Expression {
  const { helpers } = context;
  const path = namePath(unwrap(pattern.expression))?.join(".") ?? "";

  function callRule(predicateSlot?: t.Expression): t.Expression {
    const isCapitalised = isClassLike(pattern);
    const optional = [
      pattern.pinned ? undefined : b.stringLiteral(path),
      isCapitalised ? b.numericLiteral(helpers.cacheSlotFor(path, "class")) : undefined,
      receiver && use(receiver),
      isCapitalised ? undefined : predicateSlot,
    ];
    const given = optional.slice(0, optional.findLastIndex(Boolean) + 1);
    const inputs = [subject(), use(value), ...given.map((each) => each ?? b.nullLiteral())];
    return b.withLocation(
      pattern,
      b.callExpression(helpers.fromRuntime("matchesValue"), ...inputs),
    );
  }

  if (guess === "constant" || helpers.isStandalone || context.avoidsOperators) return callRule();
  if (guess === "one of many constants") {
    const isPrimitive = b.callExpression(helpers.local("isPlainValue"), use(value));
    const isSame = b.binaryExpression(subject(), "===", use(value));
    return b.conditionalExpression(isPrimitive, isSame, callRule());
  }

  const kind = guess === "predicate" ? guess : "class";
  const slot = helpers.cacheSlotFor(path, kind);
  const cached = b.memberExpression(helpers.fromRuntime("known"), b.numericLiteral(slot));
  const isKnown = b.binaryExpression(cached, "===", use(value));
  const hasNoHook = not(hookOf(use(value), context));
  const direct =
    kind === "class"
      ? b.binaryExpression(subject(), "instanceof", use(value))
      : isTrue(b.withLocation(pattern, b.callExpression(use(value), subject())));
  const byRule = callRule(b.numericLiteral(slot));
  return b.conditionalExpression(and([isKnown, hasNoHook]), direct, byRule);
}
