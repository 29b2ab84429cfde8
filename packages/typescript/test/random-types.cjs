// Random types with their values listed, and random patterns that suit them.

const { Cons } = require("@match-syntax/runtime");

/** What the types and patterns name. Babel compiles this same text for the run. */
const prelude = `
export enum Level { Low = 10, High = 11 }
export class Base { constructor(public a: boolean) {} }
export class Sub extends Base { c: string | null = null }
export class Twin { constructor(public a: boolean) {} }
export const isText = (value: unknown): value is string => typeof value === "string";
export const isPresent = <T,>(value: T): value is NonNullable<T> => value != null;
export const coin = (value: unknown): boolean => String(JSON.stringify(value)).length % 2 === 0;
`;
const names = "Level, Base, Sub, Twin, isText, isPresent, coin";

/** A type with more values is made anew. */
const MAX_VALUES = 150;
const absent = Symbol("absent");

const product = (lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);

/** Numbers from a linear congruential generator, so that a seed always gives the same case. */
function createRandom(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return {
    below,
    pick: (options) => options[below(options.length)],
    chance: (oneIn) => below(oneIn) === 0,
    some: (least, most, make) =>
      Array.from({ length: least + below(most - least + 1) }, (_, at) => make(at)),
  };
}

/**
 * A type has its `text`, its `values`, and `pattern(sub, bind)`, which writes a pattern for it given
 * ways to write one for a part and to name a binding. Of a wide type, one value is listed for each case that the patterns tell apart.
 */
function createTypes(random, { Base, Sub, Twin }) {
  const { pick, chance, some } = random;
  const leaf = (text, values, patterns) => ({ text, values, pattern: () => pick(patterns) });
  const flags = [true, false];
  const boolean = leaf("boolean", flags, ["true", "false", "Boolean"]);
  const subs = flags.flatMap((a) => [null, "b"].map((c) => Object.assign(new Sub(a), { c })));
  const leaves = [
    boolean,
    leaf("null", [null], ["null", "^isPresent"]),
    leaf("undefined", [undefined], ["undefined", "^isPresent"]),
    leaf("string | null", ["a", "b", "z", null], ["null", "String", '"a"', "^isPresent"]),
    leaf('"a" | "b"', ["a", "b"], ['"a"', '"b"', "String", "^isText"]),
    leaf("1 | 2", [1, 2], ["1", "2", "Number", "> 1"]),
    leaf("string", ["a", "b", "z"], ['"a"', '"b"', "String", "^isText", "/a/"]),
    leaf('"on:a" | "on:b" | "off"', ["on:a", "on:b", "off"], ['"off"', '"on:a"', "`on:${_}`"]),
    leaf("number", [0, 1, 1.5, 2, 3, 10, 11, 12, NaN], ["1", "Number", "<= 1", "> 1"]),
    leaf("Level", [10, 11], ["Level.Low", "Level.High", "Number"]),
    leaf("Sub", subs, ["Sub", "Base", "Sub { c: null }", "Base { a: true }"]),
    leaf("Base", [...flags.map((a) => new Base(a)), ...subs], ["Base", "Sub", "Base { a: false }"]),
    leaf(
      "Twin",
      flags.map((a) => new Twin(a)),
      ["Twin", "Twin { a: true }", "Object"],
    ),
    leaf("Error", [new Error(), new TypeError(), new RangeError()], ["Error", "TypeError"]),
  ];

  function object(depth, tag) {
    const keys = pick([["a"], ["b"], ["a", "b"], ["a", "b"]]);
    const fields = keys.map((key) => ({ key, type: type(depth - 1), isOptional: chance(4) }));
    if (tag) fields.unshift({ key: "kind", type: leaf(`"${tag}"`, [tag], [`"${tag}"`]) });
    const held = fields.map(({ type, isOptional }) =>
      isOptional ? [...type.values, undefined, absent] : type.values,
    );
    const entries = (row) =>
      fields.map(({ key }, at) => [key, row[at]]).filter(([, value]) => value !== absent);
    const property = ({ key, type, isOptional }, sub, bind) => {
      if (isOptional && bind && chance(6)) return `${key}: ${bind()} = 1`;
      if (isOptional && chance(3)) return `${key}: undefined`;
      return `${key}${isOptional && chance(4) ? "?" : ""}: ${sub(type)}`;
    };
    return {
      text: `{ ${fields.map(({ key, type, isOptional }) => `${key}${isOptional ? "?" : ""}: ${type.text}`).join("; ")} }`,
      values: product(held).map((row) => Object.fromEntries(entries(row))),
      pattern(sub, bind) {
        const written = fields.filter(() => !chance(4)).map((field) => property(field, sub, bind));
        if (bind && chance(12)) return `{ ${[...written, `...${bind()}`].join(", ")} }`;
        return `${chance(30) ? "exact " : ""}{ ${written.join(", ")} }`;
      },
    };
  }

  function tuple(depth) {
    const items = some(1, 2, () => type(depth - 1));
    const lists = items.map(({ values }) => values);
    const isLastOptional = chance(5);
    const shorter = isLastOptional ? product(lists.slice(0, -1)) : [];
    return {
      text: `[${items.map(({ text }) => `(${text})`).join(", ")}${isLastOptional ? "?" : ""}]`,
      values: [...product(lists), ...shorter, ...shorter.map((row) => [...row, undefined])],
      pattern: (sub, bind) =>
        pick([
          () => `[${items.map((item) => sub(item)).join(", ")}]`,
          () => `[${items.map((item) => sub(item)).join(", ")}]`,
          () => `[${sub(items[0])}, ...${bind?.() ?? ""}]`,
          () => `[..., ${sub(items.at(-1))}]`,
          () => `[${sub(items[0])}, ...(${sub(items.at(-1), false)})[]]`,
        ])(),
    };
  }

  function array() {
    const item = pick(leaves.filter(({ values }) => values.length <= 4));
    return {
      text: `${chance(3) ? "readonly " : ""}(${item.text})[]`,
      values: [0, 1, 2, 3].flatMap((length) => product(Array(length).fill(item.values))),
      pattern: (sub, bind) =>
        pick([
          () => `[${some(0, 2, () => sub(item)).join(", ")}]`,
          () => `[${sub(item)}, ...]`,
          () => `[...${bind?.() ?? ""}, ${sub(item)}]`,
          () => "Array",
          () => `(${sub(item, false)})[]`,
          () => `(${sub(item, false)})[]`,
          () => `[${sub(item)}, ...(${sub(item, false)})[]${bind ? ` as ${bind()}` : ""}]`,
          () => `Items(${sub(item)}, ...)`,
        ])(),
    };
  }

  function record() {
    const item = pick(leaves.filter(({ values }) => values.length <= 4));
    const rows = [0, 1, 2].flatMap((length) => product(Array(length).fill(item.values)));
    return {
      text: `Record<string, ${item.text}>`,
      values: rows.map((row) => Object.fromEntries(row.map((value, at) => [`key${at}`, value]))),
      pattern: (sub) => `{ *: ${sub(item, false)} }`,
    };
  }

  function map() {
    const item = pick(leaves.filter(({ values }) => values.length <= 4));
    return {
      text: `Map<string, ${item.text}>`,
      values: [new Map(), ...item.values.map((value) => new Map([["k", value]]))],
      pattern: (sub) => `${pick(["", "Map "])}{ "k" => ${sub(item)} }`,
    };
  }

  function list() {
    const item = pick(leaves.filter(({ values }) => values.length <= 3));
    const prepend = (tails) => [
      null,
      ...product([item.values, tails]).map((parts) => new Cons(...parts)),
    ];
    return {
      text: `List<${item.text}>`,
      values: prepend(prepend(prepend([null]))),
      pattern: (sub, bind) =>
        pick([
          () => "null",
          () => `Cons(${sub(item)}, ${bind?.() ?? "_"})`,
          () => `Cons(${sub(item)}, null)`,
        ])(),
    };
  }

  const union = (members) => ({
    text: members.map(({ text }) => text).join(" | "),
    values: members.flatMap(({ values }) => values),
    pattern: (sub, bind) => pick(members).pattern(sub, bind),
  });

  function type(depth) {
    if (depth === 0) return pick(leaves);
    const made = pick([
      () => pick(leaves),
      () => object(depth),
      () => object(depth),
      () => tuple(depth),
      array,
      () => (chance(2) ? list() : array()),
      () => pick([record, record, map])(),
      () => union([array(), array()]),
      () => union(some(2, 3, () => type(depth - 1))),
      () => union([object(depth), pick(leaves)]),
      () => union(some(2, 3, (at) => object(depth, `k${at}`))),
    ])();
    return made.values.length <= MAX_VALUES ? made : type(depth);
  }

  return type;
}

/** Writes one arm's patterns, and notes the names that they bind. */
function createPatternWriter({ below, chance }) {
  const bindings = [];
  const bind = () => `x${bindings.push(`x${bindings.length}`) - 1}`;
  function write(type, mayBind = true) {
    const own = (canBind) =>
      type.pattern(
        (part, partMayBind = true) => (chance(5) ? "_" : write(part, canBind && partMayBind)),
        canBind ? bind : undefined,
      );
    const roll = below(20);
    if (roll < 4) return mayBind ? bind() : "_";
    if (roll < 5 && mayBind) {
      const name = bind();
      return `((${own(false)} as ${name}) | (${own(false)} as ${name}))`;
    }
    if (roll < 6) return `(${own(false)} | ${own(false)})`;
    if (roll < 7) return `not (${own(false)})`;
    if (roll < 8) return `(${own(mayBind)} and ${own(mayBind)})`;
    return roll < 11 && mayBind ? `(${own(true)} as ${bind()})` : own(mayBind);
  }
  return { bindings, write };
}

/** A match over one or two subjects. `inputs` lists every combination of their values. */
function randomMatch(seed, scope) {
  const random = createRandom(seed);
  const { pick, chance, some } = random;
  const createType = createTypes(random, scope);
  const types = chance(4)
    ? [createType(chance(2) ? 1 : 0), createType(0)]
    : [createType(pick([1, 2, 2]))];
  const isTuple = types.length > 1 && chance(2);
  const isUnknown = chance(8);
  const arms = some(1, 5, () => {
    const { bindings, write } = createPatternWriter(random);
    const patterns = types.map((type) => write(type)).join(", ");
    return { pattern: isTuple ? `[${patterns}]` : patterns, bindings, hasGuard: chance(12) };
  });
  const parameters = types.map((_, at) => `s${at}`);
  return {
    seed,
    parameters,
    types: types.map(({ text }) => (isUnknown ? "unknown" : text)),
    subject: isTuple ? `[${parameters}]` : parameters.join(", "),
    arms,
    inputs: product(types.map(({ values }) => values)),
    isUnknown,
  };
}

/** A value as TypeScript source. A spread keeps an object literal from the check for excess keys. */
function writeValue(value) {
  if (typeof value === "string") return JSON.stringify(value);
  if (Object(value) !== value) return String(value);
  if (Array.isArray(value)) return `tuple(${value.map(writeValue).join(", ")})`;
  if (value instanceof Cons) return `cons(${writeValue(value.head)}, ${writeValue(value.tail)})`;
  if (value instanceof Map) return `map(${[...value.values()].map(writeValue)})`;
  if (value instanceof Error) return `new ${value.name}()`;
  const fields = `{ ${Object.entries(value)
    .map(([key, part]) => `${key}: ${writeValue(part)}`)
    .join(", ")} }`;
  return `{ ...${fields} }`;
}

module.exports = { names, prelude, randomMatch, writeValue };
