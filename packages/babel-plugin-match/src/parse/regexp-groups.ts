import type * as t from "@babel/types";
import type { Mark } from "./cursor";

/** The named groups of the regular expression literal `text`, which starts at `origin`. */
export function namedGroups(text: string, origin: Mark): t.Identifier[] {
  const classesNest = /v[a-z]*$/.test(text.slice(text.lastIndexOf("/")));
  const groups = new Map<string, t.Identifier>();
  let classDepth = 0;
  for (const part of text.matchAll(/\\.|[[\]]|\(\?<(?![=!])([^>[\]()]+)>/g)) {
    const [token, written] = part;
    if (token === "[") classDepth = classesNest ? classDepth + 1 : 1;
    else if (token === "]") classDepth = Math.max(0, classDepth - 1);
    if (written === undefined || classDepth > 0) continue;

    const name = written.replace(/\\u\{?([\da-f]+(?=\})|[\da-f]{4})\}?/gi, (_, hex: string) =>
      String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)),
    );
    // A name may repeat in different alternatives. An invalid one is for the engine to refuse.
    if (groups.has(name) || !/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name)) continue;
    const start = shift(origin, part.index + "(?<".length);
    const end = shift(start, written.length);
    const loc = { start, end, filename: "", identifierName: name };
    groups.set(name, { type: "Identifier", name, start: start.index, end: end.index, loc });
  }
  return [...groups.values()];
}

function shift({ line, column, index }: Mark, distance: number): Mark {
  return { line, column: column + distance, index: index + distance };
}
