import { describe } from "../describe.js";
import { isObject } from "../objects.js";
import { requireFunction, wrongArgument } from "../wrong-argument.js";
import { fallback } from "./cases.js";
import type { CreateMatcher, MatchSingleKey, MatchTag, MatchType } from "./cases.js";

export type { CaseMap, Matcher, Tag } from "./cases.js";

/**
 * Picks the case named by `tag`. A case that is a function is called with the tag.
 *
 * @example
 * match("pear", { apple: "pie", [match.default]: (fruit) => `${fruit} juice` }); // "pear juice"
 */
export const match = /* @__PURE__ */ withFallback<MatchTag>((tag: unknown, cases: unknown) =>
  runCase(cases, tag, tag),
);

export default match;

/**
 * Picks the case named by `object.type`. A case that is a function is called with the object.
 *
 * @example
 * matchType({ type: "add", amount: 2 }, { add: ({ amount }) => amount }); // 2
 */
export const matchType = /* @__PURE__ */ withFallback<MatchType>(
  (object: unknown, cases: unknown) => {
    requireObject(object);
    if ("type" in object) return runCase(cases, object.type, object);
    throw new TypeError(`Missing property 'type' on object ${describe(object)}`);
  },
);

/**
 * Picks the case named by the object's only string key. A case that is a function is called with its value.
 *
 * @example
 * matchSingleKey({ ok: 1 }, { ok: (value) => value + 1 }); // 2
 */
export const matchSingleKey = /* @__PURE__ */ withFallback<MatchSingleKey>(
  (object: unknown, cases: unknown) => {
    requireObject(object);
    const [key, ...others] = Object.keys(object);
    if (key !== undefined && others.length === 0) {
      return runCase(cases, key, Reflect.get(object, key));
    }
    throw new TypeError(`Expected an object with a single key, found: ${describe(object)}`);
  },
);

/**
 * Builds a matcher from a function that finds the tag and the body of a subject.
 *
 * @example
 * const matchKind = matcher((node) => ({ tag: node.kind, body: node }));
 */
export const matcher = /* @__PURE__ */ withFallback<CreateMatcher>(
  (parse: (subject: unknown) => unknown) => {
    requireFunction("matcher", "parse", parse);
    return withFallback((subject: unknown, cases: unknown) => {
      const parsed = parse(subject);
      const fields: Record<string, unknown> = Object(parsed);
      const tagKey = ["tag", "discriminator"].find((key) => key in fields);
      if (tagKey) return runCase(cases, fields[tagKey], fields.body);
      const expected = "{ tag, body } or { discriminator, body }";
      throw wrongArgument("matcher", "the result of parse", expected, parsed);
    });
  },
);

/** Adds `.default`, and the signature that ties cases to subjects, which no body can prove. */
function withFallback<Signature>(implementation: (...parameters: never[]) => unknown): Signature {
  return Object.assign(implementation, { default: fallback }) as Signature;
}

function runCase(cases: unknown, tag: unknown, body: unknown): unknown {
  if (!isObject(cases)) {
    throw new TypeError(`Expected an object of cases, given ${describe(cases)}`);
  }
  const name = typeof tag === "symbol" ? tag : String(tag);
  // In an object literal that key sets the prototype, so its case could never be found.
  if (name === "__proto__") throw new TypeError("__proto__ is not a valid tag");
  const key = [name, fallback].find((candidate) =>
    Object.prototype.hasOwnProperty.call(cases, candidate),
  );
  if (key === undefined) throw new TypeError(`Unmatched case: ${describe(tag)}`);
  const chosen: unknown = Reflect.get(cases, key);
  return typeof chosen === "function" ? chosen(body) : chosen;
}

function requireObject(value: unknown): asserts value is object {
  if (isObject(value)) return;
  throw new TypeError(`Expected object, given ${describe(value)}`);
}
