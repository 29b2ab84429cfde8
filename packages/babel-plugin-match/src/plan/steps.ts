import type * as t from "@babel/types";
import type { Variable } from "../scope/variables";
import type * as m from "../tree/nodes";
import type { TypeName } from "../tree/patterns";

/** How a value is had from others. */
export type Source =
  | { from: "subject" }
  | { from: "property"; of: Place; key: Key }
  /** `distance` 1 is the last element. */
  | { from: "end"; of: Place; length: Place; distance: number }
  /** An array, or a string, without its first `start` and last `end` items. */
  | { from: "items" | "slice"; of: Place; start: number; end: number }
  | { from: "other-keys"; of: Place; keys: Key[] }
  | { from: "array"; items: Place[] }
  | { from: "index-of"; of: Place; text: string }
  | { from: "text-before"; of: Place; index: Place }
  | { from: "text-after"; of: Place; index: Place; skip: number }
  | { from: "exec"; of: Place; regExp: t.RegExpLiteral }
  | { from: "undefined" }
  | { from: "code"; code: t.Expression; isReceiver?: boolean }
  | { from: "default"; of: Place; code: t.Expression }
  | { from: "extractor"; of: Place; pattern: m.MatchExtractorPattern };

/** A subject, or a value on the way to testing one. Equal places are the same object. */
export type Place = Source & { id: number; at: m.Located | t.Node };

/** A property's name, an index, or the place that holds a computed key. */
export type Key = string | number | Place;

/** A value that `===` and `switch` recognise, and how the user wrote it. */
export interface Literal {
  value: m.Primitive;
  written?: m.MatchLiteralPattern | t.Identifier;
}

export type Question =
  | { is: "one-of"; literals: Literal[] }
  | { is: "NaN" | "not-nullish" | "truthy" | "record" | "never" }
  | { is: "zero"; isNegative: boolean }
  | { is: "type"; name: TypeName }
  | { is: "at-least"; bound: number }
  | { is: "in-range"; operator: m.RangeOperator; bound: m.MatchLiteralPattern | Place }
  /** Asked of the property's value, which settles it unless it is `undefined`. */
  | { is: "present"; object: Place; key: Key }
  | { is: "only-keys"; keys: Key[] }
  | { is: "starting" | "ending"; text: string }
  | { is: "regexp"; regExp: t.RegExpLiteral }
  | { is: "instance"; of: t.Identifier }
  | { is: "identical"; to: m.MatchLiteralPattern | m.MatchValuePattern }
  | { is: "value"; pattern: m.MatchValuePattern; hasFields: boolean; receiver?: Place };

/** A step with a `key` runs no user code, and equals any other step with that key. */
export type Step =
  | { do: "read"; place: Place; key?: string }
  | { do: "test"; place: Place; question: Question; at: m.Located; key?: string }
  | { do: "bind"; variable: Variable; place: Place; key?: undefined }
  /** The first alternative whose tests all pass makes the bindings. */
  | { do: "either"; alternatives: Step[][]; key?: undefined }
  | { do: "not"; steps: Step[]; key?: undefined }
  | { do: "guard"; guard: t.Expression; key?: undefined };

/** What it takes to choose an arm. */
export interface Row {
  arm: m.MatchArm;
  steps: Step[];
}

export function runsUserCode(source: Source): boolean {
  return source.from === "code" || source.from === "default" || source.from === "extractor";
}

export function literalKey({ value }: Literal): string {
  return typeof value + JSON.stringify(String(value));
}

/** The variables that `steps` bind. */
export function boundBy(steps: Step[]): Variable[] {
  return steps.flatMap((step) => {
    if (step.do === "either") return boundBy(step.alternatives[0] ?? []);
    return step.do === "bind" ? [step.variable] : [];
  });
}

/** The places of one match. */
export class Places {
  #count = 0;
  #shared = new Map<string, Place>();

  /** A place that every arm has in common with the others. */
  shared(key: string, source: Source, at: Place["at"]): Place {
    const place = this.#shared.get(key) ?? this.own(source, at);
    this.#shared.set(key, place);
    return place;
  }

  own(source: Source, at: Place["at"]): Place {
    return Object.assign(source, { id: this.#count++, at });
  }
}
