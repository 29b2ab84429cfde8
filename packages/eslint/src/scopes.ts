import { forEachChild, isCode, isMatchNode, located } from "babel-plugin-match/internal";
import type { Analysis, Variable } from "babel-plugin-match/internal";
import type { MatchArm, MatchNode } from "babel-plugin-match/parser";
import { asNode, Disguises, spanOf } from "./tree";
import type { Node, Span } from "./tree";

/** An unused `_name` asks to be ignored, and an unused `a: String` binds nothing. */
function isDeclared({ name, references, sites }: Variable, source: string, arm: MatchArm): boolean {
  if (references.length > 0) return true;
  const isBackReference = source.slice(arm.start, arm.arrowStart).includes(`\\k<${name}>`);
  return !name.startsWith("_") && !isBackReference && sites.some((site) => !site.impliedBy);
}

/** Rules reach this through a variable's definitions. It is no part of the tree. */
function declaration(ids: Node[], arm: Node): Node {
  const parent: Node = { type: "VariableDeclaration", kind: "const", ...spanOf(arm), parent: arm };
  parent.declarations = ids.map((id) => ({
    type: "VariableDeclarator",
    id,
    init: null,
    ...spanOf(id),
    parent,
  }));
  return parent;
}

/**
 * For an unused name, `no-unused-vars` suggests deleting it, which would turn `[1, a]` into `[1]`. It
 * makes no suggestion for a variable that is also assigned somewhere else, so we claim that it is.
 */
function assignmentTo(id: Node, arm: Node): Node {
  const span: Span = { range: [id.range[1], id.range[1]], loc: id.loc };
  const parent: Node = { type: "AssignmentExpression", operator: "=", ...span, parent: arm };
  parent.left = { type: "Identifier", name: id.name, ...span, parent };
  parent.right = { type: "Literal", value: null, ...span, parent };
  return parent;
}

/** The ordinary code in a pattern: literals, names, pins, computed keys and defaults. */
function codeIn(node: MatchNode): Node[] {
  const code: Node[] = [];
  forEachChild(node, (child, key) => {
    if (isMatchNode(child) && child.type !== "MatchExpression") code.push(...codeIn(child));
    else if (isCode(node, key, child)) code.push(asNode(child));
  });
  return code;
}

/**
 * Disguises an arm as a block that declares its bindings. Code in its patterns that uses none of
 * them is given back, to stand outside the block: in `{ size = size }` the default is the outer one.
 */
function disguiseArm(arm: MatchArm, variables: Variable[], disguises: Disguises): Node[] {
  const uses = variables.flatMap(({ references }) => references.map(({ id }) => located(id).start));
  const usesBinding = ({ range }: Node): boolean =>
    uses.some((at) => range[0] <= at && at < range[1]);
  const code = arm.patterns.flatMap(codeIn);
  const idsOf = ({ sites }: Variable): Node[] => sites.map(({ id }) => asNode(id));
  const unused = variables.filter(({ references }) => references.length === 0);
  const body = [
    declaration(variables.flatMap(idsOf), asNode(arm)),
    ...unused
      .flatMap((variable) => idsOf(variable).slice(0, 1))
      .map((id) => assignmentTo(id, asNode(arm))),
    ...code.filter(usesBinding),
    arm.guard,
    arm.body,
  ];
  disguises.put(asNode(arm), { type: "BlockStatement", body: body.filter(Boolean) });
  return code.filter((node) => !usesBinding(node));
}

/** Runs a standard scope analysis, while each match looks like a list of its subjects and arms. */
export function analyzeScopes<Result>(
  { scopes }: Analysis,
  source: string,
  analyze: () => Result,
): Result {
  const disguises = new Disguises();
  for (const match of scopes.matches) {
    const arms = match.arms.flatMap((arm) => {
      const variables = [...(scopes.bindingScopes.get(arm)?.variables.values() ?? [])];
      const declared = variables.filter((variable) => isDeclared(variable, source, arm));
      return [...disguiseArm(arm, declared, disguises), arm];
    });
    const expressions = [...match.subjects, ...arms];
    disguises.put(asNode(match), { type: "SequenceExpression", expressions });
  }
  const result = analyze();
  disguises.remove();
  return result;
}
