import { parseRegExpLiteral, visitRegExpAST } from "@eslint-community/regexpp";
import type { AST } from "@eslint-community/regexpp";

export interface NamedGroup {
  name: string;
  /** Where the name is written in the literal. */
  start: number;
  end: number;
  /** Whether the expression can match without the group, which then gives `undefined`. */
  isOptional: boolean;
}

/** The names of the groups that take part in every match of `node`. */
function requiredNames(node: AST.Pattern | AST.Element): string[] {
  if (node.type === "Quantifier") return node.min > 0 ? requiredNames(node.element) : [];
  if (!("alternatives" in node) || ("negate" in node && node.negate)) return [];
  const inner = node.alternatives
    .map(({ elements }) => elements.flatMap(requiredNames))
    .reduce((left, right) => left.filter((name) => right.includes(name)));
  return "name" in node && node.name ? [node.name, ...inner] : inner;
}

/**
 * The named groups of a regular expression literal, each name once.
 *
 * @throws A `SyntaxError` if the literal has a named group and is not valid.
 */
export function namedGroups(literal: string): NamedGroup[] {
  if (!literal.includes("(?<")) return [];
  const { pattern } = parseRegExpLiteral(literal);
  const required = requiredNames(pattern);
  const groups = new Map<string, NamedGroup>();
  visitRegExpAST(pattern, {
    onCapturingGroupEnter({ name, start }) {
      if (name === null || groups.has(name)) return;
      const end = literal.indexOf(">", start);
      const isOptional = !required.includes(name);
      groups.set(name, { name, start: start + "(?<".length, end, isOptional });
    },
  });
  return [...groups.values()];
}
