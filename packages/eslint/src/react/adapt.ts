/**
 * eslint-plugin-react-hooks does not go by the parser's tree and code paths, so a match would turn
 * its rules off without a word. They are wrapped in place, which leaves the user nothing to forget.
 */
import type { ESLint, Rule } from "eslint";
import type { BranchDisguises } from "../code-paths";
import { matchServicesOf } from "../services";
import { Disguises } from "../tree";
import type { Node } from "../tree";
import { withCompiledSource } from "./compiled";

const pluginName = "eslint-plugin-react-hooks";
const adapted = new WeakSet<object>();

/** `rules-of-hooks` feeds each node to a code path analysis of its own, through these selectors. */
function withBranches(listeners: Rule.RuleListener, branches: BranchDisguises): Rule.RuleListener {
  const disguises = new Disguises();
  const wrapped = { ...listeners };
  for (const selector of ["*", "*:exit"]) {
    const listener = listeners[selector] as ((node: Node) => void) | undefined;
    if (!listener) continue;
    wrapped[selector] = (node: object) => {
      for (const each of [node, Object(node).parent]) disguises.put(each, branches.get(each) ?? {});
      listener(node as Node);
      disguises.remove();
    };
  }
  return wrapped;
}

function adaptRule(name: string, rule: Rule.RuleModule): void {
  const { create } = rule;
  rule.create = (context) => {
    const match = matchServicesOf(context);
    if (!match || name === "exhaustive-deps") return create(context);
    if (name === "rules-of-hooks") return withBranches(create(context), match.branches);
    // The others run React Compiler, on a parse of their own.
    return create(withCompiledSource(context, match));
  };
}

/** Adapts each copy of the plugin that the configuration has loaded. */
export function adaptReactHooks(): void {
  for (const path of Object.keys(require.cache)) {
    if (!path.includes(pluginName)) continue;
    const plugin: ESLint.Plugin | undefined = require.cache[path]?.exports;
    if (plugin?.meta?.name !== pluginName || adapted.has(plugin)) continue;
    adapted.add(plugin);
    for (const [name, rule] of Object.entries(plugin.rules ?? {})) {
      adaptRule(name, rule as Rule.RuleModule);
    }
  }
}
