import { OffsetMap } from "babel-plugin-match/internal";
import type { Mapping, Range } from "babel-plugin-match/internal";

/** How to rename a name that stands for two things, as `a` does in `{ a }`. */
export interface Renaming extends Range {
  prefixText?: string;
  suffixText?: string;
}

/** A stretch of a projection, and the stretch of the source that it comes from. */
export interface Segment extends Mapping {
  /**
   * - `code`: the user's own code. All that TypeScript says of it counts.
   * - `binding`: a name that a pattern binds.
   * - `mention`: a key or a literal of a pattern, placed in a test that may well be ill-typed.
   * - `stand-in`: other text, such as the `return` that stands for an arm's result.
   * - `argument`: the subject, as it is passed to the predicate or hook at this source range.
   * - `gap`: white space in which an expression is yet to be typed.
   */
  role: "code" | "binding" | "mention" | "stand-in" | "argument" | "gap";
  renaming?: Renaming;
  /** For a binding: that it is no fault to leave it unused. */
  mayBeUnused?: boolean;
}

export function isVerbatim({ role }: Segment): boolean {
  return role === "code" || role === "binding" || role === "mention";
}

/** Chooses among the segments at one offset of the source. */
export interface Bias {
  role?: Segment["role"];
  /** Whether the text before the offset matters, and not the text after it. */
  isTyping?: boolean;
}

/** Alternatives give one binding several segments. */
export class SpanMap extends OffsetMap<Segment> {
  /** Where a range of the projection comes from, unless it starts in generated text. */
  toSource({ start, end }: Range): (Range & { first: Segment; isExact: boolean }) | undefined {
    const first = this.allAt(start)[0] ?? (start === end ? this.allAt(start - 1)[0] : undefined);
    if (!first) return undefined;
    const last = start === end ? first : this.allAt(end - 1)[0];
    const from = isVerbatim(first) ? first.start + start - first.generated.start : first.start;
    const to = last && isVerbatim(last) ? last.end + end - last.generated.end : (last ?? first).end;
    return {
      start: from,
      end: Math.max(from, to),
      first,
      isExact: last === first && isVerbatim(first),
    };
  }

  /**
   * Where an offset of the source is in the projection. The end of a segment counts as in it,
   * because that is where the cursor is while one types.
   */
  toGenerated(
    offset: number,
    { role: preferred = "binding", isTyping }: Bias = {},
  ): number | undefined {
    const all = this.segments.filter(({ start, end }) => start <= offset && offset <= end);
    const gap = all.find(({ role }) => role === "gap");
    if (gap && isTyping) return gap.generated.start;
    const touching = all.filter(isVerbatim);
    const inside = touching.filter(({ start, end }) => (isTyping ? start < offset : offset < end));
    const candidates = inside.length > 0 ? inside : touching;
    const segment = candidates.find(({ role }) => role === preferred) ?? candidates[0];
    return segment && segment.generated.start + offset - segment.start;
  }
}
