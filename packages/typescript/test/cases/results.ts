import { type, type Shape } from "./expect";

export function union(n: number) {
  const result = match (n) { when 0 -> "none" when 1 -> 1 when 2 -> throw new Error() when _ -> null };
  type(result).is<"none" | 1 | null>();
  const angles = match (n) < when 0 -> n > 1 when _ -> { if (n) "a"; else { "b" } } >;
  type(angles).is<boolean | "a" | "b">();
  const single: "only" = match (n) { when 0 -> "only" when _ -> throw new Error() };
  const inner = match (n) { when 0 -> match (single) { when "only" -> 1 } when _ -> { match (n) { when 1 -> 2 when _ -> 3 } } };
  type(inner).is<1 | 2 | 3>();
}

export function contextual(n: number) {
  const handler: (text: string) => number = match (n) { when 0 -> (text) => text.length when _ -> () => 0 };
  const shape: Shape = match (n) { when 0 -> ({ kind: "circle", radius: 1 }) when side -> ({ kind: "square", side }) };
  const pair: [string, number] = match (n) { when 0 -> ["a", 1] when _ -> ["b", 2] };
  const wrong: string = match (n) { when 0 -> "a" when _ -> 1 };
  //    ^ 2322
  Math.abs(match (n) { when 0 -> "a" when _ -> 1 });
  //       ^ 2345
  return [handler, shape, pair, wrong];
}

export const wrongArm = (n: number): string => match (n) {
  when 0 -> "a"
  when _ -> n + 1
  //        ^ 2322 Type 'number' is not assignable to type 'string'.
};

export function ends(shape: Shape): number {
  match (shape) {
    when { kind: "circle" } -> { return 1; }
    when { kind: "square" } -> throw new Error()
    when { kind: "triangle" } -> match (shape.base) { when 0 -> { return 0; } when _ -> { return 2; } }
  }
}

export function goesOn(shape: Shape): number {
  //                                  ^ 2366
  match (shape) { when { kind: "circle" } -> { return 1; } when _ -> {} }
}

export function assigns(flag: boolean, rows: number[][]) {
  let size: number;
  match (flag) { when true -> size = 1 when false -> { size = 2; } }
  outer: for (const row of rows) {
    for (const cell of row) match (cell) { when 0 -> { continue outer; } when 1 -> { break; } when _ -> size++ }
  }
  return size;
}

export async function waits(n: number, stream: AsyncIterable<string>) {
  const value = match (await Promise.resolve(n)) {
    when 0 -> await (Promise.resolve("a" as const))
    when 1 -> Promise.resolve(1)
    when _ -> { for await (const text of stream) text.length; null }
  };
  type(value).is<"a" | Promise<number> | null>();
}

class Base { size() { return 1; } }

export class Counter extends Base {
  #count: 0 | 1 = 0;
  readonly label = match (this.#count) { when 0 -> "zero" when 1 -> "one" };

  *steps(n: number): Generator<number, void, string> {
    const answer = match (n) { when 0 -> yield this.#count when _ -> super.size() > 0 };
    answer satisfies string | boolean;
    const other = match (n) { when 0 -> yield 1 when _ -> true };
    type(other).is<string | true>();
    const wrong = match (n) { when 0 -> yield "text" when _ -> 0 };
    //            ^ 2322
    wrong;
  }

  async *later(n: number, fallback = match (n) { when 0 -> 1 when _ -> 2 }): AsyncGenerator<number, unknown[], void> {
    return [match (n) { when 0 -> yield await Promise.resolve(fallback) when _ -> 0 }];
  }
}

export function positions(shape: Shape) {
  const text = `é😀 ${match (shape) { when { radius } -> radius.length when _ -> missing }}`;
  //                                                            ^ 2339 Property 'length' does not exist on type 'number'.
  //                                                                             ^ 2304 Cannot find name 'missing'.
  match (shape) {
    // @ts-expect-error A number has no length.
    when { radius } -> radius.length
    // @ts-expect-error
//  ^ 2578
    when { side } -> side
    when _ if text.size -> 0
    //             ^ 2339
    when _ -> 0
  }
  // @ts-expect-error Some cases are left out.
  match (shape) { when { kind: "circle" } -> 1 }
}
