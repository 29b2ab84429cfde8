import { MatchError } from "match-syntax/runtime";
import { expect, test } from "vitest";
import { reduce } from "./count";

test("adds", () => {
  const size = match (reduce(1, { type: "add", amount: 2 })) <
    when 3 -> "three"
    default -> "other"
  >;
  expect(size).toBe("three");
});

test("refuses an unknown action", () => {
  expect(() => reduce(1, JSON.parse("{}"))).toThrow(MatchError);
});
