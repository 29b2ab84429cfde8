const { savedForms } = require("../../../test/sources.cjs");
const { useFormatter } = require("./formatter.cjs");

const format = useFormatter();

/** Each of these is what the plugin must make of the same code on one line. */
const layouts = {
  "one arm a line, in either spelling": `
const a = match (x) {
  when 1 | 2 or 3 -> "few"
  when <a: String> if (a) -> a
  default -> throw new Error()
};
const b = match (x, y) <
  when { a?, b = 1, ...rest }, [, ...] -> ({ a })
  when exact {}, Point { x: >= ^low } as p -> p
>;`,
  "long patterns": `
match (x) {
  when {
    status: 200,
    headers: { "content-type": String as type },
    body: Array,
  } -> read(type)
  when "monday" | "tuesday" | "wednesday"
    | "thursday" | "friday" -> work()
  when { type: "circle", radius: size }
    | { type: "square", side: size } -> size
}`,
  "long guards and bodies": `
const a = match (x) {
  when n if (
    isPositive(n) &&
    isWholeNumber(n) &&
    isSmallEnough(n)
  ) -> n
  when 1 ->
    computeTheAnswer(firstValue, secondValue)
  when 2 -> items.forEach((item) => {
    log(item);
  })
  when 3 -> (
    <p className="a-long-class-name">
      <b />
    </p>
  )
};`,
  "a comparison that must not close the angles": `
const a = match (x) <
  when 1 -> a > b
  when _ -> (
    theFirstOperandOfTheComparison >
    theSecondOperand
  )
>;`,
  "a match on the line of an arrow, a call, an operator or a JSX brace": `
items.map((item) => match (item) {
  when 1 -> 2
});
log(match (x) {
  when 1 -> 2
});
const a = b && match (x) {
  when 1 -> 2
};
const c = (
  <p>
    {match (x) {
      when 1 -> <b />
    }}
  </p>
);`,
  statements: `
match (x) {
  when 1 -> total += 1
  when 2 -> {
    go();
  }
  default -> {}
}
(match (x) {
  when 1 -> f
})();`,
  "a string as the value of a block": `
const a = match (x) {
  when 1 -> {
    log();
    "one";
  }
};`,
  "a match in a template": "\nconst a = `${match (x) { when 1 -> 2, default -> 3 }}`;",
};

test.each(Object.entries(layouts))("%s", async (_, layout) => {
  const oneLine = layout
    .replace(/\s+/g, " ")
    .replace(/(?<=>) (?=[<{]\S)| (?=<\/)/g, "")
    .replace("} (match", "}; (match");
  expect(await format(oneLine, { printWidth: 50 })).toBe(`${layout.slice(1)}\n`);
});

test("separators go; comments, ignored arms and single blank lines stay", async () => {
  const source = `match (x) { // first
    when 1->a, // trailing


    // prettier-ignore
    when [ 2 ]   ->   b;
    when 3 -> // why
    c
    // last
  };`;
  expect(await format(source)).toBe(`match (x) {
  // first
  when 1 -> a // trailing

  // prettier-ignore
  when [ 2 ]   ->   b
  when 3 ->
    // why
    c
  // last
}
`);
});

test("an ignored match or statement is left as it is", async () => {
  const source =
    "// prettier-ignore\nmatch (x) { when 1  -> a }\nf(\n  // prettier-ignore\n  match (x) <  when 1 -> a >,\n);\n";
  expect(await format(source)).toBe(source);
});

test("the user's options apply to patterns too", async () => {
  const source = `a = match (x) { when { "b": "c", d } -> { d; } when [firstElement, secondElement] -> { f(); } };`;
  const options = {
    printWidth: 30,
    useTabs: true,
    semi: false,
    singleQuote: true,
    bracketSpacing: false,
    trailingComma: "none",
    endOfLine: "crlf",
  };
  expect((await format(source, options)).split("\r\n")).toEqual([
    "a = match (x) {",
    "\twhen {'b': 'c', d} -> {",
    "\t\td;",
    "\t}",
    "\twhen [",
    "\t\tfirstElement,",
    "\t\tsecondElement",
    "\t] -> {",
    "\t\tf()",
    "\t}",
    "}",
    "",
  ]);
});

const messy = "const 名前 = match(x){\n  when{é:'😀'}->é\n};\n";
const tidy = 'const 名前 = match (x) {\n  when { é: "😀" } -> é\n};\n';

test.each(savedForms(messy))("a file saved with %s", async (_, source, addedLines) => {
  const lines = (await format(source)).replace("\uFEFF", "").split("\n");
  expect(lines.slice(addedLines).join("\n")).toBe(tidy);
});

test.each(["babel", "babel-flow", "babel-ts", "typescript", "flow", "acorn", "espree", "meriyah"])(
  "the %s parser",
  async (parser) => {
    expect(await format(messy, { parser, filepath: undefined })).toBe(tidy);
  },
);

test("code inside Markdown and Vue, and CSS inside an arm", async () => {
  const fence = (code) => `\`\`\`ts\n${code}\`\`\`\n`;
  expect(await format(fence(messy), { filepath: "a.md" })).toBe(fence(tidy));
  const script = (code) => `<script>\n${code}</script>\n`;
  expect(await format(script(messy), { filepath: "a.vue" })).toBe(script(tidy));
  expect(await format("match (x) { when 1 -> css`a{top:0}` }")).toContain("      top: 0;\n");
});

test("the cursor stays in its word", async () => {
  const cursorOffset = messy.indexOf("x)");
  const result = await format(messy, { cursorOffset }, "formatWithCursor");
  expect(result.cursorOffset).toBe(tidy.indexOf("x)"));
});

test("a range is formatted alone", async () => {
  const source = `f( 1 );\n${messy}g( 2 );\n`;
  const range = { rangeStart: source.indexOf("when"), rangeEnd: source.indexOf("->") };
  expect(await format(source, range)).toBe(`f( 1 );\n${tidy}g( 2 );\n`);
});

test.each([
  ["a mistake in a match", "a.js", "x = match (x) {\n  when 1 => 2 }", /missing-arrow\] \(2:10\)/],
  ["a block that looks like an object", "a.js", "x = match (x) { when a -> { a } }", /object-as/],
  ["what only Prettier refuses", "a.tsx", "match (x) { when 1 -> <a>></a> }", /\(1:26\)/],
])("%s is an error at its place", async (_, filepath, source, message) => {
  await expect(format(source, { filepath })).rejects.toThrow(message);
});
