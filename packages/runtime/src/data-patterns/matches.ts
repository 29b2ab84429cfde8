import { isClass, type PatternFunction } from "../functions.js";
import { matchesSymbol } from "../matches-symbol.js";
import { enumerableSymbols, isObject, isPlainObject, tagOf } from "../objects.js";
import type { Guardable, Narrowed } from "./narrowing.js";
import { unbox } from "./unbox.js";

/**
 * Whether `input` matches a pattern that is written as data.
 *
 * @example
 * if (matches({ status: 200, body: String }, response)) response.body.trim();
 */
export function matches<const Data, Input>(
  pattern: Data & Guardable<Data>,
  input: Input,
): input is Narrowed<Input, Data>;
export function matches(pattern: unknown, input: unknown): boolean;
export function matches(pattern: unknown, input: unknown): boolean {
  return matchesWithin([], pattern, input);
}

/** `ancestors` holds the arrays and objects of the whole pattern that enclose `pattern`. */
function matchesWithin(ancestors: object[], pattern: unknown, input: unknown): boolean {
  if (hasHook(pattern)) return Boolean(pattern[matchesSymbol](input));
  if (isFunction(pattern)) return matchesFunction(pattern, input);

  const literal = unbox(pattern);
  if (!isObject(literal)) {
    const primitive = unbox(input);
    return literal === primitive || Object.is(literal, primitive);
  }

  if (Array.isArray(pattern) || isPlainObject(pattern)) {
    if (ancestors.includes(pattern)) {
      throw new TypeError(
        "The pattern contains itself. To match recursive data, recurse in a function: " +
          "{ next: (next) => matches(…, next) }",
      );
    }
    ancestors.push(pattern);
    const isMatch = Array.isArray(pattern)
      ? matchesItems(ancestors, pattern, input)
      : matchesProperties(ancestors, pattern, input);
    ancestors.pop();
    return isMatch;
  }

  if (isRegExp(pattern)) {
    // These two flags make test() read and write lastIndex, so a copy takes the change.
    const regExp = pattern.global || pattern.sticky ? new RegExp(pattern) : pattern;
    return typeof input === "string" && regExp.test(input);
  }

  return pattern === input;
}

function matchesItems(ancestors: object[], pattern: unknown[], input: unknown): boolean {
  if (!Array.isArray(input) || input.length !== pattern.length) return false;
  // Unlike every(), a loop visits the holes of a sparse pattern.
  for (let index = 0; index < pattern.length; index++) {
    if (!matchesWithin(ancestors, pattern[index], input[index])) return false;
  }
  return true;
}

function matchesProperties(
  ancestors: object[],
  pattern: Record<PropertyKey, unknown>,
  input: unknown,
): boolean {
  if (input === null || input === undefined) return false;
  const properties: Record<PropertyKey, unknown> = Object(input);
  return [...Object.keys(pattern), ...enumerableSymbols(pattern)].every((key) =>
    matchesWithin(ancestors, pattern[key], properties[key]),
  );
}

function matchesFunction(pattern: PatternFunction, input: unknown): boolean {
  switch (pattern) {
    case String:
    case Number:
    case Boolean:
    case BigInt:
    case Symbol:
      return typeof unbox(input) === pattern.name.toLowerCase();
    // As in the syntax. instanceof would miss null prototypes and values from other realms.
    case Array:
      return Array.isArray(input);
    case Function:
      return typeof input === "function";
    case Object:
      return Object(input) === input;
  }
  try {
    if (pattern.prototype && input instanceof pattern) return true;
    // A bare ES5 constructor looks like a predicate. Its writes to `this` land on a throwaway.
    return !isClass(pattern) && pattern.call({}, input) === true;
  } catch {
    return false;
  }
}

type Hooked = { [matchesSymbol](subject: unknown): unknown };

function hasHook(value: unknown): value is Hooked {
  return typeof (value as Partial<Hooked> | null | undefined)?.[matchesSymbol] === "function";
}

function isFunction(value: unknown): value is PatternFunction {
  return typeof value === "function";
}

function isRegExp(value: unknown): value is RegExp {
  return value instanceof RegExp || tagOf(value) === "RegExp";
}
