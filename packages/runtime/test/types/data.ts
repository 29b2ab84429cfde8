import { Cons, matches, matchesSymbol, type List } from "@match-syntax/runtime";
import { enumerate, explode, T, unmatched, type ValueOf } from "@match-syntax/runtime/finite";
import { Just, Left, Mapping, Nothing, Pair, Right, Unit } from "@match-syntax/runtime/finite";
import { typeOf } from "./expect.js";

declare const input: unknown;
declare const list: List<number>;
declare const either: Left<string> | Right<number>;
declare const maybe: Just<Pair<1, 2>> | Nothing;

typeOf(Cons[matchesSymbol](list)).is<[number, List<number>] | false>();
typeOf(Cons[matchesSymbol](input)).is<[unknown, List<unknown>] | false>();
typeOf(Left[matchesSymbol](either)).is<[string] | false>();
typeOf(Right[matchesSymbol](either)).is<[number] | false>();
typeOf(Just[matchesSymbol](maybe)).is<[Pair<1, 2>] | false>();
typeOf(Pair[matchesSymbol](new Pair(1, "a"))).is<[number, string] | false>();

export function first<Item>(items: List<Item>): Item | undefined {
  const parts = Cons[matchesSymbol](items);
  return parts ? parts[0] : undefined;
}

if (either instanceof Left) typeOf(either.value).is<string>();
else typeOf(either.value).is<number>();
if (matches(Nothing, maybe)) typeOf(maybe).is<Nothing>();
else typeOf(maybe).is<Just<Pair<1, 2>>>();

// @ts-expect-error Left is not Right.
export const right: Right<number> = new Left(1);
// @ts-expect-error Left is not Just.
export const just: Just<number> = new Left(1);
// @ts-expect-error Unit is not Nothing.
export const nothing: Nothing = Unit.INSTANCE;

typeOf(Cons.map(list, String)).is<List<string>>();
typeOf(Cons.fromArray([1, 2]).reduce((text, n) => text + n, "")).is<string>();
typeOf(Cons.concat(list, new Cons("a", null))).is<List<number | string>>();
typeOf(Cons.fromArray([1, "a"]).filter((item) => typeof item === "string")).is<List<string>>();
// @ts-expect-error A cell is read-only.
new Cons(1, null).head = 2;
// @ts-expect-error A tail is a list.
new Cons(1, [2]);

typeOf(explode(T.maybe(T.boolean))).is<Set<Just<boolean> | Nothing>>();
typeOf(explode(T.either(T.unit, T.nil))).is<Set<Left<Unit> | Right<never>>>();
typeOf([...enumerate(T.pair(T.boolean, T.oneOf(1, "a")))]).is<Pair<boolean, 1 | "a">[]>();
typeOf(explode(T.mapping(T.boolean, T.unit))).is<Set<Mapping<boolean, Unit>>>();
typeOf(explode(T.oneOf(undefined, 1))).is<Set<undefined | 1>>();

export const State = T.record({ at: T.tuple(T.boolean, T.union(T.oneOf(1), T.oneOf(null))) });
declare const state: ValueOf<typeof State>;
typeOf(state).is<{ at: [boolean, 1 | null] }>();
typeOf(unmatched(State, ({ at }) => at[0])).is<(typeof state)[]>();
typeOf(new Mapping().bind(true, 1).get(false)).is<number | undefined>();

// @ts-expect-error The function must take every value.
unmatched(T.boolean, (flag: true) => flag);
// @ts-expect-error A constructor is no finite type.
T.maybe(Boolean);
// @ts-expect-error Only primitives are literals.
T.oneOf([1]);
