import { isObject } from "../objects.js";
import { count, formatCount } from "./count.js";
import { Mapping, mappingOf } from "./mapping.js";
import { labelOf, type Functions, type Shape, type Union } from "./shape.js";

/** The most values that `explode` gives, and the most keys in a listed mapping. */
export const MAX_HELD = 2n ** 20n;

/**
 * Makes a fresh copy of one value. Listing recipes, not values, means that no two values share a
 * part, so code that mutates one cannot corrupt the next.
 */
export type Recipe = () => unknown;

/** One recipe for each value of `shape`, lazily. */
export function* recipesOf(shape: Shape): Generator<Recipe, void> {
  if (shape.isEmpty) return;
  switch (shape.kind) {
    case "literals":
      for (const value of shape.values) yield () => value;
      return;
    case "product":
      for (const parts of combinations([...shape.fields.values()])) {
        yield () => shape.assemble(parts.map((make) => make()));
      }
      return;
    case "functions":
      return yield* functionRecipes(shape);
    case "union":
      return yield* unionRecipes(shape);
  }
}

function* functionRecipes({ domain, range }: Functions): Generator<Recipe, void> {
  const keyCount = count(domain);
  if (keyCount > MAX_HELD) {
    throw new RangeError(
      `A mapping of this type is too large to hold: it has ${formatCount(keyCount)} keys, and ` +
        `the limit is ${MAX_HELD}. Give T.mapping a smaller type of keys`,
    );
  }
  const keys = [...recipesOf(domain)];
  for (const values of combinations(keys.map(() => range))) {
    yield () => mappingOf(keys.map((makeKey, index) => [makeKey(), values[index]?.()]));
  }
}

function* unionRecipes({ members }: Union): Generator<Recipe, void> {
  const listed: Shape[] = [];
  for (const member of members) {
    for (const make of recipesOf(member)) {
      const value = listed.length > 0 ? make() : undefined;
      if (!listed.some((earlier) => contains(earlier, value))) yield make;
    }
    listed.push(member);
  }
}

/** Every choice of one value from each shape, none of them empty. The last changes fastest. */
function* combinations(shapes: Shape[]): Generator<Recipe[], void> {
  const chosen: Recipe[] = [];
  // An odometer: one iterator for each choice made so far. Recursion would limit the width.
  const wheels: Iterator<Recipe, void>[] = [];
  do {
    const shape = shapes[wheels.length];
    if (shape) wheels.push(recipesOf(shape));
    else yield [...chosen];

    for (let wheel; (wheel = wheels[wheels.length - 1]); wheels.pop()) {
      const step = wheel.next();
      if (step.done) continue;
      chosen[wheels.length - 1] = step.value;
      break;
    }
  } while (wheels.length > 0);
}

/** Whether `shape` holds `value`, which some recipe made. */
function contains(shape: Shape, value: unknown): boolean {
  switch (shape.kind) {
    case "literals":
      return shape.values.has(value);
    case "product":
      return (
        isObject(value) &&
        labelOf(value) === shape.label &&
        [...shape.fields].every(([name, field]) => contains(field, Reflect.get(value, name)))
      );
    case "functions":
      return (
        value instanceof Mapping &&
        BigInt(value.bindings.size) === count(shape.domain) &&
        [...value].every(
          ([key, item]) => contains(shape.domain, key) && contains(shape.range, item),
        )
      );
    case "union":
      return shape.members.some((member) => contains(member, value));
  }
}
