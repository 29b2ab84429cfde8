import { rangeOf } from "babel-plugin-match/internal";
import type { Node } from "babel-plugin-match/parser";
import type { Segment } from "./span-map";

/** The namespace of `helpers.d.ts`. Every generated name starts with it. */
export const helpers = "$$matchSyntax";

export type Origin = Omit<Segment, "generated">;

/** Text of a projection. A string is generated; a probe marks a name whose type is asked for later. */
export type Code = string | { text: string; origins: Origin[] } | { probe: Node } | Code[];

export function standIn(text: string, node: Node, role: Origin["role"] = "stand-in"): Code {
  return { text, origins: [{ ...rangeOf(node), role }] };
}

/** The same text with no origin, for a second copy of something that is checked once. */
export function unmapped(code: Code): string {
  if (typeof code === "string") return code;
  if (Array.isArray(code)) return code.map(unmapped).join("");
  return "text" in code ? code.text : "";
}

export function separated(items: Code[], separator: string): Code {
  return items.map((item, index) => (index === 0 ? item : [separator, item]));
}

export interface Rendered {
  text: string;
  segments: Segment[];
  probes: Map<Node, number>;
}

export function render(code: Code): Rendered {
  const rendered: Rendered = { text: "", segments: [], probes: new Map() };
  const pending = [code];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const start = rendered.text.length;
    if (typeof next === "string") rendered.text += next;
    else if (Array.isArray(next)) for (const inner of next.toReversed()) pending.push(inner);
    else if ("probe" in next) rendered.probes.set(next.probe, start);
    else if (next.text) {
      rendered.text += next.text;
      const generated = { start, end: rendered.text.length };
      for (const origin of next.origins) rendered.segments.push({ ...origin, generated });
    }
  }
  return rendered;
}
