import type * as t from "@babel/types";
import { diagnostic } from "../diagnostics";
import type { Details, Diagnostic, DiagnosticName, Locatable } from "../diagnostics";
import type { Located, MatchNode } from "../tree/nodes";

/** When a `>` outside brackets ends the code that is being read, instead of comparing. */
export type Closer = "never" | "always" | "unless-operand";

export type Mark = t.SourceLocation["start"];

/** All that the grammar may ask of Babel's parser. `extension.ts` implements it. */
export interface Cursor {
  readonly source: string;
  /** The text of the current token. Empty at the end of the file. */
  text(): string;
  /** Where the current token is, for a diagnostic. */
  token(): Located;
  /** Where the current token starts in `source`. */
  offset(): number;
  /** Whether the token is a `->` or `>` that ended an expression. */
  atStop(): boolean;
  afterLineBreak(): boolean;

  /** Moves on, to a token of a pattern. With `length`, only that much of the token is consumed. */
  skip(length?: number): void;
  /** Moves on, to the first token of an expression. */
  skipToCode(): void;

  mark(): Mark;
  /** Makes a node that runs from `mark` to the end of the last token consumed. */
  node<Made extends MatchNode | t.ThrowStatement>(
    mark: Mark,
    fields: Omit<Made, keyof Located>,
  ): Made;

  identifier(allowKeyword: boolean): t.Identifier;
  /** `this`, or a literal. */
  atom(): t.Expression;
  /** The `.name` or `.#name` after `object`, which starts at `mark`. */
  member(object: t.Expression, mark: Mark): t.Expression;
  /** An atom with its member accesses and calls. */
  callChain(): t.Expression;
  expression(closer: Closer): t.Expression;
  block(): t.BlockStatement;
  templateText(isFirst: boolean): t.TemplateElement;

  /** Runs `read` one level deeper, and refuses to go on until the stack overflows. */
  nested<Result>(read: () => Result): Result;
  /** Runs `test`, and goes back to the current token. If `test` fails, the answer is no. */
  lookAhead(test: () => boolean): boolean;
  /** Runs `read`. If it fails, goes back to the current token and gives the error. */
  attempt<Result extends object>(read: () => Result): Result | Error;
}

/**
 * Carries a diagnostic out of the parser. It is no `SyntaxError`, because Babel would take one as a
 * reason to backtrack, and report the failure of some other reading in its place.
 */
export class ParseFailure extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

export function fail<Name extends DiagnosticName>(
  name: Name,
  at: Locatable,
  ...details: Details<Name>
): never {
  throw new ParseFailure(diagnostic(name, at, ...details));
}

/** The current token, as a message names it. */
export function describeToken(cursor: Cursor): string {
  const text = cursor.text();
  return text ? `\`${text.slice(0, 20)}\`` : "the end of the file";
}

export function eat(cursor: Cursor, text: string): boolean {
  if (cursor.text() !== text) return false;
  cursor.skip();
  return true;
}

/** Where a diagnostic or one of Babel's parse errors points. */
export function positionOf(error: unknown): number | undefined {
  if (error instanceof ParseFailure) return error.diagnostic.start;
  // Not `instanceof`: Babel may have been loaded in another realm.
  const position: unknown = Object(error).pos;
  return typeof position === "number" ? position : undefined;
}
