// Random programs for the migration's property test. Each defines `run(x, log)`.
const fc = require("fast-check");

const prelude = `"use strict";
const ONE = 1, isBig = (n) => n > 1, digits = /\\d/, Kind = Object.freeze({ A: "a" });
class Box { constructor(a) { this.a = a; } }
const pair = (first, second) => [first, second];
`;

/** The subjects that every program is run on, as code that stands after the prelude. */
const subjects = `[0, -0, 1, 2, NaN, 1n, "", "a", "b", "ab1", true, false, null, undefined, isBig, digits, Box,
  [], [1], [1, "a"], ["a", 2, 2], [undefined], [{ a: 1 }], {}, { a: 1 }, { a: undefined }, { a: null, b: "a" },
  { a: "a", b: 2 }, { a: { a: 1 }, b: 0 }, { b: [1] }, { name: "a" }, { length: 1 }, new Box(2)]`;

function createChoices(generate) {
  const upTo = (max) => generate(() => fc.noBias(fc.nat(max)));
  const pick = (...options) => {
    const option = options[upTo(options.length - 1)];
    return typeof option === "function" ? option() : option;
  };
  const some = (min, max, make) => Array.from({ length: min + upTo(max - min) }, make);
  let count = 0;
  return { upTo, pick, some, effect: (value = "x") => `log(${count++}, ${value})` };
}

function randomSwitch(choices, depth) {
  const { upTo, pick, some, effect } = choices;
  const tests = ["0", "-0", "1", "2", "1n", '"a"', "`b`", '""', "null", "undefined", "true"];
  tests.push("ONE", "Kind.A", "isBig", "digits", "Box", effect("2"), effect("NaN"), "(x = 2)");
  const nextTest = () => (upTo(60) === 0 ? "NaN" : tests.splice(upTo(tests.length - 1), 1)[0]);
  const jump = () => pick("break;", "break;", "continue;", "break loop;", `return ${effect()};`);
  const statement = () =>
    pick(
      () => `${effect()};`,
      () => `${effect("[this, arguments.length, result]")}; // note`,
      () => `/* note */ ${effect("`a\n    b`")};`,
      () => `if (round) ${jump()}`,
      () => `if (round) { ${effect()}; ${jump()} } else { ${effect()}; }`,
      () => `try { ${effect()}; ${jump()} } finally { ${effect()}; }`,
      () => `for (const step of [1, 2]) { ${effect("step")}; ${pick("break;", "continue;")} }`,
      () => `{ const local = round; ${effect("local")}; }`,
      () => `var hoisted = ${effect()};`,
      () => pick(`${effect("await x")};`, `${effect("typeof shared")};`),
      () => (depth > 0 ? randomSwitch(choices, depth - 1) : ";"),
    );
  const value = () =>
    pick(effect(), "{ x }", "(1, 2)", "[round]", "-1", "function () {}", "`a\n b`");
  const fails = `throw new Error(${effect('"thrown"')});`;
  const ending = pick(
    () => () => pick(`return ${value()};`, `return ${value()};`, fails),
    () => () => pick(`result = ${value()}; break;`, `result = ${effect()}; break;`, fails),
    () => () => pick("break;", "break;", "break;", "break;", jump, jump, ""),
  );
  const most = pick(0, 2);
  const body = () => {
    const text = [...some(0, most, statement), ending()].join("\n");
    return pick(text, `{\n${text}\n}`);
  };
  const labels = some(1, 5, () => `case ${nextTest()}:`);
  if (upTo(3) > 0) labels.splice(pick(labels.length, upTo(labels.length)), 0, "default:");
  const cases = labels.map((label) => `${label} ${upTo(4) === 0 ? "" : body()}`);
  const shared = upTo(15) === 0 ? 'case "ab1": let shared = 1; break;' : "";
  return `switch (${pick("x", effect(), "x?.a")}) {\n${shared}${cases.join("\n")}\n}`;
}

function switchProgram(generate) {
  const choices = createChoices(generate);
  const after = choices.pick(`${choices.effect("result")};`, "return result;");
  return `${prelude}async function run(x, log) {
    loop: for (const round of [0, 1]) {
      let result;
      ${randomSwitch(choices, 1)}
      ${after}
    }
  }`;
}

function randomPattern(choices, depth, selections) {
  const { pick, some, effect } = choices;
  const inner = () => randomPattern(choices, depth - 1, selections);
  const plain = () => randomPattern(choices, depth - 1);
  const select = (pattern) => {
    if (!selections) return pattern;
    const name = pick("", `"s${selections.length}"`);
    selections.push(name);
    return `P.select(${[name, pattern].filter(Boolean)})`;
  };
  const leaf = () =>
    pick(
      () => pick("0", "-0", "1", "NaN", "1n", '"a"', "true", "null", "undefined", "ONE", "Kind.A"),
      () =>
        `P.${pick("_", "string", "number", "boolean", "bigint", "nullish", "nonNullable", "array()")}`,
      () =>
        `P.string.${pick('startsWith("a")', 'endsWith("1")', 'includes("b")', "regex(/\\d/g)", "minLength(2)", "length(1)", "optional()")}`,
      () =>
        `P.number.${pick("gt(0)", "between(1, 2)", "int()", "finite()", "positive().lte(1)", "or(null)")}`,
      () =>
        pick(
          "P.instanceOf(Box)",
          () => select("P._"),
          () => select("P.string"),
        ),
      () => (selections ? `P.when(${pick("isBig", "(v) => v", `(a) => ${effect("a")}`)})` : "2"),
    );
  if (depth === 0) return leaf();
  const object = () =>
    `{ ${pick([], ["a"], ["a"], ["b"], ["a", "b"], ["name"], ["length"]).map((key) => `${key}: ${inner()}`)} }`;
  return pick(
    leaf,
    object,
    object,
    () => `[${some(0, 2, inner)}]`,
    () =>
      pick(
        () => `[${inner()}, ...P.array()]`,
        () => `[...P.array(${plain()}), ${inner()}]`,
        () => `P.array(${plain()})`,
      ),
    () =>
      pick(
        () => `P.union(${plain()}, ${plain()})`,
        () => `P.intersection(${inner()}, ${inner()})`,
      ),
    () =>
      pick(
        () => `P.not(${plain()})`,
        () => `P.optional(${inner()})`,
        () => select(inner()),
      ),
  );
}

function randomHandler(choices, depth, selections = []) {
  const { pick, effect } = choices;
  const isNamed = selections.length > 0 && !selections.includes("");
  const [parameters, used] = isNamed
    ? pick(["{ s0 }", "s0"], ["{ s0: a }, x", "[a, x]"])
    : pick(
        ["", "x"],
        ["", "[a, b]"],
        ["v", "{ v }"],
        ["x", "x"],
        ["a", "[a, b]"],
        ["_", "_"],
        ["v, whole", "[v, whole]"],
        ["{ a }", "a"],
        ["{ b: v, a = 3 }", "[v, a]"],
        ["V", "V"],
      );
  const value = () => effect(used);
  return pick(
    () => `(${parameters}) => ${value()}`,
    () => `(${parameters}) => ({ found: ${value()}, self: this })`,
    () => `(${parameters}) => { ${value()}; }`,
    () => `(${parameters}) => { // note\n const local = ${value()}\n return [local] }`,
    () => `(${parameters}) => { if (${value()}) return 1; return ${effect()}; }`,
    () =>
      `function (${parameters}) { return ${pick(value, value, value, "this", "arguments.length")}; }`,
    () => pick("pair", "isBig", `() => { throw new Error(${effect('"thrown"')}); }`),
    () => `(${parameters}) => ${depth > 0 ? randomChain(choices, depth - 1) : value()}`,
  );
}

function randomChain(choices, depth) {
  const { pick, some, effect } = choices;
  const predicate = () =>
    pick("isBig", "(v) => v", `(x) => ${effect()}`, "(b) => b === a || b", "() => b");
  const link = (tests) => {
    const selections = [];
    const text = tests(selections);
    return `${text}, ${randomHandler(choices, depth, selections)})`;
  };
  const links = some(1, 3, () =>
    link((selections) =>
      pick(
        () => `.with(${randomPattern(choices, 2, selections)}`,
        () => `.with(${randomPattern(choices, 1, selections)}`,
        () => `.with(${randomPattern(choices, 1, selections)}, ${predicate()}`,
        () => `.with(${randomPattern(choices, 0)}, ${randomPattern(choices, 1)}`,
        () => `.when(${predicate()}`,
      ),
    ),
  );
  const ending = pick(".exhaustive()", ".run()", () => `.otherwise(${randomHandler(choices, 0)})`);
  return `match(${pick("x", "x", effect())})\n${links.join("\n")}\n${ending}`;
}

function chainProgram(generate) {
  const choices = createChoices(generate);
  const chain = randomChain(choices, 1);
  const test = `isMatching(${randomPattern(choices, 2)}, x)`;
  const body = choices.pick(
    `return ${chain};`,
    `const result = ${chain}; return [result];`,
    `${chain}; return 1;`,
    `return [${chain}?.length, !${test}];`,
  );
  return `${prelude}const { match, isMatching, P } = require("ts-pattern");
  async function run(x, log) { const a = "outer a", b = "outer b"; ${body} }`;
}

module.exports = { chainProgram, subjects, switchProgram };
