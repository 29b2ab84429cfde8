import type * as t from "@babel/types";
import type { Variable } from "babel-plugin-match/internal";
import type { Node } from "babel-plugin-match/parser";
import { helpers, unmapped } from "./code";
import type { Code } from "./code";
import { textOf } from "./context";
import type { ProjectionContext } from "./context";
import type { Clause } from "./clauses";

/** A subject or a part of one, as an expression that TypeScript can narrow. */
export interface Scrutinee {
  reference: string;
  owner?: { scrutinee: Scrutinee; key: string };
  /** The same, mapped to its key, so that binding a private member is an error there. */
  access?: Code;
  /** For a subject like `shape.kind`: the `shape`. */
  holder?: string;
}

export interface Binding {
  name: string;
  value: Code;
  /** The place that it takes its value from, if that is just one. */
  reference?: string;
  default?: t.Expression | null;
}

/** What the arms of one match share. */
export interface MatchState {
  context: ProjectionContext;
  returns: boolean;
  /** One name for each initializer, so that arms can share its declaration. */
  temporaries: Map<string, string>;
  /**
   * The places that a test has narrowed. `beyond-owner` marks those for which TypeScript does not
   * narrow the owner in turn: it does that only for a comparison with a literal.
   */
  tested: Map<string, "by-literal" | "beyond-owner">;
}

/** The steps and bindings of an arm, or of one alternative in it, as they are collected. */
export class ArmPlan {
  readonly clauses: Clause[] = [];
  readonly bindings: Binding[] = [];
  /** The parts that were read, owners first. */
  readonly parts: Scrutinee[] = [];
  /** For a place that was tested by a type or a class: an expression of that type. */
  readonly proved = new Map<string, string>();

  constructor(
    readonly state: MatchState,
    readonly variables: ReadonlyMap<string, Variable>,
    /** Declares a binding that code further right in the pattern refers to. */
    private readonly declare: (binding: Binding) => Clause,
    private readonly outer?: ArmPlan,
  ) {}

  alternative(): ArmPlan {
    return new ArmPlan(this.state, this.variables, this.declare, this);
  }

  /** Code in a pattern, in parentheses, with the bindings that it uses in scope. */
  code(node: Node): Code {
    for (const binding of this.#visible()) {
      const references = this.variables.get(binding.name)?.references ?? [];
      const isUsed = references.some(
        ({ id }) => Number(id.start) >= Number(node.start) && Number(id.end) <= Number(node.end),
      );
      if (isUsed) this.clauses.push(this.declare(binding));
    }
    const { context } = this.state;
    return ["(", context.copy(node, context), ")"];
  }

  #visible(): Binding[] {
    return this.outer ? [...this.outer.#visible(), ...this.bindings] : this.bindings;
  }

  /** Declares a constant for the rest of the arm, and gives its name. */
  declareTemporary(
    value: Code,
    { probe, reference }: { probe?: Node; reference?: string } = {},
  ): string {
    const { temporaries, context } = this.state;
    const id = unmapped(value);
    const name = temporaries.get(id) ?? context.freshName();
    temporaries.set(id, name);
    const open = ["{const ", probe ? { probe } : "", name, "=", value, ";"];
    this.clauses.push({ kind: "declaration", open, close: "}", reference });
    return name;
  }

  /** A test that can fail whatever the type. Arms share it only if they spell `pattern` alike. */
  testInconclusively(scrutinee: Scrutinee, pattern: Node, condition: string): void {
    const spelling = JSON.stringify(textOf(this.state.context, pattern));
    this.test(scrutinee, {
      kind: "test",
      condition: `${condition}&&${helpers}.maybe(${spelling})`,
    });
  }

  test(scrutinee: Scrutinee, clause: Clause): void {
    this.clauses.push({ ...clause, reference: scrutinee.reference });
    if (clause.kind === "shape" && !scrutinee.owner) return;
    const { tested } = this.state;
    if (clause.kind !== "literal") tested.set(scrutinee.reference, "beyond-owner");
    else if (!tested.has(scrutinee.reference)) tested.set(scrutinee.reference, "by-literal");
    for (let above = scrutinee.owner?.scrutinee; above?.owner; above = above.owner.scrutinee) {
      tested.set(above.reference, "beyond-owner");
    }
  }

  /**
   * Statements for when all the steps have passed. They are costly, so they are left out where
   * nothing but the part itself is looked at afterwards.
   */
  narrowOwners(isSubjectRead = true): string {
    const isBypassed = (part: string): boolean =>
      this.bindings.some(
        ({ reference = "" }) =>
          !reference.startsWith(part) || /[\w$]/.test(reference.charAt(part.length)),
      );
    const parts = this.parts.filter(
      ({ reference }) =>
        this.state.tested.get(reference) === "beyond-owner" &&
        (isSubjectRead || isBypassed(reference)),
    );
    return parts.reverse().map(narrowOwner).join("");
  }
}

/** A statement that narrows a union to the members that can hold what `part` was narrowed to. */
export function narrowOwner({ reference, owner }: Scrutinee): string {
  return owner
    ? `if(${helpers}.excludes(${owner.scrutinee.reference},${owner.key},${reference}))throw 0;`
    : "";
}
