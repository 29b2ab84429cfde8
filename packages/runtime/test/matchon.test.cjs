const { match, on } = require("@match-syntax/runtime/matchon");

const fits = (types, ...values) =>
  match(
    on(types, () => true),
    on(() => false),
  )(...values);

class Parent {}
class Child extends Parent {}

test("the first rule that fits gets all the arguments, and this", () => {
  const route = match(
    on("Number", () => "number"),
    on(" String ,*", function (...values) {
      return [this.name, ...values];
    }),
    on((...values) => values.length),
  );
  expect({ name: "app", route }.route("/", 1)).toEqual(["app", "/", 1]);
  expect(route(1, 2, 3)).toBe(3);
});

test("the count is exact, and an explicit undefined counts", () => {
  expect([fits("*"), fits("*", undefined), fits("*", 1, 2)]).toEqual([false, true, false]);
  expect([fits(""), fits("", undefined)]).toEqual([true, false]);
});

test.each([
  [null, "Null", "Object"],
  [undefined, "Undefined", "Null"],
  ["a", "String", "string"],
  [1n, "BigInt", "Number"],
  [[], "Array", "Object"],
  [Object.create(null), "Object", "Null"],
  [new Child(), "Child", "Parent"],
  [new (class {})(), "Object", "Function"],
  [{ constructor: Date }, "Object", "Date"],
  [{ [Symbol.toStringTag]: "Date" }, "Object", "Date"],
  [async () => {}, "Function", "Object"],
  [function* () {}, "Function", "AsyncFunction"],
  [async function* () {}, "AsyncGeneratorFunction", "GeneratorFunction"],
])("value %# has its name and not another", (value, name, otherName) => {
  expect([fits(name, value), fits(otherName, value)]).toEqual([true, false]);
});

test("async and generator functions are branches", async () => {
  const run = match(
    on("Number", async (n) => n),
    on(function* (value) {
      yield value;
    }),
  );
  expect([await run(1), ...run("a")]).toEqual([1, "a"]);
});

test("no fit is an Error that lists the types", () => {
  expect(() => match()({}, "a")).toThrow(new Error("No pattern matched <Object,String>"));
});

test.each([
  [() => on("String"), "on: branch must be a function, but got undefined"],
  [() => on(String, () => 1), "on: types must be names between commas"],
  [() => on("String,", () => 1), "on: types must be names between commas"],
  [() => match(() => 1), "match: argument 1 must be a rule built with on"],
])("%s is refused", (call, message) => {
  expect(call).toThrow(message);
});
