import { isObject, tagOf } from "../objects.js";

const BOXES = [String, Number, Boolean, BigInt, Symbol];

/** The primitive inside a boxed value, or else the value itself. */
export function unbox(value: unknown): unknown {
  if (!isObject(value)) return value;
  const tag = tagOf(value);
  const box = BOXES.find((candidate) => tag === candidate.name || value instanceof candidate);
  if (!box) return value;
  try {
    return Reflect.apply(box.prototype.valueOf, value, []);
  } catch {
    // A tag and a prototype can be faked, but the built-in valueOf accepts only a real box.
    return value;
  }
}
