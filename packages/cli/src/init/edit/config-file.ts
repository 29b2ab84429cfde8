import { parse, parseExpression } from "@babel/parser";
import type * as t from "@babel/types";
import { applyEdits, located } from "babel-plugin-match/internal";
import type { Edit } from "babel-plugin-match/internal";

export type List = t.ArrayExpression | t.ObjectExpression | t.CallExpression;

const startOf = (node: t.Node): number => Number(node.extra?.parenStart ?? node.start);

/**
 * The text of a configuration file, in JavaScript, TypeScript or JSON with comments. Edits are
 * spliced into the text, so everything else stays as it was, and they follow its style.
 */
export class ConfigFile {
  readonly root: t.Program | t.Expression;
  readonly newline: string;
  readonly #edits: Edit[] = [];

  /** @throws A `SyntaxError` if the text does not parse. */
  constructor(
    readonly text: string,
    readonly isJson: boolean,
  ) {
    this.root = isJson
      ? parseExpression(text)
      : parse(text, { sourceType: "unambiguous", plugins: ["typescript"] }).program;
    this.newline = text.includes("\r\n") ? "\r\n" : "\n";
  }

  quote(value: string): string {
    const code = this.text.replace(/^\s*(?:\/\/|\/?\*).*/gm, "");
    return !this.isJson && /["']/.exec(code)?.[0] === "'" ? `'${value}'` : JSON.stringify(value);
  }

  key(name: string): string {
    return this.isJson ? JSON.stringify(name) : name;
  }

  replace(start: number, end: number, text: string): void {
    this.#edits.push({ start, end, text: text.replaceAll("\n", this.newline) });
  }

  insert(offset: number, text: string): void {
    this.replace(offset, offset, text);
  }

  /** The indentation of a node that is the first thing on its line. */
  #indentOf(node: t.Node): string | undefined {
    return /\n([ \t]*)$/.exec(this.text.slice(0, startOf(node)))?.[1];
  }

  /** Adds an element, a property or an argument. */
  addItem(list: List, item: string, position: "first" | "last"): void {
    const items = itemsOf(list);
    const neighbour = position === "first" ? items[0] : items.at(-1);
    const closer = located(list).end - 1;
    if (!neighbour) {
      const opener = located(list).start + 1;
      const isBlank = this.text.slice(opener, closer).trim() === "";
      const padding = list.type === "ObjectExpression" ? " " : "";
      if (isBlank) return this.replace(opener, closer, padding + item + padding);
      return this.insert(opener, padding + item);
    }
    const indent = this.#indentOf(neighbour);
    const gap = indent === undefined ? " " : `\n${indent}`;
    if (position === "first") {
      // A comment above the first item stays with it.
      const comment = neighbour.leadingComments?.find(
        ({ loc }) => loc?.start.line !== list.loc?.start.line,
      );
      return this.insert(comment?.start ?? startOf(neighbour), `${item},${gap}`);
    }

    const parentheses = neighbour.extra?.parenthesized
      ? /^[\s)]*\)/.exec(this.text.slice(located(neighbour).end, closer))?.[0]
      : undefined;
    const end = located(neighbour).end + (parentheses?.length ?? 0);
    if (indent === undefined) return this.insert(end, `, ${item}`);
    // The new line goes after any comma and comments that follow the last item.
    const tail = this.text.slice(end, closer).trimEnd();
    const hasComma = tail.replace(/\/\/.*|\/\*[^]*?\*\//g, "").includes(",");
    if (!hasComma) this.insert(end, ",");
    this.insert(end + tail.length, `${gap}${item}${hasComma ? "," : ""}`);
  }

  toString(): string {
    return applyEdits(this.text, this.#edits);
  }
}

function itemsOf(list: List): t.Node[] {
  if (list.type === "ObjectExpression") return list.properties;
  return list.type === "CallExpression"
    ? list.arguments
    : list.elements.filter((element) => element !== null);
}
