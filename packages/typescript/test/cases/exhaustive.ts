import { coin, type Shape } from "./expect";

type Tree = null | { left: Tree; right: Tree };
type Five = 1 | 2 | 3 | 4 | 5;

export function complete(list: number[], flag: boolean, tree: Tree, option: { k?: "a" }, n: 1 | 2 | 3, path: `/a/${string}` | "/", value: unknown) {
  match (list) { when [] -> 0 when [a] -> a when [_, _, ...r] -> r }
  match (list) { when [..., last] -> last when [] -> 0 }
  match (flag, list.length > 0) { when true, true -> 1 when false, _ -> 2 when _, false -> 3 }
  match (tree) { when null -> 0 when { left: null } -> 1 when { left: {} } -> 2 }
  match (option) { when { k: "a" } -> 1 when { k: undefined } -> 2 }
  match (option) { when { k?: "a" } -> 1 }
  match (n) { when < 2 -> 1 when >= 2 -> 2 }
  match (n) { when 1 -> 1 when not 1 -> 2 }
  match (path) { when `/a/${_}` -> 1 when "/" -> 2 }
  match (value) { when null | undefined -> 1 when {} -> 2 }
  match (flag) { when true -> 1 when false -> 2 when _ -> 3 }
}

export function missing(shape: Shape, state: "idle" | "paused", event: "start" | "stop", list: number[], tree: Tree, option: { k?: "a" }) {
  if (coin()) match (shape) { when { kind: "circle" } -> 1 when { kind: "square" } -> 2 }
  //          ^ 990001 This match is not exhaustive. Add `when { kind: "triangle" }`. [match/not-exhaustive]
  if (coin()) match (state, event) { when "idle", _ -> 1 when "paused", "start" -> 2 }
  //          ^ 990001 Add `when "paused", "stop"`.
  if (coin()) match (list) { when [] -> 0 when [_] -> 1 }
  //          ^ 990001 Add `when [_, _, ...]`.
  if (coin()) match (tree) { when null -> 0 when { left: null } -> 1 when { right: null } -> 2 }
  //          ^ 990001 Add `when { left: Object, right: Object }`.
  if (coin()) match (option) { when { k: "a" } -> 1 }
  //          ^ 990001 Add `when { k: undefined }`.
  if (coin()) match (option) { when { k } -> k }
  //          ^ 990001 Add `when { k: undefined }`.
  if (coin()) match (state) { when "idle" if list.length -> 1 when "paused" -> 2 }
  //          ^ 990001 Add `when "idle"`.
  if (coin()) match (shape) { when { radius } -> radius when { side } -> side }
  //          ^ 990001 Add `when { kind: "triangle" }`.
}

export function wide(text: string, n: number, mixed: string | number | null, pair: [boolean, boolean], reply: { data: 1 } | { error: 2 }, flags: boolean[]) {
  if (coin()) match (text) { when "a" -> 1 when /b/ -> 2 }
  //          ^ 990001 Add `when _`.
  if (coin()) match (text, pair[0]) { when "a", true -> 1 }
  //          ^ 990001 Add `when _, _`.
  if (coin()) match (n) { when < 0 -> 1 when > 0 -> 2 }
  //          ^ 990001 Add `when 0`, `when NaN`.
  if (coin()) match (mixed) { when String -> 1 }
  //          ^ 990001 `when null`
  if (coin()) match (pair) { when [true, _] -> 1 when [_, true] -> 2 }
  //          ^ 990001 Add `when [false, false]`.
  if (coin()) match (reply) { when { data } -> data }
  //          ^ 990001 Add `when { error: _error }`.
  if (coin()) match (flags) { when [] -> 0 when [..., true] -> 1 }
  //          ^ 990001 Add `when [..., false]`.
}

export function many(form: { a: Five; b: Five; c: Five; d: Five }) {
  match (form) {
    when { a: 1 | 2 | 3 | 4 } -> 1
    when { b: 1 | 2 | 3 | 4 } -> 2
    when { c: 1 | 2 | 3 | 4 } -> 3
    when { d: 1 | 2 | 3 | 4 } -> 4
    when { a: 5, b: 5, c: 5, d: 5 } -> 5
  }
  if (coin()) match (form) { when { a: not 5 } -> 1 when { b: not 5 } -> 2 when { c: not 5 } -> 3 when { d: not 3 } -> 4 }
  //          ^ 990001 Add `when { a: 5, b: 5, c: 5, d: 3 }`.
  if (coin()) match (form.a, form.b) { when 1, 1 -> 1 }
  //          ^ 990001 `when 2, _`
}

export function unfit(shape: Shape, n: number, row: [1, 2], items: Iterable<string>, broken: Unknown) {
  //                                                                                         ^ 2304
  match (shape) {
    when { kind: "cirlce" } -> 1
    //           ^ 990002 Did you mean `"circle"`?
    when { kind: "circle", raduis } -> raduis
    //                     ^ 990003 Did you mean `radius`?
    when { kind: "circle", side: 1 } -> 1
    //                     ^ 990003 Property 'side' does not exist on type '{ kind: "circle"; radius: number; }'.
    when { kind: "square" | "sqare" } -> 1
    //                      ^ 990002
    when { base: String } -> 1
    //           ^ 990002 No value of type 'number'
    when [_] -> 1
    //   ^ 990002
    when null -> 1
    when _ -> 2
  }
  match (n) { when "1" -> 1 when /a/ -> 2 when _ -> 3 }
  //               ^ 990002
  //                             ^ 990002
  match (row) { when [_] -> 1 when [1, 3] -> 2 when _ -> 3 }
  //                 ^ 990002
  //                                   ^ 990002
  match (items) { when String -> 1 when [_] -> 2 when _ -> 3 }
  match (broken) { when { a: 1 } -> 1 }
  match (n) { when _ -> 1 when 1 -> 2 }
  //                      ^ 990000 [match/unreachable-arm]
}

export const rulesOutFunction = (user: { name: string }): string =>
  match (user) {
    when not Function and { name } -> name
  };
