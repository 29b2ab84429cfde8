// What passes as `switch` or `instanceof` passes as a match.
import { coin, type } from "./expect";

export function typeOf<Key extends string | symbol>(value: string | number[] | (() => void) | null | undefined, key: Key, items: Iterable<string>, input: unknown) {
  match (typeof value) {
    when "string" -> value.trim()
    when "object" -> value?.length
    when "function" -> value()
    when "undefined" -> 0
  }
  match (typeof key) { when "string" -> 1 when "symbol" -> 2 }
  match (typeof key, typeof value?.length) { when _, "number" -> 1 when "string" | "symbol", "undefined" -> 2 }
  match (typeof key) { when "string" -> 1 when "bigint" -> 2 when _ -> 3 }
  if (coin()) match (typeof value) { when "string" | "function" | "undefined" -> 1 }
  //          ^ 990001 Add `when "object"`.
  if (coin()) match (typeof items) { when "object" -> 1 }
  //          ^ 990001 Add `when "string"`.
  if (coin()) match (typeof input) { when "string" | "number" | "bigint" | "boolean" | "symbol" | "undefined" | "object" -> 1 }
  //          ^ 990001 Add `when "function"`.
}

export function errors(error: Error, narrow: TypeError | RangeError | null, reply: { cause: Error }) {
  match (error) { when URIError -> 0 when EvalError | SyntaxError -> 1 when other -> other.message }
  match (reply) { when { cause: (TypeError) } -> 0 when { cause } -> cause.message }
  match (narrow) { when TypeError -> 0 when RangeError as range -> range.message when null -> 1 }
  match (narrow) { when Error -> 0 when null -> 1 }
  match (error) { when not TypeError -> 0 when TypeError -> 1 }
  if (coin()) match (error) { when not TypeError -> 0 when RangeError -> 1 }
  //          ^ 990001
  if (coin()) match (error) { when RangeError -> 0 }
  //          ^ 990001
  if (coin()) match (narrow) { when RangeError | null -> 0 }
  //          ^ 990001 Add `when TypeError`.
}

interface Source<Item> { read(): Item }
class Constant<Item> implements Source<Item> { constructor(readonly item: Item) {} read() { return this.item; } }
abstract class Result<Value> { abstract value?: Value }
class Success<Value> extends Result<Value> { ok = true; constructor(public value: Value) { super(); } }

export function generics(keys: ReadonlySet<number> | string, table: ReadonlyMap<string, Date>, later: PromiseLike<number> | number, source: Source<string>, result: Result<number>, many: Iterable<number>) {
  match (keys) { when Set as set -> set.size when _ -> 0 }
  match (table) { when Map -> table.clear() when _ -> 0 }
  match (later) { when Promise as promise -> promise.finally() when _ -> 0 }
  match (source) { when Constant { item } -> item.length when _ -> 0 }
  match (result) { when Success { value } -> value.toFixed() when _ -> 0 }
  match (many) { when Set -> many.size when Uint8Array -> many.byteLength when Array -> many.length when _ -> 0 }
}

declare function isPresent<Value>(value: Value): value is NonNullable<Value>;
declare function isOneOf<const Choice>(...choices: Choice[]): (value: unknown) => value is Choice;
declare function isWord(value: string): value is "yes";
declare function isWord(value: unknown): value is string;

export function guards<Code extends string>(text: string | null, size: "s" | "m" | "l", input: string | number, isCode: (value: string) => value is Code) {
  match (text) { when ^isPresent as present -> type(present).is<string>() when null -> 0 }
  match (text) { when not ^isPresent -> 0 when String -> 1 }
  match ({ text }) { when { text: ^isPresent } as box -> box.text.length when { text: null } -> 0 }
  match (size) { when ^isOneOf("s", "m") -> 0 when "l" -> 1 }
  match (input) { when ^isWord -> 0 when Number -> 1 }
  match (input) { when ^((value) => typeof value === "string") -> input.length when Number -> 1 }
  match ({ size }) { when { size: ^((value) => value.startsWith("s")) } -> 0 when _ -> 1 }
  match (input) { when Number and ^(function (value) { return value.toFixed() === "1"; }) -> 0 when _ -> 1 }
  if (coin()) match (text) { when ^isPresent -> 0 }
  //          ^ 990001 Add `when null`.
  if (coin()) match (String(input)) { when ^isCode -> 0 }
  //          ^ 990001
}

export function primitivesThatFit(items: Iterable<string>, sized: { length: number }, named: { name: string }) {
  match (items) { when Object -> 0 when String -> 1 }
  match (sized) { when { length } -> length }
  match (named) { when Object -> 0 }
  match (items) { when Object -> 0 when other -> [...other] }
  if (coin()) match (sized) { when Object -> 0 }
  //          ^ 990001 Add `when String`.
  match (named) { when Function -> 0 when Object -> 1 }
}

export function wrappers(n: Number, s: String, b: Boolean, other: Symbol | BigInt, date: Date) {
  match (n) { when 1 | > 4 -> 0 when Number -> n.toFixed() when Object -> 2 }
  match (s) { when "a" | /b/ -> 0 when String -> s.trim() when Object -> 2 }
  match (b) { when true -> 0 when false -> 1 when Object -> 2 }
  match (other) { when Symbol -> 0 when BigInt -> 1 when Object -> 2 }
  if (coin()) match (n) { when Object -> 0 }
  //          ^ 990001 Add `when Number`.
  if (coin()) match (n) { when String -> 0 when _ -> 1 }
  //                           ^ 990002
  if (coin()) match (date) { when Number -> 0 when Function -> 1 when _ -> 2 }
  //                              ^ 990002
  //                                               ^ 990002
}

type Tagged = { tag: "a" } | { tag: "b" };

export function intersections(box: { inner: Tagged } & { inner: { tag: "a" } }, pair: number[] & [number, number]) {
  match (box) { when { inner: { tag: "a" } } -> 0 }
  match (pair) { when [a, b] -> a + b }
}

type Options = { retries?: number };

export function arraysBesideOtherTypes(input: string | string[] | Options, open: 1 | 2 | object, items: Iterable<string>, loose: string[] | Record<string, any>) {
  match (input) { when Array -> input.map((name) => name.trim()) when _ -> 0 }
  match (input) { when [first, ...rest] -> first.trim() + rest.join() when [] -> 0 when String -> 0 when other -> other.retries }
  match (open) { when Array as all -> match (all) { when Array -> all.length } when _ -> 0 }
  match (items) { when [only] -> only.trim() when Array -> items.join() when other -> [...other] }
  match (loose) { when [only] -> only.length when _ -> 0 }
}

export function emptyTuples(short: [] | [1], row: [0, 1] | [2]) {
  if (short is Number[]) short[0].toFixed()
  //                     ^ 2532
  match (row) { when [_, ...Number[]] as whole -> whole[1].toFixed() }
  //                                              ^ 2532
}

export function recordsLackKeys(either: { id: string; size?: 1 | 2 } | Record<string, Date>, loose: any) {
  match (either) { when { size: undefined } -> either.id.trim() when _ -> 0 }
  //                                                     ^ 2339
  match (loose) { when { size: undefined } -> loose.id when _ -> 0 }
}

export function recordsStay(either: { size?: 1 } | Record<string, Date>, other: { size: null } | Record<string, Date>) {
  if (either is { size: undefined } as whole) match (whole) { when { size: undefined } -> whole.other.getTime() }
  //                                                                                            ^ 2339
  match (other) { when { size: Date } -> 0 when {} as whole -> whole satisfies { size: null } }
  //                                                                 ^ 1360
}

export function refinedArrays(post: { meta: { tags: (string | number)[] }; rows?: unknown[] }) {
  match (post) {
    when { meta: { tags: String[] } } as whole -> {
      whole.meta.tags.map((tag) => tag.trim());
      match (whole) { when { meta: { tags: String[] } } -> coin() }
    }
    when { rows: [Number, Number] } as whole -> whole.rows.map((row) => row.toFixed())
    when _ -> 0
  }
  if (post is { rows?: Number[] }) post.rows?.map((row) => row.toFixed());
}

export function negatedNames(input: unknown, present: {}, name: string, isText: (value: unknown) => value is string) {
  if (coin()) match (input) { when not { id: ^isText } -> 0 }
  //          ^ 990001
  if (coin()) match (input) { when not ^name -> 0 }
  //          ^ 990001
  if (coin()) match (present) { when not ^isText -> 0 }
  //          ^ 990001
  match (input) { when not ^isText -> 0 when String -> 1 }
  match (input) { when not ^isText -> 0 when ^isText -> 1 }
  match (input) { when not ^name -> 0 when ^name -> 1 }
  if (coin()) match ([name, name, name]) { when [one, _, not ^one] -> 0 when [_, one, ^one] -> 1 }
  //          ^ 990001
}

export function templateBesideObject(event: { id: 1 } | "on:key" | "off") {
  match (event) { when `on:${_}` as name -> name satisfies "on:key" when other -> other satisfies { id: 1 } | "off" }
}
