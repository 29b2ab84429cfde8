import { type, type Shape } from "./expect";

export function objects(shape: Shape, user: { name: string; age?: number; tags: { main: string } }) {
  match (shape) {
    when { kind: "circle", radius } -> type(radius).is<number>()
    when { side: Number } -> type(side).is<number>()
    when { base: b, ...rest } -> { type(b).is<number>(); type(rest).is<{ kind: "triangle"; height: number }>(); }
  }
  match (user) {
    when { tags: { main }, age? } if main === "" -> type(age).is<number | undefined>()
    when { age = "unknown", name } if name -> type(age).is<number | "unknown">()
    when { age?: Number as years } if years -> type(years).is<number>()
    when { name? } if name -> type(name).is<string>()
    when { age?: > 1 as years } -> type(years).is<number | undefined>()
    when <name: String> -> type(name).is<string>()
  }
}

export function records(counts: Record<string, number>, key: string, odd: { "b-c": 1; 0: "zero" }) {
  match (counts) {
    when { a } -> type(a).is<number>()
    when { [key]: value } -> type(value).is<number>()
    when { b? } -> type(b).is<number | undefined>()
  }
  match (odd) { when { "b-c": one, 0: zero } -> type([one, zero]).is<readonly [1, "zero"]>() }
}

export function arrays(list: readonly string[], row: [string, number, boolean], mixed: [string, ...number[]]) {
  match (list) {
    when [] -> 0
    when [only] -> type(only).is<string>()
    when [first, ...middle, last] -> { type(first).is<string>(); type(middle).is<string[]>(); type(last).is<string>(); }
  }
  match (row) {
    when [a, ...rest] if a -> type(rest).is<[number, boolean]>()
    when [..., b, c] if c -> type(b).is<number>()
    when [, b, ...] -> type(b).is<number>()
  }
  match (mixed) {
    when [text, ..., last] -> { type(text).is<string>(); type(last).is<number>(); }
    when [text] -> type(text).is<string>()
  }
  match ([list.length, "a" as "a" | "b"]) {
    when [n, "a"] -> type(n).is<number>()
    when [_, b] -> type(b).is<"b">()
  }
}

export function strings(text: string, event: "on:click" | "on:key" | "off") {
  match (text) {
    when /(?<year>\d{4})(?:-(?<month>\d\d))?/ -> { type(year).is<string>(); type(month).is<string | undefined>(); }
    when /(?<a>a)|(?<b>b)/ -> type(a).is<string | undefined>()
    when `/users/${id}/${"edit" or "view" as mode}` -> { type(id).is<string>(); type(mode).is<"edit" | "view">(); }
    when other -> type(other).is<string>()
  }
  match (event) {
    when `on:${name}` -> type(name).is<"click" | "key">()
    when off -> type(off).is<"off">()
  }
}

export function alternatives(shape: Shape, pair: [number, null] | [null, string]) {
  match (shape) {
    when { radius: size } | { side: size } -> type(size).is<number>()
    when { kind } -> type(kind).is<"triangle">()
  }
  match (pair) { when [null, value] or [value, null] -> type(value).is<string | number>() }
}

export function unknowns(value: unknown, loose: any) {
  match (value) {
    when { id: Number, name: String as text, extra } -> { type(id).is<number>(); type(text).is<string>(); type(extra).is<unknown>(); }
    when [first, Number as second, ...rest] -> { type(first).is<unknown>(); type(second).is<number>(); type(rest).is<unknown[]>(); }
    when { deep: { er: [Boolean as flag] } } -> type(flag).is<boolean>()
    when "a" | 1 as small -> type(small).is<"a" | 1>()
    when Set as set -> type(set).is<Set<unknown>>()
    when Map as map -> type(map.get(1)).is<unknown>()
    when Date as date -> type(date).is<Date>()
    when other -> type(other).is<unknown>()
  }
  match (loose) {
    when [first] -> type(first).is<any>()
    when { a: String, b } -> { type(a).is<string>(); type(b).is<any>(); }
    when _ -> 0
  }
}

export function scopes(value: { value: string; next: number } | null, limit: number, pair: [number, number]) {
  match (value) {
    when { value, next } -> { type(value).is<string>(); type(next).is<number>(); }
    when value -> type(value).is<null>()
  }
  match (pair) {
    when [a, ^a] -> 0
    when [a, > ^(a + limit) as b] -> type(b).is<number>()
    when _ -> 0
  }
  match ({} as { limit?: string }) { when { limit = limit } -> type(limit).is<string | number>() }
}

export function unused(shape: Shape) {
  match (shape) {
    when { radius } -> 0
    //     ^ 6133 'radius' is declared but its value is never read.
    when { side: _side } -> 0
    when { kind, ...rest } -> rest
  }
}

export function arrayLike(text: string) {
  match (text.match(/(a)/)) { when [_, group] -> type(group).is<string>() when _ -> 0 }
}
