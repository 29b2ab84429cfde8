/** Literals and constants, as patterns. */
import type * as t from "@babel/types";
import { namePath, unwrap } from "babel-plugin-match/internal";
import type { Primitive } from "babel-plugin-match/parser";
import type { Source } from "./source";

export interface Literal {
  value: Primitive;
  pattern: string;
}

const globalLiterals = { undefined, NaN, Infinity };

export function readLiteral(expression: t.Node, source: Source): Literal | undefined {
  const node = unwrap(expression);
  const pattern = source.textOf(node);
  switch (node.type) {
    case "StringLiteral":
      return {
        value: node.value,
        pattern: pattern.includes("\n") ? JSON.stringify(node.value) : pattern,
      };
    case "NumericLiteral":
    case "BooleanLiteral":
      return { value: node.value, pattern };
    case "BigIntLiteral":
      return { value: BigInt(node.value), pattern };
    case "NullLiteral":
      return { value: null, pattern };
    case "TemplateLiteral": {
      const value = node.quasis[0]?.value.cooked;
      return node.expressions.length === 0 ? { value, pattern: JSON.stringify(value) } : undefined;
    }
    case "Identifier": {
      const entry = Object.entries(globalLiterals).find(([name]) => source.isGlobal(node, name));
      return entry && { value: entry[1], pattern };
    }
    case "UnaryExpression": {
      const { value, pattern: operand = "" } = readLiteral(node.argument, source) ?? {};
      if (node.operator === "void" && operand) return { value: undefined, pattern: "undefined" };
      const isNumeric = typeof value === "number" || typeof value === "bigint";
      return node.operator === "-" && isNumeric && !/^(?:-|NaN)/.test(operand)
        ? { value: -value, pattern: `-${operand}` }
        : undefined;
    }
    default:
      return undefined;
  }
}

/** A pattern that names the value of `node`, pinned where a bare name would bind or not parse. */
export function writeValue(node: t.Node, text: string): string {
  const path = namePath(node);
  if (!path || text !== path.join(".") || text === "this") return `^(${text})`;
  return path.length > 1 || /^[A-Z]/.test(text) ? text : `^${text}`;
}
