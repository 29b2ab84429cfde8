import { describe } from "./errors.ts";

export async function save(outcome: unknown, write: (text: string) => Promise<void>) {
  match (outcome) {
    when String as text -> await write(text)
    when error -> await write(describe(error))
  }
}
