const assert = require("node:assert/strict");
const { hasDistinctTags } = require("../dist/coverage/tags");
const { analyze, findUseless, untyped } = require("../dist/internal");
const { parse } = require("../dist/parser");
const { run } = require("./support/compile.cjs");
const { tryArm } = require("./support/interpreter.cjs");
const {
  createScope,
  forRandomCases,
  randomPattern,
  randomValue,
} = require("./support/random-patterns.cjs");

function randomMatch(random) {
  const width = random.pick([1, 1, 2]);
  const isArrayLiteral = width === 2 && random.chance(2);
  const arms = random.some(1, 7, (index) => {
    const names = ["x", "y", "z"].slice(0, random.pick([0, 0, 1, 2, 3]));
    const split = width === 1 ? names.length : random.below(names.length + 1);
    const shares = [names.slice(0, split), names.slice(split)].slice(0, width);
    const isWhole = isArrayLiteral && random.chance(4);
    const patterns = (isWhole ? [names] : shares).map((own) =>
      randomPattern(random, own, random.below(4)),
    );
    const texts = patterns.map(({ text }) => text).join(", ");
    const verdict = random.chance(2);
    const guard = random.chance(4) ? ` if note("guard ${index}", ${verdict})` : "";
    return {
      names,
      passes: !guard || verdict,
      text: `when ${isArrayLiteral && !isWhole ? `[${texts}]` : texts}${guard} -> [${index}, ${names}]`,
      example: () =>
        [0, 1].map((at) => (patterns[at] ? patterns[at].example() : randomValue(random))),
    };
  });
  const [open, close] = random.pick(["{}", "<>"]);
  const subjects = isArrayLiteral ? "[s, t]" : ["s", "t"].slice(0, width);
  const text = `match (${subjects}) ${open}\n${arms.map((arm) => `  ${arm.text}\n`).join("")}${close}`;
  return {
    arms,
    text,
    subjectsOf: (inputs) => (isArrayLiteral ? [inputs] : inputs.slice(0, width)),
  };
}

test("compiled code and the interpreter agree, and no dead arm is taken", async () => {
  const seen = { matched: 0, unmatched: 0, dead: 0 };
  await forRandomCases(500, (random) => {
    const { arms, text, subjectsOf } = randomMatch(random);
    const source = `import { Cons } from "@match-syntax/runtime";
export const returned = (s, t) => ${text};
export const assigned = (s, t) => { const result = ${text}; return result; };
export const inline = (s, t) => [String(1), ${text}][1];`;
    const log = [];
    const scope = createScope(log);
    const globals = Object.fromEntries(Object.entries(scope).filter(([name]) => name !== "Cons"));
    const compiled = run(source, { globals, match: { unreachable: "off", pitfalls: "off" } });
    const { scopes, diagnostics } = analyze(parse(source, { sourceType: "module" }));
    const [match] = scopes.matches;
    const isDead = (node) =>
      diagnostics.some(({ start, end }) => start === node.start && end === node.end);
    seen.dead += diagnostics.length;

    function interpret(inputs) {
      for (const [index, arm] of match.arms.entries()) {
        const found = tryArm(arm, subjectsOf(inputs), source, scope);
        if (!found) continue;
        assert.ok(
          ![arm, ...found.taken].some(isDead),
          `Reported dead, but taken: arm ${index} of\n${text}`,
        );
        if (arm.guard) log.push(`guard ${index}`);
        if (arms[index].passes)
          return [index, ...arms[index].names.map((name) => found.bindings[name])];
      }
      return "MatchError";
    }

    for (let turn = 0; turn < 30; turn++) {
      const inputs = random.pick(arms).example();
      const expected = { result: interpret(inputs), log: log.splice(0) };
      seen[expected.result === "MatchError" ? "unmatched" : "matched"]++;
      for (const [form, choose] of Object.entries(compiled)) {
        let result;
        try {
          result = choose(...inputs);
        } catch (error) {
          result = error.name === "MatchError" ? error.name : error;
        }
        const context = { form, text, inputs };
        assert.deepEqual({ ...context, result, log: log.splice(0) }, { ...context, ...expected });
      }
    }
  });
  // The property means little unless each outcome is common.
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(100);
});

test("the quick proof that no arm is dead agrees with the search", async () => {
  let proved = 0;
  await forRandomCases(2000, ({ pick, some }) => {
    const tag = () =>
      some(1, 2, () =>
        pick(["0", "-0", "1", "1n", '"1"', "true", "false", "null", "undefined", "NaN"]),
      ).join(" | ");
    const usual = pick([
      (text) => text,
      (text) => `{ a: ${text} }`,
      (text) => `exact { b: String, a: { a: ${text} } }`,
    ]);
    const odd = () =>
      pick([
        "_",
        "Boolean",
        "{ a }",
        `{ b: ${tag()} }`,
        `{ a?: ${tag()} }`,
        `{ a: ${tag()}, a: String }`,
        `{ a: 2, b: ${tag()} }`,
      ]);
    const arms = some(
      1,
      4,
      () => `when ${pick([true, true, true, false]) ? usual(tag()) : odd()} -> 0`,
    );
    const { scopes, typeNameOf } = analyze(parse(`match (x) { ${arms.join(" ")} }`));
    const [match] = scopes.matches;
    if (!hasDistinctTags(match)) return;
    proved++;
    expect(findUseless(match, { domain: untyped, subjects: ["any"], typeNameOf }).useless).toEqual(
      [],
    );
  });
  expect(proved).toBeGreaterThan(200);
});

test("`is` and the interpreter agree, wherever it stands", async () => {
  const seen = { true: 0, false: 0 };
  await forRandomCases(200, (random) => {
    const names = ["x", "y"].slice(0, random.below(3));
    const { text, example } = randomPattern(random, names, 1 + random.below(3));
    const test = `s is ${names.includes(text) ? `const ${text}` : text}`;
    const source = `export const chosen = (s) => ${test} ? [${names}] : false;
export const enclosed = (s) => [${test} && [${names}]][0];
export function branched(s) { if (${test}) return [${names}]; return false; }
export function looped(s) { while (${test}) return [${names}]; return false; }
export const guarded = (s) => match (0) { when _ if ${test} -> [${names}] when _ -> false };`;
    const log = [];
    const globals = createScope(log);
    const compiled = run(source, { globals, match: { pitfalls: "off" } });
    const [{ pattern }] = analyze(parse(source, { sourceType: "module" })).scopes.tests;

    for (let turn = 0; turn < 20; turn++) {
      const subject = random.chance(4) ? randomValue(random) : example();
      const found = tryArm({ patterns: [pattern] }, [subject], source, globals);
      const result = found ? names.map((name) => found.bindings[name]) : false;
      const expected = { result, log: log.splice(0) };
      seen[Boolean(found)]++;
      for (const [form, decide] of Object.entries(compiled)) {
        const context = { form, text, subject };
        const actual = { result: decide(subject), log: log.splice(0) };
        assert.deepEqual({ ...context, ...actual }, { ...context, ...expected });
      }
    }
  });
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(500);
});
