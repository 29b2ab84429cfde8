import { tagOf } from "../objects.js";
import { wrongArgument } from "../wrong-argument.js";

// The names in a rule are text, so they cannot give the parameters of its branch a type.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Branch<Result> = (...values: any[]) => Result;

/** What `on` builds and `match` takes. */
export interface Rule<Result> {
  readonly fits: (values: readonly unknown[]) => boolean;
  readonly branch: Branch<Result>;
}

const SPECIAL_FUNCTIONS = ["AsyncFunction", "GeneratorFunction", "AsyncGeneratorFunction"];

/**
 * A rule for calls whose arguments have the named types, or with no names, for every call.
 *
 * @example
 * on("String, *", (key, value) => store.set(key, value));
 */
export function on<Result>(branch: Branch<Result>): Rule<Result>;
export function on<Result>(types: string, branch: Branch<Result>): Rule<Result>;
export function on<Result>(types: string | Branch<Result>, branch?: Branch<Result>): Rule<Result> {
  if (typeof types === "function" && branch === undefined) {
    return { fits: () => true, branch: types };
  }
  const names = parseNames(types);
  if (typeof branch !== "function") throw wrongArgument("on", "branch", "a function", branch);
  return {
    fits: (values) =>
      values.length === names.length && names.every((name, index) => hasType(values[index], name)),
    branch,
  };
}

/**
 * A function that passes its arguments to the first rule that fits them.
 *
 * @example
 * const size = match(on("String", (text) => text.length), on("Set", (set) => set.size));
 */
export function match<Rules extends Rule<unknown>[]>(
  ...rules: Rules
): (...values: unknown[]) => ReturnType<Rules[number]["branch"]>;
export function match(...rules: Rule<unknown>[]): (...values: unknown[]) => unknown {
  rules.forEach((rule, index) => {
    if (typeof rule?.fits === "function") return;
    throw wrongArgument("match", `argument ${index + 1}`, "a rule built with on(…)", rule);
  });
  return function (this: unknown, ...values) {
    const rule = rules.find(({ fits }) => fits(values));
    if (!rule) throw new Error(`No pattern matched <${values.map(typeNameOf).join()}>`);
    return rule.branch.apply(this, values);
  };
}

function parseNames(types: unknown): string[] {
  if (typeof types === "string") {
    const names = types.trim() === "" ? [] : types.split(",").map((name) => name.trim());
    if (!names.includes("")) return names;
  }
  throw wrongArgument("on", "types", 'names between commas, such as "String, *"', types);
}

function hasType(value: unknown, name: string): boolean {
  if (name === "*") return true;
  const actual = typeNameOf(value);
  return actual === name || (name === "Function" && SPECIAL_FUNCTIONS.includes(actual));
}

function typeNameOf(value: unknown): string {
  if (value === null || value === undefined) return tagOf(value);
  // Asking the prototype keeps data from claiming a type through a key of its own.
  const prototype: { constructor?: unknown } | null = Object.getPrototypeOf(value);
  if (prototype === null) return "Object";
  const { constructor } = prototype;
  return (typeof constructor === "function" && constructor.name) || tagOf(value);
}
