/**
 * Maps the positions in a language service's answers from projections to sources. The answers have
 * dozens of types, but they name their spans and files alike, so one walk serves them all.
 */
import type ts from "typescript";
import { helpers } from "../projection/code";
import { helpersPath } from "../projection/project";
import type { ProjectionOf } from "../projection/project";
import { mapChanges } from "./edits";
import { mapSpan } from "./spans";

/** An item that loses one of these fields is left out. It can do without any other. */
const essentialFields = new Set([
  "textSpan",
  "span",
  "applicableSpan",
  "selectionSpan",
  "triggerSpan",
  "definition",
]);

function isSpan(value: object): value is ts.TextSpan {
  return "start" in value && "length" in value;
}

function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Gives `undefined` for an answer that is only about generated code. */
export function mapResult<Result>(
  result: Result,
  fileName: string | undefined,
  projectionOf: ProjectionOf,
): Result | undefined {
  function mapValue(value: unknown, outerFile: string | undefined): unknown {
    if (Array.isArray(value))
      return value.map((item) => mapValue(item, outerFile)).filter((item) => item !== undefined);
    if (!isPlain(value)) return value;
    const file = [value.fileName, value.file, outerFile].find((name) => typeof name === "string");
    const projection = file === undefined ? undefined : projectionOf(file);
    if (isSpan(value)) return mapSpan(value, projection);
    const isGenerated = [value.name, value.text].some(
      (name) => typeof name === "string" && name.includes(helpers),
    );
    if (file === helpersPath || isGenerated) return undefined;
    if ("textChanges" in value)
      return mapChanges(value as unknown as ts.FileTextChanges, projection);

    const mapped: Record<string, unknown> = {};
    for (const [key, field] of Object.entries(value)) {
      mapped[key] = key === "data" ? field : mapValue(field, file);
      const isLost = field !== undefined && mapped[key] === undefined;
      // Half of an edit is worse than none.
      const isPartial =
        (key === "changes" || key === "edits") &&
        Object(mapped[key]).length !== Object(field).length;
      if (isPartial || (isLost && essentialFields.has(key))) return undefined;
    }
    return mapped;
  }
  return mapValue(result, fileName) as Result | undefined;
}
