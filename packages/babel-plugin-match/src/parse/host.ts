import type { ParserOptions } from "@babel/parser";
import type * as t from "@babel/types";
import type { Mark } from "./cursor";

/** The `parse` of some copy of `@babel/parser`. */
export type HostParse = (source: string, options: ParserOptions) => t.File;

interface State {
  pos: number;
  start: number;
  end: number;
  type: number;
  value: unknown;
  startLoc: Mark;
  endLoc: Mark;
  lastTokStartLoc: Mark | null;
  lastTokEndLoc: Mark;
  canStartJSXElement: boolean;
  labels: unknown[];
  clone(): State;
}

export interface SubscriptState {
  stop: boolean;
}

/** Every internal of Babel's parser that we use. Nothing but `extension.ts` may. */
export declare class HostParser {
  constructor(options: ParserOptions, source: string, plugins: unknown);
  input: string;
  state: State;
  plugins: unknown;
  isLookahead: boolean;
  scope: { inFunction: boolean };
  prodParam: { currentFlags(): number; enter(flags: number): void; exit(): void };
  sawUnambiguousESM: boolean;
  ambiguousScriptDifferentAst: boolean;

  // Called
  parse(): t.File;
  next(): void;
  nextToken(): void;
  hasPlugin(name: string): boolean;
  finishOp(type: number, length: number): void;
  startNodeAt(start: Mark): object;
  finishNodeAt<Finished>(node: object, type: string, end: Mark): Finished;
  tryParse<Result>(read: (abort: () => never) => Result): {
    node: Result | null;
    error: Error | null;
    failState: State | null;
  };
  parseIdentifier(allowKeyword: boolean): t.Identifier;
  parseExprAtom(): t.Expression;
  parseExprSubscripts(): t.Expression;
  parseMaybeAssignAllowIn(): t.Expression;
  parseBlock(): t.BlockStatement;
  parseTemplateElement(isTagged: boolean): t.TemplateElement;
  readTemplateContinuation(): void;

  // Overridden
  finishToken(type: number, value?: unknown): void;
  hasPrecedingLineBreak(): boolean;
  readToken_gt(): void;
  readToken_plus_min(code: number): void;
  parseSubscript(
    base: t.Expression,
    start: Mark,
    noCalls: boolean | undefined,
    state: SubscriptState,
  ): t.Expression;
  parseExprOp(left: t.Expression, start: Mark, minPrecedence: number): t.Expression;
  parseNewCallee(node: t.Node): void;
  parseFunctionBody(...context: unknown[]): void;
  parseInitializer(node: t.Node): void;
  parseClassSuper(node: t.Node): void;
  parseStatementContent(...context: unknown[]): t.Statement;
  parseExpressionStatement(node: object, expression: t.Expression, ...rest: unknown[]): t.Statement;
}

export interface Host {
  Parser: typeof HostParser;
  /** The constructor's last argument. */
  plugins: unknown;
  /** The number of the `;` token, which differs from version to version. */
  semicolon: number;
}

/**
 * Gets hold of the parser class that `parse` uses for a set of syntax plugins. Babel does not
 * export it, but its constructor assigns `this.filename`, which a setter on the prototype sees.
 */
export function findHost(parse: HostParse, plugins: ParserOptions["plugins"]): Host {
  // `parse` may come from another realm, as it does under Jest.
  const objectPrototype: object = Object.getPrototypeOf(Object.getPrototypeOf(parse));
  const parsers: HostParser[] = [];
  Object.defineProperty(objectPrototype, "filename", {
    configurable: true,
    set(this: object, value: unknown) {
      Object.defineProperty(this, "filename", { value, writable: true, configurable: true });
      if ("parseTopLevel" in this) parsers.push(this as unknown as HostParser);
    },
  });
  try {
    parse("", { plugins });
  } finally {
    Reflect.deleteProperty(objectPrototype, "filename");
  }

  const [parser] = parsers;
  if (!parser) throw new Error("its parser class was not found");
  const Parser = parser.constructor as typeof HostParser;
  const probe = new Parser({ plugins }, ";", parser.plugins);
  probe.nextToken();
  return { Parser, plugins: parser.plugins, semicolon: probe.state.type };
}
