const caseMatch = require("@match-syntax/runtime/case-match");

const { match, matcher, matchSingleKey, matchType } = caseMatch;
const symbol = Symbol("tag");
const echo = (...values) => values;

test("match is the default export, and all share one fallback key", () => {
  expect(caseMatch.default).toBe(match);
  expect(typeof match.default).toBe("symbol");
  for (const other of [matchType, matchSingleKey, matcher, matcher(echo)]) {
    expect(other.default).toBe(match.default);
  }
});

test.each(["a", 1, symbol, true])("match calls the case of %p with the tag", (tag) => {
  expect(match(tag, { [tag]: echo, [match.default]: "fallback" })).toEqual([tag]);
});

test("a case holding undefined wins, and an inherited one does not", () => {
  const cases = { a: undefined, [match.default]: echo };
  expect(match("a", cases)).toBeUndefined();
  expect(match("constructor", cases)).toEqual(["constructor"]);
});

test("matchType passes the object", () => {
  const action = { type: "add", amount: 1 };
  expect(matchType(action, { add: echo })[0]).toBe(action);
  expect(matchType(Object.create(action), { add: "inherited" })).toBe("inherited");
});

test("matchSingleKey passes the value", () => {
  expect(matchSingleKey({ ok: 1, [symbol]: 2 }, { ok: echo })).toEqual([1]);
  expect(matchSingleKey({ other: 3 }, { [match.default]: echo })).toEqual([3]);
});

test.each(["tag", "discriminator"])("matcher reads the %s that parse returns", (key) => {
  const matchFirst = matcher(([first, ...body]) => ({ [key]: first, body }));
  expect(matchFirst(["sum", 1, 2], { sum: ([a, b]) => a + b })).toBe(3);
});

test.each([
  [() => match("x", {}), 'Unmatched case: "x"'],
  [() => match(symbol, {}), "Unmatched case: Symbol(tag)"],
  [() => match("__proto__", { [match.default]: 1 }), "__proto__ is not a valid tag"],
  [() => match("x"), "Expected an object of cases, given undefined"],
  [() => matchType(1, {}), "Expected object, given 1"],
  [() => matchType({ kind: "a" }, {}), `Missing property 'type' on object { kind: "a" }`],
  [() => matchSingleKey(null, {}), "Expected object, given null"],
  [() => matchSingleKey({}, {}), "Expected an object with a single key, found: {"],
  [() => matchSingleKey({ [symbol]: 1 }, { [symbol]: 2 }), "with a single key, found: {}"],
  [() => matchSingleKey({ a: 1, b: 2 }, {}), "with a single key, found: { a: 1, b: 2 }"],
  [() => matcher("type"), 'matcher: parse must be a function, but got "type"'],
  [() => matcher(() => null)(1, {}), "matcher: the result of parse must be { tag, body }"],
])("%s is a TypeError that shows the value", (call, message) => {
  expect(call).toThrow(message);
  expect(call).toThrow(TypeError);
});
