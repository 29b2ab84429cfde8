import { located } from "babel-plugin-match/internal";
import type { Analysis } from "babel-plugin-match/internal";
import type { Node } from "babel-plugin-match/parser";
import type { Code } from "./code";

/** What the code around a node means for its projection. */
export interface Surroundings {
  /** The outermost loop of the current function. */
  loop?: Node;
  innermostLoop?: Node;
  /** Set inside the function that wraps a match whose value is used. */
  wrapper?: "arrow" | "generator";
  /** The name that `this` has inside a generator that wraps a match. */
  thisName?: string;
  hasTypeParameters?: boolean;
  isAsync?: boolean;
  /** Where the enclosing expression ends, if that one adds the `;` which its statement needs. */
  terminatedAt?: number;
}

export interface ProjectionContext extends Surroundings {
  text: string;
  analysis: Analysis;
  isTypeScript: boolean;
  isForEditor: boolean;
  /** A name that nothing else in the file has. */
  freshName(): string;
  /** Whether a binding may get the types that were proved of its parts. Records that one did. */
  requestRefinement(): boolean;
  /** The user's code, with the matches in it projected. */
  copy(node: Node, context: ProjectionContext): Code;
}

export function verbatim({ text }: ProjectionContext, start: number, end: number): Code {
  return { text: text.slice(start, end), origins: [{ start, end, role: "code" }] };
}

export function textOf({ text }: ProjectionContext, node: Node): string {
  const { start, end } = located(node);
  return text.slice(start, end);
}

/** The JSDoc comment that makes a cast of the parentheses at the start of `node`. */
export function castBefore(node: Node, context: ProjectionContext): Code | undefined {
  const { text, isTypeScript } = context;
  const { start } = located(node);
  if (isTypeScript || text[start] !== "(") return undefined;
  let end = start;
  while (/\s/.test(text.charAt(end - 1))) end--;
  const opener = text.endsWith("*/", end) ? text.lastIndexOf("/*", end - 3) : -1;
  return text.startsWith("/**", opener) && opener >= 0
    ? verbatim(context, opener, start)
    : undefined;
}
