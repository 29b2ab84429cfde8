import type * as t from "@babel/types";
import { located } from "babel-plugin-match/internal";
import type { Range } from "babel-plugin-match/internal";

/**
 * A comment that silences the next line. TypeScript would apply it to the wrong line of a
 * projection, so it is hidden from TypeScript and applied to the errors once they are mapped.
 */
export interface Directive extends Range {
  expectsError: boolean;
  /** The lines that it silences. */
  target: Range;
}

/** In a block comment, a directive counts only on the last line. */
const directive = /^(?:\/\/\/?\s*|[\s/*]*)@ts-(expect-error|ignore)/;
const lineBreak = /\r\n|[\n\r\u2028\u2029]/;

/** The first line after that of `offset` that is neither blank nor a line comment. */
function findNextCodeLine(text: string, offset: number): Range {
  const line = /(.*)(?:\r\n|[\n\r\u2028\u2029]|$)/y;
  line.lastIndex = offset;
  line.test(text);
  while (line.lastIndex < text.length) {
    const start = line.lastIndex;
    const [, content = ""] = line.exec(text) ?? [];
    if (!/^\s*(?:\/\/|$)/.test(content)) return { start, end: start + content.length };
  }
  return { start: text.length, end: text.length };
}

export function findDirectives(text: string, comments: t.Comment[]): Directive[] {
  return comments.flatMap((comment) => {
    const { start, end } = located(comment);
    if (!comment.value.includes("@ts-")) return [];
    const kind = directive.exec(text.slice(start, end).split(lineBreak).at(-1) ?? "")?.[1];
    if (!kind) return [];
    return {
      start,
      end,
      expectsError: kind === "expect-error",
      target: findNextCodeLine(text, end),
    };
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
  const leadingComment =
    /\s*(?:#!.*|\/\/\/?[^\S\n\r\u2028\u2029]*@ts-(nocheck|check)\b.*|\/\/.*|\/\*[^]*?\*\/)/gy;
  const pragma = [...text.matchAll(leadingComment)].findLast((found) => found[1])?.[1];
  if (options.noCheck || pragma === "nocheck") return false;
  return !/\.[cm]?jsx?$/i.test(fileName) || pragma === "check" || options.checkJs === true;
}
