import { Cons, type List } from "@match-syntax/runtime";
import { coin, type, type Shape } from "./expect";

declare function unreachable(value: never): never;

export function subject(shape: Shape, holder: { shape?: Shape }, value: string | number) {
  match (shape) {
    when { kind: "circle" } -> type(shape.radius).is<number>()
    when { kind: "square" } if shape.side > 1 -> 0
    when _ -> type(shape.kind).is<"square" | "triangle">()
  }
  match (shape.kind) {
    when "circle" -> shape.radius
    when "square" -> shape.side
    when "triangle" -> shape.base
    when other -> unreachable(other)
  }
  match (holder.shape) {
    when { kind: "circle" } -> holder.shape.radius
    when undefined -> 0
    when _ -> type(holder.shape.kind).is<"square" | "triangle">()
  }
  match (holder.shape?.kind) { when "circle" -> holder.shape.radius when _ -> 0 }
  match (typeof value) { when "string" -> value.length when _ -> value.toFixed() }
  match (shape) {
    when { kind: "circle" | "square" } -> 0
    when { kind: "triangle" } -> 0
    when _ -> unreachable(shape)
  }
}

type Reply = { ok: true; value: string | null } | { ok: false; error: Error };
type Message = { meta: { type: "text" }; body: string } | { meta: { type: "count" }; body: number };

export function subtraction(reply: Reply, page: { user: string | null; title: string | null; id: number }, a?: string, b?: number) {
  match (reply) {
    when { ok: true, value: null } -> 0
    when { ok: false, error } -> error.message
    when { ok: true, value } -> type(value).is<string>()
  }
  match (reply) {
    when { ok: true, value: null } -> 0
    when { ok: true, value: String } -> 0
    when failure -> failure.error
  }
  match (page) {
    when { user: null, id } -> id
    when { title: null } -> 0
    when { user, title } -> type([user, title]).is<readonly [string, string]>()
  }
  match (page) { when { user: not null } -> page.user.length when _ -> 0 }
  match (page) { when { user: null } -> 0 when _ -> page.user.length }
  match (a, b) {
    when undefined, _ -> 0
    when _, undefined -> 0
    when text, count -> text.repeat(count)
  }
}

export function nested(message: Message, items: string[] | string, command: ["go", number] | ["say", string] | [], options: { size?: number }) {
  match (message) {
    when { meta: { type: "text" }, body } -> type(body).is<string>()
    when { body } -> type(body).is<number>()
  }
  match (message) {
    when { body: String, meta } -> type(meta.type).is<"text">()
    when other -> type(other.body).is<number>()
  }
  match (items) {
    when [] -> 0
    when [_, ...] -> type(items[0]).is<string>()
    when text -> type(text).is<string>()
  }
  match (command) {
    when ["go", steps] -> type(steps).is<number>()
    when [_, words] -> type(words).is<string>()
    when none -> type(none).is<[]>()
  }
  match (options) {
    when { size: undefined } -> 0
    when { size } -> type(size).is<number>()
  }
}

export function guards(box: { value: string | number }, flag: string | undefined) {
  match (box) {
    when { value } if typeof value === "string" -> value.length
    when _ if flag !== undefined -> flag.length
    when _ -> 0
  }
}

export async function fromOutside(input: string | null, holder: { text: string | null }, shape: Shape) {
  let text = input;
  if (text === null || holder.text === null) return;
  const size = 1 + match (shape) {
    when { kind: "circle", radius } -> text.length + holder.text.length + (await Promise.resolve(radius))
    when _ -> { const inner = text.length; inner + 1 }
  };
  text = null;
  type(size).is<number>();
  if (shape.kind === "circle") return;
  match (shape) { when { kind: "square" } -> 1 when { kind: "triangle" } -> 2 }
}

export function generic<T extends "a" | "b", S extends Shape, Item>(letter: T, shape: S, items: Item[]): T {
  match (shape) {
    when { kind: "circle", radius } -> type(radius).is<number>()
    when { kind: "square" } -> shape.side
    when { base } -> type(base).is<number>()
  }
  match (items) {
    when [] -> 0
    when [head, ...tail] -> { const all: Item[] = [head, ...tail]; all; }
  }
  if (coin()) match (letter) { when "a" -> 1 }
  //          ^ 990001 Add `when "b"`.
  return match (letter) {
    when "a" -> letter
    when other -> { const b: "b" = other; b && other }
  };
}

type State = { is: "idle" } | { is: "busy"; left: number } | { is: "done" };

export function loops(start: List<number>, events: string[]) {
  let list = start;
  let best: string | null = null;
  while (true) {
    match (list) {
      when null -> { break; }
      when Cons(head, tail) -> { type(head).is<number>(); type(tail).is<List<number>>(); list = tail; best = head.toFixed(); best.length; }
    }
  }
  let state: State = { is: "idle" } as State;
  for (const event of events) {
    state = match (state, event) {
      when { is: "idle" }, "go" -> ({ is: "busy", left: 2 })
      when { is: "busy", left }, _ -> { type(left).is<number>(); ({ is: "busy", left: left - 1 }) }
      when same, _ -> same
    };
    state = match (state) { when { is: "done" } -> 1 when _ -> state };
//  ^ 2322
  }
  let node = { next: null } as Link | null;
  while (node) {
    node = match (node) { when { next } -> next };
  }
}
interface Link { next: Link | null }
