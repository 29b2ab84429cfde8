// Published code calls these helpers in just these ways, so this file may only grow.
const { execFileSync } = require("node:child_process");
const { join } = require("node:path");
const { runInNewContext } = require("node:vm");
const { matchesSymbol, matchesValue, partsOf, raise } = require("..");

const refuse = () => {
  throw new Error("called");
};

test("the hook's key is registered", () => {
  expect(matchesSymbol).toBe(Symbol.for("match-syntax.matches"));
});

test("a class is never called, however it was made", () => {
  const es5 = (prepare) => {
    const Made = function () {
      refuse();
    };
    prepare(Made);
    return Made;
  };
  const classes = [
    class {
      static [Symbol.toStringTag] = "Tagged";
    },
    es5((Made) => (Made.prototype.method = refuse)),
    es5((Made) => (Made.prototype = { method: refuse })),
    es5((Made) => Object.setPrototypeOf(Made.prototype, Error.prototype)),
    es5((Made) => Object.defineProperty(Made, "prototype", { writable: false })),
  ];
  for (const Class of classes) {
    expect([matchesValue(Object.create(Class.prototype), Class), matchesValue({}, Class)]).toEqual([
      true,
      false,
    ]);
  }
});

test("a bare constructor matches its instances, and writes to no global", () => {
  const Legacy = new Function("leaked", "this.leaked = leaked");
  expect([matchesValue(new Legacy(), Legacy), matchesValue(1, Legacy)]).toEqual([true, false]);
  expect(globalThis).not.toHaveProperty("leaked");
});

test("values of another realm follow the same rule", () => {
  const foreign = runInNewContext(
    "({ String, Array, regExp: /a/g, isOne: function (n) { return n === 1 } })",
  );
  const results = [
    matchesValue("", foreign.String),
    matchesValue([], foreign.Array),
    matchesValue("a", foreign.regExp),
    matchesValue(1, foreign.isOne),
  ];
  expect(results).toEqual([true, true, true, true]);
});

test("a user's class is no built-in, whatever its name", () => {
  const Own = class String {};
  expect([
    matchesValue("", Own, "String", true),
    matchesValue(new Own(), Own, "String", true),
  ]).toEqual([false, true]);
});

test("a site keeps the first value that its fast path suits", () => {
  const site = {};
  const receiver = { limit: 2 };
  function isBelow(n) {
    return n < this.limit;
  }
  for (const unsuited of [String, Map, 1, { [matchesSymbol]: () => true }])
    matchesValue(1, unsuited, null, null, null, site);
  expect(matchesValue(1, isBelow, "is.below", null, receiver, site)).toBe(true);
  matchesValue(1, () => true, null, null, null, site);
  expect(site).toEqual({ known: isBelow, prototype: isBelow.prototype, hook: matchesSymbol });
});

test("partsOf passes what is falsy or an array, and raise throws", () => {
  expect([partsOf(0, "A"), partsOf([1], "A")]).toEqual([0, [1]]);
  expect(() => partsOf({}, "re.digits")).toThrow(/^re\.digits needs a matchesSymbol hook/);
  expect(() => raise(new RangeError())).toThrow(RangeError);
});

test("compiled code can load at most 1.3 kB, and Cons loads nothing else", () => {
  expect(
    execFileSync(process.execPath, [join(__dirname, "../../../bench/size.mjs")], {
      encoding: "utf8",
    }),
  ).toContain("Cons alone");
});
