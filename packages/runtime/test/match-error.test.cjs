const { MatchError } = require("..");

const cycle = { name: "loop" };
cycle.self = cycle;
const revoked = Proxy.revocable({}, {});
revoked.revoke();
const refuse = () => {
  throw new Error("ran");
};

test.each(
  [
    ["a symbol", Symbol("s"), "Symbol(s)"],
    ["a bigint", 1n, "1n"],
    ["a string", 'a"b', '"a\\"b"'],
    ["an array", [1, [2, [3]], 4, 5, 6, 7, 8], "[1, [2, …], 4, 5, 6, …]"],
    ["a cycle", cycle, '{ name: "loop", self: { name: "loop", self: … } }'],
    ["a null prototype", Object.assign(Object.create(null), { a: null }), "{ a: null }"],
    ["a getter", Object.defineProperty({}, "a", { get: refuse, enumerable: true }), "{ a: … }"],
    ["its own toString", { toString: refuse }, "{ toString: function }"],
    ["a revoked proxy", revoked.proxy, "…"],
    ["a huge string", "x".repeat(1e7), `"${"x".repeat(119)}…`],
    ["a huge array", new Uint8Array(1e8), "[0, 0, 0, 0, 0, …]"],
  ].map(([name, value, text]) => ({ name, get: () => value, text })),
)("describes $name", ({ get, text }) => {
  expect(new MatchError(get()).message).toBe(`No arm matches ${text}`);
});

test("is a TypeError that holds its subject out of sight", () => {
  const error = new MatchError(cycle);
  expect(error).toBeInstanceOf(TypeError);
  expect(error.value).toBe(cycle);
  expect(Object.keys(error)).toEqual([]);
  expect(error.stack).toMatch(/^MatchError: No arm matches/);
});

test("a subclass has only its own instances", () => {
  class Special extends MatchError {}
  expect([
    new Special(1) instanceof MatchError,
    new MatchError(1) instanceof Special,
    null instanceof MatchError,
  ]).toEqual([true, false, false]);
});
