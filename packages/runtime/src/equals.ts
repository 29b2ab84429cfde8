import { createCustomEqual } from "fast-equals";
import type { ComparatorConfig, EqualityComparator, State } from "fast-equals";
import { brand, type MaybeBranded } from "./brand.js";
import type { List } from "./cons.js";
import { isObject, isPlainObject } from "./objects.js";

/** For each object being compared, the objects it is being compared with. */
type OpenPairs = Map<object, object[]>;
type Comparison = State<OpenPairs>;

function createEquals(): (left: unknown, right: unknown) => boolean {
  let library: ComparatorConfig<OpenPairs>;
  return createCustomEqual<OpenPairs>({
    createState: () => ({ meta: new Map() }),
    createCustomConfig: (defaults) => (library = defaults),
    createInternalComparator:
      (compareAny) =>
      (left, right, ...context) => {
        const [, , , , state] = context;
        if (left === right || !isObject(left) || !isObject(right)) {
          return compareAny(left, right, state);
        }
        // Meeting a pair again inside itself is a cycle, in which no difference has turned up.
        const partners = state.meta.get(left) ?? [];
        if (partners.includes(right)) return true;
        state.meta.set(left, partners);
        partners.push(right);
        const compare = comparisonFor(left, right, library) ?? compareAny;
        const areEqual = compare(left, right, state);
        partners.pop();
        return areEqual;
      },
  });
}

/**
 * Left to itself, fast-equals wants both sides to have the same `constructor`. That fails for data
 * from another realm, for data with a key of that name, and between this package's two copies.
 */
function comparisonFor(
  left: object,
  right: object,
  library: ComparatorConfig<OpenPairs>,
): EqualityComparator<OpenPairs> | undefined {
  const className = classNameOf(left);
  if (className !== classNameOf(right)) return () => false;
  if (className === "Cons") return areListsEqual;
  if (className || (isPlainObject(left) && isPlainObject(right))) return library.areObjectsEqual;
  return Array.isArray(left) && Array.isArray(right) ? library.areArraysEqual : undefined;
}

function classNameOf(value: unknown): string | undefined {
  return (value as MaybeBranded)?.[brand];
}

/** A loop, because recursing into each tail would overflow the stack. */
function areListsEqual(left: List<unknown>, right: List<unknown>, state: Comparison): boolean {
  while (left && right && left !== right) {
    if (!state.equals(left.head, right.head, "head", "head", left, right, state)) return false;
    left = left.tail;
    right = right.tail;
  }
  return left === right;
}

const areDeeplyEqual = /* @__PURE__ */ createEquals();

/**
 * Whether two values have the same structure.
 *
 * @example
 * equals(new Just([1, { a: NaN }]), new Just([1, { a: NaN }])); // true
 */
export function equals(a: unknown, b: unknown): boolean {
  // Only nested values reach the custom comparator.
  return areDeeplyEqual([a], [b]);
}
