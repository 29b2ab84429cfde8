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
import type { Condition, Guess, ValueRule } from "../plan/steps";
import { isClassLike, namePath } from "../tree/patterns";
import { unwrap } from "../tree/host-nodes";
import type { CodegenContext, UsePlace } from "./context";

/** What is tried at the site, before the runtime is called. */
const fastPaths: Record<Guess, { cachedAs?: "class" | "predicate"; asksIfPlain?: boolean }> = {
  constant: {},
  "one of many constants": { asksIfPlain: true },
  "class or constant": { asksIfPlain: true, cachedAs: "class" },
  member: { asksIfPlain: true, cachedAs: "class" },
  class: { cachedAs: "class" },
  predicate: { cachedAs: "predicate" },
};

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
  const { cachedAs, asksIfPlain } = fastPaths[guess];
  // The slot of a class also tells the runtime that a name has a capital.
  const kind = isClassLike(pattern) ? "class" : cachedAs;
  const range = kind === "class" && pattern.pinned ? "pinned class" : kind;
  const slot = range && helpers.cacheSlotFor(path, range);

  const optional = [
    pattern.pinned ? undefined : b.stringLiteral(path),
    slot === undefined ? undefined : b.numericLiteral(slot),
    receiver && use(receiver),
  ];
  const given = optional.slice(0, optional.findLastIndex(Boolean) + 1);
  const inputs = [subject(), use(value), ...given.map((each) => each ?? b.nullLiteral())];
  let test: t.Expression = b.callExpression(helpers.fromRuntime("matchesValue"), ...inputs);
  b.withLocation(pattern, test);
  if (helpers.isStandalone || context.avoidsOperators) return test;

  if (cachedAs && slot) {
    const cached = b.memberExpression(helpers.fromRuntime("known"), b.numericLiteral(slot));
    const isKnown = b.binaryExpression(cached, "===", use(value));
    const direct =
      kind === "class"
        ? b.binaryExpression(subject(), "instanceof", use(value))
        : isTrue(b.withLocation(pattern, b.callExpression(use(value), subject())));
    test = b.conditionalExpression(and([isKnown, not(hookOf(use(value), context))]), direct, test);
  }
  if (!asksIfPlain) return test;
  const isPlain = b.callExpression(helpers.local("isPlainValue"), use(value));
  return b.conditionalExpression(isPlain, b.binaryExpression(subject(), "===", use(value)), test);
}
