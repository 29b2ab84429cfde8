const { execFileSync } = require("node:child_process");
const { runInNewContext } = require("node:vm");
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
    ["an empty object", {}, "{}"],
    ["an error", new RangeError("too far"), "RangeError: too far"],
    ["an error with no name", new (class NotFound extends Error {})("/a"), "NotFound: /a"],
    ["another realm's error", runInNewContext("new TypeError('far')"), "TypeError: far"],
    ["an error in a result", { error: new Error("no") }, "{ error: Error: no }"],
    ["a promise", Promise.resolve(1), "Promise (is `await` missing?)"],
    ["a map", new Map([[1, 2]]), "Map { … }"],
    ["a response", new Response(), "Response { … }"],
    [
      "an instance",
      new (class Point {
        x = 1;
      })(),
      "Point { x: 1 }",
    ],
    [
      "a key named constructor",
      { constructor: { name: "Map" } },
      '{ constructor: { name: "Map" } }',
    ],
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

test("its cause is the error that arrived, alone or among other values", () => {
  const error = new RangeError("too far");
  for (const subject of [error, [1, error], { ok: false, error }]) {
    expect(new MatchError(subject).cause).toBe(error);
  }
  expect(Object.keys(new MatchError(error))).toEqual([]);
  expect(new MatchError({ message: "no error" })).not.toHaveProperty("cause");
});

test("a log shows an abort by its name, and the stack of the first error", () => {
  const script = `const { MatchError } = require(${JSON.stringify(require.resolve(".."))});
    function giveUp() { return new DOMException("gave up", "AbortError"); }
    console.log(new MatchError(giveUp()));`;
  expect(execFileSync(process.execPath, ["-e", script], { encoding: "utf8" })).toMatch(
    /^MatchError: No arm matches AbortError: gave up\n[^]*\[cause\][^]*at giveUp/,
  );
});
