const { run } = require("../../babel-plugin-match/test/support/compile.cjs");

test("Cons extracts, to any depth", () => {
  const { results } = run(`
    import { Cons } from "@match-syntax/runtime";
    const describe = (list) => match (list) {
      when null -> "empty"
      when Cons(a, Cons(b, null)) -> a + b
      when Cons(head, _) -> head
      when _ -> "no list"
    };
    const lists = [[], [1, 2], [0], [7, 8, 9]].map(Cons.fromArray);
    export const results = [...lists, { head: 1, tail: null }].map(describe);
  `);
  expect(results).toEqual(["empty", 3, 0, 7, "no list"]);
});

test("finite values extract, or match as classes", () => {
  const { results } = run(`
    import { explode, Just, Left, Nothing, Pair, Right, T, Unit } from "@match-syntax/runtime/finite";
    const describe = (value) => match (value) {
      when Just(Pair(Left(x), _)) -> x
      when Just(Pair(Right(Unit), n)) -> n
      when Nothing -> "nothing"
    };
    const type = T.maybe(T.pair(T.either(T.boolean, T.unit), T.oneOf(5)));
    export const results = [...explode(type)].map(describe);
  `);
  expect(results).toEqual([false, true, 5, "nothing"]);
});

test("an instance with its own hook is a pattern, as data and pinned", () => {
  const { asData, pinned } = run(`
    import { _, matches, matchesSymbol } from "@match-syntax/runtime";
    class Point {
      constructor(x, y) {
        this.x = x;
        this.y = y;
      }
      [matchesSymbol](other) {
        return other instanceof Point && matches([this.x, this.y], [other.x, other.y]);
      }
    }
    const inputs = [new Point(3, 0), new Point(3, 1), { x: 3, y: 0 }];
    export const asData = inputs.map((input) => matches(new Point(_, 0), input));
    export const pinned = inputs.map((input) => match (input) {
      when ^(new Point(_, 0)) -> true
      when _ -> false
    });
  `);
  expect(asData).toEqual([true, false, false]);
  expect(pinned).toEqual(asData);
});

test("pattern() makes data structural, where a pin alone compares identity", () => {
  const { result } = run(`
    import { pattern } from "@match-syntax/runtime";
    const data = { role: "admin" };
    const Admin = pattern(data);
    export const result = match ({ role: "admin", id: 7 }) {
      when ^data -> "identical"
      when Admin { id } -> id
    };
  `);
  expect(result).toBe(7);
});

test("the syntax and matches tell classes from predicates alike", () => {
  const { bySyntax, byData } = run(`
    import { matches } from "@match-syntax/runtime";
    class Modern {}
    function Legacy() { return true; }
    Legacy.prototype.method = () => {};
    function isOne(value) { return value === 1; }
    const inputs = [new Modern(), new Legacy(), 1, Object.create(null), []];
    const table = (test) =>
      [Modern, Legacy, isOne, Object, Array].map((fn) => inputs.filter((input) => test(fn, input)).length);
    export const byData = table(matches);
    export const bySyntax = table((fn, input) => match (input) { when ^fn -> true when _ -> false });
  `);
  expect(byData).toEqual([1, 1, 1, 4, 1]);
  expect(bySyntax).toEqual(byData);
});

test("unmatched finds the hole that a guard leaves in a compiled match", () => {
  const { holes } = run(`
    import { Just, Nothing, T, unmatched } from "@match-syntax/runtime/finite";
    export const holes = unmatched(T.maybe(T.oneOf(-1, 0, 1)), (value) => match (value) {
      when Just(n) if (n > 0) -> "positive"
      when Just(< 0) -> "negative"
      when Nothing -> "absent"
    }).map(String);
  `);
  expect(holes).toEqual(["Just(0)"]);
});
