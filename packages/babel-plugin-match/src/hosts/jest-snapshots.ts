/**
 * To save an inline snapshot, Jest parses the test file with the user's Babel configuration, and
 * prints the matcher's whole call over the source. That call must print as it was written.
 */
import type * as t from "@babel/types";
import type { Node } from "../tree/nodes";
import { forEachChild, located } from "../tree/walk";
import { readCallStack } from "./call-stack";

/** Babel does not say whether a parse will be followed by a transform, so only the stack can. */
export function isSavingInlineSnapshots(): boolean {
  return /\bsaveInlineSnapshots\b/.test(readCallStack());
}

/**
 * Replaces the program by a list of its method calls, those inside matches included. Jest finds a
 * call by its position, and looks only at the method's name and at string arguments.
 */
export function keepOnlyMethodCalls(file: t.File, source: string): t.File {
  function asWritten<Code extends t.Node>(node: Code): Code {
    if (node.type === "StringLiteral" || node.type === "TemplateLiteral") return node;
    const { start, end, loc, leadingComments, trailingComments } = located(node);
    // Babel prints the text of this kind of node as it is, and counts its lines.
    const text = { type: "JSXText", value: source.slice(start, end) };
    return { ...text, start, end, loc, leadingComments, trailingComments } as t.Node as Code;
  }

  const calls: t.Statement[] = [];
  function visit(node: Node): void {
    if (node.type === "CallExpression" && node.callee.type === "MemberExpression") {
      const { object, property, computed } = node.callee;
      const callee = {
        ...node.callee,
        object: asWritten(object),
        property: computed ? asWritten(property) : property,
      } as t.MemberExpression;
      const expression = { ...node, callee, arguments: node.arguments.map(asWritten) };
      calls.push({ type: "ExpressionStatement", expression });
    }
    forEachChild(node, visit);
  }
  visit(file.program);
  file.program.body = calls;
  return file;
}
