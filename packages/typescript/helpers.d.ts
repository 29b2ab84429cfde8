/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-function-type, @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- These types steer narrowing, in which `any`, `Function` and `{}` each have a part. */
/**
 * What a projection calls. Nothing here exists at run time.
 *
 * Many helpers choose an overload by a last argument, the `gate`, which is always `0`. A gate's type
 * is `0` when its overload applies, and otherwise `never` or an unresolved conditional type.
 *
 * A type that the user can see must never be one of these aliases, and an alias over a type
 * parameter stays unresolved. So such a helper first asks for a `Resolved` gate, and has a second
 * overload that gives generic code a plainer type.
 */
declare namespace $$matchSyntax {
  type Resolved<Type> = [Type] extends [never] ? 0 : Type extends infer _ ? 0 : never;
  /** A gate that always passes. TypeScript would try an overload first if it had `0` written out. */
  type Open = 0;
  type IsAny<Type> = 0 extends 1 & Type ? true : false;
  /** Passes for `unknown`, `object` and `{}`, and for a union that has one of them. */
  type SaysNothing<Type> = Type extends unknown
    ? object extends Type
      ? [keyof Type] extends [never]
        ? 0
        : never
      : never
    : never;
  /** Lets `any` stay `any`. */
  type OnlyAny<Type> = IsAny<Type> extends true ? 0 : never;

  /** A test that types cannot decide. */
  function maybe(pattern?: string): boolean;
  /** A value of any type, which does not depend on the type of the argument. */
  function anything(value?: unknown): any;
  /** Ends a path on which `value` has no type left. */
  function prune(value: never): never;
  function prune(value: unknown): void;
  /** Ends a path on which an optional key is absent, if its property cannot be `undefined` there. */
  function pruneAbsent<Owner, const Key extends keyof Owner, Part>(
    owner: Owner,
    key: Key,
    part: Part &
      (undefined extends Part ? never : HasIndexSignature<Owner> extends false ? unknown : never),
  ): never;
  function pruneAbsent(owner: unknown, key: unknown, part: unknown): void;
  /** Narrows a reference to `never`, on a path where it has no value. */
  function discard(value: unknown): asserts value is never;
  /** Narrows a reference to the type of `sample`. */
  function assume<const Sample>(value: unknown, sample: Sample): asserts value is Sample;
  const nothing: never;
  /** A constant as the label of a `case`. Any other value gives a label that narrows nothing. */
  function label<const Value extends string | number | bigint | boolean | symbol>(
    value: Value,
  ): Value;
  function label(value: unknown): any;
  function awaited<Value>(value: Value): Awaited<Value>;
  function tuple<Items extends readonly unknown[] | []>(items: Items): Items;
  /** A type parameter together with what is left of its constraint. */
  function narrowed<Value>(value: Value, constraint: unknown, gate: Resolved<Value>): Value;
  function narrowed<Value, Rest>(value: Value, constraint: Rest, gate: Open): Value & Rest;

  // Objects

  function isObject<Value>(value: Value, gate: OnlyAny<Value>): boolean;
  /** Strings fit `Iterable<string>`, so that type is left in both branches. */
  function isObject<Value>(value: Value, gate: FitsPrimitive<Value>): boolean;
  function isObject(value: unknown, gate: Open): value is object;
  type FitsPrimitive<Value> = Value extends object
    ? {} extends Value
      ? never
      : string extends Value
        ? 0
        : never
    : never;
  type Records<Owner> = Owner extends unknown
    ? string extends keyof Owner
      ? Owner
      : never
    : never;
  /** Picks the members of a union that have an index signature. */
  function isRecord<Owner>(owner: Owner, gate: Resolved<Owner>): owner is Records<NotAny<Owner>>;
  function isRecord(owner: unknown, gate: Open): owner is never;
  /** What a key reads as in an object that lacks it. */
  function absent(owner: never): never;
  function absent(owner: unknown): undefined;
  /** A property of `owner`, which has no type left if its owner has none. */
  function within(owner: never, part: unknown): never;
  function within<Part>(owner: unknown, part: Part): Part;
  /** TypeScript narrows no property of `any`, so the type that a test proved is given outright. */
  function proved<Part, Proved>(part: Part, proved: Proved, gate: OnlyAny<Part>): Proved;
  function proved<Part>(part: Part, proved: unknown, gate: Open): Part;
  const samples: {
    String: string;
    Number: number;
    Boolean: boolean;
    BigInt: bigint;
    Symbol: symbol;
    Function: any;
    Array: any[];
    Object: any;
    unknown: unknown;
  };
  function property<Owner, const Key extends keyof Owner>(owner: Owner, key: Key): Owner[Key];
  function property(owner: unknown, key: unknown): unknown;

  type Excluded<Owner, Key, Part> =
    IsAny<Owner | Part> extends true
      ? never
      : Owner extends unknown
        ? Key extends keyof Owner
          ? [Extract<Owner[Key], Part> | Extract<Part, Owner[Key]>] extends [never]
            ? Owner
            : never
          : never
        : never;

  /** Picks the members of a union whose `key` cannot hold what `part` was narrowed to. */
  function excludes<Owner, const Key, const Part>(
    owner: Owner,
    key: Key,
    part: Part,
  ): owner is Excluded<Owner, Key, Part>;

  // Refinements. Each gives the type of an owner, with what has been proved of its parts.

  type HasIndexSignature<Owner> = Owner extends unknown
    ? string extends keyof Owner
      ? true
      : false
    : never;
  /** What is left of a part's declared type, `Held`, once the part is known to be a `Part`. */
  type Narrow<Held, Part> =
    IsAny<Held | Part> extends true
      ? Held
      : Held extends Part
        ? Held
        : Part extends Held
          ? Part
          : never;
  /** The part comes first in an intersection, since a call such as `map` takes the first overload. */
  type WithPart<Owner, Key extends keyof Owner, Part> = [Part] extends [never]
    ? never
    : [Owner[Key]] extends [Part]
      ? Owner
      : Owner extends readonly unknown[]
        ? Key extends `${number}`
          ? { [Index in keyof Owner]: Index extends Key ? Part : Owner[Index] }
          : Owner & { [Name in Key]: Part }
        : undefined extends Part
          ? { [Name in Key]?: Part } & Owner
          : IsRebuildable<Owner, Key> extends true
            ? { [Name in keyof Owner]: Name extends Key ? Part : Owner[Name] }
            : { [Name in Key]: Part } & Owner;
  /** Whether `Owner` is plain data with an `unknown` property, as `in` makes of `unknown`. */
  type IsRebuildable<Owner, Key extends keyof Owner> = unknown extends Owner[Key]
    ? string extends keyof Owner
      ? false
      : Owner extends Record<Key, unknown>
        ? { [Name in keyof Owner]: Owner[Name] } extends Owner
          ? true
          : false
        : false
    : false;
  /** A record may lack the keys that only its index signature gives it. */
  type DeclaredKeys<Owner> = string extends keyof Owner
    ? keyof { [Name in keyof Owner as string extends Name ? never : Name]: 0 }
    : keyof Owner;
  type RefineDeclared<Owner, Key, Part> = Owner extends unknown
    ? Key extends keyof Owner & DeclaredKeys<Owner>
      ? WithPart<Owner, Key, Narrow<Owner[Key], Part>>
      : Owner
    : never;
  /** An index signature does not say that the key exists, so the key is added even with the same type. */
  type RefinePresent<Owner, Key extends string, Part> = Owner extends unknown
    ? string extends keyof Owner
      ? { [Name in Key]: Part } & Owner
      : RefineDeclared<Owner, Key, Part>
    : never;
  type RefineOptional<Owner, Key extends string, Part> = Owner extends unknown
    ? Key extends keyof Owner & DeclaredKeys<Owner>
      ? unknown extends Owner[Key]
        ? Owner & { [Name in Key]?: Part | undefined }
        : RefineDeclared<Owner, Key, Part | undefined>
      : [Part] extends [never]
        ? Owner
        : Owner & { [Name in Key]?: Part | undefined }
    : never;
  /** Keeps `any`, and keeps the name of a type of which nothing new is known. */
  type UnlessSame<Owner, Refined> =
    IsAny<Owner> extends true ? Owner : [Owner] extends [Refined] ? Owner : Refined;

  function refine<const Owner, Key extends string, const Part>(
    owner: Owner,
    key: Key,
    part: Part,
    gate: Resolved<RefinePresent<Owner, Key, Part>>,
  ): UnlessSame<Owner, RefinePresent<Owner, Key, Part>>;
  function refine<const Owner, Key extends string, const Part>(
    owner: Owner,
    key: Key,
    part: Part,
    gate: Open,
  ): { [Name in Key]: Part } & Owner;
  function refineOptional<const Owner, Key extends string, const Part>(
    owner: Owner,
    key: Key,
    part: Part,
    gate: Resolved<RefineOptional<Owner, Key, Part>>,
  ): IsAny<Owner> extends true ? Owner : RefineOptional<Owner, Key, Part>;
  function refineOptional<const Owner>(
    owner: Owner,
    key: unknown,
    part: unknown,
    gate: Open,
  ): Owner;
  /** Picks the members of a union that declare `key`, so that the property can be read. */
  function declares<Owner, Key extends string>(
    owner: Owner,
    key: Key,
  ): owner is Owner extends unknown ? (Key extends keyof Owner ? Owner : never) : never;
  function refineDeclared<const Owner, Key extends string, const Part>(
    owner: Owner,
    key: Key,
    part: Part,
    gate: Resolved<RefineDeclared<Owner, Key, Part>>,
  ): UnlessSame<Owner, RefineDeclared<Owner, Key, Part>>;
  function refineDeclared<const Owner extends Record<Key, unknown>, Key extends string, const Part>(
    owner: Owner,
    key: Key,
    part: Part,
    gate: Open,
  ): { [Name in Key]: Part } & Owner;
  function refineDeclared<const Owner>(
    owner: Owner,
    key: unknown,
    part: unknown,
    gate: Open,
  ): Owner;

  type Leading<Items extends readonly unknown[], Parts> = {
    -readonly [Index in keyof Parts]: Narrow<
      Index extends keyof Items ? Items[Index] : Items[number],
      Parts[Index]
    >;
  };
  type Trailing<Items extends readonly unknown[], Parts> = {
    -readonly [Index in keyof Parts]: Narrow<Items[number], Parts[Index]>;
  };
  /** Whether a tuple needs an item that cannot exist. An array can still be empty. */
  type HasNever<Items extends unknown[]> = Items[number][] extends Items
    ? never
    : { [Index in keyof Items]: [Items[Index]] extends [never] ? true : never }[keyof Items &
        `${number}`];
  type AsTuple<Items, Tuple extends unknown[]> =
    true extends HasNever<Tuple>
      ? never
      : Items extends unknown[]
        ? Tuple extends Items
          ? Tuple
          : Items & Tuple
        : Readonly<Tuple> extends Items
          ? readonly [...Tuple]
          : Items & readonly [...Tuple];
  /** `[]` alone has items of type `never`, on which calls such as `concat` would fail. */
  type AsEmpty<Items extends readonly unknown[]> = Items extends unknown[]
    ? Items & []
    : Items & readonly [];
  type RefineArray<
    Items,
    First extends readonly unknown[],
    Last extends readonly unknown[],
    IsOpen,
  > = Items extends readonly unknown[]
    ? [First, Last, IsOpen, number] extends [readonly [], readonly [], false, Items["length"]]
      ? AsEmpty<Items>
      : AsTuple<
          Items,
          [
            ...Leading<Items, First>,
            ...(IsOpen extends true ? Slice<Items, Zeros<First>, Zeros<Last>> : []),
            ...Trailing<Items, Last>,
          ]
        >
    : Items;

  /** An alias for the same reason as `Open`. */
  type Closed = false;

  /** Makes an array a tuple, given its first and last items. */
  function refineArray<
    const Items,
    const First extends readonly unknown[],
    const Last extends readonly unknown[],
    IsOpen extends boolean,
  >(
    items: Items,
    first: First,
    last: Last,
    isOpen: IsOpen,
    gate: Resolved<RefineArray<Items, First, Last, IsOpen>>,
  ): UnlessSame<Items, RefineArray<Items, First, Last, IsOpen>>;
  function refineArray<const Items, First extends unknown[] | []>(
    items: Items,
    first: First,
    last: [],
    isOpen: Closed,
    gate: Open,
  ): Items & First;
  function refineArray<const Items, First extends unknown[] | [], Last extends unknown[] | []>(
    items: Items,
    first: First,
    last: Last,
    isOpen: boolean,
    gate: Open,
  ): Items & [...First, ...unknown[], ...Last];

  type RefineRest<
    Items,
    First extends readonly unknown[],
    Last extends readonly unknown[],
    Rest,
  > = Items extends readonly unknown[]
    ? Rest extends readonly unknown[]
      ? AsTuple<Items, [...Leading<Items, First>, ...Rest, ...Trailing<Items, Last>]>
      : Items
    : Items;

  /** Adds what was proved of the items between the first and the last. */
  function refineRest<
    const Items,
    const First extends readonly unknown[],
    const Last extends readonly unknown[],
    Rest,
  >(
    items: Items,
    first: First,
    last: Last,
    rest: Rest,
    gate: Resolved<RefineRest<Items, First, Last, Rest>>,
  ): UnlessSame<Items, RefineRest<Items, First, Last, Rest>>;
  function refineRest<const Items>(
    items: Items,
    first: unknown,
    last: unknown,
    rest: unknown,
    gate: Open,
  ): Items;

  // Arrays. A length is given as that many zeros.

  function isArray<Value>(value: Value, gate: OnlyAny<Value>): boolean;
  function isArray<Value>(value: Value, gate: FitsArray<Value>): value is ArraysIn<Value>;
  function isArray(value: unknown, gate: Open): value is readonly unknown[];

  /** The arrays that fit a type which is no array type, such as `unknown` or `Iterable<string>`. */
  type FittingArray<Value> =
    Value extends Iterable<infer Item>
      ? Item[]
      : string extends keyof Value
        ? Value[string & keyof Value][]
        : unknown[];
  type FitsArray<Value> = Value extends readonly unknown[]
    ? never
    : FittingArray<Value> extends Value
      ? 0
      : never;
  type ArraysIn<Value> = Value extends readonly unknown[]
    ? Value
    : FittingArray<Value> extends Value
      ? Value & FittingArray<Value>
      : never;

  type NotAny<Items> = IsAny<Items> extends true ? never : Items;
  type Zeros<Items> = { -readonly [Index in keyof Items]: 0 };
  type Lengths<Length extends unknown[], IsOpen> = IsOpen extends true
    ? [...Length, ...0[]]
    : Length;
  type Always<Items, Lengths> = Items extends readonly unknown[]
    ? Zeros<Items> extends Lengths
      ? Items
      : never
    : never;
  type Never<Items, Length extends unknown[], IsOpen> = Items extends readonly unknown[]
    ? Length extends (Zeros<Items> extends unknown[] ? Zeros<Items> : unknown)
      ? never
      : IsOpen extends false
        ? Items
        : number extends Items["length"]
          ? never
          : Zeros<Required<Items>> extends [...Length, ...0[]]
            ? never
            : Items
    : never;

  function alwaysFits<Items, Length extends 0[] | [], IsOpen extends boolean>(
    items: Items,
    length: Length,
    isOpen: IsOpen,
  ): items is Always<NotAny<Items>, Lengths<Length, IsOpen>>;
  function neverFits<Items, Length extends 0[] | [], IsOpen extends boolean>(
    items: Items,
    length: Length,
    isOpen: IsOpen,
  ): items is Never<NotAny<Items>, Length, IsOpen>;

  type Slice<Items, Before, After> = Items extends readonly unknown[]
    ? Before extends [0, ...infer Fewer]
      ? Slice<
          Items extends readonly [unknown?, ...infer Tail] ? Tail : Items[number][],
          Fewer,
          After
        >
      : After extends [0, ...infer Fewer]
        ? Slice<Items extends readonly [...infer Lead, unknown] ? Lead : Items[number][], [], Fewer>
        : [...Items]
    : never;
  type Last<Items> = Items extends readonly [...unknown[], infer Item]
    ? Item
    : Items extends readonly unknown[]
      ? Items[number]
      : never;

  function slice<Items, Before extends 0[] | [], After extends 0[] | []>(
    items: Items,
    before: Before,
    after: After,
    gate: Resolved<Items>,
  ): Slice<Items, Before, After>;
  function slice<Item>(items: readonly Item[], before: unknown, after: unknown, gate: Open): Item[];
  /** The last item of the same slice. */
  function last<Items, Before extends 0[] | [], After extends 0[] | []>(
    items: Items,
    before: Before,
    after: After,
    gate: Resolved<Items>,
  ): Last<Slice<Items, Before, After>>;
  function last<Item>(items: readonly Item[], before: unknown, after: unknown, gate: Open): Item;

  // Collections. `Passing` is the type of the items that match, and `Failing` of those that may not.

  function item<Items extends readonly unknown[]>(
    items: Items,
    gate: Resolved<Items>,
  ): Items[number];
  function item<Item>(items: readonly Item[], gate: Open): Item;
  function item(items: unknown, gate: Open): unknown;

  type Kept<Held, Passing> = IsAny<Held> extends true ? Passing : Narrow<Held, Passing>;
  type Every<Items, Passing> = Items extends readonly unknown[]
    ? [Items[number], IsAny<Items[number]>] extends [Passing, false]
      ? Items
      : "0" extends keyof Items
        ? AsTuple<
            Items,
            Extract<{ -readonly [Index in keyof Items]: Kept<Items[Index], Passing> }, unknown[]>
          >
        : AsTuple<Items, Kept<Items[number], Passing>[]>
    : never;
  type NotEmpty<Items> = Items extends readonly never[] ? never : Items;
  /**
   * An empty `number[]` matches `String[]`. That case is dropped if another member can be empty,
   * unless the array is a part, in which it tells of its owner.
   */
  type ArrayOf<Kept, IsPart> = IsPart extends true
    ? Kept
    : [] extends NotEmpty<Kept>
      ? NotEmpty<Kept>
      : Kept;

  function arrayOf<Items, const Passing, IsPart extends boolean>(
    items: Items,
    passing: Passing,
    isPart: IsPart,
    gate: Resolved<Every<Items, Passing>>,
  ): IsAny<Items> extends true ? Passing[] : ArrayOf<Every<Items, Passing>, IsPart>;
  function arrayOf<Items, const Passing>(
    items: Items,
    passing: Passing,
    isPart: boolean,
    gate: Open,
  ): Passing[] & Items;

  /** Gives `Owner` if none of its items, of type `Held`, can fail. */
  type IfNoneFails<Owner, Held, Failing> =
    IsAny<Held | Failing> extends true
      ? never
      : [Extract<Held, Failing> | Extract<Failing, Held>] extends [never]
        ? Owner
        : never;

  function holdsNone<Items, const Failing>(
    items: Items,
    failing: Failing,
  ): items is NotAny<Items> extends infer Each
    ? Each extends Items & readonly unknown[]
      ? IfNoneFails<Each, Each[number], Failing>
      : never
    : never;

  type OtherValues<Owner, Keys> = Owner extends unknown
    ? [Exclude<keyof Owner, Keys | symbol>] extends [never]
      ? unknown
      : Owner[Exclude<keyof Owner, Keys | symbol>]
    : never;

  function otherValue<Owner, const Keys extends unknown[]>(
    owner: Owner,
    keys: Keys,
    gate: Resolved<Owner>,
  ): OtherValues<Owner, Keys[number]>;
  function otherValue(owner: unknown, keys: unknown, gate: Open): unknown;

  type RecordOf<Owner, Passing> = Owner extends unknown
    ? [keyof Owner] extends [never]
      ? Record<string, Passing>
      : string extends keyof Owner
        ? Owner[keyof Owner] extends Passing
          ? Owner
          : Record<string, Passing> extends Owner
            ? Record<string, Passing>
            : Owner & Record<string, Passing>
        : Owner & Record<string, Passing>
    : never;

  function recordOf<Owner, const Passing>(
    owner: Owner,
    passing: Passing,
    gate: Resolved<RecordOf<Owner, Passing>>,
  ): IsAny<Owner> extends true ? Record<string, Passing> : RecordOf<Owner, Passing>;
  function recordOf<Owner, const Passing>(
    owner: Owner,
    passing: Passing,
    gate: Open,
  ): Owner & Record<string, Passing>;

  type MappedToNone<Owner, Failing> = Owner extends unknown
    ? string extends keyof Owner
      ? IfNoneFails<Owner, Owner[keyof Owner], Failing>
      : never
    : never;

  function mapsToNone<Owner, const Failing>(
    owner: Owner,
    failing: Failing,
  ): owner is MappedToNone<NotAny<Owner>, Failing>;

  function hasEntries<Value>(value: Value, gate: OnlyAny<Value>): boolean;
  function hasEntries<Value>(
    value: Value,
    gate: SaysNothing<Value>,
  ): value is Value & { has(key: unknown): unknown; get(key: unknown): unknown };
  function hasEntries(
    value: unknown,
    gate: Open,
  ): value is { has(key: never): unknown; get(key: never): unknown };

  /** `forEach` tells the type of a value without the `undefined` or `null` that `get` adds. */
  type Entry<Owner> = Owner extends {
    forEach(visit: (value: infer Value, ...rest: any[]) => void): void;
  }
    ? Value
    : Owner extends { get(key: never): infer Value }
      ? Exclude<Value, undefined extends Value ? undefined : null>
      : unknown;

  function entry<Owner>(
    owner: Owner,
    key: string,
    gate: Resolved<Entry<Owner>>,
  ): IsAny<Owner> extends true ? any : Entry<Owner>;
  function entry<Value>(
    owner: { get(key: never): Value | undefined },
    key: string,
    gate: Open,
  ): Value;
  function entry(owner: unknown, key: string, gate: Open): unknown;

  // Strings and ranges

  function text(): string;
  function optionalText(): string | undefined;
  function fitsTemplate<Shape extends string>(value: unknown, shape: Shape): value is Shape;

  type Holes<Text, Texts> = Texts extends [infer Next extends string, ...infer More]
    ? More extends []
      ? Next extends ""
        ? [Text]
        : Text extends `${infer Hole}${Next}`
          ? [Hole]
          : string[]
      : Text extends `${infer Hole}${Next}${infer Rest}`
        ? [Hole, ...Holes<Rest, More>]
        : string[]
    : [];
  type Hole<Text, First extends string, Texts, Index> = Text extends `${First}${infer Rest}`
    ? Index extends keyof Holes<Rest, Texts>
      ? Holes<Rest, Texts>[Index]
      : string
    : string;

  function hole<
    Text,
    First extends string,
    const Texts extends string[],
    Index extends `${number}`,
  >(
    text: Text,
    first: First,
    texts: Texts,
    index: Index,
    gate: Resolved<Text>,
  ): Hole<Text, First, Texts, Index>;
  function hole(text: unknown, first: unknown, texts: unknown, index: unknown, gate: Open): string;

  function comparesWith<Bound>(value: unknown, bound: Bound, gate: OnlyAny<Bound>): boolean;
  function comparesWith(
    value: unknown,
    bound: number | bigint,
    gate: Open,
  ): value is number | bigint;
  function comparesWith(value: unknown, bound: string, gate: Open): value is string;
  function comparesWith(value: unknown, bound: Date, gate: Open): value is Date;
  function comparesWith(value: unknown, bound: unknown, gate: Open): boolean;

  // Named values

  /**
   * How the value rule treats a value. A projection tries `instanceof`, a call and `===` at once,
   * and those that do not apply narrow nothing.
   */
  interface NamedValue<
    Rule,
    Instance = any,
    Test = any,
    Equal = any,
    Class = Constructor<Instance>,
  > {
    rule: Rule;
    instance: Instance;
    class: Class;
    test: Test;
    equal: Equal;
  }
  interface ClassOf<Instance> extends Function {
    prototype: Instance;
  }
  type Constructor<Instance> = IsAny<Instance> extends true ? any : ClassOf<Instance>;

  /**
   * The hook is known by its form, a method under a symbol of no standard, because each copy of
   * the runtime declares a `matchesSymbol` with a type of its own.
   */
  type Hook<Value> = Exclude<
    Extract<
      Value[Exclude<
        keyof Value & symbol,
        Extract<SymbolConstructor[keyof SymbolConstructor], symbol>
      >],
      (subject: never) => unknown
    >,
    (...rest: never) => string
  >;
  type Prototype<Value> = Value extends { prototype: infer Instance }
    ? IsAny<Instance> extends true
      ? never
      : Instance
    : never;
  type InstanceOf<Value> = Value extends abstract new (...parameters: any) => infer Instance
    ? Instance
    : never;
  /** `TypeError` inherits the signatures of `Error`, so only its `prototype` tells the two apart. */
  type DeclaredInstance<Value> = Value extends unknown
    ? [Prototype<Value>] extends [never]
      ? InstanceOf<Value>
      : Prototype<Value>
    : never;
  /** The same with `unknown` for each type argument, where a `prototype` has `any`. */
  type StrictInstance<Value> =
    (<T>() => T extends DeclaredInstance<Value> ? 1 : 2) extends <
      T,
    >() => T extends InstanceOf<Value> ? 1 : 2
      ? DeclaredInstance<Value>
      : InstanceOf<Value> extends DeclaredInstance<Value>
        ? InstanceOf<Value>
        : DeclaredInstance<Value>;
  type Exists<Type> = [Type] extends [never] ? never : Resolved<Type>;
  /** A class's hook narrows only a subject that has instances of it: it may be a parser. */
  type HookClass<Subject, Instance> = {} extends Instance
    ? any
    : [Extract<Subject, Instance & object>] extends [never]
      ? any
      : Constructor<Instance>;
  type Described<Value> = Value extends StringConstructor
    ? string
    : Value extends NumberConstructor
      ? number
      : Value extends BooleanConstructor
        ? boolean
        : Value extends ArrayConstructor
          ? readonly unknown[]
          : Value extends ObjectConstructor
            ? object
            : never;

  function classify<
    const Value extends string | number | bigint | boolean | symbol | null | undefined,
  >(value: Value, subject: unknown, gate: Open): NamedValue<"equal", any, any, Value>;
  function classify<Value, Subject>(
    value: Value,
    subject: Subject,
    gate: Exists<Hook<Value>>,
  ): NamedValue<"hook", Prototype<Value>, Hook<Value>, any, HookClass<Subject, Prototype<Value>>>;
  function classify(
    value: RegExp,
    subject: unknown,
    gate: Open,
  ): NamedValue<"regexp", any, any, string>;
  function classify<Value>(
    value: Value,
    subject: unknown,
    gate: Exists<Described<Value>>,
  ): NamedValue<"type", any, (subject: unknown) => subject is Described<Value>>;
  function classify<Value extends abstract new (...parameters: never) => unknown, Subject>(
    value: Value,
    subject: Subject,
    gate: Resolved<Value> & SaysNothing<Subject>,
  ): NamedValue<"class", StrictInstance<Value>>;
  function classify<Value extends abstract new (...parameters: never) => unknown>(
    value: Value,
    subject: unknown,
    gate: Resolved<Value>,
  ): NamedValue<"class", DeclaredInstance<Value>>;
  function classify<Instance>(
    value: abstract new (...parameters: never) => Instance,
    subject: unknown,
    gate: Open,
  ): NamedValue<"class", Instance, any, any, ClassOf<Instance>>;
  function classify<Value extends Function>(
    value: Value,
    subject: unknown,
    gate: Exists<Prototype<Value>>,
  ): NamedValue<"class", Prototype<Value>>;
  function classify<Value extends Function>(
    value: Value,
    subject: unknown,
    gate: Open,
  ): NamedValue<"function", any, Value>;
  /** Which rule applies is known only at run time, as for an optional predicate. */
  function classify<Value>(
    value: Value,
    subject: unknown,
    gate: Exists<Extract<Value, Function | RegExp> | Hook<NonNullable<Value>>>,
  ): NamedValue<"mixed"> & { value: Value };
  function classify<const Value>(
    value: Value,
    subject: unknown,
    gate: Open,
  ): NamedValue<"equal", any, any, Value>;
  /** Types the parameter of a function written in a pattern. Without `strict`, it stays `any`. */
  function inlinePredicate<
    const Subject,
    Test extends ((subject: undefined extends {} ? any : Subject) => unknown) | Function,
  >(subject: Subject, test: Test): NamedValue<"function", any, Test>;
  function same<const Value>(value: Value): NamedValue<"equal", any, any, Value>;

  type Parts<Answer> =
    IsAny<Answer> extends true
      ? any[]
      : Answer extends readonly unknown[]
        ? Answer
        : Answer extends true
          ? []
          : unknown extends Answer
            ? unknown[]
            : never;

  /** What an extractor's answer holds when it matches. */
  function parts<Answer>(answer: Answer): Parts<Answer>;
}
