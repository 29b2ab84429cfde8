const { analyze } = require("../dist/internal");
const { parse } = require("../dist/parser");
const { planMatches } = require("../dist/plan/plan");
const { printPlan } = require("../dist/plan/print");

function planOf(source) {
  const file = parse(source, { sourceType: "module", plugins: ["typescript"] });
  const [plan] = planMatches(analyze(file)).ofMatch.values();
  return `\n${printPlan(plan, source)}`;
}

test("arms share their first steps, and tags become a switch", () => {
  expect(
    planOf(`match (x) {
      when { n, type: "a" } if (n > 0) -> 1
      when { type: "b" } | { type: "c" } -> 2
      when { type: "a" } -> 3
      when [] -> 4
    }`),
  ).toBe(`
$0 = subject code=\`x\`
test $0 not-nullish
  $2 = property of=$0 key="type"
  switch $2
    case "a"
      arm 1
        $1 = property of=$0 key="n"
        test $1 present owner=$0 key="n"
        bind n = $1
        guard
      arm 3
    case "b", "c"
      arm 2
arm 4
  test $0 type name="Array"
  $3 = property of=$0 key="length"
  test $3 one-of constants=[0]`);
});

test("a place that a branch and a later step both read is read ahead of the branch", () => {
  expect(planOf("match (x) { when not { a: 1 } and { a } -> a }")).toBe(`
$0 = subject code=\`x\`
arm 1
  $1 = property of=$0 key="a" (early)
  not
    test $0 not-nullish
    test $1 one-of constants=[1]
  test $0 not-nullish
  test $1 present owner=$0 key="a" mayBePrimitive
  bind a = $1`);
});

test("a rest is copied after a guard that does not need it", () => {
  expect(planOf("match (x) { when [a, ...rest] if (a > 0) -> rest }")).toMatch(
    /guard\n.*= items of=\$0 start=1 end=0\n *bind rest/,
  );
});

test.each([
  ['const A = "a";', "A", "one-of"],
  ["const A = Symbol();", "A", "one-of"],
  ["export enum E { A, B }", "E.B", "one-of"],
  ["export const E = Object.freeze({ A: 1 });", "E.A", "one-of"],
  ["const E = { A: 1 } as const;", "E.A", "one-of"],
  ["const E = { A: 1 }; E.A = 2;", "E.A", 'guess="constant"'],
  ["export const E = { A: 1 };", "E.A", 'guess="constant"'],
  ["class A {} new A();", "A", "instance of=`A`\n"],
  ["class A {} register(A);", "A", "instance of=`A` mayHaveHook"],
  ["class A { static [hook]() {} }", "A", "instance of=`A` mayHaveHook"],
  ["class A extends Base {}", "A", "instance of=`A` mayHaveHook"],
  ["", "TypeError", "instance of=`TypeError` mayHaveHook"],
  ["const even = (n) => n % 2 === 0;", "^even", "predicate callee"],
  ["function even(n) { return this.n === n }", "^even", 'guess="predicate"'],
  ['import { A } from "a";', "A", 'guess="class"'],
  ['import { Errors } from "a";', "Errors.Gone", 'guess="class"'],
  ['import { Color } from "a";', "Color.Red", 'guess="member"'],
  ['import { Shapes } from "a";', "Shapes.Dot", 'guess="class or constant"'],
  ['import { Dot } from "a";', "^Dot", 'guess="class"'],
  ['import { C } from "a";', "C.Aa | C.Bb | C.Cc | C.Dd | C.Ee | C.Ff", 'guess="constant"'],
  ['import { Op } from "a";', "{ kind: Op.Add }", 'guess="constant"'],
  ['import { MAX } from "a";', "MAX", 'guess="constant"'],
])("after `%s`, %s is planned as %s", (before, pattern, expected) => {
  expect(`${planOf(`${before} match (x) { when ${pattern} -> 1 }`)}\n`).toContain(expected);
});
