/** A pattern on its way from ts-pattern's notation to ours, and how it is written. */

export interface Property {
  key: string;
  /** The key as it is written. */
  text: string;
  value: Pattern;
}

type Shape =
  | { kind: "any" }
  /** A test with no parts. Only `undefined` itself accepts `undefined`. */
  | { kind: "test"; text: string }
  | { kind: "object"; properties: Property[] }
  | { kind: "array"; items: Pattern[] }
  | { kind: "or" | "and"; patterns: Pattern[] }
  | { kind: "not" | "optional" | "each" | "rest"; pattern: Pattern };

export type Pattern = Shape & {
  /** The name that the arm binds to the value. */
  name?: string;
};

export interface Naming {
  /** Whether the arm uses a variable from outside that has this name. */
  isFree(name: string): boolean;
  /** Takes a name that hides nothing. */
  freshName(base: string): string;
}

/** How tightly each form binds. */
const levels = { as: 0, or: 1, and: 2, not: 3, primary: 4 };
type Written = [text: string, level: number];

function acceptsUndefined(pattern: Pattern): boolean {
  switch (pattern.kind) {
    case "any":
    case "optional":
      return true;
    case "test":
      return pattern.text === "undefined";
    case "or":
      return pattern.patterns.some(acceptsUndefined);
    case "and":
      return pattern.patterns.every(acceptsUndefined);
    case "not":
      return !acceptsUndefined(pattern.pattern);
    case "object":
    case "array":
    case "each":
    case "rest":
      return false;
  }
}

const declare = (name: string): string => (/^[A-Z]/.test(name) ? `const ${name}` : name);

function writeProperty({ key, text, value }: Property, naming: Naming): string {
  if (value.kind === "optional" && !value.name) {
    const inner = writePattern(value.pattern, naming);
    return inner === text && value.pattern.kind === "any" ? `${text}?` : `${text}?: ${inner}`;
  }
  const bindKey = (name: string): string => (name === text ? text : `${text}: ${declare(name)}`);
  // ts-pattern asks that the key exists. Of our patterns, only a plain binding does.
  if (acceptsUndefined(value)) {
    const binding = bindKey(
      value.name ?? naming.freshName(`_${key.replace(/[^\w$]/g, "") || "key"}`),
    );
    return value.kind === "any"
      ? binding
      : `${binding}, ${text}: ${writePattern({ ...value, name: undefined }, naming)}`;
  }
  // `{ a: String }` binds `a` when the arm uses that name.
  if (
    value.kind === "test" &&
    /^[A-Z][\w$]*$/.test(value.text) &&
    !value.name &&
    naming.isFree(key)
  ) {
    return `${text}: (${value.text})`;
  }
  return `${text}: ${writePattern(value, naming)}`;
}

/** ts-pattern's object patterns reject primitives and functions, which have properties too. */
function writeObject(properties: Property[], naming: Naming): Written {
  const required = properties.filter(({ value }) => value.kind !== "optional");
  const couldMatch = (sample: unknown): boolean =>
    required.every(({ key }) => key in Object(sample));
  const fields = properties.map((property) => writeProperty(property, naming)).join(", ");
  const rejectsPrimitives = ["a", 0, 0n, true, Symbol()].some(couldMatch);
  const text = [rejectsPrimitives ? "Object" : "", fields && `{ ${fields} }`]
    .filter(Boolean)
    .join(" ");
  return couldMatch(class {}) ? [`not Function and ${text}`, levels.and] : [text, levels.primary];
}

function writeShape(pattern: Pattern, naming: Naming): Written {
  switch (pattern.kind) {
    case "any":
      return ["_", levels.primary];
    case "test":
      return [pattern.text, /^[<>]/.test(pattern.text) ? levels.not : levels.primary];
    case "object":
      return writeObject(pattern.properties, naming);
    case "array":
      return [
        `[${pattern.items.map((item) => writePattern(item, naming)).join(", ")}]`,
        levels.primary,
      ];
    case "or":
    case "and": {
      const level = levels[pattern.kind];
      // A reader could take `not a | b` for `not (a | b)`.
      const isAmbiguous = (each: Pattern): boolean => pattern.kind === "or" && each.kind === "not";
      const parts = pattern.patterns.map((each) =>
        writePattern(each, naming, isAmbiguous(each) ? levels.primary : level),
      );
      return [parts.join(pattern.kind === "or" ? " | " : " and "), level];
    }
    case "not":
      return [`not ${writePattern(pattern.pattern, naming, levels.primary)}`, levels.not];
    case "optional":
      return [`undefined | ${writePattern(pattern.pattern, naming, levels.or)}`, levels.or];
    case "each":
      return [`${writePattern(pattern.pattern, naming, levels.primary)}[]`, levels.primary];
    case "rest": {
      const inner = writePattern(pattern.pattern, naming);
      return [inner === "_" ? "..." : `...${inner}`, levels.primary];
    }
  }
}

/** Writes a pattern, in parentheses if it binds less tightly than `minimum`. */
export function writePattern(pattern: Pattern, naming: Naming, minimum = levels.as): string {
  const { name, kind } = pattern;
  if (name && kind === "any") return declare(name);
  const [shape, shapeLevel] = writeShape(pattern, naming);
  const [text, level] = name ? [`${shape} as ${declare(name)}`, levels.as] : [shape, shapeLevel];
  return level < minimum ? `(${text})` : text;
}
