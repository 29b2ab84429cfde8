import { Cons, type List } from "@match-syntax/runtime";
import { coin, type, type Shape } from "./expect";

type User = { name: string; tags: string[] };

export function validate(body: unknown): User | undefined {
  if (!(body is { name: String, tags: String[] })) return undefined;
  type(body.name).is<string>();
  type(body.tags).is<string[]>();
  return body;
}

export function bothBranches(shape: Shape, box: { held: string | number | null }, error: Error | string) {
  if (shape is { kind: "circle" }) type(shape.radius).is<number>();
  else type(shape.kind).is<"square" | "triangle">();
  type(shape).is<Shape>();
  if (box.held is String | null) type(box.held).is<string | null>();
  else type(box.held).is<number>();
  if (box is { held: null }) type(box.held).is<null>();
  else type(box.held).is<string | number>();
  if (error is Error) type(error).is<Error>();
  else type(error).is<string>();
  type(error is String ? error : error.message).is<string>();
  type(error is Error).is<boolean>();
  return error is Error || error.length > 0;
}

export function inconclusive(amount: number | string) {
  if (amount is > 0) type(amount).is<number>();
  else type(amount).is<number | string>();
}

export function scopes(reply: { status: number; body: string[] | null }, page: boolean) {
  if (reply is { status: 200, body: Array as page } && page.length > 0) type(page).is<string[]>();
  else type(page).is<boolean>();
  type(reply is { body: [page, ...] } ? page : 0).is<string | 0>();
  type(reply is { body: [page, ...] } && page.length).is<number | false>();
  type(reply is { status: Number } && reply is { body: not null as lines } && lines[status]).is<string | false | undefined>();
  if (reply is { body: reply }) type(reply).is<string[] | null>();
  if (reply is { body: lines }) lines.length;
  //                            ^ 18047
  if (reply is { status: unused }) coin();
  //                     ^ 6133
}

export function laterOperands(shape: Shape, name: string | null) {
  if (!(shape is { radius } && radius > 0 && name)) return;
  type(shape.kind).is<"circle">();
  type(name).is<string>();
}

export function sum(list: List<number>) {
  let total = 0;
  while (list is Cons(head, tail)) {
    total += head;
    list = tail;
  }
  type(list).is<null>();
  return total;
}

export function inLoop(values: unknown[], shape: Shape | Error | null, list: List<number> | string) {
  if (!shape) return;
  for (const value of values) {
    if (value is { id: Number, tags: String[] }) type([id, tags] as const).is<readonly [number, string[]]>();
    if (shape is Error { message }) type(message).is<string>();
    if (shape is { kind: "circle" }) type(shape.radius).is<number>();
    if (list is Cons(head, _)) type(head).is<number>();
    match (shape) { when Error -> type(shape).is<Error>() when _ -> coin() }
  }
}

export function guards(shape: Shape, extra: unknown): number {
  return match (shape) {
    when { radius } if extra is { scale: Number } && scale > 0 -> radius * scale
    when _ -> { if (extra is [Number as first]) first; else 0 }
  };
}

export function returns(shape: Shape): number {
  if (shape is { radius }) return radius;
  else if (shape is { side }) return side;
  else return shape.base;
}

export function writes(draft: { state: "draft" | "sent" }) {
  if (draft is { state: "draft" }) draft.state = "sent";
}

export function stored(shapes: Shape[], value: string | number) {
  type(shapes.filter((shape) => shape is { kind: "circle" })).is<{ kind: "circle"; radius: number }[]>();
  type([value].filter((each) => each is > 0)).is<(string | number)[]>();
  const isText = value is String;
  if (isText) type(value).is<string>();
}

export async function* suspending(load: () => Promise<Shape>): AsyncGenerator<number, void, unknown> {
  if (await load() is { radius }) yield radius;
  type(await load() is { side } ? side : await load()).is<number | Shape>();
  type((yield 1) is Number as answer && answer).is<number | false>();
}

export function generic<Item>(item: Item | null, items: Item[]) {
  if (item is not null as present) items.push(present);
  if (items is String[]) items.map((text) => text.length);
}

export function withoutSemicolons(value: unknown) {
  const one = 1
  value is String && coin()
  const both = value is [first] && first is Number
  [both].push(one > 0)
}

export function mistakes(shape: Shape, size: number) {
  if (shape is { kind: "circel" }) coin();
  //                   ^ 990002 Did you mean `"circle"`?
  if (shape is { radios: 1 }) coin();
  //             ^ 990003
  if (size is String) coin();
  //          ^ 990002
  const text: string = size is 1;
  //    ^ 2322
  return text;
}
