import type * as t from "@babel/types";
import { applyEdits, lineBreakOf, located, nodesIn, rangeOf } from "babel-plugin-match/internal";
import type { Edit, Range } from "babel-plugin-match/internal";
import type { Node } from "babel-plugin-match/parser";
import { refuse } from "./refusal";
import { contains } from "./source";
import type { Source } from "./source";

export interface Arm {
  /** What it was made from. It gets the comments that are in or above this range. */
  origin: Range;
  /** `when pattern`, or `default`. */
  head: string;
  body: string;
}

/** Stands for a line break in a string or template, where indenting would change the value. */
const FIXED_BREAK = "\uFFFF";

/**
 * The text that replaces one site. Its parts have `\n` for a line break, and are indented as if
 * the site stood at the margin.
 */
export class Draft {
  /** Edits that `copy` makes to the code that it copies. */
  readonly edits: Edit[] = [];
  readonly semicolon: string;
  readonly #indentUnit: string;
  readonly #literals: Range[];
  readonly #copiedComments = new Set<Range>();

  constructor(
    readonly source: Source,
    site: Node,
  ) {
    if (source.textOf(site).includes(FIXED_BREAK)) refuse("it holds the character U+FFFF");
    const { text, nodes } = source;
    const ends = nodes.filter(({ type }) =>
      /^(?:Return|Expression)Statement|ImportDeclaration$/.test(type),
    );
    const withSemicolon = ends.filter((node) => text[located(node).end - 1] === ";");
    this.semicolon = withSemicolon.length * 2 >= ends.length ? ";" : "";
    this.#indentUnit = /^(?:\t| {2,4})(?=[^\s*])/m.exec(text)?.[0] ?? "  ";
    this.#literals = nodesIn(source.parentOf(site) ?? site)
      .filter(({ type }) => /^(?:TemplateElement|StringLiteral|DirectiveLiteral)$/.test(type))
      .map((node) => rangeOf(node));
  }

  /** The text of a node or range, with the edits that lie in it. */
  copy(part: Node | t.Comment | Range, margin?: string): string {
    const { start, end } = "type" in part ? rangeOf(part) : part;
    const { text, comments } = this.source;
    const edits = this.edits.filter((edit) => contains({ start, end }, edit));
    for (const comment of comments) {
      const isKept =
        contains({ start, end }, comment) && !edits.some((edit) => contains(edit, comment));
      if (isKept) this.#copiedComments.add(comment);
    }
    const fixedBreaks = this.#literals
      .filter(
        (literal) =>
          contains({ start, end }, literal) && !edits.some((edit) => contains(edit, literal)),
      )
      .flatMap((literal) =>
        [...text.slice(literal.start, literal.end).matchAll(/\r?\n/g)].map(
          ({ 0: found, index }) => {
            const end = literal.start + index + found.length;
            return { start: end - 1, end, text: FIXED_BREAK };
          },
        ),
      );
    const shifted = [...edits, ...fixedBreaks].map((edit) => ({
      ...edit,
      start: edit.start - start,
      end: edit.end - start,
    }));
    const width = (margin ?? this.source.indentAt(start)).length;
    return applyEdits(text.slice(start, end), shifted).replace(
      new RegExp(`\r?\n[ \t]{0,${width}}`, "g"),
      "\n",
    );
  }

  /** Copies an expression to a place where a comma, a brace or `match` could be misread. */
  copyOperand(node: t.Node): string {
    const text = this.copy(node);
    return node.type === "SequenceExpression" || text.startsWith("{") ? `(${text})` : text;
  }

  /** Copies statements, with the comments around them that lie `within` a range. */
  copyStatements(statements: t.Statement[], within: Range): string {
    const parts = [
      ...statements.map((statement) => rangeOf(statement)),
      ...this.#commentsIn(within),
    ];
    if (parts.length === 0) return "";
    const start = Math.min(...parts.map((part) => part.start));
    const end = Math.max(...parts.map((part) => part.end));
    const margin = this.source.indentAt(statements[0]?.start ?? start);
    return this.copy({ start, end }, margin).trim();
  }

  block(...lines: string[]): string {
    const text = lines.filter(Boolean).join("\n");
    return text ? `{${`\n${text}`.replace(/\n(?!\n)/g, `\n${this.#indentUnit}`)}\n}` : "{}";
  }

  /** Writes a match. Each comment in `replaced` that no copy took goes beside the nearest arm. */
  match(subject: t.Node, arms: Arm[], replaced: Range): string {
    // `match (x) {}` would be read as a call and a block.
    if (arms.length === 0) refuse("it has no case");
    const head = `match (${this.copyOperand(subject)}) `;
    const { text } = this.source;
    const inSourceOrder = arms.toSorted((a, b) => a.origin.start - b.origin.start);
    const above = new Map<Arm | undefined, string[]>();
    const beside = new Map<Arm, string>();
    for (const comment of this.#commentsIn(replaced)) {
      if (this.#copiedComments.has(comment)) continue;
      const line = text.slice(text.lastIndexOf("\n", comment.start) + 1, comment.start);
      const followsCode =
        /[^\s:{(,>]\s*$/.test(line) && /^[ \t]*\r?\n/.test(text.slice(comment.end));
      const before = inSourceOrder.findLast(({ origin }) => origin.start <= comment.start);
      const after = inSourceOrder.find(({ origin }) => origin.end > comment.start);
      if (followsCode && before && !beside.has(before))
        beside.set(before, ` ${this.copy(comment)}`);
      else above.set(after, [...(above.get(after) ?? []), this.copy(comment)]);
    }
    const lines = arms.map((arm, index) => {
      const previous = inSourceOrder[inSourceOrder.indexOf(arm) - 1];
      const gap = previous ? text.slice(previous.origin.end, arm.origin.start) : "";
      const blank = index > 0 && /\n\s*\n/.test(gap) ? [""] : [];
      const line = `${arm.head} -> ${arm.body}${beside.get(arm) ?? ""}`;
      return [...blank, ...(above.get(arm) ?? []), line].join("\n");
    });
    return head + this.block(...lines, ...(above.get(undefined) ?? []));
  }

  /** The edit that puts `text` in place of a range. */
  finish(replaced: Range, text: string): Edit {
    const { source } = this;
    if (this.#commentsIn(replaced).some((comment) => !this.#copiedComments.has(comment))) {
      refuse("a comment in it would be lost");
    }
    const lineBreak = lineBreakOf(source.text);
    const margin = source.indentAt(replaced.start);
    const laidOut = text.replace(
      /\n(\n?)/g,
      (_, blank) => (blank ? lineBreak : "") + lineBreak + margin,
    );
    return { ...replaced, text: laidOut.replaceAll(FIXED_BREAK, "\n") };
  }

  #commentsIn(range: Range): (t.Comment & Range)[] {
    return this.source.comments.filter((comment) => contains(range, comment));
  }
}
