import type * as t from "@babel/types";
import type { IsExpression, Located, MatchExpression } from "../tree/nodes";
import { asMatch, located } from "../tree/walk";
import { fail, ParseFailure } from "./cursor";
import type { Closer, Cursor, Mark } from "./cursor";
import type { Host, HostParser, SubscriptState } from "./host";
import { afterToken } from "./leaves";
import { readPattern } from "./patterns";
import { checkFollower, ParseLog, readMatch } from "./match";
import { isComparison, nextOnLine, surelyStartsArm } from "./text";

const MAX_DEPTH = 100;

/** The flag of `prodParam` that Babel calls `PARAM_RETURN`. */
const ALLOW_RETURN = 4;

/** The precedence that Babel gives `instanceof`. */
const RELATIONAL = 7;

export interface ExtendedParser extends HostParser {
  log: ParseLog;
}

/** Where `->` and `>` end an expression: at one depth of brackets, or in a pattern at any. */
interface Stops {
  depth: number | "any";
  closer: Closer;
}

const inPattern: Stops = { depth: "any", closer: "always" };

/**
 * Teaches a parser class the match syntax.
 *
 * A token that ends an expression (`->`, or a closing `>`) is given the type of `;`, which nothing
 * continues through. Whether one does depends on the depth of brackets. That depth is kept by each
 * token's end position, an object that Babel saves and restores when it backtracks.
 */
export function extend({
  Parser,
  semicolon,
}: Host): new (...parameters: ConstructorParameters<typeof HostParser>) => ExtendedParser {
  return class MatchParser extends Parser {
    log = new ParseLog();
    #stops: Stops | undefined;
    #depthAfter = new Map<Mark, number>();
    #nesting = 0;
    #statementAt = -1;
    #extendsAt = -1;
    #inNewCallee = false;
    #closerType = semicolon;

    override finishToken(type: number, value?: unknown): void {
      if (!this.#stops || this.isLookahead) return super.finishToken(type, value);
      const { start, pos, endLoc } = this.state;
      const last = pos > start ? this.input.charAt(pos - 1) : " ";
      // Punctuation has no value, unlike JSX text. A template's `${` has one.
      const opens = last === "{" || (value === undefined && (last === "(" || last === "["));
      const closes = value === undefined && (last === "}" || last === ")" || last === "]");
      super.finishToken(type, value);
      this.#depthAfter.set(this.state.endLoc, this.#depth(endLoc) + Number(opens) - Number(closes));
    }

    override readToken_plus_min(code: number): void {
      const isArrow = this.input.startsWith("->", this.state.pos);
      if (isArrow && this.#closerAfter(this.state.endLoc)) this.finishOp(semicolon, 2);
      else super.readToken_plus_min(code);
    }

    override readToken_gt(): void {
      const { pos, end, type, endLoc } = this.state;
      const closer = this.#closerAfter(endLoc) ?? "never";
      if (closer === "never") return super.readToken_gt();
      // Babel reads a `>` a second time when it ends type arguments.
      if (end > pos && this.#inNewCallee) return this.finishOp(type, 1);
      if (closer === "unless-operand" && isComparison(this.input, pos)) return super.readToken_gt();
      this.finishOp(semicolon, 1);
    }

    /** `yield` and `A<T>` would take the next arm's `when` for an operand, but not on a new line. */
    override hasPrecedingLineBreak(): boolean {
      if (this.#closerAfter(this.state.endLoc)) {
        const isAfterNew = this.#inNewCallee && this.#cursor.text() === "when";
        if (isAfterNew || surelyStartsArm(this.input, this.state.start)) return true;
      }
      return super.hasPrecedingLineBreak();
    }

    override parseSubscript(
      base: t.Expression,
      start: Mark,
      noCalls: boolean | undefined,
      subscripts: SubscriptState,
    ): t.Expression {
      const read = (): t.Expression => super.parseSubscript(base, start, noCalls, subscripts);
      const next = this.input[this.state.start];
      if (noCalls) return read();
      // The brackets of `^isEven[]` belong to the pattern.
      if (next === "[" && this.#stops && afterToken(this.#cursor).startsWith("]")) {
        subscripts.stop = true;
        return base;
      }
      if (next === "<" && this.#stops) return this.#unlessBareTypeArguments(read, base, subscripts);
      const isMatchWord =
        base.type === "Identifier" && base.name === "match" && !base.extra?.parenthesized;
      if (next !== "(" || !isMatchWord || start.index === this.#extendsAt) return read();

      const startsStatement = start.index === this.#statementAt;
      const match = this.#cursor.nested(() =>
        this.#matchAfter(read() as t.CallExpression, start, startsStatement),
      );
      if (asMatch(match)?.spelling === "angles") subscripts.stop = true;
      return match;
    }

    override parseExprOp(first: t.Expression, start: Mark, minPrecedence: number): t.Expression {
      let left = super.parseExprOp(first, start, minPrecedence);
      while (minPrecedence < RELATIONAL && this.#isAtIsOperator(left, start))
        left = super.parseExprOp(this.#readIs(left, start), start, minPrecedence);
      return left;
    }

    override parseNewCallee(node: t.Node): void {
      const outer = this.#inNewCallee;
      this.#inNewCallee = true;
      try {
        super.parseNewCallee(node);
      } finally {
        this.#inNewCallee = outer;
      }
    }

    /** In `class A extends match(B) { … }` the braces are the class's. */
    override parseClassSuper(node: t.Node): void {
      if (this.#cursor.text() === "extends") {
        const saved = this.state.clone();
        this.next();
        this.#extendsAt = this.state.startLoc.index;
        this.state = saved;
      }
      super.parseClassSuper(node);
    }

    /** Babel hides outer labels only from a body in braces, but a match puts blocks in expressions. */
    override parseFunctionBody(...context: unknown[]): void {
      this.#withoutLabels(() => super.parseFunctionBody(...context));
    }

    override parseInitializer(node: t.Node): void {
      this.#withoutLabels(() => super.parseInitializer(node));
    }

    override parseStatementContent(...context: unknown[]): t.Statement {
      this.#statementAt = this.state.startLoc.index;
      return super.parseStatementContent(...context);
    }

    override parseExpressionStatement(
      node: object,
      expression: t.Expression,
      ...rest: unknown[]
    ): t.Statement {
      const match = asMatch(expression);
      if (!match?.startsStatement) return super.parseExpressionStatement(node, expression, ...rest);
      this.state.type = this.#closerType;
      this.next();
      checkFollower(this.#cursor, match);
      if (this.#cursor.text() === ";") this.next();
      Object.assign(node, { expression });
      return this.finishNodeAt(node, "ExpressionStatement", this.state.lastTokEndLoc);
    }

    #isAtIsOperator(left: t.Expression, start: Mark): boolean {
      if (this.state.value !== "is" || this.#cursor.text() !== "is") return false;
      if (super.hasPrecedingLineBreak()) return false;
      // Babel 7 reads the first word of `type is = …` or `interface is {}` as an expression.
      const hasTypes = this.hasPlugin("typescript") || this.hasPlugin("flow");
      if (!hasTypes || left.type !== "Identifier" || start.index !== this.#statementAt) return true;
      if (left.name === "type") return !/^(?:<|=(?!=))/.test(afterToken(this.#cursor));
      return !["interface", "namespace", "module"].includes(left.name);
    }

    #readIs(subject: t.Expression, start: Mark): t.Expression {
      this.log.sawMatch = true;
      const operatorStart = this.state.startLoc.index;
      const pattern = this.#within(inPattern, () => {
        this.#cursor.skip();
        return readPattern(this.#cursor, true);
      });
      this.#rereadStop();
      const fields = { type: "IsExpression", subject, operatorStart, pattern } as const;
      return this.#cursor.node<IsExpression>(start, fields) as unknown as t.Expression;
    }

    /** The token after a pattern was read as part of it, where any `>` or `->` ends it. */
    #rereadStop(): void {
      if (!this.#cursor.atStop()) return;
      this.state.pos = this.state.start;
      this.state.endLoc = this.state.lastTokEndLoc;
      this.nextToken();
    }

    /** Reads the arms after `match(…)`, or gives the call back if it is one. */
    #matchAfter(call: t.CallExpression, start: Mark, startsStatement: boolean): t.Expression {
      const fields = this.#within(inPattern, () => readMatch(this.#cursor, call, this.log));
      if (!this.#stops) this.#depthAfter.clear();
      if (!fields) return call;
      const end = this.state.endLoc;
      if (startsStatement) {
        // The closer stays, as a `;`, so that Babel reads no further for this statement.
        this.#closerType = this.state.type;
        this.state.type = semicolon;
      } else {
        this.next();
      }
      const node = Object.assign(this.startNodeAt(start), fields, { startsStatement });
      const match = this.finishNodeAt<MatchExpression>(node, "MatchExpression", end);
      if (!startsStatement) checkFollower(this.#cursor, match);
      return match as unknown as t.Expression;
    }

    /**
     * Undoes a reading of `<` as type arguments that ran into the match. Where a `>` can close,
     * `a < b >` compares and closes. Anywhere, `a < b, when > ^x` compares and starts an arm.
     */
    #unlessBareTypeArguments(
      read: () => t.Expression,
      base: t.Expression,
      subscripts: SubscriptState,
    ): t.Expression {
      const closer = this.#closerAfter(this.state.endLoc);
      if (!closer) return read();
      const saved = this.state.clone();
      const result = read();
      if (result === base) return base;
      // Babel 7 and 8 name the field differently.
      const types: t.Node = Object(result).typeArguments ?? Object(result).typeParameters;
      const typesEnd = located(types).end - (saved.startLoc.index - saved.start);
      const next = this.input[nextOnLine(this.input, typesEnd) ?? -1];
      if (next === "(" || next === "`") return result;
      if (closer === "never" && !/,\s*when\s*>$/.test(this.input.slice(saved.start, typesEnd)))
        return result;
      this.state = saved;
      subscripts.stop = true;
      return base;
    }

    /** Babel allows no `return` in the expression that is an arrow's body, but a block there may. */
    #block(): t.BlockStatement {
      const { prodParam, scope } = this;
      prodParam.enter(prodParam.currentFlags() | (scope.inFunction ? ALLOW_RETURN : 0));
      try {
        return this.parseBlock();
      } finally {
        prodParam.exit();
      }
    }

    #withoutLabels(read: () => void): void {
      const { labels } = this.state;
      this.state.labels = [];
      read();
      this.state.labels = labels;
    }

    #depth(tokenEnd: Mark): number {
      return this.#depthAfter.get(tokenEnd) ?? 0;
    }

    #closerAfter(tokenEnd: Mark): Closer | undefined {
      const stops = this.#stops;
      if (!stops || this.isLookahead) return undefined;
      const applies = stops.depth === "any" || stops.depth === this.#depth(tokenEnd);
      return applies ? stops.closer : undefined;
    }

    #within<Result>(stops: Stops, read: () => Result): Result {
      const outer = this.#stops;
      const wasInNewCallee = this.#inNewCallee;
      this.#stops = stops;
      this.#inNewCallee = false;
      try {
        return read();
      } finally {
        this.#stops = outer;
        this.#inNewCallee = wasInNewCallee;
      }
    }

    #code<Result>(closer: Closer, read: () => Result): Result {
      return this.#within({ depth: this.#depth(this.state.lastTokEndLoc), closer }, read);
    }

    #cursor: Cursor = {
      source: this.input,
      text: () => this.input.slice(this.state.start, this.state.end),
      offset: () => this.state.start,
      token: () => {
        const { startLoc: start, endLoc: end } = this.state;
        return { start: start.index, end: end.index, loc: { start, end } } as Located;
      },
      atStop: () => this.state.type === semicolon && this.input[this.state.start] !== ";",
      afterLineBreak: () => this.hasPrecedingLineBreak(),

      skip: (length) => {
        if (length !== undefined) {
          this.state.pos = this.state.start;
          this.finishOp(this.state.type, length);
        }
        this.state.canStartJSXElement = false;
        this.next();
      },
      skipToCode: () => this.next(),

      mark: () => this.state.startLoc,
      node: (mark, fields) => {
        const node = Object.assign(this.startNodeAt(mark), fields);
        return this.finishNodeAt(node, String(Object(fields).type), this.state.lastTokEndLoc);
      },

      identifier: (allowKeyword) => this.parseIdentifier(allowKeyword),
      atom: () => this.parseExprAtom(),
      member: (object, mark) => super.parseSubscript(object, mark, true, { stop: false }),
      callChain: () => this.#code("always", () => this.parseExprSubscripts()),
      expression: (closer) => this.#code(closer, () => this.parseMaybeAssignAllowIn()),
      block: () => this.#code("always", () => this.#block()),
      templateText: (isFirst) => {
        if (!isFirst) this.readTemplateContinuation();
        this.state.canStartJSXElement = false;
        return this.parseTemplateElement(false);
      },

      nested: (read) => {
        if (this.#nesting === MAX_DEPTH) fail("too-deep", this.#cursor.token(), MAX_DEPTH);
        this.#nesting++;
        try {
          return read();
        } catch (error) {
          // Much other code between the levels can use up the stack before the limit.
          const overflowed = Object(error).name === "RangeError" && this.#nesting === 1;
          if (overflowed) fail("too-deep", this.#cursor.token(), MAX_DEPTH);
          throw error;
        } finally {
          this.#nesting--;
        }
      },
      lookAhead: (test) => {
        let answer = false;
        this.tryParse((abort) => {
          try {
            answer = test();
          } catch (thrown) {
            if (!(thrown instanceof ParseFailure)) throw thrown;
          }
          return abort();
        });
        return answer;
      },
      attempt: (read) => {
        let failure: Error | undefined;
        const { node, error, failState } = this.tryParse((abort) => {
          try {
            return read();
          } catch (thrown) {
            if (!(thrown instanceof ParseFailure)) throw thrown;
            failure = thrown;
            return abort();
          }
        });
        // With `errorRecovery`, a reading can succeed and still hold errors.
        if (node && failState) this.state = failState;
        return node ?? failure ?? (error as Error);
      },
    };
  };
}
