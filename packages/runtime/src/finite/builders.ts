import { enumerableSymbols, isPlainObject } from "../objects.js";
import { wrongArgument } from "../wrong-argument.js";
import { shapeOf, typeOf, type FiniteType, type ValueOf } from "./finite-type.js";
import type { Mapping } from "./mapping.js";
import { functions, literals, product, union, type Shape } from "./shape.js";
import { Just, Left, Nothing, Pair, Right, Unit } from "./values.js";

type Literal = string | number | boolean | bigint | symbol | null | undefined;
type AnyType = FiniteType<unknown>;

/**
 * Builds finite types.
 *
 * @example
 * const Request = T.record({ method: T.oneOf("GET", "POST"), signedIn: T.boolean });
 * cardinality(Request); // 4n
 */
export const T = {
  /** No values. */
  nil: typeOf<never>(literals([])),

  /** One value, `Unit.INSTANCE`. */
  unit: typeOf<Unit>(product({}, () => Unit.INSTANCE)),

  /** `false` and `true`. */
  boolean: typeOf<boolean>(literals([false, true])),

  /** @example T.oneOf("red", "green", null); */
  oneOf<const Values extends readonly Literal[]>(...values: Values): FiniteType<Values[number]> {
    values.forEach((value, index) => {
      if (Object(value) !== value) return;
      const expected = "a primitive (spread an array; use T.tuple or T.record for a structure)";
      throw wrongArgument("T.oneOf", `argument ${index + 1}`, expected, value);
    });
    return typeOf(literals(values));
  },

  /** @example T.maybe(T.boolean); // Just(false), Just(true), Nothing */
  maybe<Value>(type: FiniteType<Value>): FiniteType<Just<Value> | Nothing> {
    const just = wrapped(Just, shapeOf("T.maybe", "type", type));
    return typeOf(union([just, product({}, () => new Nothing())]));
  },

  /** @example T.either(T.unit, T.boolean); // Left(Unit), Right(false), Right(true) */
  either<A, B>(left: FiniteType<A>, right: FiniteType<B>): FiniteType<Left<A> | Right<B>> {
    return typeOf(
      union([
        wrapped(Left, shapeOf("T.either", "left", left)),
        wrapped(Right, shapeOf("T.either", "right", right)),
      ]),
    );
  },

  /** @example T.pair(T.unit, T.boolean); // Pair(Unit, false), Pair(Unit, true) */
  pair<A, B>(first: FiniteType<A>, second: FiniteType<B>): FiniteType<Pair<A, B>> {
    const fields = {
      first: shapeOf("T.pair", "first", first),
      second: shapeOf("T.pair", "second", second),
    };
    return typeOf(product(fields, (parts) => new Pair(parts[0], parts[1])));
  },

  /** @example T.mapping(T.boolean, T.boolean); // the four functions from booleans to booleans */
  mapping<Key, Value>(
    keys: FiniteType<Key>,
    values: FiniteType<Value>,
  ): FiniteType<Mapping<Key, Value>> {
    return typeOf(
      functions(shapeOf("T.mapping", "keys", keys), shapeOf("T.mapping", "values", values)),
    );
  },

  /** @example T.tuple(T.boolean, T.oneOf(1)); // [false, 1], [true, 1] */
  tuple<Types extends AnyType[]>(
    ...types: Types
  ): FiniteType<{ [Index in keyof Types]: ValueOf<Types[Index]> }> {
    const fields = Object.fromEntries(shapesOf("T.tuple", types).entries());
    return typeOf(product(fields, (parts) => parts));
  },

  /** @example T.record({ open: T.boolean }); // { open: false }, { open: true } */
  record<Fields extends { [Key in keyof Fields]: AnyType }>(
    fields: Fields,
  ): FiniteType<{ -readonly [Key in keyof Fields]: ValueOf<Fields[Key]> }> {
    if (!isPlainObject(fields) || enumerableSymbols(fields).length > 0) {
      const expected = "a plain object with string keys, such as { open: T.boolean }";
      throw wrongArgument("T.record", "fields", expected, fields);
    }
    const entries = Object.entries<AnyType>(fields).map(
      ([key, type]) => [key, shapeOf("T.record", `field "${key}"`, type)] as const,
    );
    return typeOf(
      product(Object.fromEntries(entries), (parts) =>
        Object.fromEntries(entries.map(([key], index) => [key, parts[index]])),
      ),
    );
  },

  /** @example T.union(T.boolean, T.oneOf(true, null)); // false, true, null */
  union<Types extends AnyType[]>(...types: Types): FiniteType<ValueOf<Types[number]>> {
    return typeOf(union(shapesOf("T.union", types)));
  },
} as const;

function wrapped(Wrapper: new (value: unknown) => object, value: Shape): Shape {
  return product({ value }, (parts) => new Wrapper(parts[0]));
}

function shapesOf(caller: string, types: AnyType[]): Shape[] {
  return types.map((type, index) => shapeOf(caller, `argument ${index + 1}`, type));
}
