const { execFileSync } = require("node:child_process");
const { parse: babelParse } = require("@babel/parser");
const { analyze, findUseless, untyped } = require("../dist/internal");
const { parse } = require("../dist/parser");
const { compile, run } = require("./support/compile.cjs");

const repeat = (count, write, separator = "\n") =>
  Array.from({ length: count }, (_, index) => write(index)).join(separator);
const nest = (depth, wrap, core) => (depth === 0 ? core : wrap(nest(depth - 1, wrap, core), depth));
const arms = (write) => (count) =>
  `export const f = (x) => { const y = match (x) { ${repeat(count, write)} }; return y; };`;
const oneArm = (write) => (count) =>
  `export const f = (x) => match (x) { when ${write(count)} when _ -> -1 };`;
const upTo = (count) => [...Array(count).keys()];
const boxed = (depth) => nest(depth, (inner) => ({ a: inner }), 7);

// The limit, less the two levels of the innermost pattern.
const MOST_NESTED = 98;

const shapes = [
  {
    name: "number arms",
    size: 5000,
    write: arms((n) => `when ${n} -> ${n}`),
    input: 4999,
    result: 4999,
  },
  {
    name: "string arms",
    size: 5000,
    write: arms((n) => `when "k${n}" -> ${n}`),
    input: "k4999",
    result: 4999,
  },
  {
    name: "object arms",
    size: 5000,
    write: arms((n) => `when { id: ${n}, name } -> name`),
    input: { id: 4999, name: 1 },
    result: 1,
  },
  {
    name: "arms with their own keys",
    size: 5000,
    write: arms((n) => `when { k${n}: 1 } -> ${n}`),
    input: { k4999: 1 },
    result: 4999,
  },
  {
    name: "guarded arms",
    size: 5000,
    write: arms((n) => `when n if n === ${n} -> n`),
    input: 4999,
    result: 4999,
  },
  {
    name: "range arms",
    size: 5000,
    write: arms((n) => `when <= ${n} -> ${n}`),
    input: 4998.5,
    result: 4999,
  },
  {
    name: "arms with alternatives",
    size: 5000,
    write: arms((n) => `when ${n} | "${n}" -> ${n}`),
    input: "4999",
    result: 4999,
  },
  {
    name: "alternatives",
    size: 5000,
    write: oneArm((count) => `${repeat(count, (n) => `[${n}]`, " | ")} -> 1`),
    input: [4999],
    result: 1,
  },
  {
    name: "elements",
    size: 5000,
    write: oneArm((count) => `[${repeat(count, (n) => `Number as n${n}`, ", ")}] -> n0`),
    input: upTo(5000),
    result: 0,
  },
  {
    name: "elements with alternatives",
    size: 300,
    write: oneArm((count) => `[${repeat(count, () => "1|2", ", ")}] -> 1`),
    input: Array(300).fill(2),
    result: 1,
  },
  {
    name: "matches",
    size: 5000,
    write: (count) =>
      `export function f(x) { let sum = 0; ${repeat(count, (n) => `sum += Math.abs(match (x) { when { a } -> a when _ -> ${n} });`)} return sum; }`,
    input: { a: 1 },
    result: 5000,
  },
  ...Object.entries({
    bodies: (inner) => `match (x) < when { a: x } if x -> ${inner} when _ -> -1 >`,
    blocks: (inner) => `match (x) { when { a: x } -> { const y = (${inner}); y } when _ -> -1 }`,
    arguments: (inner) => `Math.abs(match (x) { when { a: x } -> ${inner} when _ -> -1 })`,
    guards: (inner) => `match (x) < when { a: x } if (${inner}) === 7 -> 7 when _ -> -1 >`,
    subjects: (inner) => `match (${inner}) < when { a } -> a >`,
  }).map(([place, wrap]) => ({
    name: `matches nested in ${place}`,
    size: 50,
    write: (depth) => `export const f = (x) => ${nest(depth, wrap, "x")};`,
    input: boxed(50),
    result: 7,
  })),
];

function coverageSteps(source) {
  const { scopes, typeNameOf } = analyze(parse(source, { sourceType: "module" }), {
    unreachable: false,
  });
  return scopes.matches.reduce(
    (sum, match) =>
      sum + findUseless(match, { domain: untyped, subjects: ["any"], typeNameOf }).steps,
    0,
  );
}

describe.each(shapes)("$size $name", ({ size, write, input, result }) => {
  const options = { compact: true, parserOpts: { plugins: ["typescript", "jsx"] } };

  test("compile and run", () => {
    expect(run(write(size), options).f(input)).toBe(result);
  });

  test("give output, and take steps, in proportion", () => {
    const [small, large] = [write(size / 50), write(size / 5)];
    expect(compile(large, options).length).toBeLessThan(13 * compile(small, options).length);
    expect(coverageSteps(write(size))).toBeLessThan(300_000 + 50 * write(size).length);
  });
});

test("plain code that looks like nested matches is read a polynomial number of times", () => {
  const tokensRead = (depth) => {
    let count = 0;
    // The parser asks for the input's characters, so a counting string sees all its work.
    const source = Object.assign(
      new String(nest(depth, (inner) => `match(a)\n{ when(b)\nif (() => { ${inner} }) c }`, "")),
      {
        charCodeAt(index) {
          count++;
          return String.prototype.charCodeAt.call(this, index);
        },
      },
    );
    expect(parse(source, {}, babelParse).program.body).toHaveLength(2);
    return count;
  };
  expect(tokensRead(20)).toBeLessThan(5 * tokensRead(10));
});

test.each([
  ["matches", (depth) => "match (x) { when _ -> ".repeat(depth) + "1" + " }".repeat(depth)],
  [
    "subjects",
    (depth) => "y = " + "match (".repeat(depth) + "1" + ") { when _ -> 1 }".repeat(depth),
  ],
  ["patterns", (depth) => `match (x) { when ${"[".repeat(depth)}${"]".repeat(depth)} -> 1 }`],
  [
    "callbacks",
    (depth) =>
      "xs.map((x) => [[[[match (x) { when _ -> ".repeat(depth) + "1" + " }]]]])".repeat(depth),
  ],
  ["negations", (depth) => `match (x) { when ${"not ".repeat(depth)}1 -> 1 }`],
  ["as", (depth) => `match (x) { when _ ${repeat(depth, (n) => `as a${n}`)} -> 1 }`],
])("%s nested past the limit get a diagnostic, in a 512 MB heap", (_, write) => {
  const script = `try { require(${JSON.stringify(require.resolve("./support/compile.cjs"))}).compile(require("fs").readFileSync(0, "utf8")) }
    catch (error) { console.log(error.message.split("\\n")[0]) }`;
  for (const depth of [101, 100_000]) {
    const printed = execFileSync(process.execPath, ["--max-old-space-size=512", "-e", script], {
      input: write(depth),
      encoding: "utf8",
    });
    expect(printed).toMatch(/\[match\/too-deep\] \(\d+:\d+\)/);
  }
});

test("nesting up to the limit compiles, to ES5 too", () => {
  const presets = [[require.resolve("@babel/preset-env"), { targets: "ie 11" }]];
  for (const { write } of shapes.filter(({ size }) => size === 50))
    expect(run(write(MOST_NESTED), { presets }).f(boxed(MOST_NESTED))).toBe(7);
});

test("a suspending match in a destructuring default has a limit on its arms", async () => {
  const write = (count) =>
    `export async function f(x) { const [y = match (x) { ${repeat(count, (n) => `when ${n} -> await ${n}`)} }] = []; return y; }`;
  await expect(run(write(200)).f(199)).resolves.toBe(199);
  expect(() => compile(write(201))).toThrow("match/too-many-arms");
});
