import { _, Cons, matches, matchesSymbol, pattern, patternMatch } from "@match-syntax/runtime";
import type { List } from "@match-syntax/runtime";
import { typeOf } from "./expect.js";

type Circle = { kind: "circle"; radius: number };
type Square = { kind: "square"; side: number };
declare const input: unknown;
declare const shape: Circle | Square | null;
declare const id: string | number;
declare const text: string;
declare const list: List<number>;

if (matches(String, input)) typeOf(input).is<string>();
if (matches(Date, input)) typeOf(input).is<Date>();
if (matches(null, input)) typeOf(input).is<null>();
if (matches(Array, input)) typeOf(input).is<readonly unknown[]>();
if (matches({ status: 200, body: [String, _] }, input)) {
  typeOf(input.status).is<200>();
  typeOf(input.body).is<readonly [string, unknown]>();
}
if (matches((value: unknown): value is bigint => typeof value === "bigint", input)) {
  typeOf(input).is<bigint>();
}

// An exact pattern narrows both branches.
if (matches({ kind: "circle" }, shape)) typeOf(shape).is<Circle>();
else typeOf(shape).is<Square | null>();
if (matches({ side: Number }, shape)) typeOf(shape).is<Square>();
if (matches(Number, id)) typeOf(id).is<number>();
else typeOf(id).is<string>();
if (matches(Cons, list)) typeOf(list.head).is<number>();
else typeOf(list).is<null>();

declare const step: [1, string] | [2, number] | "end";
if (matches([1, _], step)) typeOf(step).is<[1, string]>();
else typeOf(step).is<[2, number] | "end">();

declare const nested: { item: Circle | Square };
if (matches({ item: { kind: "square" } }, nested)) typeOf(nested.item.side).is<number>();
else typeOf(nested).is<{ item: Circle | Square }>();

// One that can reject a value of the right type narrows only where it matched.
if (matches(/a/, id)) id.toUpperCase();
else typeOf(id).is<string | number>();
if (!matches(text, id)) typeOf(id).is<string | number>();
if (matches({ kind: "circle", radius: (n: number) => n > 1 }, shape)) shape.radius.toFixed();
else typeOf(shape).is<Circle | Square | null>();
declare const someKind: "circle" | "square";
if (!matches({ kind: someKind }, shape)) typeOf(shape).is<Circle | Square | null>();
declare const maybeOne: 1 | null;
if (!matches(maybeOne, list)) typeOf(list).is<List<number>>();
declare const limit: number;
if (!matches(limit, id)) typeOf(id).is<string | number>();

// These say nothing about the type.
declare class Email {
  address: string;
  static [matchesSymbol](subject: unknown): boolean;
}
if (matches(Email, input)) typeOf(input).is<unknown>();
if (matches((value: number) => value > 1, id)) typeOf(id).is<string | number>();
else typeOf(id).is<string | number>();
if (!matches(input, id)) typeOf(id).is<string | number>();

export const Round = pattern({ kind: "circle" });
if (matches(Round, shape)) typeOf(shape).is<Circle>();
else typeOf(shape).is<Square | null>();
export const Shout = pattern(/!$/);
if (matches(Shout, id)) id.toUpperCase();
else typeOf(id).is<string | number>();

typeOf(patternMatch(input, String, "text", _, 0)).is<"text" | 0>();
// @ts-expect-error The last pattern has no result.
patternMatch(input, String, "text", _);
declare const arms: (string | RegExp)[];
typeOf(patternMatch(input, ...arms)).is<string | RegExp>();

interface User {
  name: string;
  email?: string | null;
  roles: string[];
}
declare const user: User;
if (matches({ email: String }, user)) typeOf(user.email).is<string>();
else typeOf(user).is<User>();
if (matches({ roles: ["admin"] }, user)) typeOf(user.roles[0]).is<"admin">();
else typeOf(user).is<User>();

export function isNamed<Item>(item: Item): string | undefined {
  return matches({ name: String }, item) ? item.name : undefined;
}
export function isPicked<Data>(data: Data): boolean {
  return matches(data, input);
}
