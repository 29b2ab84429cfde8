/*
 * Counts the values of a shape without listing them.
 *
 * The members of a union may overlap, so their counts cannot just be added. Instead we find the
 * Venn diagram of a list of shapes: for each region, the number of values in it. A region is named
 * by its owners, the set of shapes that hold its values, as a bit mask.
 *
 *   oneOf(1, 2, 3) and oneOf(3, 4):   { 0b01: 2, 0b11: 1, 0b10: 1 }
 *
 * A tuple belongs to those tuple types that own every one of its items. So the diagram of several
 * products comes from the diagrams of their fields, by intersecting owners and multiplying counts.
 * A function is a product with one field for each key.
 */
import type { Functions, Literals, Product, Shape } from "./shape.js";

export const MAX_COUNT_BITS = 1_000_000n;

/** Counts stop growing here. Nothing is ever subtracted, so any count below it is exact. */
export const TOO_MANY = 1n << MAX_COUNT_BITS;

/** Heavily overlapping unions have exponentially many regions, so the work is capped. */
const MAX_STEPS = 2_000_000;
const LONG_NUMBER = 1n << 10_000n;
const STEPS_PER_LONG_MULTIPLICATION = 2_000;

/** From owners to the number of values that exactly they hold. Empty regions are left out. */
type Diagram = Map<bigint, bigint>;

/** A shape that is not a union, and the shapes of the list that it is a member of. */
interface Alternative<Form> {
  readonly form: Form;
  readonly owners: bigint;
}

const knownCounts = /* @__PURE__ */ new WeakMap<Shape, bigint>();

/** The number of values, or `TOO_MANY`. */
export function count(shape: Shape): bigint {
  const total = knownCounts.get(shape) ?? new Counter().count(shape);
  knownCounts.set(shape, total);
  return total;
}

class Counter {
  private steps = 0;
  private readonly ids = new Map<Shape, number>();
  /** A type that uses a part twice at each level would otherwise take exponential time. */
  private readonly diagrams = new Map<string, Diagram>();

  count(shape: Shape): bigint {
    return this.diagramOf([shape]).get(1n) ?? 0n;
  }

  private diagramOf(shapes: Shape[]): Diagram {
    for (const shape of shapes) this.ids.set(shape, this.ids.get(shape) ?? this.ids.size);
    const key = shapes.map((shape) => this.ids.get(shape)).join();
    const diagram = this.diagrams.get(key) ?? this.drawDiagram(shapes);
    this.diagrams.set(key, diagram);
    return diagram;
  }

  private drawDiagram(shapes: Shape[]): Diagram {
    const literalOwners = new Map<unknown, bigint>();
    const productGroups = new Map<string, Alternative<Product>[]>();
    const functionGroups = new Map<Shape, Alternative<Functions>[]>();

    for (const [form, owners] of alternativesOf(shapes)) {
      if (form.kind === "literals") {
        for (const value of form.values) {
          literalOwners.set(value, (literalOwners.get(value) ?? 0n) | owners);
        }
      } else if (form.kind === "product") {
        addToGroup(productGroups, form.label, { form, owners });
      } else {
        const domain = [...functionGroups.keys()].find((seen) => this.areSame(seen, form.domain));
        addToGroup(functionGroups, domain ?? form.domain, { form, owners });
      }
    }

    // No value is in two groups, so their diagrams add up.
    const diagram: Diagram = new Map();
    for (const owners of literalOwners.values()) addToRegion(diagram, owners, 1n);
    for (const group of productGroups.values()) {
      addGroup(diagram, group, this.diagramOfProducts(group));
    }
    for (const [domain, group] of functionGroups) {
      addGroup(diagram, group, this.diagramOfFunctions(domain, group));
    }
    return diagram;
  }

  private areSame(left: Shape, right: Shape): boolean {
    return [...this.diagramOf([left, right]).keys()].every((owners) => owners === 0b11n);
  }

  private diagramOfProducts(group: Alternative<Product>[]): Diagram {
    const columns = new Map<string, Shape[]>();
    for (const { form } of group) {
      for (const [name, field] of form.fields) addToGroup(columns, name, field);
    }
    return [...columns.values()].reduce(
      (diagram, column) => this.multiply(diagram, this.diagramOf(column)),
      oneSharedValue(group.length),
    );
  }

  private diagramOfFunctions(domain: Shape, group: Alternative<Functions>[]): Diagram {
    // With this many keys a region holds one function or TOO_MANY, so more keys change nothing.
    let exponent = min(this.count(domain), 2n * MAX_COUNT_BITS);
    let square = this.diagramOf(group.map(({ form }) => form.range));
    let power = oneSharedValue(group.length);
    for (; exponent > 0n; exponent >>= 1n) {
      if (exponent & 1n) power = this.multiply(power, square);
      if (exponent > 1n) square = this.multiply(square, square);
    }
    return power;
  }

  private multiply(left: Diagram, right: Diagram): Diagram {
    this.spend(left.size * right.size);
    const diagram: Diagram = new Map();
    for (const [leftOwners, leftCount] of left) {
      for (const [rightOwners, rightCount] of right) {
        const owners = leftOwners & rightOwners;
        if (owners !== 0n) addToRegion(diagram, owners, this.times(leftCount, rightCount));
      }
    }
    return diagram;
  }

  private times(left: bigint, right: bigint): bigint {
    if (left === TOO_MANY || right === TOO_MANY) return TOO_MANY;
    if (min(left, right) > LONG_NUMBER) this.spend(STEPS_PER_LONG_MULTIPLICATION);
    return left * right;
  }

  private spend(steps: number): void {
    this.steps += steps;
    if (this.steps <= MAX_STEPS) return;
    throw new RangeError(
      "This type's count is too large to compute: the members of a union overlap in too many " +
        "ways. Make them distinct, or use enumerate(type), which does not count",
    );
  }
}

/** Flattens unions and drops what is empty, giving the owners of each remaining shape. */
function alternativesOf(shapes: Shape[]): Map<Literals | Product | Functions, bigint> {
  const alternatives = new Map<Literals | Product | Functions, bigint>();
  shapes.forEach((owner, index) => {
    // A Set's iterator visits what is added on the way, and each shape once.
    const reached = new Set<Shape>([owner]);
    for (const shape of reached) {
      if (shape.isEmpty) continue;
      if (shape.kind === "union") shape.members.forEach((member) => reached.add(member));
      else alternatives.set(shape, (alternatives.get(shape) ?? 0n) | bit(index));
    }
  });
  return alternatives;
}

/** Adds a diagram whose bits stand for the alternatives in `group` to the diagram of their owners. */
function addGroup(diagram: Diagram, group: Alternative<Shape>[], regions: Diagram): void {
  for (const [holders, size] of regions) {
    const owners = group.reduce(
      (found, alternative, index) => (holders & bit(index) ? found | alternative.owners : found),
      0n,
    );
    addToRegion(diagram, owners, size);
  }
}

function addToRegion(diagram: Diagram, owners: bigint, size: bigint): void {
  diagram.set(owners, min((diagram.get(owners) ?? 0n) + size, TOO_MANY));
}

function addToGroup<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** The diagram of products with no fields, which is neutral in `multiply`. */
function oneSharedValue(ownerCount: number): Diagram {
  return new Map([[bit(ownerCount) - 1n, 1n]]);
}

function bit(index: number): bigint {
  return 1n << BigInt(index);
}

function min(left: bigint, right: bigint): bigint {
  return left < right ? left : right;
}

/** A count for a message: in full while that is readable. */
export function formatCount(total: bigint): string {
  if (total < 10n ** 30n) return String(total);
  return `at least 2^${total.toString(2).length - 1}`;
}
