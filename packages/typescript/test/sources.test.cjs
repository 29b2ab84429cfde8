/** Files as people save them, broken files and big files. */
const { createProject, errorsIn, readCases, versions } = require("./project.cjs");

const sample = `type Größe = { 名前: "😀" | "b"; "*/\`'\\"\\u2028": 1; __proto__: number };
export const 値 = (größe: Größe) => "😀" + match (größe) {
  when { 名前: "😀", "*/\`'\\"\\u2028": one, __proto__: Number as n } -> "😀" + one + n.wrong
  // @ts-expect-error
  when { 名前: \`*/\\\`\${_}\` } -> 1
};`;

const spaced = sample.replace(/(match|when|->|as|\(größe\)|,|\{(?= 名)) /g, "$1 /* } -> */ ");

const variants = {
  "plain.ts": sample,
  "bom.ts": `\uFEFF${sample}\n`,
  "crlf.ts": sample.replaceAll("\n", "\r\n"),
  "cr.ts": sample.replaceAll("\n", "\r"),
  "tabs.ts": sample.replaceAll("\n  ", "\n\t"),
  "shebang.ts": `#!/usr/bin/env node\n${sample}`,
  "comments.ts": spaced,
  "utf16.ts": `\uFEFF${sample}`,
  "a b/it's `é` $$.mts": sample,
};

function positionOf(text, word) {
  const lines = text
    .replace("\uFEFF", "")
    .split(word)[0]
    .split(/\r\n?|\n/);
  return { line: lines.length, column: lines.at(-1).length + 1 };
}

test.each(versions)("TypeScript %s places errors alike however a file is saved", (version) => {
  const files = { ...variants, "utf16.ts": Buffer.from(variants["utf16.ts"], "utf16le") };
  const errors = errorsIn(createProject(version, files).matchTsc().output);
  for (const [file, text] of Object.entries(variants)) {
    expect(errors.filter((error) => error.file === file)).toEqual([
      {
        file,
        ...positionOf(text, "match "),
        code: 990001,
        message: expect.stringContaining('`when { 名前: "b" }`'),
      },
      {
        file,
        ...positionOf(text, "wrong"),
        code: 2339,
        message: expect.stringContaining("'number'"),
      },
    ]);
  }
});

describe("broken source", () => {
  /** Deletes a token, swaps two, or cuts the file off, the same way on every run. */
  function* damaged(text, count) {
    const tokens = text.split(/(?<=[^\w\s]|\s)(?=\S)|(?<=\w)(?=[^\w\s])/);
    for (let index = 0; index < count; index++) {
      const at = (index * 7919 + 13) % (tokens.length - 1);
      const changes = [
        [at, 1],
        [at, 2, tokens[at + 1], tokens[at]],
        [at, Infinity],
      ];
      yield tokens.toSpliced(...changes[index % 3]).join("");
    }
  }

  const cases = readCases();
  const functions = Object.entries(cases)
    .filter(([name]) => name.endsWith(".ts"))
    .flatMap(([, text]) => {
      const [header, ...parts] = text.split(/^(?=export )/m);
      return parts.filter((part) => part.includes("match (")).map((part) => ({ header, part }));
    });
  const files = Object.fromEntries(
    functions
      .flatMap(({ header, part }) => [...damaged(part, 9)].map((text) => header + text))
      .map((text, index) => [`${index}.ts`, text]),
  );

  test.each(["5.9", "7"])(
    "gets located errors from TypeScript %s, and never a crash",
    (version) => {
      const project = createProject(version, { ...files, "expect.ts": cases["expect.ts"] });
      const syntax = errorsIn(project.matchTsc().output);
      expect(syntax.length).toBeGreaterThan(50);
      // Types are checked only once no file has a syntax error.
      for (const { file } of syntax) project.write(file, "");
      const semantic = errorsIn(project.matchTsc().output);
      expect(semantic.some(({ code }) => code === 990001)).toBe(true);
      for (const { file, line, message } of [...syntax, ...semantic].filter(
        ({ file }) => file in files,
      )) {
        expect(message).not.toMatch(/\$\$|matchSyntax/);
        expect(line).toBeLessThanOrEqual(files[file].split("\n").length);
      }
    },
  );

  test("a mistake in a match has the compiler's message", () => {
    const project = createProject("5.9", {
      "a.ts": "match (1) {\n  when 1 => 2\n}",
      "b.ts": "match (1) { when _ -> 1 }\nconst = 1;",
    });
    expect(errorsIn(project.matchTsc().output)).toEqual([
      {
        file: "a.ts",
        line: 2,
        column: 10,
        code: 990000,
        message: expect.stringContaining("[match/missing-arrow]"),
      },
      {
        file: "b.ts",
        line: 2,
        column: 7,
        code: 990008,
        message: expect.stringContaining("[match/syntax]"),
      },
    ]);
  });
});

describe("size, under a heap of 512 MB", () => {
  const lines = (count, write) =>
    Array.from({ length: count }, (_, index) => write(index)).join("\n");
  const nested = (depth) =>
    depth === 0 ? "n.wrong" : `[match (n) { when ${depth} -> 0 when n -> ${nested(depth - 1)} }]`;
  const files = {
    "literals.ts": `declare const n: ${lines(5001, (i) => `| ${i}`)};\nmatch (n) {\n${lines(5000, (i) => `when ${i} -> n`)}\n}`,
    "objects.ts": `declare const o: { a: number; b: string };\nmatch (o) {\n${lines(5000, (i) => `when { a: ${i}, b } -> b.length`)}\n}`,
    "guards.ts": `declare const n: number;\nmatch (n) {\n${lines(5000, (i) => `when x if x > ${i} -> x`)}\n}`,
    "union.ts": `declare const u: ${lines(501, (i) => `| { kind: "k${i}"; v: ${i} }`)};\nmatch (u) {\n${lines(500, (i) => `when { kind: "k${i}", v } -> v`)}\n}`,
    "matches.ts": lines(
      5000,
      (i) =>
        `export const f${i} = (b: boolean) => match (b) { when true -> 1 ${i === 4999 ? "" : "when false -> 0"} };`,
    ),
    "nested.ts": `declare const n: number;\nexport const deep = ${nested(50)};`,
  };

  test.each(["5.9", "7"])("TypeScript %s finds the one mistake in each big file", (version) => {
    const errors = errorsIn(createProject(version, files).matchTsc().output);
    expect(
      errors.map(({ file, message }) => [file, message.replace(/^.*Add | \[match.*$/g, "")]),
    ).toEqual([
      ["guards.ts", "`when _`."],
      ["literals.ts", "`when 5000`."],
      ["matches.ts", "`when false`."],
      ["nested.ts", "Property 'wrong' does not exist on type 'number'."],
      ["objects.ts", "`when _`."],
      ["union.ts", '`when { kind: "k500" }`.'],
    ]);
  });

  test.each([30, 200])("a table of %i enum tags narrows as a short match does", (count) => {
    const arms = lines(count, (i) => `when { op: Op.K${i}, v${i} } -> v${i}.toFixed()`);
    const text = `enum Op { ${lines(count + 1, (i) => `K${i},`)} }
type Step = ${lines(count + 1, (i) => `| { op: Op.K${i}; v${i}: number }`)};
export const rest = (step: Step | null) => match (step) {\n${arms}\nwhen null -> "" when last -> last.v${count}.toFixed() };
export const nested = (box: { step: Step }) => match (box) {\n${arms.replaceAll(/\{.*\}/g, "{ step: $& }")}\nwhen { step } -> step.v${count} };
export const guarded = (step: Step) => match (step) {\n${arms.replace("->", "if v0 ->")}\nwhen last -> last.op === Op.K0 ? last.v0 : last.v${count} };
export const whole = (step?: Step) => match (step) {\n${arms}\nwhen { op: Op.K${count} } -> step.v${count}.wrong };`;
    const errors = errorsIn(createProject("7", { "a.ts": text }).matchTsc().output);
    expect(errors.map(({ message }) => message)).toEqual([
      expect.stringContaining("Add `when undefined`."),
      "Property 'wrong' does not exist on type 'number'.",
    ]);
  });

  test("an expression that is too deep gets a diagnostic", () => {
    const deep = `match (1) { when _ -> 1 }\n${"[".repeat(20_000)}${"]".repeat(20_000)}`;
    const { output } = createProject("7", { "a.ts": deep }).matchTsc();
    expect(output).toMatch(/^a\.ts\(1,1\): error TS990008: This file nests too deeply/);
  });

  test.each(versions)("TypeScript %s reports matches that nest too deeply", (version) => {
    const deep = `export const n = ${"match (1) { when _ -> ".repeat(3000)}0${" }".repeat(3000)};`;
    expect(errorsIn(createProject(version, { "a.ts": deep }).matchTsc().output)).toEqual([
      expect.objectContaining({ code: 990000, message: expect.stringContaining("match/too-deep") }),
    ]);
  });

  test("a search that is too long is no proof", () => {
    // Nine pigeons do not fit in eight holes, so some hole is shared, but no short proof shows it.
    const pigeons = [..."abcdefghi"];
    const arms = pigeons.flatMap((one, index) =>
      pigeons
        .slice(index + 1)
        .map((other) => lines(8, (hole) => `when { ${one}: ${hole}, ${other}: ${hole} } -> 0`)),
    );
    const type = `Record<${pigeons.map((name) => `"${name}"`).join(" | ")}, ${lines(8, (hole) => `| ${hole}`)}>`;
    const project = createProject("5.9", {
      "a.ts": `declare const loft: ${type};\nmatch (loft) {\n${arms.join("\n")}\n}`,
    });
    expect(errorsIn(project.matchTsc().output).map(({ code }) => code)).toEqual([990006]);
  });
});
