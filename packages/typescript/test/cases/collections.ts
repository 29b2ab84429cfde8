import { Items } from "@match-syntax/runtime";
import { coin, type } from "./expect";

export function arrays(data: unknown, loose: any, either: string[] | number[], mixed: readonly (string | number)[]) {
  if (data is Number[]) type(data).is<number[]>();
  if (data is (1 | 2)[]) type(data).is<(1 | 2)[]>();
  if (data is String[][]) type(data).is<string[][]>();
  if (data is { id: String }[]) type(data.map(({ id }) => id)).is<string[]>();
  if (loose is { tags: String[] }) type(tags).is<string[]>();
  if (either is String[]) type(either).is<string[]>();
  else type(either).is<number[]>();
  if (mixed is String[]) type(mixed).is<readonly string[]>();
  else type(mixed).is<readonly (string | number)[]>();
}

export function emptyArrays(column: { of: "text"; cells: string[] } | { of: "sums"; cells: number[] }) {
  if (column is { cells: String[] }) type(column.of).is<"text" | "sums">();
}

export function coverage(texts: string[], either: string[] | number[], mixed: (string | number)[], flags: boolean[][]) {
  match (texts) { when String[] -> coin() }
  match (either) { when String[] -> coin() when Number[] -> coin() }
  match (flags) { when (true | false)[][] -> coin() }
  if (coin()) match (mixed) { when String[] -> coin() when Number[] -> coin() }
  //          ^ 990001 `when [_, ...]`
  match (texts) { when Number[] -> coin() when _ -> coin() }
  //                   ^ 990002
}

export function rests(data: unknown, call: [string, ...number[]], mixed: (string | number)[]) {
  if (data is [String as name, ...String[] as words]) type([name, words] as const).is<readonly [string, string[]]>();
  if (data is [String, ...Number[]]) type(data).is<[string, ...number[]]>();
  match (call) { when [_, ...Number[] as numbers] -> type(numbers).is<number[]>() }
  if (coin()) match (mixed) { when [] | [_, ...String[]] -> coin() }
  //          ^ 990001 `when [_, _, ...]`
  if (call is [_, ...String[]]) coin();
  //                 ^ 990002
}

export function records(data: unknown, scores: Record<string, number>, mixed: Record<string, number | null>, point: { x: number }) {
  if (data is { *: Number }) type(data).is<Record<string, number>>();
  if (data is { id: String, *: Number }) type([data.id, data["size"]] as const).is<readonly [string, number | undefined]>();
  if (data is { rows: { *: String[] } }) type(data.rows).is<Record<string, string[]>>();
  if (mixed is { *: Number }) type(mixed).is<Record<string, number>>();
  match (scores) { when { *: Number } -> coin() }
  if (coin()) match (mixed) { when { *: Number } -> coin() }
  //          ^ 990001
  if (coin()) match (point) { when { *: Number } -> coin() }
  //          ^ 990001
  if (scores is { *: String }) coin();
  //                 ^ 990002
}

declare class Headers {
  has(name: string): boolean;
  get(name: string): string | null;
}

export function entries<Value>(data: unknown, headers: Headers | string, sizes: Map<number, number | null>, any: Map<string, Value>) {
  if (headers is { "accept" => accepted }) type([accepted, headers] as const).is<readonly [string, Headers]>();
  else type(headers).is<Headers | string>();
  if (sizes is Map { [sizes.size] => last, 1 => Number as first }) type([first, last] as const).is<readonly [number, number | null]>();
  if (data is { "id" => id }) type(id).is<unknown>();
  if (data is Map { "id" => String as id }) type(id).is<string>();
  if (any is { "id" => id }) any.set("copy", id);
  if (coin()) match (sizes) { when { 1 => _ } -> coin() }
  //          ^ 990001
  if (sizes is { 1 => String }) coin();
  //                  ^ 990002
  if ([1] is { 1 => _ }) coin();
  //           ^ 990002
  if (sizes is { [missing] => _ }) coin();
  //              ^ 2304
}

export function items(data: unknown, names: Set<string>, sizes: Map<string, number>, text: string) {
  if (names is Items(first, ...others)) type([first, others] as const).is<readonly [string, string[]]>();
  if (sizes is Items([key, size])) type([key, size] as const).is<readonly [string, number]>();
  if (data is Items(only)) type(only).is<unknown>();
  if (data is Set and Items(...String[] as all)) type(all).is<string[]>();
  if (data is Items(...[String, Number][] as pairs)) type(pairs).is<[string, number][]>();
  if (names is Items(1)) coin();
  //                 ^ 990002
  if (text is Items(_)) coin();
  //          ^ 990002
}

export function smallerThings(when: Date | number, start: Date, icon: (() => string) | null, mode: "a" | "b") {
  if (when is >= ^start) type(when).is<Date>();
  if (icon is Function as const Icon) type(Icon()).is<string>();
  type(match (mode) { when | "a" | "b" -> 1 }).is<1>();
  type(match (mode) {
    when "a" -> { try { start.getTime() } catch (error) { String(error) } finally { coin() } }
    when "b" -> { for (;;) if (coin()) throw new Error() }
  }).is<number | string>();
}
