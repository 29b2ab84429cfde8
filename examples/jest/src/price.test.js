import { label, price } from "./price";

// No test has a student, so `--coverage` lists the lines of those two arms.
test("children go free, and adults pay", () => {
  expect(label(price({ age: 3 }))).toBe("Price: free");
  expect(label(price({ age: 30 }))).toBe("Price: full");
});
