const { execFileSync } = require("node:child_process");

// Jest has its own module loader, so the two copies meet in a real Node process.
const PROGRAM = `
import { createRequire } from "node:module";
const require = createRequire(process.cwd() + "/");
const load = async (loader) => ({
  ...(await loader("@match-syntax/runtime")),
  ...(await loader("@match-syntax/runtime/finite")),
  ...(await loader("@match-syntax/runtime/case-match")),
});
const copies = [await load((name) => import(name)), await load(require)];

const check = (a, b) => {
  const type = (copy) => copy.T.mapping(copy.T.maybe(copy.T.unit), copy.T.boolean);
  const classes = ["Just", "Left", "Right", "Pair", "Nothing", "Unit", "Mapping", "MatchError"];
  return {
    areSeparate: a.Cons !== b.Cons,
    list: new a.Cons(1, new b.Cons(2, null)).toArray(),
    parts: a.Cons[b.matchesSymbol](new b.Cons(1, null)),
    strangers: classes.filter((name) => !(new b[name]() instanceof a[name] && a.matches(a[name], new b[name]()))),
    areEqual: a.equals([...a.explode(type(a)), new a.Cons(1, null)], [...a.explode(type(b)), new b.Cons(1, null)]),
    unionSize: a.explode(a.T.union(type(a), type(b))).size,
    holes: a.unmatched(b.T.boolean, (flag) => b.patternMatch(flag, true, "on")),
    fallback: a.match("x", { [b.match.default]: "taken" }),
  };
};
console.log(JSON.stringify([check(copies[0], copies[1]), check(copies[1], copies[0])]));
`;

test("the ESM and CommonJS copies accept each other's values", () => {
  const output = execFileSync(process.execPath, ["--input-type=module", "--eval", PROGRAM], {
    cwd: __dirname,
  });
  const expected = {
    areSeparate: true,
    list: [1, 2],
    parts: [1, null],
    strangers: [],
    areEqual: true,
    unionSize: 4,
    holes: [false],
    fallback: "taken",
  };
  expect(JSON.parse(output)).toEqual([expected, expected]);
});
