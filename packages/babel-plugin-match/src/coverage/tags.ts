/**
 * A quick proof that nothing is dead, for the commonest kind of match: one whose arms ask for
 * different literals at one place, such as `x.kind`, and otherwise only bind or test a type.
 */
import type * as m from "../tree/nodes";
import { staticKey } from "../tree/patterns";
import { keyOf } from "./constructors";

interface Tag {
  path: string;
  keys: string[];
}

/** The tag of a pattern, `null` if it has none, and `undefined` if it is too hard to judge here. */
function tagOf(pattern: m.Pattern, path: string): Tag | null | undefined {
  switch (pattern.type) {
    case "MatchWildcardPattern":
    case "MatchBindingPattern":
    case "MatchValuePattern":
      return null;
    case "MatchLiteralPattern":
    case "MatchOrPattern": {
      const choices = pattern.type === "MatchOrPattern" ? pattern.patterns : [pattern];
      const literals = choices.filter((choice) => choice.type === "MatchLiteralPattern");
      if (literals.length < choices.length) return undefined;
      return { path, keys: literals.map(({ value }) => keyOf(value)) };
    }
    case "MatchObjectPattern": {
      const seen = new Set<string>();
      let tag: Tag | null = null;
      for (const property of pattern.properties) {
        const key = staticKey(property);
        if (key === undefined || property.optional || seen.has(key)) return undefined;
        seen.add(key);
        const own = tagOf(property.value, `${path}.${JSON.stringify(key)}`);
        if (own === undefined || (own && tag)) return undefined;
        tag ??= own;
      }
      return tag;
    }
    default:
      return undefined;
  }
}

export function hasDistinctTags({ arms }: m.MatchExpression): boolean {
  const taken = new Set<string>();
  let sharedPath: string | undefined;
  return arms.every(({ patterns }, index) => {
    const [pattern] = patterns;
    if (patterns.length > 1) return false;
    // Some value has none of the tags.
    if (!pattern || pattern.type === "MatchWildcardPattern") return index === arms.length - 1;
    const tag = tagOf(pattern, "");
    if (!tag || tag.path !== (sharedPath ??= tag.path)) return false;
    return tag.keys.every((key) => !taken.has(key) && taken.add(key));
  });
}
