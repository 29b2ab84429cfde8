const { languageOf, parseForTool } = require("babel-plugin-match/internal");
const sources = require("../../../test/sources.cjs");
const { meaning, useFormatter } = require("./formatter.cjs");

const format = useFormatter();

const read = (source, name) => parseForTool(source, languageOf(name), { tokens: true });
const commentsOf = (source, name) =>
  read(source, name)
    .comments.flatMap(({ value }) => value.match(/\w+/g) ?? [])
    .sort();

const styles = [
  {},
  { printWidth: 20, semi: false, singleQuote: true, trailingComma: "none", useTabs: true },
  { printWidth: 300, bracketSpacing: false, quoteProps: "consistent", arrowParens: "avoid" },
];

test.each(sources.valid)("$name keeps its meaning and comments", async ({ name, source }) => {
  for (const style of styles) {
    const options = { filepath: name, ...style };
    const once = await format(source, options);
    expect(meaning(once, name)).toBe(meaning(source, name));
    expect(commentsOf(once, name)).toEqual(commentsOf(source, name));
    expect(await format(once, options)).toBe(once);
  }
});

function outcome(source, name) {
  try {
    return meaning(source, name);
  } catch {
    return "refused";
  }
}

/** Formatting either fails at a place, or changes nothing about whether and how the code compiles. */
async function expectSafe(source, name) {
  const result = await format(source, { filepath: name }).catch((error) => error);

  if (typeof result === "string") {
    expect({ source, after: outcome(result, name) }).toEqual({
      source,
      after: outcome(source, name),
    });
  } else {
    expect({ source, ...result }).toMatchObject({
      source,
      name: "SyntaxError",
      loc: { start: { line: expect.any(Number), column: expect.any(Number) } },
    });
  }
}

test("a fixture that the compiler refuses is not mended by formatting", async () => {
  expect(sources.invalid.length).toBeGreaterThan(10);
  for (const { name, source } of sources.invalid) await expectSafe(source, name);
});

test("broken source gives a located error, or is formatted safely", async () => {
  for (const { name, source } of sources.valid) {
    for (const broken of sources.damaged(source, 6)) await expectSafe(broken, name);
  }
});

describe.each([" /* NOTE */ ", " // NOTE\n", "\n// NOTE\n"])("the comment %j", (comment) => {
  const tests = [
    'if ((a) is | { "b" => c, [d] => (1 | 2)[], *: E[] } as const F && !(c is [...G[] as h] && h)) F;',
    "throw (j + 1) is > 1 and not 2 ? !(l is M | N) : o is p.q;",
  ].join("\n");
  const arms = [
    "x = match (a, b) < when <c: [d, , ...e], f? = 1, ...g> as h, `${_}` if (h) -> (c > d);",
    "when not -1 | > 2 and ^(i).j, K(L {}, [], M()) -> throw n, when exact { [o]: (=== P) }, const Q -> { Q; }",
    "default -> match (r) { when _ -> <s /> } >;",
  ].join("\n");

  test.each(Object.entries({ arms, tests }))(
    "is kept between any two tokens of %s",
    async (_, source) => {
      const expected = meaning(source, "code.js");
      let kept = 0;
      for (const { start } of read(source, "code.js").tokens) {
        const commented = source.slice(0, start) + comment + source.slice(start);
        // Some line breaks, and any text in a template, change the program.
        if (outcome(commented, "code.js") !== expected) continue;
        const once = await format(commented);
        expect([commented, once.split("NOTE").length]).toEqual([commented, 2]);
        expect([once, outcome(once, "code.js")]).toEqual([once, expected]);
        expect([commented, await format(once)]).toEqual([commented, once]);
        kept++;
      }
      expect(kept).toBeGreaterThan(60);
    },
  );
});

test.each(Object.entries(sources.large))("%s", async (_, source) => {
  const formatted = await format(source);
  expect(formatted.split("when").length).toBe(source.split("when").length);
});
