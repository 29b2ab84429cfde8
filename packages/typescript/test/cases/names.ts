import { Cons, matchesSymbol, pattern, type List } from "@match-syntax/runtime";
import { Just, Left, Nothing, Pair, Right } from "@match-syntax/runtime/finite";
import { coin, type } from "./expect";

class Cat { name = ""; }
class Dog { name = ""; }
class Box<T> { constructor(readonly value: T) {} }
class NotFound extends Error {}
class Timeout extends Error {}
enum Color { Red, Green, Blue }
const START = "start";
const done = Symbol("done");
const Digits = /\d+/;
declare function isText(value: unknown): value is string;
declare function isEven(value: number): boolean;
declare const IsOdd: (value: number) => boolean;
const Email = {
  [matchesSymbol]: (text: unknown): [user: string, port: number] | false => typeof text === "string" && ["", 1],
};
const Halves = { [matchesSymbol]: (n: number): [number, boolean] => [n / 2, n % 2 === 0] };
const Admin = pattern({ role: "admin" });

export function classes(pet: Cat | Dog, box: Box<number> | null, result: { error: NotFound | Timeout }, error: Error) {
  match (pet) {
    when Cat { name } -> type(name).is<string>()
    when Dog { name } -> type(name).is<string>()
  }
  if (coin()) match (pet) { when Cat -> 1 }
  //          ^ 990001 Add `when Dog`.
  match (box) {
    when Box { value } -> type(value).is<number>()
    when none -> type(none).is<null>()
  }
  match (result) {
    when { error: NotFound } -> error.message
    //     ^ 990000 [match/ambiguous-key]
    when { error: Timeout as late } -> type(late.message).is<string>()
  }
  match (error) {
    when AggregateError { errors } -> errors.length
    when Error { message } -> message
  }
  match (pet) { when Date -> 1 when _ -> 2 }
  //                 ^ 990002 No value of type 'Cat | Dog'
}

export function constants(color: Color, step: "start" | "stop" | typeof done, tagged: { tag: Color.Red; r: 1 } | { tag: Color.Green; g: 2 }) {
  match (color) {
    when Color.Red | Color.Green -> type(color).is<Color.Red | Color.Green>()
    when other -> type(other).is<Color.Blue>()
  }
  if (coin()) match (color) { when Color.Red -> 1 }
  //          ^ 990001 Add `when Color.Green`, `when Color.Blue`.
  match (step) {
    when START -> type(step).is<"start">()
    when === ^done -> 2
    when other -> type(other).is<"stop">()
  }
  if (coin()) match (step) { when START -> 1 when "stop" -> 2 }
  //          ^ 990001 Add `when ^done`.
  match (step) { when START -> 1 when "stop" -> 2 when ^done -> 3 }
  match (tagged) {
    when { tag: Color.Red } -> tagged.r
    when _ -> tagged.g
  }
  match (color) { when Color.Rde -> 1 when Color.Green -> 2 when Color.Blue -> 3 }
  //                         ^ 2339
}

export function predicates(value: string | number, user: { role: "admin"; level: 1 } | { role: "guest" }) {
  match (value) {
    when Digits as digits -> type(digits).is<string>()
    when ^isText as text -> type(text).is<string>()
    when ^isEven as even -> type(even).is<number>()
    when ^Number.isInteger -> 1
    when other -> type(other).is<number>()
  }
  match (value) { when ^isText -> 1 when Number -> 2 }
  if (coin()) match (value) { when String -> 1 when ^isEven -> 2 }
  //          ^ 990001 Add `when Number`.
  match (value) { when ^isEven -> 1 when _ -> 2 }
  //                   ^ 2345 'string | number' is not assignable to parameter of type 'number'
  match (1 as number) { when IsOdd -> 1 when _ -> 2 }
  //                         ^ 990005 Write `^IsOdd`
  match (user) {
    when Admin -> type(user.level).is<1>()
    when { role: "guest" } -> 0
  }
}

export function sum(list: List<number>): number {
  return match (list) {
    when null -> 0
    when Cons(head, null) -> head
    when Cons(head, tail) -> { type(head).is<number>(); type(tail).is<Cons<number>>(); head + sum(tail) }
  };
}

export function first<T>(list: List<T>): T | undefined {
  return match (list) {
    when Cons(head, _) -> head
    when empty -> { type(empty).is<null>(); undefined }
  };
}

export function extractors(
  maybe: Just<Pair<string, boolean>> | Nothing,
  either: Left<string> | Right<number>,
  list: List<boolean>,
  text: string,
  value: unknown,
) {
  match (maybe) {
    when Just(Pair(name, true)) -> type(name).is<string>()
    when Just(Pair(_, flag)) -> type(flag).is<false>()
    when Nothing -> 0
  }
  match (either) {
    when Left(error) -> type(error).is<string>()
    when Right(n) -> type(n).is<number>()
  }
  if (coin()) match (either) { when Left(_) -> 1 }
  //          ^ 990001 Add `when Right`.
  if (coin()) match (list) { when null -> 0 when Cons(true, _) -> 1 when Cons(false, null) -> 2 }
  //          ^ 990001 Add `when Cons(false, Cons)`.
  match (text) {
    when Email(user, port) -> { type(user).is<string>(); type(port).is<number>(); }
    when other -> type(other).is<string>()
  }
  if (coin()) match (text) { when Email(_, _) -> 1 }
  //          ^ 990001 Add `when _`.
  match (text.length) { when Halves(_, true) -> 1 when Halves(half, false) -> half }
  match (value) { when Cons(head, _) -> type(head).is<unknown>() when _ -> 0 }
  match (list) { when Cons(_) -> 1 when _ -> 2 }
  //                  ^ 990002
  match (text) { when Cons(_, _) -> 1 when _ -> 2 }
  //                  ^ 990002 No value of type 'string'
  match (value) { when Cat(_) -> 1 when _ -> 2 }
  //                   ^ 990004 `Cat` has no `matchesSymbol` method
}
