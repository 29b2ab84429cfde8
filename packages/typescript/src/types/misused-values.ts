/** Finds named values that are wrong for their place in a pattern, whatever the subject is. */
import { isClassLike, namePath } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import { createDiagnostic, WARNING } from "../diagnostics";
import type { Diagnostic } from "../diagnostics";
import { describeType } from "./describe";
import type { TypedDomain } from "./domain";
import type { TypeReader, Variant } from "./type-reader";

export function nameOf({ expression }: m.MatchValuePattern | m.MatchExtractorPattern): string {
  return namePath(expression)?.join(".") ?? "value";
}

export function findMisuse(
  pattern: m.MatchValuePattern,
  { names, types }: TypedDomain,
): Diagnostic | undefined {
  const { rule, equal, mixed, answer = [] } = names.read(pattern);
  const mayBeUndefined = (equal ?? mixed)?.some(
    ({ kind, isOpen }) => kind === "undefined" && !isOpen,
  );
  if (mayBeUndefined && !pattern.pinned)
    return createDiagnostic("possibly-undefined", pattern, nameOf(pattern));
  if (rule !== "function" || answer.length === 0) return undefined;

  if (isClassLike(pattern)) {
    const isPredicate = answer.every(({ kind }) => kind === "boolean");
    return isPredicate ? createDiagnostic("not-a-class", pattern, nameOf(pattern)) : undefined;
  }
  if (answer.some(({ kind }) => kind === "boolean")) return undefined;
  const diagnostic = createDiagnostic("never-true", pattern, describeType(answer, types));
  // A function that is typed `void` may be an old-style constructor, or return `true` after all.
  const isVoid = answer.some(({ type }) => type.flags & types.checker.TypeFlags.Void);
  return isVoid ? { ...diagnostic, category: WARNING } : diagnostic;
}

/** The values that a range can put in order with each other, or `undefined` for one that it cannot. */
export function orderOf(
  { kind, type, isOpen }: Variant,
  types: TypeReader,
): "number" | "string" | "date" | undefined {
  if (kind === "number" || kind === "bigint") return "number";
  if (kind === "string") return "string";
  if (kind !== "object") return undefined;
  return isOpen || types.checker.common.getPropertyOfType(type, "getTime") ? "date" : undefined;
}
