/**
 * A quick proof that no row is useless, for the commonest kind of match: one whose arms ask for
 * different literals at one part, such as `x.kind`, and otherwise only bind or test a type.
 */
import type * as m from "../tree/nodes";
import { staticKey } from "../tree/patterns";
import { literalKey } from "./constructors";

interface Tag {
  path: string;
  keys: string[];
}

/** The tag of a pattern, or `null` if it has none. A pattern that needs the full search is "hard". */
function tagOf(pattern: m.Pattern, path: string): Tag | null | "hard" {
  switch (pattern.type) {
    case "MatchWildcardPattern":
    case "MatchBindingPattern":
    case "MatchValuePattern":
      return null;
    case "MatchLiteralPattern":
    case "MatchOrPattern": {
      const choices = pattern.type === "MatchOrPattern" ? pattern.patterns : [pattern];
      const literals = choices.filter((choice) => choice.type === "MatchLiteralPattern");
      if (literals.length < choices.length) return "hard";
      return { path, keys: literals.map(({ value }) => literalKey(value)) };
    }
    case "MatchObjectPattern": {
      const seen = new Set<string>();
      let tag: Tag | null = null;
      for (const property of pattern.properties) {
        if (property.type !== "MatchProperty") return "hard";
        const key = staticKey(property);
        if (key === undefined || property.optional || seen.has(key)) return "hard";
        seen.add(key);
        const own = tagOf(property.value, `${path}.${JSON.stringify(key)}`);
        if (own === "hard" || (own && tag)) return "hard";
        tag ??= own;
      }
      return tag;
    }
    case "MatchAndPattern":
    case "MatchArrayPattern":
    case "MatchArrayOfPattern":
    case "MatchAsPattern":
    case "MatchExtractorPattern":
    case "MatchIdentityPattern":
    case "MatchInstancePattern":
    case "MatchNotPattern":
    case "MatchParenthesizedPattern":
    case "MatchRangePattern":
    case "MatchRegExpPattern":
    case "MatchTemplatePattern":
      return "hard";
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
    if (!tag || tag === "hard" || tag.path !== (sharedPath ??= tag.path)) return false;
    return tag.keys.every((key) => !taken.has(key) && taken.add(key));
  });
}
