import type * as t from "@babel/types";
import type { Analysis } from "../check/analyze";
import type { Node } from "../tree/nodes";
import * as b from "./build";
import type { Module } from "./module";
import type { Names } from "./names";

/** What holds for a whole file. */
export interface FileContext {
  analysis: Analysis;
  module: Module;
  names: Names;
  comments: t.Comment[];
  /** Line coverage counts only statements, so under a coverage tool each arm must be one. */
  isInstrumented: boolean;
  /** The nodes that still hold a match. */
  pending: Set<Node>;
  /** Remembers `needsStatements`. */
  hoisting: Map<Node, boolean>;
}

export interface Context extends FileContext {
  /** Names a temporary or a label of the current function. */
  fresh(hint: string): string;
  /** Whether this is inside a top-level function declaration. */
  isHoisted: boolean;
  /** Gives a label for the loop or switch that a plain `break` would leave. */
  breakLabel?: () => string;
}

/** Collects what must run just ahead of the statement that is being compiled. */
export class Prelude {
  /** Variables for expressions to assign to. */
  readonly temporaries = new Set<string>();
  readonly statements: t.Statement[] = [];

  constructor(readonly context: Context) {}

  add(statements: t.Statement[]): void {
    for (const statement of statements) this.statements.push(statement);
  }

  /** Evaluates `value` now, and gives the name that holds it. */
  keep(hint: string, value: t.Expression, kind: "const" | "let" = "const"): t.Identifier {
    const name = this.context.fresh(hint);
    this.statements.push(b.declare(kind, b.name(name), b.unnamed(value)));
    return b.name(name);
  }

  /** Declares a variable for statements to assign to. */
  variable(hint: string): string {
    const name = this.context.fresh(hint);
    this.add(b.lets([name]));
    return name;
  }

  /** The prelude, and then `statements`. */
  before(statements: t.Statement[]): t.Statement[] {
    return [...b.lets(this.temporaries), ...this.statements, ...statements];
  }
}

/** The statements that `build` gives, after the prelude that it asks for. */
export function withPrelude(
  context: Context,
  build: (prelude: Prelude) => t.Statement[],
): t.Statement[] {
  const prelude = new Prelude(context);
  const statements = build(prelude);
  return prelude.before(statements);
}

/** Where the result of an arm goes. */
export type Destination = "return" | "discard" | { assignTo: string };
