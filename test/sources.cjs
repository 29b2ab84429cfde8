/** Sources for the tests of every tool: the fixtures, and what can be made from them. */
const { basename } = require("node:path");
const { fixtures } = require("../fixtures/harness.cjs");
const awkward = require("./awkward.cjs");

const all = [
  ...fixtures.map(({ name, path, source, error }) => ({
    name: `${name}/${basename(path)}`,
    source,
    error,
  })),
  ...Object.entries(awkward).map(([name, source]) => ({ name, source })),
];

/** A seeded source of whole numbers below a bound, so that a failure can be repeated. */
function randomIntegers(seed) {
  return (bound) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return (seed >>> 8) % bound;
  };
}

/** `count` copies of `source`, each with a token deleted, two swapped, or the rest cut off. */
function damaged(source, count, seed = source.length) {
  const tokens = source.match(/\s*(?:[\w$]+|->|\S)/gu) ?? [];
  const below = randomIntegers(seed);
  return Array.from({ length: count }, (_, index) => {
    const at = below(tokens.length - 1);
    if (index % 3 === 0) return tokens.toSpliced(at, 1).join("");
    if (index % 3 === 1) return tokens.toSpliced(at, 2, tokens[at + 1], tokens[at]).join("");
    return tokens.slice(0, at).join("");
  });
}

/** The same program as people might save it, with the number of lines that each form adds on top. */
function savedForms(source) {
  return [
    ["a byte-order mark", `\uFEFF${source}`, 0],
    ["CRLF", source.replaceAll("\n", "\r\n"), 0],
    ["tabs", source.replace(/^ +/gm, (spaces) => "\t".repeat(spaces.length)), 0],
    ["a shebang", `#!/usr/bin/env node\n${source}`, 1],
    ["no final newline", source.trimEnd(), 0],
    ["accents, CJK and emoji", `// é 漢字 😀\n${source}`, 1],
  ];
}

const repeat = (count, write) => Array.from({ length: count }, (_, n) => write(n)).join("\n");

/** Programs at the sizes that the compiler promises to take. */
const large = {
  "5,000 arms": `export const f = (x) => match (x) {\n${repeat(
    5000,
    (n) => [`when ${n} -> 1`, `when { k${n}: a } -> a`, `when [b] if (b > ${n}) -> b`][n % 3],
  )}\n};\n`,
  "5,000 matches": `${repeat(5000, (n) => `export const f${n} = (x) => match (x) < when ${n} -> 1 >;`)}\n`,
  "50 levels": `export const f = (x) => ${"f(match (x) { when 1 -> { f(); ".repeat(50)}x${" } })".repeat(50)};\n`,
};

module.exports = {
  valid: all.filter(({ error }) => !error),
  invalid: all.filter(({ error }) => error),
  damaged,
  large,
  savedForms,
};
