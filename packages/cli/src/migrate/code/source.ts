import type * as t from "@babel/types";
import {
  analyze,
  applyEdits,
  forEachChild,
  indentationAt,
  isFunction,
  located,
  nodesIn,
  parseForTool,
} from "babel-plugin-match/internal";
import type { Analysis, Edit, Language, Range, Variable } from "babel-plugin-match/internal";
import type { Node } from "babel-plugin-match/parser";

export function contains(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function withoutParentheses(node: t.Node): t.Node {
  return node.type === "ParenthesizedExpression" ? withoutParentheses(node.expression) : node;
}

/** The name in `object.name` or `{ name: value }`, unless it is computed. */
export function keyOf(node: Node): string | undefined {
  if (node.type !== "MemberExpression" && node.type !== "ObjectProperty") return undefined;
  const key = node.type === "MemberExpression" ? node.property : node.key;
  if (key.type === "StringLiteral" || key.type === "NumericLiteral") return String(key.value);
  return key.type === "Identifier" && !node.computed ? key.name : undefined;
}

/** `base`, with a number after it if it is taken. */
export function chooseName(base: string, isTaken: (name: string) => boolean): string {
  let name = base;
  for (let count = 2; isTaken(name); count++) name = base + count;
  return name;
}

/**
 * A parsed file. It uses the compiler's parser and scopes, because Babel's own cannot read a file
 * that already has a match.
 */
export class Source {
  readonly program: t.Program;
  readonly comments: (t.Comment & Range)[];
  readonly analysis: Analysis;
  /** Every node, outer ones first. */
  readonly nodes: Node[];
  readonly #parents = new Map<Node, Node>();

  constructor(
    readonly text: string,
    readonly path: string,
    readonly language: Language,
  ) {
    const file = parseForTool(text, language, { allowReturnOutsideFunction: true });
    this.program = file.program;
    this.comments = (file.comments ?? []).map(located);
    this.analysis = analyze(file);
    this.nodes = nodesIn(file.program);
    for (const node of this.nodes) forEachChild(node, (child) => this.#parents.set(child, node));
  }

  get isTyped(): boolean {
    return this.language !== "js";
  }

  edit(edits: Edit[]): Source {
    return new Source(applyEdits(this.text, edits), this.path, this.language);
  }

  textOf(node: Node): string {
    return this.text.slice(located(node).start, located(node).end);
  }

  parentOf(node: Node): Node | undefined {
    return this.#parents.get(node);
  }

  functionAround(node: Node): t.Function | undefined {
    const parent = this.parentOf(node);
    return !parent || isFunction(parent) ? parent : this.functionAround(parent);
  }

  /** The statement `distance` places after `statement` in its list. */
  siblingOf(statement: t.Statement, distance: number): t.Statement | undefined {
    const parent = this.parentOf(statement);
    if (parent?.type === "SwitchCase") {
      return parent.consequent[parent.consequent.indexOf(statement) + distance];
    }
    if (parent?.type !== "BlockStatement" && parent?.type !== "Program") return undefined;
    return parent.body[parent.body.indexOf(statement) + distance];
  }

  /** What a reference refers to. A global gives `undefined`. */
  variableOf(node: Node): Variable | undefined {
    return this.analysis.scopes.variableOf.get(node);
  }

  isGlobal(node: Node, name: string): boolean {
    return node.type === "Identifier" && node.name === name && !this.variableOf(node);
  }

  /** The identifiers in `root` that declare or use a variable or a type. */
  namesIn(root: Node): (t.Identifier | t.JSXIdentifier)[] {
    return nodesIn(root).filter((node): node is t.Identifier | t.JSXIdentifier => {
      if (node.type !== "Identifier" && node.type !== "JSXIdentifier") return false;
      const parent = this.parentOf(node);
      if (!parent || parent.type === "JSXAttribute") return false;
      if ("computed" in parent && parent.computed) return true;
      if ("shorthand" in parent && parent.shorthand)
        return !("key" in parent && parent.key === node);
      return (
        !("key" in parent && parent.key === node) &&
        !("property" in parent && parent.property === node)
      );
    });
  }

  /** The white space that starts the line of `offset`. */
  indentAt(offset: number): string {
    return indentationAt(this.text, offset);
  }

  /** An edit that removes a range, and its line if nothing else is on it. */
  remove({ start, end }: Range): Edit {
    const lineStart = start - this.indentAt(start).length;
    const startsLine = lineStart === 0 || this.text[lineStart - 1] === "\n";
    const [restOfLine] = /^[ \t]*\r?\n/.exec(this.text.slice(end)) ?? [];
    return startsLine && restOfLine
      ? { start: lineStart, end: end + restOfLine.length, text: "" }
      : { start, end, text: "" };
  }
}
