import type * as t from "@babel/types";
import type { Variable } from "babel-plugin-match/internal";
import type { Node } from "babel-plugin-match/parser";
import { helpers, unmapped } from "./code";
import type { Code } from "./code";
import { textOf } from "./context";
import type { Context } from "./context";
import type { Step } from "./steps";

/** A subject or a part of one, as an expression that TypeScript can narrow. */
export interface Place {
  reference: string;
  owner?: { place: Place; key: string };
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
  context: Context;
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
export class Plan {
  readonly steps: Step[] = [];
  readonly bindings: Binding[] = [];
  /** The parts that were read, owners first. */
  readonly parts: Place[] = [];
  /** For a place that was tested by a type or a class: an expression of that type. */
  readonly proved = new Map<string, string>();

  constructor(
    readonly state: MatchState,
    readonly variables: ReadonlyMap<string, Variable>,
    /** Declares a binding that code further right in the pattern refers to. */
    private readonly declare: (binding: Binding) => Step,
    private readonly outer?: Plan,
  ) {}

  alternative(): Plan {
    return new Plan(this.state, this.variables, this.declare, this);
  }

  /** Code in a pattern, in parentheses, with the bindings that it uses in scope. */
  code(node: Node): Code {
    for (const binding of this.#visible()) {
      const references = this.variables.get(binding.name)?.references ?? [];
      const isUsed = references.some(
        ({ id }) => Number(id.start) >= Number(node.start) && Number(id.end) <= Number(node.end),
      );
      if (isUsed) this.steps.push(this.declare(binding));
    }
    const { context } = this.state;
    return ["(", context.copy(node, context), ")"];
  }

  #visible(): Binding[] {
    return this.outer ? [...this.outer.#visible(), ...this.bindings] : this.bindings;
  }

  /** Declares a constant for the rest of the arm, and gives its name. */
  temporary(value: Code, { probe, reference }: { probe?: Node; reference?: string } = {}): string {
    const { temporaries, context } = this.state;
    const id = unmapped(value);
    const name = temporaries.get(id) ?? context.freshName();
    temporaries.set(id, name);
    const open = ["{const ", probe ? { probe } : "", name, "=", value, ";"];
    this.steps.push({ kind: "declaration", open, close: "}", reference });
    return name;
  }

  /** A test that can fail whatever the type. Arms share it only if they spell `pattern` alike. */
  uncertain(place: Place, pattern: Node, condition: string): void {
    const spelling = JSON.stringify(textOf(this.state.context, pattern));
    this.test(place, { kind: "test", condition: `${condition}&&${helpers}.maybe(${spelling})` });
  }

  test(place: Place, step: Step): void {
    this.steps.push({ ...step, reference: place.reference });
    if (step.kind === "shape" && !place.owner) return;
    const { tested } = this.state;
    if (step.kind !== "literal") tested.set(place.reference, "beyond-owner");
    else if (!tested.has(place.reference)) tested.set(place.reference, "by-literal");
    for (let above = place.owner?.place; above?.owner; above = above.owner.place) {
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
export function narrowOwner({ reference, owner }: Place): string {
  return owner
    ? `if(${helpers}.excludes(${owner.place.reference},${owner.key},${reference}))throw 0;`
    : "";
}
