/** Valid programs that a careless formatter or linter would get wrong, by file name. */
module.exports = {
  "patterns.js": `
const text = match (response) { // why
  when { status: 200, body: String as page }  -> page, when { status: 301 | 302, headers: { location } } -> location

  // retry
  when { status: >= 500 } if retries > 0 -> retry() // again
  when {a?, b = 1, c: d = 2, 'e': exact {}, 0: 1, default: _, f?: 1, [k]: Point{x,y}, ...rest} -> ({}).x
  when [first,...,,] or Cons(first,...) and not ^(a+b) -> ({first})
  when [, const Big, ...others] -> [Big, others];
  when Empty() | === lib.Thing | === ^f(1).x | ^([1]).length | ^(a, b) | ^(a = 1) | -1 | +0 | -2n | NaN -> 0
  when \`/users/\${id}/\${'edit'or "view"}\` -> { id; }
  when /(?<year>\\d{4})/u -> year
  when { a: String } -> a
  when { "b": String, c: (String) } -> [b, c]
  when ((1) as one) and < 5 and > -Infinity -> one
  when undefined | null -> (f(), 1)
  when true -> { a, b; }
  default -> throw new Error("unexpected response")
};`,
  "angles.js": `
const kind = match (x) < when <a: String> -> a when <a: <b: > 1>, c = (d > e), f = (g >= h)> -> [c, f]
  when 1 -> (firstOperandOfTheComparison >
     secondOperandOfTheComparison)
  when 2 -> firstOperandOfTheComparison >> secondOperandOfTheComparison ? yes : no
  when 3 -> (a > when)
  when 4 -> () => firstOperandOfTheComparison > secondOperandOfTheComparison && more
  when 5 -> throw firstOperandOfTheComparison > secondOperandOfTheComparison ? yes : no
  when 6 -> total = firstOperandOfTheComparison >>> secondOperandOfTheComparison
  when 7 -> <a b="c">text that is long enough to be broken over lines {d > e}</a>
  when 8 -> !(a > b)
  when 9 -> throw firstOperandOfTheComparison > secondOperandOfTheComparison
  when Point <x, ...rest> | [x, rest] -> match (x) < when <> -> rest >
  when exact <k: < 5> -> a < b
  when _ -> a > b >
;[kind].map(f)
let sum = (match (x) < when 1 -> 2 >) + (match (y) < when 1 -> 2 >) * 3
let last = match (x) < when 1 -> 2 >
(first)()
last = (match (x) < when 1 -> 2 >) ? -(match (x) < when 1 -> 2 >) : match (x) < when 1 -> 2 >`,
  "positions.js": `
async function* run(a, b) {
  out: for (const c of match (a) { when _ -> b }) match (a, b) {
    when 1, 2 -> { yield await c; continue out }
    when 2, _ -> total += 1;
    when 3, _ -> ({ a } = b)
    when 4, _ -> match (b) { when 1 -> { break } when _ -> {} }
    default -> { return }
  }
  [1].map(x => match (x) { when 1 -> 2 });
  (match (a) { when 1 -> f })();
  (match (a) { when 1 -> f });
  (match (a) { when 1 -> f }) || g();
  match ((a, b)) { when 1 -> f() }
  -1;
  if (a) match (b) < when 1 -> f() > else match (b) { when 1 -> g() };
  new (match (a) { when 1 -> A })();
  const value = match ({ a, b }) { when { a } -> { "text" } when _ -> { if (a) { b; } else throw a } };
  return \`a \${match (a) { when 1 -> "a" when _ -> "b" }} \${
    match (a) { when 1 -> { f(); } }}\` + match (a) { when [/* none */] -> 1 when { /* empty */ } -> 2 }.length
}
class Shape extends (match (kind) { when 1 -> A }) {
  #size = match (this.kind) < when this.#size -> { super.f(); } >;
  *[match (key) { when _ -> "k" }]() {}
  constructor() { match (a) { when 1 -> { super(); } default -> super(new.target) } }
}
export default match (a) { when 1 -> function () {} when 2 -> class {} when 3 -> x => y => z };`,
  "comments.js": `
const a = match (/* before */ x /* after */, y) /* opener */ {
  /** first */
  when 1, /* between */ 2 /* head */ -> /* body */ one // trailing
  when { // open
    a, // key
    // own line
    b,
  }, _ if (
    // why
    a && b
  ) -> // result
    two
  // prettier-ignore
  when [ 1,2 ], _   ->   three
  when "a" // first
    | "b" // second
    | "c", Empty(/* none */) -> {
    // inside
    four;
  }
  // at the end
};`,
  "types.ts": `
enum Kind { A }
export function size<T>(x: T, max: number): unknown {
  const a = (match (x) < when Kind.A -> f<T>(x) when 1 -> (f<T>) when 2 -> <T>x when 3 -> x as Set<T>
    when 6 -> f<T>( // why
      x).y
    when 4 -> new Map<T, T>() when 5 -> <U,>(y: U): U => y when <k = x as Set<T>> -> k! when n -> n < max >) as number;
  return match (x as unknown) { when ^max! -> { const b: typeof a = a; b satisfies number; } }!;
}
@(match (kind) { when 1 -> decorate }) class Service { constructor(@inject private a: string) {} }`,
  "elements.tsx": `
export const View = ({ state }: { state: State }) => <ul title={match (state) < when <title> -> title >}>
  {match (state) { when { items } -> items.map((item: Item) => match (item) < when <as: const Tag, text> -> <Tag>{text}</Tag> >)
    when _ -> <><li className="a-class-name-that-is-long">Nothing</li><li>at all</li></> }}
</ul>;`,
  "naïve 名前.js": `
const 名前 = "😀" + match (é) { when { 名前: 値, "\\u2028*/\`": ^é, __proto__: "'\\"" } -> 値 + "😀" };`,
};
