// Random patterns, each with a way to make subjects that are likely to match it.
const fc = require("fast-check");
const { Cons, Items, matchesSymbol } = require("@match-syntax/runtime");

/** Choices drawn from fast-check, so that a run is seeded. */
function chooser(seed) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 4096 });
  let drawn = 0;
  const below = (limit) => numbers[drawn++ % numbers.length] % limit;
  const pick = (options) => options[below(options.length)];
  const some = (least, most, make) =>
    Array.from({ length: least + below(most - least + 1) }, (_, index) => make(index));
  return { below, pick, some, chance: (oneIn) => below(oneIn) === 0 };
}

class Point {
  constructor(a) {
    this.a = a;
  }
}

/** What the code in random patterns may use. All that runs is recorded in `log`. */
function createScope(log) {
  return {
    Cons,
    Items,
    Point,
    Kind: { One: 1, Text: "a" },
    note: (label, value) => (log.push(label), value),
    isSmall: (value) => (log.push("isSmall"), typeof value === "number" && value < 2),
    Boxed: { [matchesSymbol]: (value) => (log.push("Boxed"), value instanceof Point && [value.a]) },
  };
}

const literals = [
  "0",
  "-0",
  "+0",
  "1",
  "2",
  "1.5",
  "1n",
  '"a"',
  '"b"',
  '""',
  "true",
  "false",
  "null",
  "undefined",
  "NaN",
  "Infinity",
];
const evaluate = (text) => new Function(`return ${text}`)();
const primitives = [...literals.map(evaluate), -1, 3, 2n, "ab", "a/b", "c"];
const keys = ["a", "b", "length"];

function randomValue(random, depth = 2) {
  const inner = () => randomValue(random, depth - 1);
  if (depth === 0 || random.chance(2)) return random.pick(primitives);
  return random.pick([
    () => random.some(0, 3, inner),
    () => Object.fromEntries(random.some(0, 2, () => [random.pick(keys), inner()])),
    () => new Point(inner()),
    () => new Cons(inner(), null),
    () => new Map([[random.pick(keys), inner()]]),
    () => randomValue,
  ])();
}

/** A pattern that binds exactly `names`. Few keys and literals are used, so that arms overlap. */
function randomPattern(random, names, depth) {
  const { pick, chance, some, below } = random;
  const anything = () => randomValue(random);
  const label = () => `"p${below(100)}"`;
  const of = (text, example = anything) => ({ text, example });
  const inner = (own) => {
    const { text, example } = randomPattern(random, own, depth - 1);
    return of(/ (?:or|and|as|\|) |^not |^[A-Z]\w*$/.test(text) ? `(${text})` : text, () =>
      chance(8) ? anything() : example(),
    );
  };
  const share = (count) => {
    const shares = Array.from({ length: count }, () => []);
    for (const name of names) pick(shares).push(name);
    return shares;
  };

  function literal() {
    const text = pick(chance(2) ? ["1", "2", '"a"', '"b"'] : literals);
    return of(text, () => evaluate(text));
  }

  function array() {
    const shares = share(names.length > 0 ? 1 + below(3) : below(4));
    const restAt = chance(3) ? shares.findIndex((own) => own.length < 2) : -1;
    const parts = shares.map((own, index) => (index === restAt ? of(`...${own}`) : inner(own)));
    const example = () =>
      parts.flatMap((part, index) => (index === restAt ? some(0, 2, anything) : [part.example()]));
    return of(`[${parts.map(({ text }) => text).join(", ")}]`, example);
  }

  function object(prefix = chance(8) ? "exact " : "") {
    const shares = share(names.length > 0 ? 1 + below(3) : below(3));
    const rest = !prefix && shares.at(-1)?.length === 1 && chance(5) ? [`...${shares.pop()}`] : [];
    const properties = shares.map((own, index) => {
      const key = chance(2) ? keys[index] : pick(keys);
      const hasDefault = own.length === 1 && chance(5);
      const { text, example } = hasDefault ? of(`${own} = note(${label()}, 1)`) : inner(own);
      const written = chance(10) ? `[note(${label()}, "${key}")]` : key;
      return { key, example, text: `${written}${chance(8) ? "?" : ""}: ${text}` };
    });
    const body = [...properties.map(({ text }) => text), ...rest].join(", ");
    const example = () =>
      Object.fromEntries(properties.map((property) => [property.key, property.example()]));
    return of(prefix + (chance(3) ? `<${body}>` : `{ ${body} }`), example);
  }

  /** The patterns for whole collections. Only an entry, or the name of a whole rest, can bind. */
  function collection() {
    const item = inner([]);
    const items = () => some(0, 3, item.example);
    const [first, ...others] = names;
    const each = /^[<>=]/.test(item.text) ? `(${item.text})[]` : `${item.text}[]`;
    const entry = () =>
      wrapped(
        (text) => `{ ${pick(['"a"', `[note(${label()}, "a")]`])} => ${text} }`,
        (value) => new Map([["a", value]]),
      );
    const rest = () => {
      const head = inner(others);
      const tail = `${pick([each, `[${item.text}] | []`])}${first ? ` as ${first}` : ""}`;
      const isArray = chance(2);
      const values = () => [head.example(), ...items()];
      return isArray
        ? of(`[${head.text}, ...${tail}]`, values)
        : of(`Items(${head.text}, ...${tail})`, () => new Set(values()));
    };
    const record = () => {
      const listed = inner(names);
      return of(`{ a: ${listed.text}, *: ${item.text} }`, () => ({
        a: listed.example(),
        ...items(),
      }));
    };
    return pick([entry, rest, record, ...(first ? [] : [() => of(`(${each})`, items)])])();
  }

  function joined(operator, parts) {
    return of(parts.map(({ text }) => text).join(` ${operator} `), () => pick(parts).example());
  }

  function wrapped(write, make) {
    const { text, example } = inner(names);
    return of(write(text), () => make(example()));
  }

  function bound() {
    const { text, example } = inner(names.slice(1));
    return of(`${text} as ${names[0]}`, example);
  }

  const leaves = [
    [
      ...Array(6).fill(literal),
      () => of("_"),
      () => of(pick(["String", "Number", "Boolean", "BigInt", "Function", "Array", "Object"])),
      () =>
        of(
          `${pick(["<", "<=", ">", ">="])} ${pick(["0", "1", "1.5", "2n", '"b"', `^note(${label()}, 1)`])}`,
        ),
      () =>
        of(
          pick([
            "Point",
            "Kind.One",
            "Kind.Text",
            "^isSmall",
            "Boxed",
            "=== Kind.One",
            `^note(${label()}, "a")`,
          ]),
        ),
      () => of(pick(["/a/g", "/b/y", "`a${_}`", "`a`", '`${"a" | ""}/${_}`'])),
    ],
    [
      () => of(names[0]),
      () => of(names[0]),
      () => of(pick([`/(?<${names}>a)?b/`, `\`\${${names}}b\``, `\`a\${${names}}/\${_}\``])),
    ],
  ][names.length];
  if (leaves && (depth <= 0 || chance(3))) return pick(leaves)();
  if (depth <= 0) return bound();
  return pick([
    array,
    array,
    collection,
    object,
    object,
    object,
    () =>
      joined(
        pick(["or", "|"]),
        some(2, 3, () => inner(names)),
      ),
    () => joined("and", share(2).map(inner)),
    () => (names.length > 0 ? bound() : wrapped((text) => `not ${text}`, anything)),
    pick([
      () =>
        wrapped(
          (text) => `Boxed(${text})`,
          (value) => new Point(value),
        ),
      () =>
        wrapped(
          (text) => `Point { a: ${text} }`,
          (value) => new Point(value),
        ),
      () =>
        wrapped(
          (text) => `Cons(${text}, ${pick(["_", "null", "...", "_, _"])})`,
          (value) => new Cons(value, null),
        ),
    ]),
  ])();
}

/** How many random cases a property runs. Set MATCH_RUNS for a longer hunt. */
const runs = (usual) => Number(process.env.MATCH_RUNS ?? usual);

/** Checks `property(random)` on seeded choices. */
const forRandomCases = (count, property) =>
  fc.assert(
    fc.asyncProperty(
      fc.noShrink(fc.noBias(fc.nat())),
      async (seed) => void (await property(chooser(seed))),
    ),
    { seed: 2026, numRuns: runs(count), includeErrorInReport: true },
  );

module.exports = { createScope, forRandomCases, randomPattern, randomValue };
