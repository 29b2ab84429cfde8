const support = require("../../babel-plugin-match/test/support/random-patterns.cjs");
const { meaning, useFormatter } = require("./formatter.cjs");

const format = useFormatter();

/** An expression with `is` in it. Every operand is in parentheses, for the formatter to remove. */
function randomExpression(random, depth) {
  const { pick, below } = random;
  const operand = () =>
    depth > 0 ? `(${randomExpression(random, depth - 1)})` : pick(["s", "({})"]);
  const pattern = (...names) => support.randomPattern(random, names, below(4)).text;
  const is = () => `${operand()} is ${pick(["", "| "])}${pattern()}`;
  const [open, close] = pick(["{}", "<>"]);
  return pick([
    is,
    is,
    is,
    () => `${operand()} is [${pattern("x", "y")}] && (x || y)`,
    () => `${operand()} ${pick(["===", "<", ">", "|", "+", "in", ","])} ${operand()}`,
    // Prettier regroups `a || (b || c)`, so no such chain is made.
    () => `${operand()} ${pick(["&&", "||", "??"])} (${is()})`,
    () => `${pick(["!", "typeof ", "t = ", "() => ", "async () => await "])}${operand()}`,
    () => `${operand()}${pick([".a", "()", " ? s : t"])}`,
    () => `match (s) ${open} when ${pattern()} if ${operand()} -> ${operand()}
      when ${pattern("z")} -> [z, ${operand()}] ${close}`,
  ])();
}

test("random patterns and tests keep their meaning, and a second run changes nothing", async () => {
  let count = 0;
  await support.forRandomCases(120, async (random) => {
    const statement = () =>
      `${random.pick(["", "t = "])}(${randomExpression(random, random.below(3))});`;
    const source = `export let t;\n${statement()}\n${statement()}`;
    const filepath = random.pick(["a.js", "a.ts"]);
    const options = { filepath, printWidth: random.pick([10, 40, 200]), semi: random.chance(2) };
    const once = await format(source, options);
    const isSame = meaning(once, filepath) === meaning(source, filepath);
    expect(isSame ? "" : `${source}\nbecame\n${once}`).toBe("");
    expect(await format(once, options)).toBe(once);
    count += source.split(" is ").length - 1;
  });
  expect(count).toBeGreaterThan(200);
});
