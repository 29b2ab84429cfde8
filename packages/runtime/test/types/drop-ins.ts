import match, { matcher, matchSingleKey, matchType } from "@match-syntax/runtime/case-match";
import { match as overload, on } from "@match-syntax/runtime/matchon";
import { patternMatch, type CaseBlock } from "@match-syntax/runtime/typescript-pattern-match";
import { typeOf } from "./expect.js";

type Add = { type: "add"; amount: number };
type Rename = { type: "rename"; name: string };
declare const action: Add | Rename;
declare const fruit: "apple" | "pear";
declare const text: string;
declare const result: { ok: number } | { error: string };

typeOf(matchType(action, { add: (add) => add, rename: ({ name }) => name })).is<Add | string>();
typeOf(matchType(action, { add: 1, [match.default]: ({ type }) => type })).is<
  number | "add" | "rename"
>();
typeOf(matchType({ type: "a", size: 1 }, { a: ({ size }) => size, b: "other" })).is<number>();
// @ts-expect-error "rename" has no case.
matchType(action, { add: 1 });
// @ts-expect-error Add has no name.
matchType(action, { add: ({ name }) => name, rename: 1 });
// @ts-expect-error The case is for the other member.
matchType(action, { add: (rename: Rename) => rename, rename: 1 });

typeOf(match(fruit, { apple: (tag) => tag, pear: { ripe: [1] } })).is<
  "apple" | { ripe: number[] }
>();
typeOf(match(text, { a: () => text, 1: null, [match.default]: undefined })).is<
  string | null | undefined
>();
// @ts-expect-error "pear" has no case.
match(fruit, { apple: 1 });

typeOf(matchSingleKey(result, { ok: (n) => [n], error: (why) => why })).is<number[] | string>();
// @ts-expect-error "error" has no case.
matchSingleKey(result, { ok: 1 });

declare const prices: Record<string, number>;
declare const byCode: { [code: number]: () => string };
declare const anything: Record<string, unknown>;
declare const handlers: Record<string, (action: Add | Rename) => boolean>;
declare const tagged: { ok: number; [Symbol.toStringTag]: string };
typeOf(match("a", prices)).is<number>();
typeOf(match(fruit, prices)).is<number>();
typeOf(match(404, byCode)).is<string>();
typeOf(match(fruit, anything)).is<unknown>();
typeOf(matchType(action, handlers)).is<boolean>();
typeOf(matchSingleKey(result, prices)).is<number>();
typeOf(matchSingleKey(tagged, { ok: (n) => n })).is<number>();
// @ts-expect-error The handlers take an action, not a tag.
match(fruit, handlers);

export const byName = matcher((subject: Rename) => ({
  discriminator: subject.name,
  body: subject,
}));
typeOf(byName({ type: "rename", name: "a" }, { a: ({ name }) => name })).is<string>();

const size = overload(
  on("String", (value) => Number(value.length)),
  on(() => null),
);
typeOf(size("a")).is<number | null>();

const both: CaseBlock<[boolean, string], number> = { case: [true, "a"], do: () => 1 };
typeOf(
  patternMatch([true, "a"], [both, { case: [false, "b"], do: () => 2 }], () => 0),
).is<number>();
patternMatch("a", [{ case: "b", do: () => 1 }], () => 0);
// @ts-expect-error The items are swapped.
patternMatch([true, "a"], [both, { case: ["a", true], do: () => 1 }], () => 0);
// @ts-expect-error An item is missing.
patternMatch([true, "a"], [{ case: [true], do: () => 1 }], () => 0);

export function isSame<Value>(left: Value, right: Value): boolean {
  return patternMatch(left, [{ case: right, do: () => true }], () => false);
}
