import type * as t from "@babel/types";
import type { Range } from "../range";

/**
 * A comment that silences the next line. TypeScript would apply it to the wrong line of a
 * projection, so it is hidden from TypeScript and applied to the errors once they are mapped.
 */
export interface Directive extends Range {
  expectsError: boolean;
  /** The lines that it silences. */
  target: Range;
}

const directive = /^(?:\/\/\/?\s*|[^]*?^[\s/*]*)@ts-(expect-error|ignore)(?![^]*\n)/m;
/** The rest of a line, any blank and comment lines, and one more line. */
const throughNextLine = /.*\r?\n(?:[^\S\r\n]*(?:\/\/.*)?\r?\n)*(.*)/dy;

export function findDirectives(text: string, comments: t.Comment[]): Directive[] {
  return comments.flatMap((comment) => {
    const [start, end] = [Number(comment.start), Number(comment.end)];
    const kind = comment.value.includes("@ts-") && directive.exec(text.slice(start, end))?.[1];
    if (!kind) return [];
    throughNextLine.lastIndex = end;
    const [from, to] = throughNextLine.exec(text)?.indices?.[1] ?? [text.length, text.length];
    return { start, end, expectsError: kind === "expect-error", target: { start: from, end: to } };
  });
}

/** The same text, of the same length, in which TypeScript finds none of `directives`. */
export function hideDirectives(text: string, directives: Directive[]): string {
  let hidden = "";
  for (const { start, end } of directives) {
    hidden += text.slice(hidden.length, start) + text.slice(start, end).replaceAll("@ts-", " ts-");
  }
  return hidden + text.slice(hidden.length);
}

/** Whether TypeScript reports type errors in a file. */
export function isTypeChecked(
  fileName: string,
  text: string,
  options: { checkJs?: boolean; noCheck?: boolean },
): boolean {
  const header = /^(?:\s|#!.*|\/\/.*|\/\*[^]*?\*\/)*/.exec(text)?.[0] ?? "";
  const pragma = [...header.matchAll(/^\s*\/\/\/?\s*@ts-(nocheck|check)\b/gm)].at(-1)?.[1];
  if (options.noCheck || pragma === "nocheck") return false;
  return !/\.[cm]?jsx?$/i.test(fileName) || pragma === "check" || options.checkJs === true;
}
