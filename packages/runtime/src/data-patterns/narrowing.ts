// What a successful `matches` tells the type checker. Each type follows the order of the rules.
import type { matchesSymbol } from "../matches-symbol.js";
import type { _ } from "./wildcard.js";

type Primitive = string | number | boolean | bigint | symbol | null | undefined;
type AnyFunction = (...parameters: never) => unknown;
type ClassOf<Instance> = abstract new (...parameters: never) => Instance;
// A guard's type must fit its parameter's, and only `any` fits every guard.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type GuardOf<Guarded> = (input: any) => input is Guarded;

/** Classes whose hook is known to accept exactly their instances. Any other may accept anything. */
type Extractable = { readonly [Symbol.toStringTag]: "Cons" | "Just" | "Left" | "Right" | "Pair" };

type BuiltIns =
  | [StringConstructor, string]
  | [NumberConstructor, number]
  | [BooleanConstructor, boolean]
  | [BigIntConstructor, bigint]
  | [SymbolConstructor, symbol]
  | [ArrayConstructor, readonly unknown[]]
  | [FunctionConstructor, AnyFunction]
  | [ObjectConstructor, object];

/** `[T]` for a hook or function that matches exactly the type `T`, and otherwise `[]`. */
type TypeTestedBy<Data> = Data extends { [matchesSymbol]: infer Hook }
  ? Hook extends GuardOf<infer Guarded>
    ? [Guarded]
    : Data extends ClassOf<infer Instance extends Extractable>
      ? [Instance]
      : []
  : Data extends BuiltIns[0]
    ? [Extract<BuiltIns, [Data, unknown]>[1]]
    : Data extends GuardOf<infer Guarded>
      ? [Guarded]
      : Data extends ClassOf<infer Instance>
        ? [Instance]
        : Data extends typeof _
          ? [unknown]
          : [];

type Tester = { [matchesSymbol]: unknown } | AnyFunction | ClassOf<unknown>;
type Container = readonly unknown[] | Record<PropertyKey, unknown>;

/** A type that holds everything the pattern matches. */
type Matched<Data> = 0 extends 1 & Data
  ? unknown
  : Data extends Tester
    ? TypeTestedBy<Data> extends [infer Tested]
      ? Tested
      : unknown
    : Data extends Primitive
      ? Data
      : Data extends RegExp
        ? string
        : Data extends Container
          ? { [Key in keyof Data]: Matched<Data[Key]> }
          : unknown;

/** Includes `true` if the pattern can reject a value of its `Matched` type, as `/a/` does "b". */
type IsPicky<Data, Whole = Data> = 0 extends 1 & Data
  ? true
  : Data extends unknown
    ? [Whole] extends [Data]
      ? IsMemberPicky<Data>
      : true // A union: at run time the pattern is only one of its members.
    : never;

type IsMemberPicky<Data> = Data extends Tester
  ? TypeTestedBy<Data> extends []
    ? true
    : false
  : Data extends PropertyKey
    ? IsWide<Data>
    : Data extends bigint
      ? IsWide<`${Data}`>
      : Data extends Primitive
        ? false
        : Data extends readonly unknown[]
          ? number extends Data["length"]
            ? true
            : { [Index in keyof Data]: IsPicky<Data[Index]> }[number]
          : Data extends Container
            ? { [Key in keyof Data]-?: IsWide<Key> | IsPicky<Data[Key]> }[keyof Data]
            : true;

/** Whether a type such as `string` has many values, unlike `"a"`. */
type IsWide<Key extends PropertyKey> = Record<never, never> extends Record<Key, 1> ? true : false;

/**
 * A failed guard removes its type from the input. After a picky pattern that would be wrong, so
 * its type gets a mark that no input has.
 */
type Marked<Type, Data> = true extends IsPicky<Data> ? Type & { readonly __matched: true } : Type;

/** The members of `Input` that can be a `Target`. */
type Overlap<Input, Target> = Input extends Target
  ? Input
  : Target extends Input
    ? Target
    : Target extends Primitive
      ? Input & Target
      : true extends Conflicts<Input, Target>
        ? never
        : Input & Target;

/** Includes `true` if a property rules `Input` out. As with `in`, an undeclared one is absent. */
type Conflicts<Input, Target> = {
  [Key in keyof Target & PropertyKey]: Key extends keyof Input
    ? Key extends keyof unknown[]
      ? [Input[Key] & Target[Key]] extends [never]
        ? true
        : false
      : [Overlap<Input[Key], Target[Key]>] extends [never]
        ? true
        : false
    : undefined extends Target[Key]
      ? false
      : true;
}[keyof Target & PropertyKey];

type Refined<Input, Target> = unknown extends Input
  ? Target
  : [Overlap<Input, Target>] extends [never]
    ? Input & Target
    : Overlap<Input, Target>;

/** The type of an `Input` that has matched the pattern `Data`. */
export type Narrowed<Input, Data> =
  Marked<Refined<Input, Matched<Data>>, Data> extends infer Result extends Input & Matched<Data>
    ? Result
    : never;

/**
 * `never` for a pattern that cannot be a guard. A mark does not stick to `null` or `undefined`, so
 * that is a picky pattern that may match them, such as a bare predicate.
 */
export type Guardable<Data> =
  unknown extends Matched<Data>
    ? never
    : [Extract<Matched<Data>, null | undefined>] extends [never]
      ? unknown
      : true extends IsPicky<Data>
        ? never
        : unknown;
