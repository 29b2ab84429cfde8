/**
 * Moves the positions in a language service's answers from projections to sources. The answers have
 * dozens of types, but they name their spans and files alike, so one walk serves them all.
 */
import type ts from "typescript";
import { helpers } from "../projection/code";
import { helpersPath } from "../projection/project";
import type { Projection } from "../projection/project";
import { isVerbatim } from "../projection/span-map";
import type { Range } from "../range";
import type { ProjectionOf } from "../report/diagnostics";

export function spanOf({ start, end }: Range): ts.TextSpan {
  return { start, length: end - start };
}

export function rangeOfSpan({ start, length }: ts.TextSpan): Range {
  return { start, end: start + length };
}

/** An item without one of these is left out. It can do without any other span. */
const essentialSpans = new Set([
  "textSpan",
  "span",
  "applicableSpan",
  "selectionSpan",
  "triggerSpan",
]);

function isSpan(value: unknown): value is ts.TextSpan {
  return (
    typeof value === "object" &&
    value !== null &&
    !Array.isArray(value) &&
    "start" in value &&
    "length" in value
  );
}

function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function moveSpan(span: ts.TextSpan, projection: Projection | undefined): ts.TextSpan | undefined {
  if (!projection) return span;
  const place = projection.map.toSource(rangeOfSpan(span));
  return place && isVerbatim(place.first) ? spanOf(place) : undefined;
}

/** Gives `undefined` for an answer that is only about generated code. */
export function moveResult<Result>(
  result: Result,
  fileName: string | undefined,
  projectionOf: ProjectionOf,
): Result | undefined {
  function move(value: unknown, outerFile: string | undefined): unknown {
    if (Array.isArray(value))
      return value.map((item) => move(item, outerFile)).filter((item) => item !== undefined);
    if (!isPlain(value)) return value;
    const file = [value.fileName, value.file, outerFile].find((name) => typeof name === "string");
    const projection = file === undefined ? undefined : projectionOf(file);
    if (isSpan(value)) return moveSpan(value, projection);
    const isGenerated = [value.name, value.text].some(
      (name) => typeof name === "string" && name.includes(helpers),
    );
    if (file === helpersPath || isGenerated) return undefined;
    if ("textChanges" in value)
      return moveChanges(value as unknown as ts.FileTextChanges, projection);

    const moved: Record<string, unknown> = {};
    for (const [key, field] of Object.entries(value)) {
      moved[key] = key === "data" ? field : move(field, file);
      const isLost = field !== undefined && moved[key] === undefined;
      // Half of an edit is worse than none.
      const isPartial =
        (key === "changes" || key === "edits") &&
        Object(moved[key]).length !== Object(field).length;
      if (isPartial || (isLost && (essentialSpans.has(key) || key === "definition")))
        return undefined;
    }
    return moved;
  }
  return move(result, fileName) as Result | undefined;
}

/** An edit can be made only if it stays inside one stretch of the user's own code. */
function moveChanges(
  changes: ts.FileTextChanges,
  projection: Projection | undefined,
): ts.FileTextChanges | undefined {
  const textChanges = changes.textChanges.flatMap(({ span, newText }) => {
    if (newText.includes(helpers)) return [];
    if (!projection) return { span, newText };
    // What goes to the top of the file can land around the reference to the helpers.
    const headerEnd = projection.text.indexOf("\n", projection.text.indexOf(helpersPath)) + 1;
    const isAtTop = projection.tree && span.start <= headerEnd;
    const range = rangeOfSpan(span);
    const place = projection.map.toSource(
      isAtTop ? { start: headerEnd, end: Math.max(headerEnd, range.end) } : range,
    );
    return place?.isExact && place.first.role !== "mention" ? { span: spanOf(place), newText } : [];
  });
  return textChanges.length === changes.textChanges.length
    ? { ...changes, textChanges }
    : undefined;
}
