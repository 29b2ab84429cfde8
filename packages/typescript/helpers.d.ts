/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-function-type, @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- These types steer narrowing, in which `any`, `Function` and `{}` each have a part. */
/**
 * What a projection calls. Nothing here exists at run time.
 *
 * A result that the user can see must never be one of these aliases, and an alias over a type
 * parameter stays unresolved. So such a helper has two overloads: the first asks for a `Resolved`
 * argument, and the second serves generic code with a plainer type.
 */
declare namespace $$matchSyntax {
  type Resolved<Type> = [Type] extends [never] ? 0 : Type extends infer _ ? 0 : never;
  /** An overload that spelt this as a literal would be tried first. */
  type Open = 0;
  type IsAny<Type> = 0 extends 1 & Type ? true : false;
  /** Lets `any` stay `any`. */
  type OnlyAny<Type> = IsAny<Type> extends true ? 0 : never;

  /** A test that types cannot decide. */
  function maybe(pattern?: string): boolean;
  /** A value of any type, which does not depend on the type of the argument. */
  function anything(value?: unknown): any;
  /** Ends a path on which `value` has no type left. */
  function prune(value: never): never;
  function prune(value: unknown): void;
  function awaited<Value>(value: Value): Awaited<Value>;
  function tuple<Items extends readonly unknown[] | []>(items: Items): Items;
  /** A type parameter together with what is left of its constraint. */
  function narrowed<Value>(value: Value, constraint: unknown, gate: Resolved<Value>): Value;
  function narrowed<Value, Rest>(value: Value, constraint: Rest, gate: Open): Value & Rest;

  // Objects

  function isObject<Value>(value: Value, gate: OnlyAny<Value>): boolean;
  function isObject(value: unknown, gate: Open): value is object;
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

  // Arrays. A length is given as that many zeros.

  function isArray<Value>(value: Value, gate: OnlyAny<Value>): boolean;
  function isArray(value: unknown, gate: Open): value is readonly unknown[];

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

  function comparesWith(value: unknown, bound: number | bigint): value is number | bigint;
  function comparesWith(value: unknown, bound: string): value is string;

  // Named values

  /**
   * How the value rule treats a value. A projection tries `instanceof`, a call and `===` at once,
   * and those that do not apply narrow nothing.
   */
  interface Reading<Rule, Instance = any, Test = any, Equal = any, Class = Constructor<Instance>> {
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

  function read<const Value extends string | number | bigint | boolean | symbol | null | undefined>(
    value: Value,
    subject: unknown,
    gate: Open,
  ): Reading<"equal", any, any, Value>;
  function read<Value, Subject>(
    value: Value,
    subject: Subject,
    gate: Exists<Hook<Value>>,
  ): Reading<"hook", Prototype<Value>, Hook<Value>, any, HookClass<Subject, Prototype<Value>>>;
  function read(value: RegExp, subject: unknown, gate: Open): Reading<"regexp", any, any, string>;
  function read<Value>(
    value: Value,
    subject: unknown,
    gate: Exists<Described<Value>>,
  ): Reading<"type", any, (subject: unknown) => subject is Described<Value>>;
  function read<Value extends abstract new (...parameters: never) => unknown>(
    value: Value,
    subject: unknown,
    gate: Resolved<Value>,
  ): Reading<"class", InstanceOf<Value>>;
  function read<Instance>(
    value: abstract new (...parameters: never) => Instance,
    subject: unknown,
    gate: Open,
  ): Reading<"class", Instance, any, any, ClassOf<Instance>>;
  function read<Value extends Function>(
    value: Value,
    subject: unknown,
    gate: Exists<Prototype<Value>>,
  ): Reading<"class", Prototype<Value>>;
  function read<Value extends Function>(
    value: Value,
    subject: unknown,
    gate: Open,
  ): Reading<"function", any, Value>;
  function read<const Value>(
    value: Value,
    subject: unknown,
    gate: Open,
  ): Reading<"equal", any, any, Value>;
  function same<const Value>(value: Value): Reading<"equal", any, any, Value>;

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
