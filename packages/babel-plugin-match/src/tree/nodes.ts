import type * as t from "@babel/types";

/** The fields that Babel gives every node that it parsed. */
export interface Located {
  start: number;
  end: number;
  loc: t.SourceLocation;
}

/** Written with `{ … }` or with `< … >`. It changes no meaning; a formatter keeps it. */
export type Spelling = "braces" | "angles";

export type Primitive = string | number | bigint | boolean | null | undefined;

export interface MatchExpression extends Located {
  type: "MatchExpression";
  subjects: t.Expression[];
  arms: MatchArm[];
  spelling: Spelling;
  /** The offset of the `{` or `<`. */
  openerStart: number;
  /** Whether it starts a statement. Its parent is then an `ExpressionStatement`. */
  startsStatement: boolean;
}

/** `subject is pattern` */
export interface IsExpression extends Located {
  type: "IsExpression";
  subject: t.Expression;
  /** The offset of the `is`. */
  operatorStart: number;
  pattern: Pattern;
}

export interface MatchArm extends Located {
  type: "MatchArm";
  /** One for each subject, or a lone `_`. Empty for `default`. */
  patterns: Pattern[];
  guard: t.Expression | null;
  /** The offset of the `->`. */
  arrowStart: number;
  body: t.Expression | t.ThrowStatement | t.BlockStatement;
}

/** `_` */
export interface MatchWildcardPattern extends Located {
  type: "MatchWildcardPattern";
}

/** `name`, `const Name` */
export interface MatchBindingPattern extends Located {
  type: "MatchBindingPattern";
  id: t.Identifier;
  hasConst: boolean;
}

/** `1`, `-2n`, `"a"`, `null`, `NaN` */
export interface MatchLiteralPattern extends Located {
  type: "MatchLiteralPattern";
  sign: "-" | "+" | null;
  /** What follows the sign. `undefined`, `NaN` and `Infinity` are identifiers but no references. */
  literal: t.Expression;
  value: Primitive;
}

/** `Name`, `a.b.c`, `^expression`, and the eight built-in type names */
export interface MatchValuePattern extends Located {
  type: "MatchValuePattern";
  expression: t.Expression;
  pinned: boolean;
}

/** `=== Name` */
export interface MatchIdentityPattern extends Located {
  type: "MatchIdentityPattern";
  operand: MatchLiteralPattern | MatchValuePattern;
}

export type RangeOperator = "<" | "<=" | ">" | ">=";

/** `< 0`, `>= ^limit` */
export interface MatchRangePattern extends Located {
  type: "MatchRangePattern";
  operator: RangeOperator;
  operand: MatchLiteralPattern | MatchValuePattern;
}

/** `/(?<year>\d{4})/` */
export interface MatchRegExpPattern extends Located {
  type: "MatchRegExpPattern";
  literal: t.RegExpLiteral;
  /** The named groups, each located inside the literal. */
  groups: t.Identifier[];
}

/** `` `/users/${id}` `` */
export interface MatchTemplatePattern extends Located {
  type: "MatchTemplatePattern";
  quasis: t.TemplateElement[];
  holes: Pattern[];
}

/** `...rest`, `...`, `...String[]`. In an object pattern, the argument is a binding or `_`. */
export interface MatchRest extends Located {
  type: "MatchRest";
  argument: Pattern | null;
}

/** `null` is an elision, as in `[, b]`. */
export type Element = Pattern | MatchRest | null;

/** `[first, ...rest]` */
export interface MatchArrayPattern extends Located {
  type: "MatchArrayPattern";
  elements: Element[];
}

/** `P[]` */
export interface MatchArrayOfPattern extends Located {
  type: "MatchArrayOfPattern";
  element: Pattern;
}

export interface MatchProperty extends Located {
  type: "MatchProperty";
  key: t.Expression;
  computed: boolean;
  /** `{ a }`: `value` is then a binding with the key's range. */
  shorthand: boolean;
  /** Written with `?`. A default makes a property optional too. */
  optional: boolean;
  value: Pattern;
  default: t.Expression | null;
}

/** `"key" => P`, or `[key] => P` if the key is an expression. */
export interface MatchEntry extends Located {
  type: "MatchEntry";
  key: MatchLiteralPattern | t.Expression;
  value: Pattern;
}

/** `*: P` */
export interface MatchOtherKeys extends Located {
  type: "MatchOtherKeys";
  value: Pattern;
}

export type ObjectMember = MatchProperty | MatchEntry | MatchOtherKeys;

/** `{ a: P }`, `<a: P>`, `exact { a: P }` */
export interface MatchObjectPattern extends Located {
  type: "MatchObjectPattern";
  properties: ObjectMember[];
  rest: MatchRest | null;
  exact: boolean;
  spelling: Spelling;
}

/** `Point { x, y }` */
export interface MatchInstancePattern extends Located {
  type: "MatchInstancePattern";
  name: MatchValuePattern;
  fields: MatchObjectPattern;
}

/** `Cons(head, tail)` */
export interface MatchExtractorPattern extends Located {
  type: "MatchExtractorPattern";
  expression: t.Expression;
  elements: Element[];
}

/** `P or Q`, `P | Q` */
export interface MatchOrPattern extends Located {
  type: "MatchOrPattern";
  patterns: Pattern[];
  /** How each separator was written. */
  operators: ("or" | "|")[];
}

/** `P and Q` */
export interface MatchAndPattern extends Located {
  type: "MatchAndPattern";
  patterns: Pattern[];
}

/** `not P` */
export interface MatchNotPattern extends Located {
  type: "MatchNotPattern";
  pattern: Pattern;
}

/** `P as name`, `P as const Name` */
export interface MatchAsPattern extends Located {
  type: "MatchAsPattern";
  pattern: Pattern;
  id: t.Identifier;
  hasConst: boolean;
}

/** `(P)`. It is a node because `{ a: (String) }` differs from `{ a: String }`. */
export interface MatchParenthesizedPattern extends Located {
  type: "MatchParenthesizedPattern";
  pattern: Pattern;
}

export type Pattern =
  | MatchWildcardPattern
  | MatchBindingPattern
  | MatchLiteralPattern
  | MatchValuePattern
  | MatchIdentityPattern
  | MatchRangePattern
  | MatchRegExpPattern
  | MatchTemplatePattern
  | MatchArrayPattern
  | MatchArrayOfPattern
  | MatchObjectPattern
  | MatchInstancePattern
  | MatchExtractorPattern
  | MatchOrPattern
  | MatchAndPattern
  | MatchNotPattern
  | MatchAsPattern
  | MatchParenthesizedPattern;

/** The two expressions that this syntax adds. */
export type MatchOrIs = MatchExpression | IsExpression;

/** What has patterns, and a scope for their bindings. */
export type PatternHolder = MatchArm | IsExpression;

export type MatchNode = MatchOrIs | MatchArm | ObjectMember | MatchRest | Pattern;

/** Any node of a parsed file. */
export type Node = t.Node | MatchNode;

/** The fields of a node that hold other nodes. */
type ChildKey<Parent> = {
  [Key in keyof Parent]: Extract<
    Parent[Key] extends (infer Item)[] ? Item : Parent[Key],
    Node
  > extends never
    ? never
    : Key;
}[keyof Parent];

type NodeOf<Type> = Extract<MatchNode, { type: Type }>;

/** Takes a table only if it lists every child of every node. */
function listChildren<
  const Table extends { [Type in MatchNode["type"]]: ChildKey<NodeOf<Type>>[] },
>(
  table: Table & {
    [Type in MatchNode["type"]]: ChildKey<NodeOf<Type>> extends Table[Type][number]
      ? unknown
      : never;
  },
): Table {
  return table;
}

/** The children of each match node, in source order. Every walk derives from this table. */
export const visitorKeys = listChildren({
  MatchExpression: ["subjects", "arms"],
  IsExpression: ["subject", "pattern"],
  MatchArm: ["patterns", "guard", "body"],
  MatchProperty: ["key", "value", "default"],
  MatchEntry: ["key", "value"],
  MatchOtherKeys: ["value"],
  MatchRest: ["argument"],
  MatchWildcardPattern: [],
  MatchBindingPattern: ["id"],
  MatchLiteralPattern: ["literal"],
  MatchValuePattern: ["expression"],
  MatchIdentityPattern: ["operand"],
  MatchRangePattern: ["operand"],
  MatchRegExpPattern: ["literal", "groups"],
  MatchTemplatePattern: ["quasis", "holes"],
  MatchArrayPattern: ["elements"],
  MatchArrayOfPattern: ["element"],
  MatchObjectPattern: ["properties", "rest"],
  MatchInstancePattern: ["name", "fields"],
  MatchExtractorPattern: ["expression", "elements"],
  MatchOrPattern: ["patterns"],
  MatchAndPattern: ["patterns"],
  MatchNotPattern: ["pattern"],
  MatchAsPattern: ["pattern", "id"],
  MatchParenthesizedPattern: ["pattern"],
});
