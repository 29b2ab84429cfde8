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
import { childrenOf, Disguises, placeOf } from "./tree";
import type { Node, ScopeManager, VisitorKeys } from "./tree";

/** No label of the user's has a space. */
const name = "end of match";

function disguise(match: Node, disguises: Disguises): void {
  const arms = match.arms as Node[];
  const body = childrenOf(match, matchKeys);
  disguises.put(match, { type: "LabeledStatement", label: { name }, body });

  // A match can throw, as `new` can. Otherwise a `catch` around it might count as unreachable.
  const [pattern] = (arms[0]?.patterns ?? []) as Node[];
  if (pattern) {
    disguises.put(pattern, { type: "NewExpression", arguments: childrenOf(pattern, matchKeys) });
  }

  for (const arm of arms) {
    const guard = arm.guard as Node | null;
    const consequent = arm.body as Node;
    if (guard) disguises.put(guard, { type: "AssignmentPattern", right: guard.test });
    if (arm === arms.at(-1)) break;
    const test = [...(arm.patterns as Node[]), guard];
    disguises.put(arm, { type: "IfStatement", test, consequent });
    // The walk visits a `break`'s label first, and takes a list for several children.
    const label = Object.assign([consequent.body], { name });
    disguises.put(consequent, { type: "BreakStatement", label });
  }
}

/**
 * `constructor-super` takes only a few node types for possible constructors. So to rules, a match
 * after `extends` is a name; only the walk is shown the match. Gives each such class with its match.
 */
function maskSuperClasses({ scopes }: ScopeManager): [Node, Node][] {
  return scopes.flatMap(({ type, block }): [Node, Node][] => {
    const match = block.superClass as Node | null | undefined;
    if (type !== "class" || match?.type !== "MatchExpression") return [];
    block.superClass = { type: "Identifier", name: "match", ...placeOf(match), parent: block };
    return [[block, match]];
  });
}

/** Gives the visitor keys that the program must be walked with. */
export function showBranches(
  program: Node,
  matches: Node[],
  scopeManager: ScopeManager,
  keys: VisitorKeys,
): VisitorKeys {
  const subclasses = maskSuperClasses(scopeManager);
  const disguises = new Disguises();
  Object.defineProperties(program, {
    // The walk starts by giving the program its parent, which is `null`...
    parent: {
      configurable: true,
      get: () => null,
      set() {
        disguises.remove();
        for (const match of matches) disguise(match, disguises);
        for (const [subclass, superClass] of subclasses) disguises.put(subclass, { superClass });
      },
    },
    // ...and ends by looking for its last child.
    afterBody: { configurable: true, get: () => disguises.remove() },
  });
  return { ...keys, Program: [...(keys.Program ?? []), "afterBody"] };
}
