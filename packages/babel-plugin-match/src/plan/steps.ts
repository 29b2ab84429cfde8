/** The language of plans: places that hold values, conditions on them, and steps that use both. */
import type * as t from "@babel/types";
import type { Variable } from "../scope/variables";
import type * as m from "../tree/nodes";
import type { TypeName } from "../tree/patterns";

/** How the value of a place is computed. */
export type Access =
  | { kind: "subject"; code: t.Expression }
  | { kind: "property"; of: Place; key: Key }
  /** `distance` 1 is the last element. */
  | { kind: "from-end"; of: Place; length: Place; distance: number }
  /** An array, or a string, without its first `start` and last `end` items. */
  | { kind: "items" | "substring"; of: Place; start: number; end: number }
  | { kind: "other-keys"; of: Place; keys: Key[] }
  | { kind: "array"; items: Place[] }
  | { kind: "index-of"; of: Place; text: string }
  | { kind: "text-before"; of: Place; index: Place }
  | { kind: "text-after"; of: Place; index: Place; skip: number }
  | { kind: "exec"; of: Place; regExp: t.RegExpLiteral }
  | { kind: "undefined" }
  /** The value that a loop is at. */
  | { kind: "current" }
  | { kind: "entry"; of: Place; key: EntryKey }
  | { kind: "default"; of: Place; code: t.Expression }
  /** With `isUsedAtOnce`, nothing runs between the read and its uses, so it may need no variable. */
  | { kind: "code"; code: t.Expression; isUsedAtOnce: boolean; replaced?: Substitution }
  /** `a.b.c`, where `of` holds `a.b`. It is `undefined` if `optionalBase` is nullish. */
  | { kind: "member"; of: Place; member: Member; optionalBase?: Place }
  /** What the hook of `extractor` answers for `of`. */
  | { kind: "hook"; of: Place; extractor: Place }
  /** The answer in `of`, once it is checked to be falsy or an array. */
  | { kind: "parts"; of: Place; name: string; acceptsTrue: boolean };

export type Member = t.MemberExpression | t.OptionalMemberExpression;

/** Says that the child of `parent` under `key` has already been evaluated, into `place`. */
export interface Substitution {
  parent: t.Node;
  key: "object" | "callee";
  place: Place;
}

/** A subject, or a value on the way to testing one. Equal places are the same object. */
export type Place = Access & { id: number; at: m.Located | t.Node };

/** A property's name, an index, or the place that holds a computed key. */
export type Key = string | number | Place;

export type EntryKey = m.MatchLiteralPattern | Place;

/** A value that `===` and `switch` recognise, and how the user wrote it. */
export interface Constant {
  value: m.Primitive | symbol;
  written?: m.MatchLiteralPattern | t.Expression;
}

/** What a named value is likely to be. It chooses the fast path, and changes no result. */
export type Guess =
  | "class"
  | "predicate"
  | "constant"
  | "one of many constants"
  | "class or constant"
  /** Like `Color.Red`: most likely a constant, but there is no sign of that. */
  | "member";

export type Condition =
  | { kind: "one-of"; constants: Constant[] }
  | { kind: "NaN" | "not-nullish" | "truthy" | "record" | "numeric" | "never" }
  | { kind: "zero"; isNegative: boolean }
  | { kind: "type"; name: TypeName }
  | { kind: "at-least"; bound: number }
  | { kind: "in-range"; operator: m.RangeOperator; bound: m.MatchLiteralPattern | Place }
  /** Asked of a property's value. Only if that is `undefined` is its owner asked for the key. */
  | { kind: "present"; owner: Place; key: Key; mayBePrimitive: boolean }
  | { kind: "has-entry"; key: EntryKey }
  | { kind: "only-keys"; keys: Key[] }
  | { kind: "starts-with" | "ends-with"; text: string }
  | { kind: "regexp"; regExp: t.RegExpLiteral }
  | { kind: "identical"; to: m.MatchLiteralPattern | m.MatchValuePattern }
  /** For what the file proves to be a class, or a predicate. */
  | { kind: "instance"; of: t.Identifier; mayHaveHook: boolean }
  | { kind: "predicate"; callee: t.Expression }
  | ValueRule
  | Loop;

/** Tries `steps` on each item of an array, or on the value of each key of an object but `keys`. */
export type Loop = { pattern: m.Pattern; current: Place; steps: Step[] } & (
  { kind: "every-item"; start: number; end: number } | { kind: "every-value"; keys: Key[] }
);

/** The value rule, for a value that is known only at run time. */
export interface ValueRule {
  kind: "value-rule";
  pattern: m.MatchValuePattern;
  value: Place;
  /** What the value was reached through, if it may be a method. */
  receiver: Place | undefined;
  guess: Guess;
}

/** A step with an `id` runs no user code, and equals any other step with that `id`. */
export type Step = { id?: string } &
  /** An early read comes before the tests that make it safe, so it must not throw. */
  (
    | { kind: "read"; place: Place; isEarly?: boolean }
    | { kind: "test"; place: Place; condition: Condition }
    | { kind: "bind"; variable: Variable; place: Place }
    /** The first alternative whose tests all pass makes the bindings. */
    | { kind: "or"; alternatives: Step[][] }
    | { kind: "not"; steps: Step[] }
    | { kind: "guard"; arm: m.MatchArm }
  );

export type ReadStep = Step & { kind: "read" };
export type BindStep = Step & { kind: "bind" };
export type TestStep = Step & { kind: "test" };

/** What it takes to choose an arm. */
export interface Row {
  arm: m.MatchArm;
  steps: Step[];
}

export function runsUserCode({ kind }: Access): boolean {
  return ["code", "member", "default", "hook", "parts", "entry"].includes(kind);
}

export function constantId({ value }: Constant): string {
  return typeof value + JSON.stringify(String(value));
}

export function oneOf(value: Constant["value"], written?: Constant["written"]): Condition {
  return { kind: "one-of", constants: [{ value, written }] };
}

/** Text that is the same for equal conditions, or `undefined` if arms cannot share this one. */
function conditionId(condition: Condition): string | undefined {
  switch (condition.kind) {
    case "one-of":
      return condition.constants.map(constantId).join();
    case "NaN":
    case "not-nullish":
    case "record":
    case "numeric":
    case "present":
      return "";
    case "type":
      return condition.name;
    case "at-least":
      return String(condition.bound);
    case "starts-with":
    case "ends-with":
      return condition.text;
    case "instance":
      return condition.mayHaveHook ? undefined : condition.of.name;
    case "truthy":
    case "never":
    case "zero":
    case "in-range":
    case "only-keys":
    case "regexp":
    case "identical":
    case "predicate":
    case "value-rule":
    case "has-entry":
    case "every-item":
    case "every-value":
      return undefined;
  }
}

export function testStep(place: Place, condition: Condition): TestStep {
  const detail = conditionId(condition);
  const id = detail === undefined ? undefined : `${place.id} ${condition.kind} ${detail}`;
  return { kind: "test", place, condition, id };
}

export function readStep(place: Place): ReadStep {
  return { kind: "read", place, id: runsUserCode(place) ? undefined : String(place.id) };
}

/** The lists of steps inside an `or` or a `not`. */
export function branchesOf(step: Step): Step[][] {
  if (step.kind === "or") return step.alternatives;
  return step.kind === "not" ? [step.steps] : [];
}

/** The variables that `steps` bind. */
export function boundBy(steps: Step[]): Variable[] {
  return steps.flatMap((step) => {
    if (step.kind === "or") return boundBy(step.alternatives[0] ?? []);
    return step.kind === "bind" ? [step.variable] : [];
  });
}

/** The places of one match. */
export class Places {
  #count = 0;
  #shared = new Map<string, Place>();

  create(access: Access, at: Place["at"]): Place {
    return Object.assign(access, { id: this.#count++, at });
  }

  /** The place that every arm has for `key`. */
  shared(key: string, access: Access, at: Place["at"]): Place {
    const place = this.#shared.get(key) ?? this.create(access, at);
    this.#shared.set(key, place);
    return place;
  }

  property(of: Place, key: Key, at: Place["at"]): Place {
    const access = { kind: "property", of, key } as const;
    return typeof key === "object"
      ? this.create(access, at)
      : this.shared(`${of.id}.${key}`, access, at);
  }
}
