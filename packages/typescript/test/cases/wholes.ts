// A binding of a whole value carries what the pattern proved of its parts.
import { type } from "./expect";

interface User { name: string; age: number }
type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
declare function save(user: User): void;

export function validation(input: unknown, record: Record<string, unknown>, json: Json, loose: any, thing: object) {
  match (input) {
    when { name: String, age: Number } as user -> type(user).is<User>()
    when { owner: { name: String, age: Number }, tags: [String, ...] } as post -> { save(post.owner); post.tags[0].trim(); }
    when { role: "admin" | "guest", nick?: String } as member -> { const copy: { role: "admin" | "guest"; nick?: string } = member; copy; }
    when [String, Number] as pair -> type(pair).is<[string, number]>()
    when [{ id: Number }, ..., Date] as row -> row[0].id.toFixed()
    when _ -> 0
  }
  match (input) {
    when ({ ok: true, value: Number } | { ok: false, reason: String }) as result -> result.ok ? result.value.toFixed() : result.reason.trim()
    when { name: String } as partial -> partial.age
    //                                          ^ 2339
    when whole and { name: Number, at: Date } -> whole.at.getTime() + whole.name
    when _ -> 0
  }
  match (record) { when { name: String, age: Number } as user -> save(user) when _ -> 0 }
  match (json) { when { name: String, age: Number } as user -> save(user) when _ -> 0 }
  match (thing) { when { name: String, age: Number } as user -> save(user) when _ -> 0 }
  match (loose) { when { name: String } as user -> user.other when _ -> 0 }
}

type Upload = { id: number; file: { is: "text"; body: string } | { is: "image"; url: string } };

export function depth(upload: Upload, contact: { phone: string | null; fax?: string }, points: readonly number[]) {
  match (upload) {
    when { file: { is: "text" } } as text -> { const same: Upload = text; same && text.file.body; }
    when other -> other.file.url
  }
  match (contact) {
    when { phone: null } -> 0
    when { fax: undefined } as plain -> plain.phone.length
    when full -> full.phone.length + full.fax.length
  }
  match (contact) {
    when { phone: null } if contact.fax -> 0
    when rest -> rest.phone.length
    //           ^ 18047
  }
  match (contact) { when { phone: not null } as known -> known.phone.length when _ -> 0 }
  match (points) { when [_, _] as pair -> type(pair).is<readonly [number, number]>() when _ -> 0 }
}

export function writes(draft: { state: "draft" | "sent" }, list: number[]) {
  match (draft) { when { state: "draft" } as open -> { const was: "draft" = open.state; open.state = "sent"; was; } when _ -> 0 }
  match (list) { when [_, _] as pair -> pair.push(3) when _ -> 0 }
}

export function empty(names: string[], fixed: readonly string[]) {
  match (names) { when [] as none -> { const same: [] = none; same && none.concat("a"); } when _ -> 0 }
  match (fixed) { when [] as none -> none.includes("a") when _ -> 0 }
}

export function unwrap<Value>(cell: { value: Value | null }): Value[] {
  return match (cell) { when { value: null } -> [] when full -> [full.value] };
}

export function generics<Item extends { note: string | null }>(item: Item): Item {
  return match (item) { when { note: String } as noted -> { noted.note.trim(); noted } when other -> other };
}

export function subtraction(left: string | null, right: string | null, span: { from?: number; to?: number }) {
  match ([left, right]) {
    when [_, null] | [null, _] -> 0
    when [a, b] -> a.length + b.length
  }
  match (left, right) {
    when null, null -> 0
    when null, b -> b.length
    when a, _ -> a.length
  }
  match ({ left, right }) {
    when { left: null } | { right: null } -> 0
    when both -> both.left.length + both.right.length
  }
  match (span) {
    when { from: undefined, to: undefined } -> 0
    when { from: undefined, to } -> type(to).is<number>()
    when { from } -> type(from).is<number>()
  }
  match (span) {
    when { from: undefined } | { to: undefined } -> 0
    when { from, to } -> to - from
  }
  match (span) {
    when { from: undefined, to: undefined } -> 0
    when { from? } -> type(from).is<number | undefined>()
  }
}
