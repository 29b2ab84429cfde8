/** Words for messages. */
import type { Primitive } from "babel-plugin-match/parser";
import { closest, distance } from "fastest-levenshtein";
import type { TypeReader, Union } from "./type-reader";

const MAX_MEMBERS_NAMED = 8;

export function describeType(values: Union, { checker }: TypeReader): string {
  const types = [...new Set(values.flatMap(({ kind, type }) => (kind === "missing" ? [] : type)))];
  const names = types.slice(0, MAX_MEMBERS_NAMED).map((type) => checker.common.typeToString(type));
  if (types.length > names.length) names.push("...");
  return names.join(" | ").replace("false | true", "boolean") || "undefined";
}

export function literalText(value: Primitive): string {
  if (typeof value === "string")
    return JSON.stringify(value).replace(
      /[\u2028\u2029]/g,
      (separator) => `\\u${separator.charCodeAt(0).toString(16)}`,
    );
  if (typeof value === "bigint") return `${value}n`;
  return Object.is(value, -0) ? "-0" : String(value);
}

export function isName(text: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);
}

export function keyText(key: string): string {
  return isName(key) || /^(?:0|[1-9]\d{0,8})$/.test(key) ? key : literalText(key);
}

/** The candidate that `written` is most likely a misspelling of. */
export function nearestName(written: string, candidates: string[]): string | undefined {
  if (candidates.length === 0) return undefined;
  const nearest = closest(written, candidates);
  return distance(written.toLowerCase(), nearest.toLowerCase()) <= Math.min(2, written.length / 2)
    ? nearest
    : undefined;
}
