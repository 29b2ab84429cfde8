import {
  forEachChild,
  isCode,
  isMatchNode,
  isMatchOrIs,
  located,
  patternsOf,
} from "babel-plugin-match/internal";
import type { Analysis, Variable } from "babel-plugin-match/internal";
import type { IsExpression, MatchNode, PatternHolder } from "babel-plugin-match/parser";
import type { Chain } from "./chains";
import { asNode, Disguises, spanBetween, spanOf } from "./tree";
import type { Node, ScopeManager, Span } from "./tree";

/** An unused `_name` asks to be ignored, and an unused `a: String` binds nothing. */
function isDeclared({ name, references, sites }: Variable, patternText: string): boolean {
  if (references.length > 0) return true;
  const isBackReference = patternText.includes(`\\k<${name}>`);
  return !name.startsWith("_") && !isBackReference && sites.some((site) => !site.impliedBy);
}

/** Rules reach this through a variable's definitions. It is no part of the tree. */
function declaration(ids: Node[], holder: Node): Node {
  const parent: Node = {
    type: "VariableDeclaration",
    kind: "const",
    ...spanOf(holder),
    parent: holder,
  };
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
function assignmentTo(id: Node, holder: Node): Node {
  const span: Span = { range: [id.range[1], id.range[1]], loc: id.loc };
  const parent: Node = { type: "AssignmentExpression", operator: "=", ...span, parent: holder };
  parent.left = { type: "Identifier", name: id.name, ...span, parent };
  parent.right = { type: "Literal", value: null, ...span, parent };
  return parent;
}

/** The ordinary code in a pattern: literals, names, pins, computed keys and defaults. */
function codeIn(node: MatchNode): Node[] {
  const code: Node[] = [];
  forEachChild(node, (child, key) => {
    if (isMatchNode(child) && !isMatchOrIs(child)) code.push(...codeIn(child));
    else if (isCode(node, key, child)) code.push(asNode(child));
  });
  return code;
}

/** What a block must hold to declare the bindings of an arm or an `is`. */
interface BlockContents {
  inside: Node[];
  /** Code in the patterns that uses none of them: in `{ size = size }` the default is the outer one. */
  before: Node[];
}

/** @param isInLoopTest Then `no-unmodified-loop-condition` must see that each turn binds them anew. */
function blockContentsOf(
  holder: PatternHolder,
  { scopes }: Analysis,
  source: string,
  isInLoopTest = false,
): BlockContents {
  const patterns = patternsOf(holder);
  const text = source.slice(holder.start, patterns.at(-1)?.end ?? holder.start);
  const all = [...(scopes.bindingScopes.get(holder)?.variables.values() ?? [])];
  const variables = all.filter((variable) => isDeclared(variable, text));

  const uses = variables.flatMap(({ references }) => references.map(({ id }) => located(id).start));
  const usesBinding = ({ range }: Node): boolean =>
    uses.some((at) => range[0] <= at && at < range[1]);
  const code = patterns.flatMap(codeIn);
  const idsOf = ({ sites }: Variable): Node[] => sites.map(({ id }) => asNode(id));
  const assigned = variables.filter(({ references }) => isInLoopTest || references.length === 0);
  const inside = [
    declaration(variables.flatMap(idsOf), asNode(holder)),
    ...assigned
      .flatMap((variable) => idsOf(variable).slice(0, 1))
      .map((id) => assignmentTo(id, asNode(holder))),
    ...code.filter(usesBinding),
  ];
  return {
    inside: variables.length > 0 ? inside : [],
    before: code.filter((node) => !usesBinding(node)),
  };
}

/** Adds scopes to what `getScope` finds: for each node, the block that its scope belongs to. */
function addScopesOf(blocks: Map<Node, Node>, scopeManager: ScopeManager): void {
  const acquire = scopeManager.acquire.bind(scopeManager);
  scopeManager.acquire = (node, inner) => {
    const block = blocks.get(node);
    return acquire(node, inner) ?? (block ? acquire(block, inner) : null);
  };
}

/**
 * Runs a standard scope analysis. Meanwhile each match looks like a list of its subjects and arms,
 * and each arm like a block that declares its bindings. So does all that follows an `is` in its chain:
 *
 *     if (a is [b] && c) d; else e;
 *     if (a, { const b; c; d; }) ; else e;
 */
export function analyzeDisguisedScopes(
  analysis: Analysis,
  chains: Chain[],
  source: string,
  analyze: () => ScopeManager,
): ScopeManager {
  const disguises = new Disguises();
  const blocks = new Map<Node, Node>();

  function disguiseChain({ root, operands, guarded }: Chain): void {
    const parts = guarded ? [...operands, guarded.owner[guarded.field] as Node] : operands;
    const last = parts.at(-1) ?? root;
    const expressions: Node[] = [];
    let list = expressions;
    let block: Node | undefined;
    parts.forEach((part, index) => {
      if (block) blocks.set(part, block);
      if (part.type !== "IsExpression" || index === operands.length) return void list.push(part);
      const test = part as unknown as IsExpression;
      const isInLoopTest = guarded?.owner.type === "WhileStatement";
      const { inside, before } = blockContentsOf(test, analysis, source, isInLoopTest);
      list.push(asNode(test.subject), ...before);
      if (inside.length === 0) return;
      const span = spanBetween(asNode(test.pattern), last);
      block = { type: "BlockStatement", body: inside, ...span, parent: part };
      for (const code of inside) blocks.set(code, block);
      list.push(block);
      list = inside;
    });
    disguises.put(root, { type: "SequenceExpression", expressions });
    if (guarded) disguises.put(guarded.owner, { [guarded.field]: { type: "EmptyStatement" } });
  }

  // Outer chains come first, so an inner `is` is not yet disguised when one is looked at.
  chains.forEach(disguiseChain);
  for (const match of analysis.scopes.matches) {
    const expressions = match.subjects.map(asNode);
    for (const arm of match.arms) {
      const { inside, before } = blockContentsOf(arm, analysis, source);
      const body = [...inside, arm.guard, arm.body].filter(Boolean);
      disguises.put(asNode(arm), { type: "BlockStatement", body });
      expressions.push(...before, asNode(arm));
    }
    disguises.put(asNode(match), { type: "SequenceExpression", expressions });
  }
  const scopeManager = analyze();
  disguises.remove();
  if (blocks.size > 0) addScopesOf(blocks, scopeManager);
  return scopeManager;
}
