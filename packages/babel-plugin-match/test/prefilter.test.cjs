// The quick test may say yes in vain, but never no to a file that needs the compiler.
const babel = require("@babel/core");
const { mayContainMatch } = require("../dist/parser");
const { compile, plugin } = require("./support/compile.cjs");

test.each([
  "y = x is 1",
  "y = x  is\n  String",
  "y = x /* c */ is /* c */ null",
  "y = f(x)is[1]",
  "y = x! is not undefined",
  "y = x++ is 1",
  "y = 1. is 1",
  "y = typeof x is a.b",
  "y = x is kind(a) && a",
  "y = x is expected;",
  "y = x is true as z ? z : 0",
  "y = x is null\nz()",
  "y = match (1) { when 1 -> x is null when _ -> 0 }",
  "return await x is _",
  "y = x as T is 1",
  "y = c ? f(x): x is String",
  "switch (y) { case f(x): x is String && g() }",
  'y = "it\'s" + x is 1',
  "y = /'/.test(s) && x is 1",
  "y = a / b is 1 // c",
  "y = `it's ${x is 1}`",
  "y = `\n// ${x is 1}`",
  "y = `\nit's` is String",
  "y = `${a}` is String",
  "y = `${a} ${x is 1}`",
  "y = `${f({}) is 1}`",
  'y = "${a}" is String',
  "y = /${a}/ is Object",
  "y = '`' + '${a}' is String",
  "y = 'a\\\nb' + x is 1",
  "y = <a>don't {x is 1}</a>",
  "y = <a>don't <b c={'d' + x is 1} /></a>",
  "y = <a>\n// {x is 1}</a>",
  "y = a\n  * b is 2",
  "/* it's\n * so */ y = x is 1",
  `y = [${"1, ".repeat(200)}"'", x is 1]`,
])("%j may hold an `is`", (source) => {
  expect(mayContainMatch(source)).toBe(true);
});

test.each([
  "// This is a comment, and it is (mostly) true.",
  "f(); // x is 1",
  "/**\n * `x` is `null`\n */",
  "/* Total is 5 */",
  'throw new Error("Name is Required")',
  "const text = `the value is ${x}`",
  "throw new Error(`${item.id} is taken`)",
  'fail(`The key "${key}" is Missing in ${file}`)',
  "<p>The rest is Free</p>",
  "function isText(value: unknown): value is string {}",
  "function isText(\n  value: unknown,\n): value is string {}",
  "const is = require('is'); is.text(a, is); Object.is(a, b); ({ is: 1 })",
])("%j holds none", (source) => {
  expect(mayContainMatch(source)).toBe(false);
});

test("a file that only seems to hold one is parsed once, or left to another plugin", () => {
  const source = "y = `${a}\nx is 1`;";
  expect(mayContainMatch(source)).toBe(true);
  expect(compile(source)).toBe(source);
  const other = () => ({ parserOverride: (_, options, parse) => parse("other", options) });
  expect(compile(source, { plugins: [other] })).toBe("other;");
  expect(compile(source, { presets: [() => ({ plugins: [other] })] })).toBe("other;");

  let parses = 0;
  const parse = (text, options) => (parses++, require("@babel/parser").parse(text, options));
  const counting = (api) => {
    const real = require(plugin)(api);
    return {
      ...real,
      parserOverride: (text, options) => real.parserOverride(text, options, parse),
    };
  };
  const { ast } = babel.transformSync(source, {
    configFile: false,
    plugins: [counting],
    ast: true,
  });
  expect([parses, ast.program.body.length]).toEqual([1, 1]);
});
