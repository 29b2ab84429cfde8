import type * as t from "@babel/types";
import { located } from "babel-plugin-match/internal";
import type { Variable } from "babel-plugin-match/internal";
import type { Node } from "babel-plugin-match/parser";
import type { Clause, Scrutinee } from "./clauses";
import { helpers, unmapped } from "./code";
import type { Code } from "./code";
import { textOf } from "./context";
import type { ProjectionContext } from "./context";
import { Refinements, refineValue } from "./refinement";
import type { RefinedValue } from "./refinement";
import { findWrittenPaths } from "./writes";

export interface Binding extends RefinedValue {
  name: string;
  /** Where its value comes from, unless alternatives take it from several. */
  scrutinee?: Scrutinee;
  default?: t.Expression | null;
}

/** What the arms of one match share. */
export interface MatchState {
  context: ProjectionContext;
  returns: boolean;
  /** One name for each initializer, so that arms can share its declaration. */
  temporaries: Map<string, string>;
  /**
   * The references that a test has narrowed. TypeScript narrows the owner of a part only when the
   * part is compared with a literal, so after any other test the projection must do that.
   */
  tested: Map<string, "by-literal" | "otherwise">;
  /** The clauses of each arm so far that has no guard. */
  unguarded: Clause[][];
}

export function createMatchState(context: ProjectionContext, returns: boolean): MatchState {
  return { context, returns, temporaries: new Map(), tested: new Map(), unguarded: [] };
}

/** Collects the clauses and bindings of an arm, or of one alternative in it. */
export class ArmPlan {
  readonly clauses: Clause[] = [];
  readonly bindings: Binding[] = [];
  /** The parts that were read, owners first. */
  readonly parts: Scrutinee[] = [];
  /** For a reference that was tested against a type or a class: an expression of that type. */
  readonly samples = new Map<string, string>();
  readonly refinements = new Refinements();

  constructor(
    readonly state: MatchState,
    readonly variables: ReadonlyMap<string, Variable>,
    /** Declares a binding that code further right in the pattern refers to. */
    private readonly declare: (binding: Binding) => Clause,
    private readonly outer?: ArmPlan,
  ) {}

  startAlternative(): ArmPlan {
    return new ArmPlan(this.state, this.variables, this.declare, this);
  }

  /** Copies the user's code in a pattern, and first declares the bindings that it uses. */
  copyCode(node: Node): Code {
    this.#declareUsedIn(node, this.clauses);
    const { context } = this.state;
    return ["(", context.copy(node, context), ")"];
  }

  #declareUsedIn(node: Node, clauses: Clause[]): void {
    if (this.outer) this.outer.#declareUsedIn(node, clauses);
    for (const binding of this.bindings) {
      const references = this.variables.get(binding.name)?.references ?? [];
      const isUsed = references.some(
        ({ id }) =>
          located(id).start >= located(node).start && located(id).end <= located(node).end,
      );
      if (isUsed) clauses.push(this.declare(this.refine(binding)));
    }
  }

  /** The binding, with all that the plan has so far proved of the parts of its value. */
  refine(binding: Binding): Binding {
    const { name, value, scrutinee } = binding;
    if (!scrutinee || !this.refinements.has(scrutinee)) return binding;
    const { context } = this.state;
    if (!context.requestRefinement()) return binding;
    const written = findWrittenPaths(this.variables.get(name), context);
    return { ...binding, ...refineValue(value, scrutinee, written, this.refinements) };
  }

  /** Declares a constant for the rest of the arm, and gives its name. */
  declareTemporary(
    value: Code,
    { probe, scrutinee }: { probe?: Node; scrutinee?: Scrutinee } = {},
  ): string {
    const { temporaries, context } = this.state;
    const id = unmapped(value);
    const name = temporaries.get(id) ?? context.freshName();
    temporaries.set(id, name);
    const open = ["{const ", probe ? { probe } : "", name, "=", value, ";"];
    this.clauses.push({ kind: "declaration", open, close: "}", scrutinee });
    return name;
  }

  /** Adds a test that can fail whatever the type. Arms share it only if they spell `pattern` alike. */
  testInconclusively(scrutinee: Scrutinee, pattern: Node, condition: string): void {
    const spelling = JSON.stringify(textOf(this.state.context, pattern));
    this.test(scrutinee, {
      kind: "test",
      condition: `${condition}&&${helpers}.maybe(${spelling})`,
    });
  }

  test(scrutinee: Scrutinee, clause: Clause): void {
    this.clauses.push({ ...clause, scrutinee });
    if (clause.kind === "shape" && !scrutinee.owner) return;
    const { tested } = this.state;
    if (clause.kind !== "literal") tested.set(scrutinee.reference, "otherwise");
    else if (!tested.has(scrutinee.reference)) tested.set(scrutinee.reference, "by-literal");
    for (let above = scrutinee.owner?.scrutinee; above?.owner; above = above.owner.scrutinee) {
      tested.set(above.reference, "otherwise");
    }
  }

  /**
   * Statements that narrow each owner by its parts, for when all the clauses have passed. They are
   * slow to check, so they are left out where nothing but the part itself is read afterwards.
   */
  narrowOwners(isSubjectRead = true): string {
    const isBoundOutside = (part: string): boolean =>
      this.bindings.some(({ scrutinee }) => {
        const reference = scrutinee?.reference ?? "";
        return !reference.startsWith(part) || /[\w$]/.test(reference.charAt(part.length));
      });
    const parts = this.parts.filter(
      ({ reference }) =>
        this.state.tested.get(reference) === "otherwise" &&
        (isSubjectRead || isBoundOutside(reference)),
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
