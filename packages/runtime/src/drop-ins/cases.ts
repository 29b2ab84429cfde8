/** Registered, so that the ESM and CommonJS copies share it. */
export const fallback: unique symbol = /* @__PURE__ */ Symbol.for(
  "match-syntax.case-match.default",
);

export type Tag = string | number | symbol;

export type CaseMap = { [key: Tag]: unknown };

export interface HasFallback {
  /** The key of the case that is taken when no other is. */
  readonly default: typeof fallback;
}

/** Functions are left out, so that one with the wrong parameter is not taken for a plain result. */
type PlainResult = Tag | boolean | bigint | null | undefined | (object & NotFunction);
type NotFunction = { [Symbol.hasInstance]?: never };

type Case<Body> = ((body: Body) => unknown) | PlainResult;

/** A case for every tag in `Bodies`, or for some of them and a fallback. */
type Cases<Bodies, FallbackBody> =
  | ({ [Key in keyof Bodies]: Case<Bodies[Key]> } & { [fallback]?: Case<FallbackBody> })
  | ({ [Key in keyof Bodies]?: Case<Bodies[Key]> } & { [fallback]: Case<FallbackBody> });

type ResultOf<Chosen> = Chosen extends (...parameters: never) => infer Result ? Result : Chosen;

/** What the cases that `Tags` can select give. A tag of type `string` can select a numeric key. */
type Outcome<Given, Tags> = ResultOf<
  Given[keyof Given & (Tags | typeof fallback | (string extends Tags ? number : never))]
>;

type Entry<Table> = Table[keyof Table];

/** Admits a table with an index signature, such as a `Record<string, …>`. Any tag may be in it. */
type Indexed<Table, Body> = [Extract<string | number, keyof Table>] extends [never]
  ? never
  : unknown extends Entry<Table>
    ? unknown
    : [Entry<Table>] extends [Case<Body>]
      ? unknown
      : never;

type WithType<Subject, Type> = Subject extends { type: infer Own }
  ? Type extends Own
    ? Subject
    : never
  : never;

type KeyOf<Subject> = Subject extends unknown ? Exclude<keyof Subject, symbol> : never;
type ValueAt<Subject, Key> = Subject extends unknown ? Subject[Key & keyof Subject] : never;

export interface MatchTag extends HasFallback {
  <Tags extends Tag, Given extends Cases<{ [Key in Tags]: Key }, Tags>>(
    tag: Tags,
    cases: Given,
  ): Outcome<Given, Tags>;
  <Tags extends Tag, Table extends object>(
    tag: Tags,
    cases: Table & Indexed<Table, Tags>,
  ): ResultOf<Entry<Table>>;
}

export interface MatchType extends HasFallback {
  <
    Subject extends { type: Type },
    Given extends Cases<{ [Key in Subject["type"]]: WithType<Subject, Key> }, Subject>,
    // Inferring through a parameter keeps the literal in `matchType({ type: "a" }, …)`.
    Type extends Tag = Tag,
  >(
    object: Subject,
    cases: Given,
  ): Outcome<Given, Subject["type"]>;
  <Subject extends { type: Type }, Table extends object, Type extends Tag = Tag>(
    object: Subject,
    cases: Table & Indexed<Table, Subject>,
  ): ResultOf<Entry<Table>>;
}

export interface MatchSingleKey extends HasFallback {
  <
    Subject extends object,
    Given extends Cases<
      { [Key in KeyOf<Subject>]: ValueAt<Subject, Key> },
      ValueAt<Subject, KeyOf<Subject>>
    >,
  >(
    object: Subject,
    cases: Given,
  ): Outcome<Given, KeyOf<Subject>>;
  <Subject extends object, Table extends object>(
    object: Subject,
    cases: Table & Indexed<Table, ValueAt<Subject, KeyOf<Subject>>>,
  ): ResultOf<Entry<Table>>;
}

export type Parsed<Body> = { tag: Tag; body: Body } | { discriminator: Tag; body: Body };

/** What `matcher` builds. */
export interface Matcher<Subject, Body> extends HasFallback {
  <Given extends { [key: Tag]: Case<Body> }>(
    subject: Subject,
    cases: Given,
  ): ResultOf<Given[keyof Given]>;
}

export interface CreateMatcher extends HasFallback {
  <Subject, Body>(parse: (subject: Subject) => Parsed<Body>): Matcher<Subject, Body>;
}
