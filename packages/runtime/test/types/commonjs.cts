import { Cons, matches } from "@match-syntax/runtime";
import match from "@match-syntax/runtime/case-match";
import { explode, T } from "@match-syntax/runtime/finite";
import type { List } from "@match-syntax/runtime" with { "resolution-mode": "import" };

export const flags: Set<boolean> = explode(T.boolean);
export const one: number = match("a", { a: 1 });
export const length = (input: unknown): number => (matches(String, input) ? input.length : 0);

// The two sets of declarations describe one list.
export const list: List<number> = new Cons(1, null);
