const assert = require("node:assert/strict");
const { MatchError } = require("@match-syntax/runtime");
const { parse } = require("../dist/parser");
const { forEachChild, testsInChain } = require("../dist/tree/walk");
const { run, transform } = require("./support/compile.cjs");
const { tryArm } = require("./support/interpreter.cjs");
const { forRandomCases } = require("./support/random-patterns.cjs");
const { randomProgram } = require("./support/random-programs.cjs");

/** What random programs use. Everything that can be observed goes to `log`. */
function createWorld() {
  const log = [];
  const sum = (items) => items.reduce((total, item) => total + item, 0) % 5;
  function Box(...items) {
    this.n = sum(items);
    this.self = this;
  }
  Box.prototype.add = function (...items) {
    log.push(["add", this.n, ...items]);
    return sum(items);
  };
  Box.prototype.tag = function (_texts, ...items) {
    return this.add(...items);
  };
  const box = new Box(1);
  const note = (label, value) => (log.push([label, value]), value);
  const globals = {
    Box,
    box,
    note,
    sum: (items) => sum(note("sum", items)),
    list: [],
    counts: { c: 0 },
    later: [],
    loud: { toString: () => note("toString", "text") },
    keyOf: (n) => note("key", n % 2 ? "n" : "m"),
    pickBox: (n) => (note("box", n), box),
    maybeBox: (n) => (note("maybe", n) % 2 ? box : null),
  };
  return { log, globals };
}

function drain(generator) {
  let step = generator.next();
  while (!step.done) step = generator.next(step.value);
  return step.value;
}

/** Runs a program, and then the closures that it kept. */
async function observe(start) {
  const { log, globals } = createWorld();
  const outcomeOf = async (action) => {
    try {
      return await action();
    } catch (error) {
      return String(error);
    }
  };
  log.push(await outcomeOf(() => start(globals)));
  for (const closure of globals.later.slice(0, 50)) log.push(await outcomeOf(closure));
  return log;
}

function interpret(pattern, subject, v) {
  const source = `match (_) { when ${pattern} -> 1 }`;
  const [arm] = parse(source).program.body[0].expression.arms;
  return tryArm(arm, [subject], source, { v })?.bindings;
}

const options = { unreachable: "off", pitfalls: "off" };
const es5 = [[require.resolve("@babel/preset-env"), { targets: "ie 11" }]];

test.each([
  { name: "as it is compiled", count: 150, presets: [] },
  { name: "under preset-env", count: 40, presets: es5 },
])("a match keeps its meaning in any position, $name", async ({ count, presets }) => {
  let effects = 0;
  await forRandomCases(count, async (random) => {
    const { real, plain } = randomProgram(random);
    const isAsync = random.chance(2);
    const source = isAsync
      ? `export async function main(given) { ${real.replaceAll("SUSPEND", "await")} }`
      : `export function* main(given) { ${real.replaceAll("SUSPEND", "yield")} }`;

    const expected = await observe((globals) => {
      const scope = { ...globals, test: interpret, MatchError };
      const body = `"use strict"; return function* (given) { ${plain.replaceAll("SUSPEND", "yield")} }`;
      return drain(
        new Function(...Object.keys(scope), body)(...Object.values(scope)).call({ n: 2 }, 3),
      );
    });
    const actual = await observe((globals) => {
      const started = run(source, { globals, presets, match: options }).main.call({ n: 2 }, 3);
      return isAsync ? started : drain(started);
    });
    effects += expected.length;
    assert.deepEqual({ source, log: actual }, { source, log: expected });
  });
  expect(effects).toBeGreaterThan(count * 10);
});

/** The expressions that hold a match, other than as the whole of an assigned value. */
function expressionsAround(node, found = []) {
  const holdsMatch = (each) => JSON.stringify(each).includes('"MatchExpression"');
  const isAround =
    /Expression$|^TemplateLiteral$/.test(node.type) &&
    !/^(?:Match|Assignment|ArrowFunction|Class)/.test(node.type);
  if (isAround && holdsMatch(node) && !isScopeOfTest(node)) found.push(node);
  forEachChild(node, (child) => expressionsAround(child, found));
  return found;
}

/** An `is`, or the expression that its bindings belong to. Either may become a function. */
const isScopeOfTest = (node) => testsInChain(node?.test ?? node).length > 0;

const keyOf = ({ type, start, end }) => `${type} ${start}-${end}`;

function childrenOf(node) {
  const children = [];
  forEachChild(node, (child) => children.push(child));
  return children;
}

test("the code around a match that does not suspend is unchanged", async () => {
  let compared = 0;
  await forRandomCases(50, (random) => {
    const body = randomProgram(random).real.replaceAll("SUSPEND", "");
    const source = `export async function main(given) { await given; ${body} }`;
    const written = parse(source, { sourceType: "module" });
    const { ast } = transform(source, { ast: true, code: false, match: options });
    const compiled = new Map();
    (function collect(node) {
      compiled.set(keyOf(node), node);
      forEachChild(node, collect);
    })(ast.program);

    // An arm that cannot be reached may be left out.
    const arms = [];
    (function collect(node) {
      if (node.type === "MatchArm") arms.push(node);
      else forEachChild(node, collect);
    })(written.program);
    const isInArm = ({ start }) => arms.some((arm) => arm.start <= start && start < arm.end);

    for (const node of expressionsAround(written.program).filter((each) => !isInArm(each))) {
      const [before, after] = [node, compiled.get(keyOf(node))].map(childrenOf);
      const describe = (child, index) =>
        before[index]?.type === "MatchExpression" || isScopeOfTest(before[index])
          ? "match"
          : keyOf(child);
      assert.deepEqual(
        { source, parts: after.map(describe) },
        { source, parts: before.map(describe) },
      );
      compared++;
    }
  });
  expect(compared).toBeGreaterThan(50);
});
