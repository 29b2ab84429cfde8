/**
 * Teaches ESLint's code path analysis that arms are branches. The analysis knows only standard node
 * types, and no parser can extend it; but it is one walk of the tree that ends before any rule
 * starts. For the length of that walk, each match is disguised as
 *
 *     label: {
 *       subjects;
 *       if (patterns, maybe(guard)) { body; break label; }
 *       patterns, maybe(guard), body // the last arm: it runs, or the match throws
 *     }
 *
 * Rules never see the disguise, so none reports an `if` or a label that nobody wrote.
 */
import { matchKeys } from "./shape";
import { tokensAround } from "./tokens";
import { childrenOf, Disguises, spanBetween, spanOf } from "./tree";
import type { FalseParents, Node, Program, ScopeManager, VisitorKeys } from "./tree";

/** No label of the user's has a space. */
const name = "end of match";

/** The fields that each node of a match has while it is disguised. */
export type BranchDisguises = Map<Node, Record<string, unknown>>;

function disguise(match: Node, fields: BranchDisguises): void {
  const arms = match.arms as Node[];
  const body = childrenOf(match, matchKeys);
  fields.set(match, { type: "LabeledStatement", label: { name }, body });

  // A match can throw, as `new` can. Otherwise a `catch` around it might count as unreachable.
  const [pattern] = (arms[0]?.patterns ?? []) as Node[];
  if (pattern) {
    fields.set(pattern, { type: "NewExpression", arguments: childrenOf(pattern, matchKeys) });
  }

  for (const arm of arms) {
    const guard = arm.guard as Node | null;
    const consequent = arm.body as Node;
    if (guard) fields.set(guard, { type: "AssignmentPattern", right: guard.test });
    if (arm === arms.at(-1)) break;
    const test = [...(arm.patterns as Node[]), guard];
    fields.set(arm, { type: "IfStatement", test, consequent });
    // The walk visits a `break`'s label first, and takes a list for several children.
    const label = Object.assign([consequent.body], { name });
    fields.set(consequent, { type: "BreakStatement", label });
  }
}

export function disguiseAsBranches(matches: Node[]): BranchDisguises {
  const fields: BranchDisguises = new Map();
  for (const match of matches) disguise(match, fields);
  return fields;
}

/**
 * `constructor-super` takes only a few node types for possible constructors. So to rules, a match
 * after `extends` is a name; only the walk is shown the match. Gives each such class with its match.
 */
function maskSuperClasses({ scopes }: ScopeManager, { tokens }: Program): [Node, Node][] {
  return scopes.flatMap(({ type, block }): [Node, Node][] => {
    const match = block.superClass as Node | null | undefined;
    if (type !== "class" || match?.type !== "MatchExpression") return [];
    // The name takes in the parentheses, or `no-extra-parens` would remove them.
    const [open = match, close = match] = tokensAround(tokens, match);
    block.superClass = {
      type: "Identifier",
      name: "match",
      ...spanBetween(open, close),
      parent: block,
    };
    return [[block, match]];
  });
}

/** Gives the visitor keys that the program must be walked with. */
export function showBranches(
  program: Program,
  branches: BranchDisguises,
  falseParents: FalseParents,
  scopeManager: ScopeManager,
  keys: VisitorKeys,
): VisitorKeys {
  const subclasses = maskSuperClasses(scopeManager, program);
  const disguises = new Disguises();
  Object.defineProperties(program, {
    // The walk starts by giving the program its parent, which is `null`...
    parent: {
      configurable: true,
      get: () => null,
      set() {
        disguises.remove();
        for (const [node, fields] of branches) disguises.put(node, fields);
        for (const [subclass, superClass] of subclasses) disguises.put(subclass, { superClass });
      },
    },
    // ...and ends by looking for its last child.
    afterBody: {
      configurable: true,
      get() {
        disguises.remove();
        for (const [node, fields] of falseParents) {
          if (!node.parent) continue;
          node.parent = Object.assign(fields, { ...spanOf(node), ...fields, parent: node.parent });
          falseParents.delete(node);
        }
      },
    },
  });
  return { ...keys, Program: [...(keys.Program ?? []), "afterBody"] };
}
